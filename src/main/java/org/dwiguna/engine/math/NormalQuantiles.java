package org.dwiguna.engine.math;

/**
 * {@link Gaussian#quantile} for a whole block, with the same bits. The central formula runs over every value, and the
 * 15% in the tails are gathered and done apart. Each loop is small and free of branches so that it is vectorised.
 */
final class NormalQuantiles {
    private static final long CELLS = 1L << 52;

    /** How many cells at each end of (0, 1) have their midpoints beyond the central formula's reach. */
    static final long TAIL_CELLS = (long) Math.ceil((0.5 - Gaussian.CENTRAL_REACH) * CELLS - 0.5);

    private static final double LARGEST_CENTRAL = 1.44;

    private final int size;
    private final int[] tailPlaces;
    private final double[] depths;
    private final double[] work;

    NormalQuantiles(int size) {
        this.size = size;
        tailPlaces = new int[size];
        depths = new double[size];
        work = new double[size];
    }

    /** Writes the quantile of each {@link SplitMix#cell}'s midpoint, and returns a size that none of them passes. */
    double of(long[] cells, double[] out) {
        int tails = toMidpointsFindingTails(cells, out, tailPlaces);
        centralQuantiles(out, size);
        splitTails(cells, tailPlaces, depths, work, tails);
        toDepths(depths, work, tails);
        nearTailDistances(depths, work, tails);
        return scatter(out, tails);
    }

    /** Java 17 vectorises neither job, so they share one pass. */
    private static int toMidpointsFindingTails(long[] cells, double[] midpoints, int[] places) {
        int count = 0;
        for (int i = 0; i < cells.length; i++) {
            long cell = cells[i];
            midpoints[i] = SplitMix.midpoint(cell);
            places[count] = i;
            // Turning the cells round by one tail's width puts both tails at the start.
            count += (int) ((((cell + TAIL_CELLS) & (CELLS - 1)) - 2 * TAIL_CELLS) >>> 63);
        }
        return count;
    }

    private static void centralQuantiles(double[] values, int n) {
        for (int i = 0; i < n; i++) {
            double q = values[i] - 0.5;
            values[i] = Gaussian.centralNumerator(q) / Gaussian.centralDenominator(q);
        }
    }

    private static void splitTails(long[] cells, int[] places, double[] mantissas, double[] exponents, int n) {
        for (int i = 0; i < n; i++) {
            long cell = cells[places[i]];
            long mirrorIfUpperHalf = (cell << 12 >> 63) >>> 12;
            double tail = SplitMix.midpoint(cell ^ mirrorIfUpperHalf);
            long twos = Elementary.exponent(tail);
            mantissas[i] = Elementary.mantissa(tail, twos);
            exponents[i] = (double) twos;
        }
    }

    private static void toDepths(double[] mantissas, double[] exponents, int n) {
        for (int i = 0; i < n; i++) {
            mantissas[i] = Math.sqrt(-Elementary.log(mantissas[i], exponents[i]));
        }
    }

    private static void nearTailDistances(double[] depths, double[] distances, int n) {
        for (int i = 0; i < n; i++) {
            distances[i] = Gaussian.nearTailNumerator(depths[i]) / Gaussian.nearTailDenominator(depths[i]);
        }
    }

    /** The central formula is wrong in the tails, but keeps the right sign. */
    private double scatter(double[] out, int tails) {
        double largest = LARGEST_CENTRAL;
        for (int i = 0; i < tails; i++) {
            double distance = depths[i] <= Gaussian.NEAR_TAIL_DEPTH ? work[i] : Gaussian.farTail(depths[i]);
            out[tailPlaces[i]] = Math.copySign(distance, out[tailPlaces[i]]);
            if (distance > largest) {
                largest = distance;
            }
        }
        return largest;
    }
}
