package org.dwiguna.calculation;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dwiguna.documents.Binder;
import org.dwiguna.engine.input.Coded;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.mortality.Mortality;
import org.dwiguna.engine.pricing.Quotation;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.EligibilityRow;
import org.dwiguna.engine.product.Life;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.RiderRow;
import org.dwiguna.engine.product.Row;
import org.dwiguna.engine.product.Terms;
import org.dwiguna.rules.Issuer;
import org.dwiguna.rules.Resolver;
import org.jspecify.annotations.Nullable;

/**
 * What a customer is offered. It holds nothing of the insurer's assumptions, expenses or profit.
 *
 * @param version absent, like {@code product}, for a definition that is not stored
 * @param draft true for a version that was never approved
 * @param sharia true for a sharia plan, whose premium is called a contribution
 * @param age at issue, as are the other ages
 * @param premium for a year, with the riders of a traditional policy
 * @param instalment the part of the premium that is due each time, {@code frequency} times a year
 * @param topUp for a year, paid on top of the premium
 * @param due what the customer pays each time: the instalment, and its share of the top-up
 * @param referrals why an underwriter must see the policy first
 * @param validUntil the last day of the offer; a quote that is not stored has none
 */
@Internal
public record Quote(
        @Nullable String product,
        @Nullable Integer version,
        @Nullable Boolean draft,
        String name,
        @Nullable Boolean sharia,
        LocalDate date,
        String currency,
        int age,
        @Nullable Integer secondLifeAge,
        @Nullable Integer payorAge,
        @Nullable Double sumAssured,
        int term,
        int premiumTerm,
        double premium,
        int frequency,
        double instalment,
        @Nullable Double topUp,
        double due,
        List<String> riders,
        List<String> referrals,
        @Nullable LocalDate validUntil,
        @Coded List<String> warnings) {

    /** A contract at the premium that the customer pays. */
    record Priced(
            Contract contract, double instalment, @Coded List<String> warnings) {}

    /**
     * Prices a policy as if it were issued on the quote's date, unless it has a date of its own. A unit link's premium is
     * the customer's choice. A traditional policy gives its sum assured, or else the premium that is to buy one.
     */
    static Priced price(Resolver resolver, Policy asked, LocalDate date, GrossPremiums gross) {
        Policy policy = asked.issueDate() != null ? asked : (Policy) Fields.with(asked, "issueDate", date);
        Definition definition = resolver.definition();
        Double offered = policy.premium();
        Messages warnings = new Messages();
        if (asked.issueDate() != null && asked.issueDate().isBefore(date)) {
            warnings.add(Message.of(
                    "quote.backdated",
                    "The policy is backdated to {issueDate}. Ages are those on that day, and the terms are those of the quote's date, {date}.",
                    asked.issueDate(),
                    date));
        }
        if (!Issuer.setsPremium(definition)) {
            if (offered == null || (offered == 0 && policy.regularTopUp() == 0 && policy.topUps() == null)) {
                throw Refusal.uncalculable(
                        "policy.premium",
                        Message.of(
                                "quote.needs-premium",
                                "is required, and above 0: in this product the customer chooses it"));
            }
            Contract contract = resolver.resolve(policy);
            requireWholeTerms(contract);
            return new Priced(contract, offered / policy.instalments(), warnings);
        }
        Double cover = policy.sumAssured();
        if (cover != null && cover == 0 && QuoteForm.readsSumAssured(definition)) {
            throw Refusal.uncalculable("policy.sumAssured", Message.of("quote.no-cover", "must be above 0"));
        }
        if (offered != null && cover == null && QuoteForm.readsSumAssured(definition)) {
            Contract open = resolver.resolve(policy.withAmounts(null, null), Set.of("premium", "sumAssured"));
            policy = policy.withAmounts(Quotation.sumAssuredFor(open, offered, gross::of), null);
        } else if (offered != null) {
            warnings.add(Message.of(
                    "quote.premium-unused",
                    "The product sets the premium for this cover, so the premium that was given plays no part."));
        }
        Issuer issuer = new Issuer(resolver);
        Contract unpriced = issuer.unpriced(policy);
        Quotation quotation = Quotation.charged(unpriced, gross::of);
        return new Priced(issuer.priced(unpriced, quotation.payable()), quotation.instalment(), warnings);
    }

    /** No projection is made of such a policy, so nothing else would find that its terms have a hole. */
    private static void requireWholeTerms(Contract contract) {
        for (Terms.Conflict conflict : contract.terms().conflicts()) {
            if (!conflict.table().startsWith("bases") && !conflict.table().equals("expenses")) {
                contract.rows(conflict.table(), Row.class);
            }
        }
        Mortality.of(contract, Mortality.PRODUCT_TABLE).lives().forEach(life -> life.sourceRate(1));
        if (contract.policy().sumAssured() == null && QuoteForm.readsSumAssured(contract.definition())) {
            throw Refusal.uncalculable("policy.sumAssured", Message.of("field.required", "is required"));
        }
    }

    static Quote of(Priced priced, @Nullable ProductVersion stored, LocalDate date, @Nullable LocalDate validUntil) {
        Contract contract = priced.contract();
        Policy policy = contract.policy();
        List<Row> rows = Stream.of(contract.terms(), contract.secondLifeTerms())
                .filter(Objects::nonNull)
                .flatMap(terms -> terms.rows().stream().sorted(Comparator.comparingInt(PlacedRow::index)))
                .<Row>map(PlacedRow::row)
                .toList();
        return new Quote(
                stored == null ? null : stored.code(),
                stored == null ? null : (Integer) stored.version(),
                (stored != null && Set.of("approved", "retired").contains(stored.status())) ? null : Boolean.TRUE,
                contract.definition().name(),
                contract.definition().sharia() == null ? null : Boolean.TRUE,
                date,
                contract.definition().currency(),
                policy.age(),
                ageOf(policy.secondLife()),
                ageOf(policy.payor()),
                policy.sumAssured(),
                contract.years(),
                contract.premiumYears(),
                contract.premium(),
                policy.instalments(),
                priced.instalment(),
                policy.regularTopUp() > 0 ? policy.topUp() : null,
                priced.instalment() + policy.regularTopUp() / policy.instalments(),
                contract.rows("riders", RiderRow.class).stream()
                        .filter(placed -> placed.row().span().first() <= contract.years())
                        .sorted(Comparator.comparingInt(PlacedRow::index))
                        .map(placed -> placed.row().name())
                        .distinct()
                        .toList(),
                rows.stream()
                        .filter(EligibilityRow.class::isInstance)
                        .map(row -> ((EligibilityRow) row).reason())
                        .distinct()
                        .toList(),
                validUntil,
                priced.warnings());
    }

    /** The quote in a run's result, without the sources of its assumptions, which are the insurer's own. */
    public static Quote in(JsonNode result) {
        return Binder.bind(result.<ObjectNode>deepCopy().without(AssumptionSource.FIELD), Quote.class, "result");
    }

    private static @Nullable Integer ageOf(@Nullable Life life) {
        return life == null ? null : (Integer) life.age();
    }
}
