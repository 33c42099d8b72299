package org.dwiguna.calculation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.dwiguna.engine.calibration.History;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.projection.Models;
import org.jspecify.annotations.Nullable;

/**
 * A history holds prices, returns or rates. It needs all three of its fields.
 *
 * @param values These are the history's values, oldest first. There may be 20,000.
 * @param valuesAre The values are prices, the returns or log returns of one period, or yearly rates of interest. A
 *     history requires it.
 * @param periodsPerYear A year has this many values: 12 for monthly ones, and 1 for yearly ones. A history requires it.
 */
@SchemaName("HistorySeries")
public record Series(
        @Nullable List<Double> values,
        @Nullable Are valuesAre,
        @Is(Quantity.PERIODS_PER_YEAR) @Nullable Integer periodsPerYear) {
    private static final int MOST_VALUES = 20_000;

    /** What the values are. */
    public enum Are {
        PRICES,
        RETURNS,
        LOG_RETURNS,
        RATES
    }

    boolean isGiven() {
        return values != null || valuesAre != null || periodsPerYear != null;
    }

    void requireWhole(Problems problems) {
        problems.require(values, "values", Message.of("history.required", "is required: the history, oldest first"));
        problems.require(
                valuesAre,
                "valuesAre",
                Message.of("history.needs-kind", "is required: prices, returns, log-returns or rates"));
        problems.require(
                periodsPerYear,
                "periodsPerYear",
                Message.of("history.needs-periods", "is required: 12 for monthly values, 1 for yearly ones"));
        problems.addIf(
                values != null && values.size() > MOST_VALUES,
                "values",
                Message.of("history.at-most", "can hold at most {limit}", MOST_VALUES));
    }

    History history() {
        return History.of(
                Models.unboxed(requireNonNull(values)),
                Wording.of(requireNonNull(valuesAre)),
                requireNonNull(periodsPerYear));
    }
}
