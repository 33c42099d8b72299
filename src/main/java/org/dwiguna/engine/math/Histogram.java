package org.dwiguna.engine.math;

import java.util.Arrays;
import java.util.List;

/**
 * How many values fall in each bin.
 *
 * @param edges ascending from the least value to the greatest, one more than there are bins
 * @param counts of values from each edge up to the next
 */
public record Histogram(List<Double> edges, List<Integer> counts) {
    private static final int BINS = 40;

    /**
     * Equal bins from low to high, with the first and last stretched to min and max: over the whole range, one extreme
     * scenario would crowd all the others into a single bin.
     */
    static Histogram of(double[] values, double min, double low, double high, double max) {
        double from = high > low ? low : min;
        double to = high > low ? high : max;
        double width = (to - from) / BINS;
        if (width <= Math.ulp(Math.max(Math.abs(from), Math.abs(to)))) {
            return new Histogram(List.of(min, max), List.of(values.length));
        }
        double[] edges = new double[BINS + 1];
        Arrays.setAll(edges, bin -> from + bin * width);
        edges[0] = min;
        edges[BINS] = max;
        int[] counts = new int[BINS];
        for (double value : values) {
            counts[Math.max(0, Math.min(BINS - 1, (int) ((value - from) / width)))]++;
        }
        return new Histogram(
                Arrays.stream(edges).boxed().toList(),
                Arrays.stream(counts).boxed().toList());
    }
}
