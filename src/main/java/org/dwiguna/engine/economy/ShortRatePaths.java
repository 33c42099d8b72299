package org.dwiguna.engine.economy;

/** Paths of a short rate. Growth over a step is the exponential of the rate's integral. */
public interface ShortRatePaths extends Paths {
    /** Each scenario's rate after the steps so far. The array is the paths' own: read it before the next step. */
    double[] shortRates();
}
