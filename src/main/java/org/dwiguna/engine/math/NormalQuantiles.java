package org.dwiguna.engine.math;

/**
 * {@link Gaussian#quantile} for a whole block, with the same bits. The central formula runs over every value, and the
 * 15% in the tails are gathered and done apart. Each loop is small and free of branches so that it is vectorised.
 */
public final class NormalQuantiles {
    private final int size;
    private final int[] tailPlaces;
    private final double[] tailProbabilities;
    private final double[] depths;
    private final double[] work;

    public NormalQuantiles(int size) {
        this.size = size;
        tailPlaces = new int[size];
        tailProbabilities = new double[size];
        depths = new double[size];
        work = new double[size];
    }

    /** Replaces each probability, which must be at least 2^−1022 and below 1, by its quantile. */
    public void replace(double[] values) {
        int tails = findTails(values, tailPlaces, size);
        gather(values, tails);
        toDepths(depths, work, tails);
        centralDenominators(values, work, size);
        centralQuotients(values, work, size);
        tailDenominators(depths, work, tails);
        tailQuotients(depths, work, tails);
        scatter(values, tails);
    }

    private static int findTails(double[] probabilities, int[] places, int n) {
        int count = 0;
        for (int i = 0; i < n; i++) {
            places[count] = i;
            double room = Gaussian.CENTRAL_REACH - Math.abs(probabilities[i] - 0.5);
            count += (int) (Double.doubleToRawLongBits(room) >>> 63);
        }
        return count;
    }

    /** Leaves each tail's mantissa in depths and its exponent in work. */
    private void gather(double[] probabilities, int tails) {
        for (int i = 0; i < tails; i++) {
            double probability = probabilities[tailPlaces[i]];
            tailProbabilities[i] = probability;
            double tail = Math.min(probability, 1 - probability);
            long twos = Elementary.exponent(tail);
            depths[i] = Elementary.mantissa(tail, twos);
            work[i] = (double) twos;
        }
    }

    private static void toDepths(double[] mantissas, double[] twos, int n) {
        for (int i = 0; i < n; i++) {
            mantissas[i] = Math.sqrt(-Elementary.log(mantissas[i], twos[i]));
        }
    }

    private static void centralDenominators(double[] probabilities, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Gaussian.centralDenominator(probabilities[i] - 0.5);
        }
    }

    private static void centralQuotients(double[] values, double[] denominators, int n) {
        for (int i = 0; i < n; i++) {
            values[i] = Gaussian.centralNumerator(values[i] - 0.5) / denominators[i];
        }
    }

    private static void tailDenominators(double[] depths, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = Gaussian.nearTailDenominator(depths[i]);
        }
    }

    private static void tailQuotients(double[] depths, double[] denominators, int n) {
        for (int i = 0; i < n; i++) {
            denominators[i] = Gaussian.nearTailNumerator(depths[i]) / denominators[i];
        }
    }

    private void scatter(double[] out, int tails) {
        for (int i = 0; i < tails; i++) {
            double distance = depths[i] <= Gaussian.NEAR_TAIL_DEPTH ? work[i] : Gaussian.farTail(depths[i]);
            out[tailPlaces[i]] = Math.copySign(distance, tailProbabilities[i] - 0.5);
        }
    }
}
