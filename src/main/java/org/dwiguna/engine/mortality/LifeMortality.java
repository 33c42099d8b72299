package org.dwiguna.engine.mortality;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.List;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.AgeRates;
import org.dwiguna.engine.product.Life;
import org.dwiguna.engine.product.MortalityRow;
import org.dwiguna.engine.product.MortalityTable;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.References;
import org.dwiguna.engine.product.Terms;
import org.jspecify.annotations.Nullable;

/** The death rates of one life, from the mortality rows that fired for it. */
public final class LifeMortality {
    private static final int LONGEST_TERM = (int) Quantity.YEARS.max();

    private final List<PlacedRow<MortalityRow>> rows;
    private final int issueAge;
    private final String ageField;
    private final @Nullable LocalDate issueDate;
    private final References references;

    private LifeMortality(
            List<PlacedRow<MortalityRow>> rows, Life life, String ageField, Policy policy, References references) {
        // Those of a state reach it through StateSpace.rowsIn.
        this.rows =
                rows.stream().filter(placed -> placed.row().inStates() == null).toList();
        this.issueAge = life.age();
        this.ageField = ageField;
        this.issueDate = policy.issueDate();
        this.references = references;
    }

    /** The policy's one or two lives, each under its rows of the given table. */
    public static List<LifeMortality> of(
            String table, Policy policy, Terms terms, @Nullable Terms secondLifeTerms, References references) {
        LifeMortality first =
                new LifeMortality(terms.of(table, MortalityRow.class), policy.life(), "policy.age", policy, references);
        Life second = policy.secondLife();
        if (second == null || secondLifeTerms == null) {
            return List.of(first);
        }
        return List.of(
                first,
                new LifeMortality(
                        secondLifeTerms.of(table, MortalityRow.class),
                        second,
                        "policy.secondLife.age",
                        policy,
                        references));
    }

    /** The policy years through the last age, or up to the first year that has no source. */
    public int yearsToLastAge() {
        for (int year = 1; year < LONGEST_TERM; year++) {
            PlacedRow<MortalityRow> source = source(year);
            if (source == null || ratedAge(year) >= curve(source.row()).lastAge()) {
                return year;
            }
        }
        return LONGEST_TERM;
    }

    /** What a year's q is made of: the source's rate, all multipliers and improvements together, and all flat extras. */
    public record Parts(double source, double multiplier, double extra) {
        /** Nothing moves a q of 1. */
        public double q(double basisFactor) {
            return source == 1 ? 1 : Math.min(1, (source * multiplier + extra) * basisFactor);
        }
    }

    public double q(int year, double basisFactor) {
        return parts(year).q(basisFactor);
    }

    public Parts parts(int year) {
        double multiplier = 1;
        double extra = 0;
        for (PlacedRow<MortalityRow> placed : rows) {
            MortalityRow row = placed.row();
            if (row.span().contains(year)) {
                multiplier *= requireNonNullElse(row.multiplier(), 1.0) * improvement(placed, year);
                extra += requireNonNullElse(row.flatExtra(), 0.0);
            }
        }
        return new Parts(sourceRate(year), multiplier, extra);
    }

    /** The rate of the year's source at the rated age, before any adjustment to q. */
    public double sourceRate(int year) {
        PlacedRow<MortalityRow> source = requireNonNull(source(year));
        requireMortality(source);
        Curve curve = curve(source.row());
        int age = ratedAge(year);
        Double selectRate = selectRate(source, age - year + 1, year);
        if (selectRate != null) {
            return selectRate;
        }
        if (age < curve.firstAge() || (year == 1 && age > curve.lastAge())) {
            throw Refusal.uncalculable(
                    ageField,
                    Message.of(
                            "mortality.age-outside",
                            "age {age} is outside {row}, which covers ages {first} to {last}",
                            age,
                            source.named(),
                            curve.firstAge(),
                            curve.lastAge()));
        }
        double rate = curve.at(age);
        if (rate < 0) {
            throw Refusal.uncalculable(
                    source.field() + ".a",
                    Message.of("mortality.negative", "makes the death rate negative at age {age}", age));
        }
        return rate;
    }

    /** The rows that apply in a policy year. */
    public List<PlacedRow<MortalityRow>> rowsIn(int year) {
        return rows.stream()
                .filter(placed -> placed.row().span().contains(year))
                .toList();
    }

    /** How the source in the term's last year ends. */
    public String closing(int years) {
        return ending(years).text();
    }

    /** How the mortality of the last year ends. */
    @Internal
    public Message ending(int years) {
        PlacedRow<MortalityRow> source = requireNonNull(source(years));
        return Message.of(
                "mortality.ending",
                "{row}: {ending}",
                source.named(),
                curve(source.row()).ending());
    }

    /** Whether the term reaches an age whose q of 1 was added, or runs past the last age. */
    public boolean outruns(int years) {
        Curve curve = curve(requireNonNull(source(years)).row());
        return ratedAge(years) > (curve instanceof Curve.Listed listed ? listed.lastListedAge() : curve.lastAge());
    }

    private @Nullable Double selectRate(PlacedRow<MortalityRow> source, int selectAge, int year) {
        MortalityTable.Select select = source.row().select();
        String code = source.row().source().table();
        if (select == null && code != null) {
            select =
                    references.table(code, source.row().source().tableVersion()).select();
        }
        return select == null ? null : RowRates.selectRate(select, selectAge, year, ageField, source);
    }

    /** What a row's improvement multiplies q by in a policy year. */
    public double improvement(PlacedRow<MortalityRow> placed, int year) {
        MortalityRow.Improvement scale = placed.row().improvement();
        if (scale == null) {
            return 1;
        }
        int elapsed = year - 1;
        Integer baseYear = scale.baseYear();
        if (baseYear != null) {
            if (issueDate == null) {
                throw Refusal.uncalculable(
                        "policy.issueDate",
                        Message.of(
                                "mortality.needs-issue-date",
                                "is required: {row} improves mortality from {year:text}",
                                placed.named(),
                                baseYear));
            }
            elapsed += issueDate.getYear() - baseYear;
        }
        List<Double> byAge = scale.rates();
        double rate = byAge == null
                ? requireNonNull(scale.rate())
                : byAge.get(
                        Math.max(0, Math.min(byAge.size() - 1, issueAge + year - 1 - requireNonNull(scale.fromAge()))));
        return StrictMath.pow(1 - rate, elapsed);
    }

    private void requireMortality(PlacedRow<MortalityRow> source) {
        AgeRates rates = source.row().source();
        String code = rates.table();
        MortalityTable table = code == null ? null : references.table(code, rates.tableVersion());
        if (table != null && !table.isMortality()) {
            throw Refusal.uncalculable(
                    source.field() + ".table",
                    Message.of(
                            "table.not-mortality",
                            "{table} is a table of {kind} rates, not of mortality",
                            code,
                            table.kind()));
        }
    }

    private int ratedAge(int year) {
        int age = issueAge + year - 1;
        for (PlacedRow<MortalityRow> placed : rows) {
            age += placed.row().span().contains(year)
                    ? requireNonNullElse(placed.row().ageShift(), 0)
                    : 0;
        }
        return age;
    }

    private @Nullable PlacedRow<MortalityRow> source(int year) {
        for (PlacedRow<MortalityRow> placed : rows) {
            if (placed.row().isSource() && placed.row().span().contains(year)) {
                return placed;
            }
        }
        return null;
    }

    private Curve curve(MortalityRow row) {
        return row.source().isGiven() ? Curve.of(row.source(), references) : new Curve.Law(row.law());
    }
}
