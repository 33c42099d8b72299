package org.dwiguna.engine.economy;

import java.util.Arrays;
import org.dwiguna.engine.math.Elementary;

/** Returns driven by normal shocks, with the same expected growth in every year. */
interface ShockedReturns extends ReturnModel {
    /** The logarithm of the expected growth factor over one year. */
    double logExpectedYear();

    @Override
    default boolean isRandom() {
        return true;
    }

    @Override
    default boolean takesShocks() {
        return true;
    }

    @Override
    default double[] expectedGrowth(int steps, int stepsPerYear) {
        double[] growth = new double[steps];
        Arrays.fill(growth, Elementary.exp(logExpectedYear() / stepsPerYear));
        return growth;
    }
}
