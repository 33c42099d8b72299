package org.dwiguna.engine.math;

/**
 * The mean and spread of a sample.
 *
 * @param sumOfSquares of the deviations from the mean
 */
public record Moments(int count, double mean, double sumOfSquares) {
    /** Sums run from the first value, so that equal values have exactly that mean and no spread. */
    public static Moments of(double[] values) {
        double origin = values[0];
        double sum = 0;
        for (double value : values) {
            sum += value - origin;
        }
        double mean = origin + sum / values.length;
        double sumOfSquares = 0;
        for (double value : values) {
            sumOfSquares += (value - mean) * (value - mean);
        }
        return new Moments(values.length, mean, sumOfSquares);
    }

    /** The sample deviation, with n − 1; 0 for a single value. */
    public double sd() {
        return count < 2 ? 0 : Math.sqrt(sumOfSquares / (count - 1));
    }

    public double standardError() {
        return sd() / Math.sqrt(count);
    }
}
