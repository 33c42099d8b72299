package org.dwiguna.engine.economy;

/** One fund's scenarios in a block, advanced a step at a time on one thread. */
public interface FundPaths {
    /**
     * Advances one step.
     *
     * @param values on entry each scenario's standard normal shock, if the model takes them; on return its growth
     * @param largestShock a size that no shock passes
     */
    void next(double[] values, double largestShock);
}
