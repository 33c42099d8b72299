package org.dwiguna.engine.math;

import java.util.Arrays;

/** Sample percentiles, interpolated at rank p × (n − 1) as by Excel's PERCENTILE.INC and NumPy's default. */
public final class Percentiles {
    private static final int SORTED_BELOW = 24;
    private static final int MOST_SPLITS = 80;

    private Percentiles() {}

    /** One percentile of the finite values for each probability from 0 to 1. The values are left as they are. */
    public static double[] of(double[] values, double... probabilities) {
        return rearranging(values.clone(), probabilities);
    }

    /** Also moves the values so that none before a percentile's rank is greater than any after it. */
    static double[] rearranging(double[] values, double... probabilities) {
        int last = values.length - 1;
        int[] ranks = new int[2 * probabilities.length];
        for (int i = 0; i < probabilities.length; i++) {
            ranks[2 * i] = (int) (probabilities[i] * last);
            ranks[2 * i + 1] = Math.min(ranks[2 * i] + 1, last);
        }
        select(values, 0, values.length, ranks, MOST_SPLITS);
        double[] percentiles = new double[probabilities.length];
        for (int i = 0; i < probabilities.length; i++) {
            double below = values[ranks[2 * i]];
            double above = values[ranks[2 * i + 1]];
            percentiles[i] = below + (probabilities[i] * last - ranks[2 * i]) * (above - below);
        }
        return percentiles;
    }

    /** Quicksort that skips every part holding none of the ranks. */
    private static void select(double[] values, int from, int to, int[] ranks, int splitsLeft) {
        if (!holdsAny(ranks, from, to)) {
            return;
        }
        if (to - from < SORTED_BELOW || splitsLeft == 0) {
            Arrays.sort(values, from, to);
            return;
        }
        int quarter = (to - from) / 4;
        double pivot = median(values[from + quarter], values[from + 2 * quarter], values[from + 3 * quarter]);
        int split = moveForwardBelow(pivot, values, from, to);
        if (split == from) {
            // The pivot is the least value: set all its copies aside, or ties would never split.
            split = moveForwardBelow(Math.nextUp(pivot), values, from, to);
        } else {
            select(values, from, split, ranks, splitsLeft - 1);
        }
        select(values, split, to, ranks, splitsLeft - 1);
    }

    /** Counts by the sign bit, since a branch on random values is mispredicted half the time. */
    private static int moveForwardBelow(double limit, double[] values, int from, int to) {
        int split = from;
        for (int i = from; i < to; i++) {
            double value = values[i];
            values[i] = values[split];
            values[split] = value;
            split += (int) (Double.doubleToRawLongBits(value - limit) >>> 63);
        }
        return split;
    }

    private static boolean holdsAny(int[] ranks, int from, int to) {
        for (int rank : ranks) {
            if (rank >= from && rank < to) {
                return true;
            }
        }
        return false;
    }

    private static double median(double first, double second, double third) {
        return Math.max(Math.min(first, second), Math.min(Math.max(first, second), third));
    }
}
