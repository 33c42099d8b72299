package org.dwiguna.engine.economy;

/** Every fund's scenarios in a block, advanced a step at a time on one thread. */
public interface MarketPaths {
    /** Writes the growth factors over the next step, by fund and then by scenario. */
    void next(double[][] growthByFund);
}
