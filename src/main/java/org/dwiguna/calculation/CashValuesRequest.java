package org.dwiguna.calculation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.analysis.PolicyWarnings;
import org.dwiguna.analysis.Work;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Coded;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Life;
import org.dwiguna.engine.product.LookupRow;
import org.dwiguna.engine.product.Multiples;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.StoredLookup;
import org.dwiguna.engine.reserving.GuaranteedValues;
import org.dwiguna.rules.Resolver;
import org.jspecify.annotations.Nullable;

/**
 * This request makes a traditional product's table of guaranteed cash values for each 1,000 assured, by age, sex, term
 * and year.
 *
 * @param policy Every cell's policy has these fields in common. Its sum assured is required, since the values are found
 *     for it and then given for each 1,000.
 * @param ages {@link RateCardRequest#ages}
 * @param terms {@link RateCardRequest#terms}
 * @param sexes {@link RateCardRequest#sexes}
 * @param premiumTerms These premium terms, in years, become a further key of the table, and the policy then gives none.
 *     By default the policy's own is used.
 * @param frequencies These numbers of instalments a year, among 1, 2, 4 and 12, become a further key of the table, and
 *     the policy then gives none. By default the policy's own is used.
 * @param decimals The values are rounded to this many decimals, from 0 to 10. By default they are not rounded.
 */
@Tagged(field = "type", value = CashValuesRequest.TYPE)
@Internal
public record CashValuesRequest(
        @Inline Subject subject,
        RateCardRequest.Template policy,
        @Is(Quantity.AGE) List<Years> ages,
        @Nullable List<Years> terms,
        @Nullable List<Life.Sex> sexes,
        @Nullable List<Years> premiumTerms,
        @Nullable List<Integer> frequencies,
        @Nullable Integer decimals)
        implements Request, Checked {
    public static final String TYPE = "cash-values";

    private static final int PER = 1000;
    private static final int MOST_DECIMALS = 10;

    /** For each 1,000. A smaller difference would not show in a table of two decimals. */
    private static final double UNSEEN = 0.005;

    /**
     * One policy's values, or why it has none: it is {@code declined}, or {@code refused} as incalculable.
     *
     * @param premium the yearly premium charged for the table's sum assured
     * @param values for each 1,000 assured at t = 0..n, the last being the maturity benefit
     */
    @SchemaName("CashValuesCell")
    public record Cell(
            int age,
            Life.Sex sex,
            @Nullable Integer term,
            @Nullable Integer premiumTerm,
            int frequency,
            @Nullable Double premium,
            @Nullable List<Double> values,
            @Nullable String declined,
            @Nullable String refused,
            @Nullable Message codedReason) {}

    /**
     * Cells by sex, then term, premium term and frequency, then age.
     *
     * @param keys those of the lookup that it can be saved as
     */
    @SchemaName("CashValuesResult")
    public record Result(
            String currency,
            double sumAssured,
            List<String> keys,
            List<Cell> cells,
            @Coded List<String> warnings) {}

    /** The rows of a lookup with the result's keys, from a result as it is stored. Cells with no values have none. */
    @Internal
    public static List<LookupRow> lookupRows(JsonNode result) {
        List<LookupRow> rows = new ArrayList<>();
        for (JsonNode cell : result.path("cells")) {
            for (int year = 0; year < cell.path("values").size(); year++) {
                List<Object> row = new ArrayList<>();
                for (JsonNode key : result.path("keys")) {
                    JsonNode value = cell.path(key.asText());
                    row.add(
                            key.asText().equals("year")
                                    ? (Object) (double) year
                                    : value.isNumber() ? (Object) value.doubleValue() : value.asText());
                }
                row.add(cell.path("values").path(year).doubleValue());
                rows.add(new LookupRow(row));
            }
        }
        return rows;
    }

    @Override
    public void check(Problems problems) {
        card().check(problems);
        problems.addIf(
                requireNonNullElse(policy.sumAssured(), 0.0) == 0,
                "policy.sumAssured",
                Message.of(
                        "cash-values.needs-sum",
                        "is required, above 0: the values are found for it and then given for each 1,000"));
        problems.addIf(
                premiumTerms != null
                        && (premiumTerms.isEmpty()
                                || premiumTerms.stream().anyMatch(span -> span.last() > Quantity.YEARS.max())),
                "premiumTerms",
                Message.of("card.terms", "must list terms up to 131, such as [10, 15, 20]"));
        problems.addIf(
                frequencies != null
                        && (frequencies.isEmpty() || !List.of(1, 2, 4, 12).containsAll(frequencies)),
                "frequencies",
                Message.of("cash-values.frequencies", "must list some of 1, 2, 4 and 12"));
        Message listed = Message.of("cash-values.listed", "is left out when the table lists several");
        problems.addIf(premiumTerms != null && policy.premiumTerm() != null, "policy.premiumTerm", listed);
        problems.addIf(frequencies != null && policy.frequency() != null, "policy.frequency", listed);
        problems.between(decimals, 0, MOST_DECIMALS, "decimals");
    }

    @Override
    public Result run(Context context) {
        Resolver resolver = AssetShareRequest.traditional(context.resolver(subject, this));
        Definition definition = resolver.definition();
        checkGuaranteed(definition);
        RateCardRequest card = card();
        List<Policy> policies = card.policies(variants());
        Work.checkPricing(resolver, policies, "ages");
        PolicyWarnings ofTerms = new PolicyWarnings(card.label(context, definition));
        Map<List<Object>, Cell> cells = new LinkedHashMap<>();
        List<Contract> valued = new ArrayList<>();
        List<Refusal> refusals = new ArrayList<>();
        int figures = 0;
        for (Policy one : policies) {
            Cell cell;
            try {
                Contract contract = context.used(Contracts.charged(resolver, one));
                cell = cell(contract);
                ofTerms.add(contract);
                valued.add(contract);
                figures += contract.years() + 1;
            } catch (Refusal refusal) {
                cell = cell(one, refusal);
                if (cell.refused() != null) {
                    refusals.add(refusal);
                }
            }
            // Two premium terms may both be cut to the term, and are then one policy.
            cells.putIfAbsent(Arrays.asList(cell.age, cell.sex, cell.term, cell.premiumTerm, cell.frequency), cell);
            if (figures > StoredLookup.MOST_ROWS) {
                throw Refusal.uncalculable(
                        "ages",
                        Message.of(
                                "cash-values.too-large",
                                "the table would have more than {limit:count} figures: split it",
                                StoredLookup.MOST_ROWS));
            }
        }
        if (refusals.size() == policies.size()) {
            throw refusals.get(0);
        }
        Messages warnings = ofTerms.on(Purpose.PRICING);
        if (!valued.isEmpty()
                && !(isProportional(resolver, valued.get(0))
                        && isProportional(resolver, valued.get(valued.size() - 1)))) {
            warnings.add(Message.of(
                    "cash-values.by-size",
                    "The values for each 1,000 change with the sum assured, so this table is exact only for {sumAssured:money}.",
                    sumAssured()));
        }
        return new Result(definition.currency(), sumAssured(), keys(), List.copyOf(cells.values()), warnings);
    }

    private RateCardRequest card() {
        return new RateCardRequest(subject, policy, ages, terms, sexes, null);
    }

    private double sumAssured() {
        return requireNonNull(policy.sumAssured());
    }

    private List<String> keys() {
        List<String> keys = new ArrayList<>(List.of("age", "sex", "term", "premiumTerm", "frequency", "year"));
        keys.removeIf(key -> (key.equals("premiumTerm") && premiumTerms == null)
                || (key.equals("frequency") && frequencies == null));
        return keys;
    }

    /** The policy at each premium term and frequency. */
    private List<RateCardRequest.Template> variants() {
        return Stream.of(policy)
                .flatMap(one ->
                        varied(one, "premiumTerm", premiumTerms == null ? null : RateCardRequest.each(premiumTerms)))
                .flatMap(one -> varied(one, "frequency", frequencies))
                .toList();
    }

    private static Stream<RateCardRequest.Template> varied(
            RateCardRequest.Template one, String field, @Nullable List<Integer> values) {
        return values == null
                ? Stream.of(one)
                : values.stream().distinct().map(value -> (RateCardRequest.Template) Fields.with(one, field, value));
    }

    private static void checkGuaranteed(Definition definition) {
        List<BenefitRow> surrenders = requireNonNullElse(definition.benefits(), List.<BenefitRow>of()).stream()
                .filter(row -> row.event() == BenefitRow.Event.SURRENDER && !row.isDiscretionary())
                .toList();
        if (surrenders.isEmpty()) {
            throw Refusal.uncalculable(
                    "definition.benefits",
                    Message.of(
                            "cash-values.no-surrender",
                            "has no guaranteed surrender benefit. Add one, such as a row that pays the `reserve`."));
        } else if (definition.basis(Purpose.GUARANTEED) == null
                && surrenders.stream().anyMatch(row -> row.uses(Multiples::reserve))) {
            throw Refusal.uncalculable(
                    Purpose.GUARANTEED.field(""),
                    Message.of(
                            "cash-values.needs-basis",
                            "is required for this run: without it, the values move whenever the reserving basis does"));
        }
    }

    private Cell cell(Contract contract) {
        Policy one = contract.policy();
        return new Cell(
                one.age(),
                requireNonNull(one.life().sex()),
                contract.years(),
                contract.premiumYears(),
                one.instalments(),
                contract.premium(),
                perThousand(contract).stream().map(this::rounded).toList(),
                null,
                null,
                null);
    }

    private static Cell cell(Policy one, Refusal refusal) {
        boolean declined = refusal.reason() == Refusal.Reason.DECLINED;
        return new Cell(
                one.age(),
                requireNonNull(one.life().sex()),
                one.term(),
                one.premiumTerm(),
                one.instalments(),
                null,
                null,
                declined ? refusal.getMessage() : null,
                declined ? null : refusal.getMessage(),
                refusal.said());
    }

    private static List<Double> perThousand(Contract contract) {
        double sumAssured = requireNonNull(contract.policy().sumAssured());
        return GuaranteedValues.cashValues(contract).stream()
                .map(value -> PER * value / sumAssured)
                .toList();
    }

    /** Decimal, on 14 significant digits, as a product's own rounding is. */
    private double rounded(double value) {
        return decimals == null
                ? value
                : new BigDecimal(value, new MathContext(14))
                        .setScale(decimals, RoundingMode.HALF_UP)
                        .doubleValue();
    }

    /** Tries twice and half the sum assured. One of them may not be sold. */
    private boolean isProportional(Resolver resolver, Contract contract) {
        List<Double> values = perThousand(contract);
        return Stream.of(2.0, 0.5).allMatch(multiple -> {
            try {
                List<Double> other = perThousand(
                        Contracts.charged(resolver, contract.policy().withAmounts(multiple * sumAssured(), null)));
                return IntStream.range(0, values.size()).allMatch(t -> Math.abs(other.get(t) - values.get(t)) < UNSEEN);
            } catch (Refusal notSold) {
                return true;
            }
        });
    }
}
