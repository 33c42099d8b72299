package org.dwiguna.engine.projection;

/** Whoever has asked for a calculation, as its simulations see them. To stop the calculation, it throws. */
public interface Progress {
    /** The {@link #allowance} of a caller who does not wait, such as a job. */
    int IN_BACKGROUND = 100;

    Progress UNWATCHED = allowing(1);

    /** One that only waits. */
    static Progress allowing(int allowance) {
        return () -> allowance;
    }

    /** How many times the usual limits of work the calculation may take. */
    int allowance();

    /** A pass over this many scenarios begins. */
    default void expect(int scenarios) {}

    default void completed(int scenarios) {}
}
