package org.dwiguna.engine.product;

import java.util.List;
import java.util.Map;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Spelled;
import org.dwiguna.engine.input.Years;
import org.jspecify.annotations.Nullable;

/**
 * The row gives a source of death rates, which is a table, a list or a law. It may instead, or also, adjust them.
 *
 * @param select These rates replace the row's own in the first policy years. A stored table brings its own select
 *     rates.
 * @param multiplier This multiplies the yearly death rate, and is 1 by default. The multipliers of several rows
 *     multiply each other.
 * @param ageShift The source is read this many years older, from −50 to 50, and 0 by default. The shifts of several
 *     rows add up.
 * @param flatExtra This is added to the yearly death rate after the multipliers, so 0.002 is 2 for each 1,000. The
 *     extras of several rows add up.
 * @param improvement This lowers the death rate with each calendar year. The improvements of several rows multiply each
 *     other.
 * @param inStates The row applies only in these states, and by default in all. A source that is so limited replaces the
 *     general one there. The cost of insurance ignores such rows, and a product on two lives has none.
 */
public record MortalityRow(
        @Nullable String name,
        @Nullable Years years,
        @Nullable Map<String, Condition> when,
        @Inline AgeRates source,
        MortalityTable.@Nullable Select select,
        @Inline MortalityLaw law,
        @Is(Quantity.MULTIPLE) @Nullable Double multiplier,
        @Nullable Integer ageShift,
        @Is(Quantity.PROBABILITY) @Nullable Double flatExtra,
        @Nullable Improvement improvement,
        @Is(Quantity.AGE) @Nullable Years ages,
        @Spelled("in") @Nullable InStates inStates)
        implements Row, Checked {

    /** With the fields of release 0.1.0. */
    public MortalityRow(
            @Nullable String name,
            @Nullable Years years,
            @Nullable Map<String, Condition> when,
            AgeRates source,
            MortalityTable.@Nullable Select select,
            MortalityLaw law,
            @Nullable Double multiplier,
            @Nullable Integer ageShift,
            @Nullable Double flatExtra,
            @Nullable Improvement improvement) {
        this(name, years, when, source, select, law, multiplier, ageShift, flatExtra, improvement, null, null);
    }

    public static final String SOURCE = "mortality source";

    /**
     * The death rate falls each calendar year, by one {@code rate} or by {@code rates} by age.
     *
     * @param rate The death rate falls by this share each calendar year, at every age. Give this or rates by age.
     * @param fromAge The list of improvements starts at this age. It is required with the list.
     * @param rates The death rate falls by these shares each calendar year, one for each age. The first and the last
     *     hold beyond the list.
     * @param baseYear The source describes this calendar year, from 1900 to 2200, and a policy then needs its issue
     *     date. By default improvement counts from issue.
     */
    public record Improvement(
            @Is(Quantity.RATE) @Nullable Double rate,
            @Is(Quantity.AGE) @Nullable Integer fromAge,
            @Is(Quantity.RATE) @Nullable List<Double> rates,
            @Nullable Integer baseYear)
            implements Checked {
        @Override
        public void check(Problems problems) {
            problems.addIf(
                    (rate == null) == (rates == null),
                    "",
                    Message.of("mortality.improvement-needs-rate", "needs either a rate, or `fromAge` with rates"));
            problems.addIf(
                    (fromAge == null) != (rates == null),
                    "fromAge",
                    Message.of("mortality.needs-rates", "goes together with rates"));
            problems.addIf(
                    rates != null && rates.isEmpty(), "rates", Message.of("rates.empty", "needs at least one rate"));
            problems.between(baseYear, 1900, 2200, "baseYear");
        }
    }

    public boolean isSource() {
        return source.isGiven() || law.law() != null;
    }

    @Override
    public @Nullable String slot() {
        return isSource() ? SOURCE : null;
    }

    @Override
    public void check(Problems problems) {
        boolean adjusts = multiplier != null || ageShift != null || flatExtra != null || improvement != null;
        problems.addIf(
                !isSource() && !adjusts,
                "",
                Message.of(
                        "mortality.needs-source",
                        "needs a source (table, rates or law) or an adjustment (multiplier, `ageShift`,"
                                + " `flatExtra` or improvement)"));
        problems.addIf(
                source.isGiven() && law.law() != null,
                "law",
                Message.of("mortality.one-source", "a row has one mortality source: a table, rates or a law"));
        problems.addIf(
                select != null && !isSource(),
                "select",
                Message.of("mortality.needs-ultimate", "needs the ultimate rates in the same row"));
        problems.between(ageShift, -50, 50, "ageShift");
    }
}
