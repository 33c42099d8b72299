package org.dwiguna.engine.economy;

import java.util.Arrays;
import org.dwiguna.engine.math.Block;

/**
 * Rates known in advance.
 *
 * @param rates effective, by policy year; the last one continues
 */
@SuppressWarnings("ArrayRecordComponent")
public record YearlyRates(double[] rates) implements InterestModel, ReturnModel {
    public static YearlyRates level(double rate) {
        return new YearlyRates(new double[] {rate});
    }

    @Override
    public boolean isRandom() {
        return false;
    }

    @Override
    public boolean takesShocks() {
        return false;
    }

    @Override
    public double[] expectedGrowth(int steps, int stepsPerYear) {
        double[] growth = new double[steps];
        int stepsGiven = Math.min(steps, rates.length * stepsPerYear);
        for (int step = 0; step < steps; step++) {
            boolean changes = step < stepsGiven && step % stepsPerYear == 0;
            growth[step] = changes ? growthIn(step, stepsPerYear) : growth[step - 1];
        }
        return growth;
    }

    @Override
    public Paths paths(Block block, int stepsPerYear) {
        return new Paths() {
            private int step;

            @Override
            public void next(double[] growth) {
                Arrays.fill(growth, 0, block.size(), growthIn(step++, stepsPerYear));
            }
        };
    }

    @Override
    public FundPaths fundPaths(Block block, int stepsPerYear) {
        Paths paths = paths(block, stepsPerYear);
        return (growth, largestShock) -> paths.next(growth);
    }

    private double growthIn(int step, int stepsPerYear) {
        return StrictMath.pow(1 + rates[Math.min(step / stepsPerYear, rates.length - 1)], 1.0 / stepsPerYear);
    }
}
