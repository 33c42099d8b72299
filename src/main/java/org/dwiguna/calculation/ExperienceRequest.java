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
 * Sets the deaths, lapses or rider's claims in a list of policies against those that were expected.
 *
 * @param rider its name, with {@code decrement: rider}
 * @param from the first day; each policy's issue when left out
 * @param to the last day
 * @param by {@code count}, which is the default, or a column of amounts, such as {@code sumAssured}
 * @param groupBy {@code policyYear}, {@code attainedAge}, {@code calendarYear} or any column
 * @param expected each row's own product when left out
 * @param product with {@code version}, for rows that name none
 * @param versionAtIssue whether a row that names no version takes the one in force at its issue
 * @param versions by product, the version for all its rows that name none
 * @param badRows stop when left out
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
     * Where the expected rates come from: a list, a stored table, an assumption set, or a basis of each row's product.
     *
     * @param rates by policy year, the last continuing; with {@code fromAge}, by attained age
     * @param femaleTable for women, which leaves {@code table} to men
     * @param setVersion the one in force when left out
     * @param basis the profit basis when left out, or else the pricing basis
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
