package org.dwiguna.engine.economy;

/** How money grows. A year has 1 step or 12. */
public interface GrowthModel {
    /** Whether the model is of a kind that is simulated, even if its volatility is 0. */
    boolean isRandom();

    /** The growth factor of each step when nothing is simulated. */
    double[] expectedGrowth(int steps, int stepsPerYear);
}
