package org.dwiguna.calculation;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.product.Codes;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.MortalityTable;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.policies.BadRows;
import org.dwiguna.policies.Holding;
import org.dwiguna.policies.Outcome;
import org.dwiguna.policies.experience.Decrement;
import org.dwiguna.policies.experience.ExperienceResult;
import org.jspecify.annotations.Nullable;

/**
 * This request sets the deaths, the lapses or a rider's claims in a list of policies against those that were expected.
 *
 * @param policyList {@link PortfolioRequest#policyList}
 * @param policies {@link PortfolioRequest#policies}
 * @param decrement The study counts deaths, lapses together with surrenders, or the first claim on one rider.
 * @param rider The study counts claims on the rider with this name. A rider's study requires it, and the others refuse
 *     it.
 * @param from This is the first day that is studied. By default each policy is studied from its issue.
 * @param to This is the last day that is studied. An exit after it is no exit.
 * @param by By default each policy weighs the same, which is {@code count}. Name a column of amounts, such as
 *     {@code sumAssured} or {@code premium}, to weigh it by that. {@code amount} means the sum assured.
 * @param groupBy The figures are split by {@code policyYear}, {@code attainedAge}, {@code calendarYear} or any column.
 *     The attained age is the age at issue plus the completed policy years. By default there is only the total.
 * @param expected The actual rates are set against these. By default they are those of each row's own product, and rows
 *     with no product have only their actual rates.
 * @param product {@link PortfolioRequest#product}
 * @param version {@link PortfolioRequest#version}
 * @param definition {@link PortfolioRequest#definition}
 * @param versionAtIssue {@link PortfolioRequest#versionAtIssue}
 * @param versions {@link PortfolioRequest#versions}
 * @param badRows {@link PortfolioRequest#badRows}
 */
@Internal
@Tagged(field = "type", value = ExperienceRequest.TYPE)
public record ExperienceRequest(
        @Nullable Long policyList,
        @Nullable List<Holding> policies,
        Decrement decrement,
        @Nullable String rider,
        @Nullable LocalDate from,
        LocalDate to,
        @Nullable String by,
        @Nullable List<String> groupBy,
        @Nullable Expected expected,
        @Nullable String product,
        @Is(Quantity.VERSION) @Nullable Integer version,
        @Nullable Definition definition,
        @Nullable Boolean versionAtIssue,
        @Is(Quantity.VERSION) @Nullable Map<String, Integer> versions,
        @Nullable BadRows badRows)
        implements Request, Checked {

    public static final String TYPE = "experience";
    static final String COUNT = "count";

    /**
     * The expected rates come from one of a list, a stored table, an assumption set, and a basis of each row's product.
     *
     * @param rates These yearly rates are expected in policy year 1, year 2 and so on, and the last one continues. With
     *     a first age, they are by attained age instead.
     * @param fromAge The list of rates is by attained age, and starts at this one. By default it is by policy year.
     * @param table The rates of the stored table with this code are expected, with its select rates.
     * @param tableVersion This version of the table is read, and by default the latest.
     * @param femaleTable Women are held to this stored table, which leaves the other to men. Each row then needs its
     *     sex. By default one table serves both.
     * @param femaleTableVersion This version of the women's table is read, and by default the latest.
     * @param set The rates are those that each row's product would have on the assumption set with this code. A product
     *     that already uses the set keeps what it overrides. Rows with no product count as a traditional plan, so for
     *     their deaths the set needs its own mortality.
     * @param setVersion This version of the set is read, and by default the one in force.
     * @param basis The rates are those of this basis of each row's product. By default it is the first that the product
     *     has of profit, pricing and reserving.
     * @param multiplier This multiplies the expected yearly rates, and is 1 by default.
     */
    @SchemaName("ExpectedRates")
    public record Expected(
            @Is(Quantity.PROBABILITY) @Nullable List<Double> rates,
            @Is(Quantity.AGE) @Nullable Integer fromAge,
            @Nullable String table,
            @Is(Quantity.VERSION) @Nullable Integer tableVersion,
            @Nullable String femaleTable,
            @Is(Quantity.VERSION) @Nullable Integer femaleTableVersion,
            @Nullable String set,
            @Is(Quantity.VERSION) @Nullable Integer setVersion,
            @Nullable Purpose basis,
            @Is(Quantity.MULTIPLE) @Nullable Double multiplier)
            implements Checked {

        static final Expected OWN = new Expected(null, null, null, null, null, null, null, null, null, null);

        boolean readsProducts() {
            return rates == null && table == null;
        }

        @Override
        public void check(Problems problems) {
            Codes.check(table, "table", problems);
            Codes.check(femaleTable, "femaleTable", problems);
            problems.addIf(
                    Stream.of(rates, table, set != null ? set : basis)
                                    .filter(Objects::nonNull)
                                    .count()
                            > 1,
                    "",
                    Message.of(
                            "experience.one-expectation",
                            "give only one of `rates`, `table` and `set`, and a `basis` with neither of the first two"));
            if (rates != null) {
                MortalityTable.checkAges(requireNonNullElse(fromAge, 0), rates.size(), problems);
            }
            Codes.check(set, "set", problems);
            needs(setVersion, "setVersion", set, "set", problems);
            needs(fromAge, "fromAge", rates, "rates", problems);
            needs(tableVersion, "tableVersion", table, "table", problems);
            needs(femaleTable, "femaleTable", table, "table", problems);
            needs(femaleTableVersion, "femaleTableVersion", femaleTable, "femaleTable", problems);
        }

        private static void needs(
                @Nullable Object value, String field, @Nullable Object other, String name, Problems problems) {
            problems.addIf(
                    value != null && other == null,
                    field,
                    Message.of("experience.only-with", "applies only with {other:field}", name));
        }
    }

    @Override
    public void check(Problems problems) {
        onProducts().check(problems);
        checkPeriod(from, to, problems);
        problems.addIf(
                (decrement == Decrement.RIDER) != (rider != null),
                "rider",
                Message.of("experience.rider-name", "goes together with `decrement: rider`, and names the rider"));
    }

    static void checkPeriod(@Nullable LocalDate from, LocalDate to, Problems problems) {
        problems.addIf(
                from != null && to.isBefore(from), "to", Message.of("runs.to-before-from", "cannot be before from"));
        problems.addIf(
                to.getYear() < 1 || to.getYear() > 9999,
                "to",
                Message.of("runs.date-outside", "must be in the years 1 to 9999"));
    }

    /** Its rows get their products as they would in this portfolio. */
    PortfolioRequest onProducts() {
        return new PortfolioRequest(
                policyList,
                policies,
                product,
                version,
                definition,
                to,
                null,
                null,
                badRows,
                null,
                versionAtIssue,
                versions);
    }

    /** Every row that a study leaves out as bad or declined. {@code parts} reads them as it goes. */
    @Internal
    public record LeftOut(List<String> columns, Stream<List<Outcome>> parts) {}

    public LeftOut leftOut(Context context) {
        return StudyPlan.of(this, context).leftOut();
    }

    @Override
    public ExperienceResult run(Context context) {
        return StudyPlan.of(this, context).result();
    }
}
