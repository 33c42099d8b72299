package org.dwiguna.calculation;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.dwiguna.analysis.Label;
import org.dwiguna.analysis.PolicyWarnings;
import org.dwiguna.analysis.Work;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Coded;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.pricing.Quotation;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Kind;
import org.dwiguna.engine.product.Life;
import org.dwiguna.engine.product.Only;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.rules.Resolver;
import org.jspecify.annotations.Nullable;

/**
 * This request prices a policy at each age, term and sex, in up to 5,000 cells.
 *
 * @param policy Every cell's policy has these fields in common.
 * @param ages There is a cell for each of these ages at issue, such as {@code 20-60}.
 * @param terms There is a cell for each of these terms, in years. By default there is one for the product's own term.
 * @param sexes There is a cell for each of these sexes, and by default for both.
 * @param targetMargin {@link PricingRequest#targetMargin}
 */
@Tagged(field = "type", value = "rate-card")
public record RateCardRequest(
        @Inline Subject subject,
        Template policy,
        @Is(Quantity.AGE) List<Years> ages,
        @Nullable List<Years> terms,
        @Nullable List<Life.Sex> sexes,
        @Only(Kind.UNIT_LINKED) @Is(Quantity.RATE) @Nullable Double targetMargin)
        implements Request, Checked {

    private static final int MOST_CELLS = 5000;

    /**
     * This is a policy without its age, sex, term and premium.
     *
     * @param smoker {@link org.dwiguna.engine.product.Life#smoker}
     * @param sumAssured {@link org.dwiguna.engine.product.Policy#sumAssured}
     * @param topUp {@link org.dwiguna.engine.product.Policy#topUp}
     * @param frequency {@link org.dwiguna.engine.product.Policy#frequency}
     * @param premiumTerm {@link org.dwiguna.engine.product.Policy#premiumTerm}
     * @param issueDate {@link org.dwiguna.engine.product.Policy#issueDate}
     * @param attributes {@link org.dwiguna.engine.product.Policy#attributes}
     * @param secondLife {@link org.dwiguna.engine.product.Policy#secondLife}
     * @param payor {@link org.dwiguna.engine.product.Policy#payor}
     */
    @SchemaName("RateCardPolicy")
    public record Template(
            @Nullable Boolean smoker,
            @Is(Quantity.AMOUNT) @Nullable Double sumAssured,
            @Is(Quantity.AMOUNT) @Nullable Double topUp,
            @Nullable Integer frequency,
            @Is(Quantity.YEARS) @Nullable Integer premiumTerm,
            @Nullable LocalDate issueDate,
            @Nullable Map<String, Object> attributes,
            @Nullable Life secondLife,
            @Nullable Life payor)
            implements Checked {

        /** With the fields of release 0.1.0. */
        public Template(
                @Nullable Boolean smoker,
                @Nullable Double sumAssured,
                @Nullable Double topUp,
                @Nullable Integer frequency,
                @Nullable Integer premiumTerm,
                @Nullable LocalDate issueDate,
                @Nullable Map<String, Object> attributes,
                @Nullable Life secondLife) {
            this(smoker, sumAssured, topUp, frequency, premiumTerm, issueDate, attributes, secondLife, null);
        }

        Policy at(int age, Life.Sex sex, @Nullable Integer term) {
            return new Policy(
                    new Life(age, sex, smoker),
                    sumAssured,
                    null,
                    topUp,
                    frequency,
                    term,
                    premiumTerm,
                    issueDate,
                    attributes,
                    secondLife,
                    null,
                    null,
                    null,
                    null,
                    payor);
        }

        @Override
        public void check(Problems problems) {
            at(0, Life.Sex.MALE, null).check(problems);
        }
    }

    /** The premiums of one policy, or why it has none: it is {@code declined}, or {@code refused} as incalculable. */
    @SchemaName("RateCardCell")
    public record Cell(
            int age,
            @Nullable Integer term,
            Life.Sex sex,
            @Nullable Double grossPremium,
            @Nullable Double chargedPremium,
            @Nullable Double instalment,
            @Nullable String declined,
            @Nullable String refused,
            @Nullable Message codedReason) {
        public Cell(
                int age,
                @Nullable Integer term,
                Life.Sex sex,
                @Nullable Double grossPremium,
                @Nullable Double chargedPremium,
                @Nullable Double instalment,
                @Nullable String declined,
                @Nullable String refused) {
            this(age, term, sex, grossPremium, chargedPremium, instalment, declined, refused, null);
        }
    }

    /** Cells by sex, then term, then age. */
    @SchemaName("RateCardResult")
    public record Result(
            String currency, List<Cell> cells, @Coded List<String> warnings) {
        public Result(String currency, List<Cell> cells) {
            this(currency, cells, List.of());
        }
    }

    @Override
    public void check(Problems problems) {
        problems.addIf(
                ages.isEmpty() || ages.stream().anyMatch(span -> span.last() > Quantity.AGE.max()),
                "ages",
                Message.of("card.ages", "must list ages up to 130, such as 20-60"));
        problems.addIf(
                terms != null
                        && (terms.isEmpty() || terms.stream().anyMatch(span -> span.last() > Quantity.YEARS.max())),
                "terms",
                Message.of("card.terms", "must list terms up to 131, such as [10, 15, 20]"));
        problems.addIf(
                sexes != null && sexes.isEmpty(), "sexes", Message.of("card.sexes", "must list male, female or both"));
    }

    @Override
    public Result run(Context context) {
        Resolver resolver = context.resolver(subject, this);
        List<Policy> policies = policies(List.of(policy));
        Work.checkPricing(resolver, policies, "ages");
        Definition definition = resolver.definition();
        PolicyWarnings warnings = new PolicyWarnings(label(context, definition));
        List<Refusal> refusals = new ArrayList<>();
        List<Cell> cells = policies.stream()
                .map(one -> cell(one, resolver, contract -> warnings.add(context.used(contract)), refusals))
                .toList();
        if (refusals.size() == cells.size()) {
            throw refusals.get(0);
        }
        return new Result(
                definition.currency(),
                cells,
                warnings.on(definition.isUnitLinked() ? Purpose.PROFIT : Purpose.PRICING));
    }

    /** By sex, then term, then template, then age. */
    List<Policy> policies(List<Template> templates) {
        List<Life.Sex> eachSex = sexes == null
                ? List.of(Life.Sex.values())
                : sexes.stream().distinct().toList();
        List<Integer> eachAge = each(ages);
        List<Integer> eachTerm = terms == null ? Collections.<Integer>singletonList(null) : each(terms);
        int count = eachSex.size() * eachTerm.size() * templates.size() * eachAge.size();
        if (count > MOST_CELLS) {
            throw Refusal.uncalculable(
                    "ages",
                    Message.of(
                            "card.too-large",
                            "the card would have {count} cells, and the limit is {limit}: split it",
                            count,
                            MOST_CELLS));
        }
        List<Policy> policies = new ArrayList<>();
        for (Life.Sex sex : eachSex) {
            for (Integer term : eachTerm) {
                templates.forEach(template -> eachAge.forEach(age -> policies.add(template.at(age, sex, term))));
            }
        }
        return policies;
    }

    Label label(Context context, Definition definition) {
        String product = subject.product();
        Integer version = product == null
                ? null
                : (Integer) context.library()
                        .product(product, subject.version(), subject.date())
                        .version();
        return new Label(definition.code(), version, definition.name());
    }

    private Cell cell(Policy one, Resolver resolver, Consumer<Contract> onUse, List<Refusal> refusals) {
        Life.Sex sex = requireNonNull(one.life().sex());
        try {
            Contract unpriced = Contracts.unpriced(resolver, one);
            Quotation quotation = Contracts.quotation(unpriced, targetMargin);
            onUse.accept(Contracts.priced(resolver, unpriced, quotation.payable()));
            return new Cell(
                    one.age(),
                    unpriced.years(),
                    sex,
                    quotation.grossPremium(),
                    quotation.chargedPremium(),
                    quotation.instalment(),
                    null,
                    null);
        } catch (Refusal refusal) {
            boolean declined = refusal.reason() == Refusal.Reason.DECLINED;
            if (!declined) {
                refusals.add(refusal);
            }
            return new Cell(
                    one.age(),
                    one.term(),
                    sex,
                    null,
                    null,
                    null,
                    declined ? refusal.getMessage() : null,
                    declined ? null : refusal.getMessage(),
                    refusal.said());
        }
    }

    static List<Integer> each(List<Years> spans) {
        BitSet named = new BitSet();
        spans.forEach(span -> named.set(span.first(), span.last() + 1));
        return named.stream().boxed().toList();
    }
}
