package org.dwiguna.engine.economy;

/** How a model's periods fall into a projection's steps, when neither need be a multiple of the other. */
record Overlap(int periodsPerYear, int stepsPerYear) {
    int firstPeriod(int step) {
        return step * periodsPerYear / stepsPerYear;
    }

    int lastPeriod(int step) {
        return ((step + 1) * periodsPerYear - 1) / stepsPerYear;
    }

    /** The share of the period that lies inside the step. */
    double share(int period, int step) {
        int from = Math.max(period * stepsPerYear, step * periodsPerYear);
        int to = Math.min((period + 1) * stepsPerYear, (step + 1) * periodsPerYear);
        return (double) (to - from) / stepsPerYear;
    }
}
