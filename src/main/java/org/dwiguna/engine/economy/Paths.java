package org.dwiguna.engine.economy;

/** The scenarios of one block, advanced a step at a time on one thread. */
public interface Paths {
    /** Writes each scenario's growth factor, 1 + rate, over the next step. */
    void next(double[] growth);
}
