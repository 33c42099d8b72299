package org.dwiguna.engine.math;

import java.util.Arrays;

/**
 * Standard normals by the ziggurat method (Marsaglia and Tsang, 2000). Layers of equal area cover the bell curve. A
 * point is picked in one of them, and 99.6% of the time it lies where the whole layer is under the curve, so that the
 * draw costs one multiplication. The method is exact.
 */
final class Ziggurat {
    static final int LAYERS = 1024;

    /** Where the tail begins: the one value at which the top layer ends on the curve's peak. */
    static final double TAIL_START = 4.038849846109505;

    private static final double TAIL_CHANCE = Gaussian.cdf(-TAIL_START);
    static final double LAYER_AREA = TAIL_START * Gaussian.density(TAIL_START) + TAIL_CHANCE;

    /** How far each layer reaches from 0, from the bottom one, whose width takes in the tail's area, to the peak. */
    private static final double[] REACH = reaches();

    /** The height of each layer's floor, from the second up. */
    private static final double[] FLOOR =
            Arrays.stream(REACH).map(Gaussian::density).toArray();

    private Ziggurat() {}

    /** Finishes mixing each 64 random bits, turns them into a normal, and returns a size that none of them passes. */
    static double normals(long[] halfMixed, double[] out) {
        double largest = TAIL_START;
        for (int i = placeUntilEdge(halfMixed, out, 0);
                i < halfMixed.length;
                i = placeUntilEdge(halfMixed, out, i + 1)) {
            long bits = SplitMix.secondHalf(halfMixed[i]);
            out[i] = atEdge(layer(bits), out[i], new Variates(~bits));
            largest = Math.max(largest, Math.abs(out[i]));
        }
        return largest;
    }

    static double reach(int layer) {
        return REACH[layer];
    }

    /** Stops at the first point that reaches past the layer above its own, and gives its index. */
    private static int placeUntilEdge(long[] halfMixed, double[] out, int from) {
        for (int i = from; i < halfMixed.length; i++) {
            long bits = SplitMix.secondHalf(halfMixed[i]);
            int layer = layer(bits);
            // From -1 to 1 by way of 2 to 4: on Java 17 a cast to double makes each draw wait for the last.
            double across = Double.longBitsToDouble((bits >>> 12) | 0x4000000000000000L) - 3;
            double point = across * REACH[layer];
            out[i] = point;
            if (Math.abs(point) >= REACH[layer + 1]) {
                return i;
            }
        }
        return halfMixed.length;
    }

    private static int layer(long bits) {
        return (int) bits & (LAYERS - 1);
    }

    private static double atEdge(int layer, double point, Variates further) {
        if (layer == 0) {
            return Math.copySign(Gaussian.quantile(further.uniform() * TAIL_CHANCE), point);
        }
        double height = FLOOR[layer] + further.uniform() * LAYER_AREA / REACH[layer];
        return height < Gaussian.density(point) ? point : further.normal();
    }

    private static double[] reaches() {
        double[] reach = new double[LAYERS + 1];
        reach[0] = LAYER_AREA / Gaussian.density(TAIL_START);
        reach[1] = TAIL_START;
        for (int layer = 1; layer < LAYERS - 1; layer++) {
            double top = Gaussian.density(reach[layer]) + LAYER_AREA / reach[layer];
            reach[layer + 1] = Math.sqrt(-2 * Elementary.log(top / Gaussian.density(0)));
        }
        return reach;
    }
}
