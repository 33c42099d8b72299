package org.dwiguna.engine.profit;

import java.util.List;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.projection.Bands;
import org.jspecify.annotations.Nullable;

/**
 * Percentiles year by year, from a simulation's first scenarios.
 *
 * @param profit for each policy in force at the start of the year, and 0 once the policy has ended
 * @param breakEvenChance the share of scenarios whose surrender value at t is at least the premiums paid
 */
public record YearlyBands(
        int scenarios,
        String note,
        Bands profit,
        @Nullable Bands fund,
        @Nullable List<Double> breakEvenChance,
        @Nullable Message codedNote) {
    public YearlyBands(
            int scenarios, String note, Bands profit, @Nullable Bands fund, @Nullable List<Double> breakEvenChance) {
        this(scenarios, note, profit, fund, breakEvenChance, null);
    }
}
