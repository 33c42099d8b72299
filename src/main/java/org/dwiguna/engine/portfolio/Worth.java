package org.dwiguna.engine.portfolio;

/**
 * What one row of a list is worth at the valuation date, all its policies together.
 *
 * @param presentValues by {@link Line}, at the interest earned
 * @param npv of the profits, at the risk discount rate; 0 when profit is not measured
 */
@SuppressWarnings("ArrayRecordComponent")
public record Worth(double[] presentValues, double npv, double reserve) {
    /** The present value of all the lines. */
    public double net() {
        double net = 0;
        for (double value : presentValues) {
            net += value;
        }
        return net;
    }
}
