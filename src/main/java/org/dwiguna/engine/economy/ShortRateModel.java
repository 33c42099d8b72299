package org.dwiguna.engine.economy;

import org.dwiguna.engine.math.Block;
import org.dwiguna.engine.math.Elementary;

/**
 * A continuously compounded short rate r, under which the expected discount factor over some years is
 * exp(logBondLevel − bondSlope × r).
 */
public interface ShortRateModel extends InterestModel {
    /** The short rate at issue. */
    double r0();

    double logBondLevel(double years);

    double bondSlope(double years);

    @Override
    ShortRatePaths paths(Block block, int stepsPerYear);

    @Override
    default boolean isRandom() {
        return true;
    }

    @Override
    default double[] expectedGrowth(int steps, int stepsPerYear) {
        double[] growth = new double[steps];
        double logPriceBefore = 0;
        for (int step = 0; step < steps; step++) {
            double years = (step + 1.0) / stepsPerYear;
            double logPrice = logBondLevel(years) - bondSlope(years) * r0();
            growth[step] = Elementary.exp(logPriceBefore - logPrice);
            logPriceBefore = logPrice;
        }
        return growth;
    }
}
