package org.dwiguna.engine.math;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Internal rates of return. Present value is a polynomial in the discount factor v, and the accumulated value is the
 * same one reversed, in 1 ÷ v. Each is searched on [0, 1], where it cannot overflow: a position p from 0 to 2 means
 * v = p up to 1, and 1 ÷ v = 2 − p beyond.
 */
public final class Irr {
    private final Polynomial present;
    private final Polynomial accumulated;
    private final double rounding;

    private Irr(double[] flows) {
        double[] reversed = new double[flows.length];
        Arrays.setAll(reversed, k -> flows[flows.length - 1 - k]);
        present = new Polynomial(flows);
        accumulated = new Polynomial(reversed);
        rounding = 0x1p-52 * Math.sqrt(flows.length);
    }

    /**
     * Every yearly rate above −100% at which the flows are worth 0, ascending. A multiple root is given once, and
     * flows that are all 0 have none.
     *
     * @param flows finite amounts, one step apart
     */
    public static double[] roots(double[] flows, int stepsPerYear) {
        double[] scaled = scaledAndTrimmed(flows);
        if (scaled.length < 2) {
            return new double[0];
        }
        return new Irr(scaled)
                .rootPositions()
                .map(p -> (p <= 1 ? StrictMath.pow(p, -stepsPerYear) : StrictMath.pow(2 - p, stepsPerYear)) - 1)
                .filter(rate -> rate > -1 && Double.isFinite(rate))
                .sorted()
                .toArray();
    }

    /** Neither scale nor zeros at either end move a root. */
    private static double[] scaledAndTrimmed(double[] flows) {
        double largest = Arrays.stream(flows).map(Math::abs).max().orElse(0);
        if (!Double.isFinite(largest)) {
            throw new IllegalArgumentException("Flows must be finite");
        }
        double[] scaled = Arrays.stream(flows)
                .map(flow -> Math.scalb(flow, -Math.getExponent(largest)))
                .dropWhile(flow -> flow == 0)
                .toArray();
        int end = scaled.length;
        while (end > 0 && scaled[end - 1] == 0) {
            end--;
        }
        return Arrays.copyOf(scaled, end);
    }

    private DoubleStream rootPositions() {
        double[] points = DoubleStream.concat(
                        Arrays.stream(present.separators()),
                        Arrays.stream(accumulated.separators()).map(factor -> 2 - factor))
                .sorted()
                .toArray();
        double[] values = relativeValues(points);
        DoubleStream.Builder roots = DoubleStream.builder();
        // Both ends are clear of zero, since the first and last flows are.
        int lastClear = 0;
        for (int i = 1; i < points.length; i++) {
            if (Math.abs(values[i]) <= rounding) {
                continue;
            }
            if (i > lastClear + 1) {
                // Neighbours that rounding cannot tell from zero are one root, which may only touch.
                roots.add(points[nearestZero(values, lastClear + 1, i)]);
            } else if ((values[i] > 0) != (values[lastClear] > 0)) {
                roots.add(Roots.solve(p -> valueAt(p, present, accumulated), points[lastClear], points[i]));
            }
            lastClear = i;
        }
        return roots.build();
    }

    /** The value at each position as a share of what it would be if no flow offset another. */
    private double[] relativeValues(double[] positions) {
        Polynomial presentSize = present.absolute();
        Polynomial accumulatedSize = accumulated.absolute();
        return Arrays.stream(positions)
                .map(p -> valueAt(p, present, accumulated) / valueAt(p, presentSize, accumulatedSize))
                .toArray();
    }

    private static double valueAt(double position, Polynomial upToOne, Polynomial beyondOne) {
        return position <= 1 ? upToOne.at(position) : beyondOne.at(2 - position);
    }

    private static int nearestZero(double[] values, int from, int to) {
        int nearest = from;
        for (int i = from + 1; i < to; i++) {
            if (Math.abs(values[i]) < Math.abs(values[nearest])) {
                nearest = i;
            }
        }
        return nearest;
    }
}
