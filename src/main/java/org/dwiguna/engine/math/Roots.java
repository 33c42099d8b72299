package org.dwiguna.engine.math;

import java.util.function.DoubleUnaryOperator;

/** Solves one equation in one unknown. */
public final class Roots {
    private static final double PRECISION = 0x1p-52;

    /** After this many steps only bisection is used, which must end. */
    private static final int INTERPOLATED_STEPS = 100;

    private Roots() {}

    /**
     * Where a function changes sign between two finite points, to the last few bits, by Chandrupatla's method (1997):
     * inverse quadratic interpolation where it is safe, and bisection elsewhere.
     *
     * @throws IllegalArgumentException if the function has the same sign at both points, or is not a number
     */
    public static double solve(DoubleUnaryOperator function, double low, double high) {
        Point newest = Point.on(function, low);
        Point opposite = Point.on(function, high);
        if (Math.signum(newest.y) * Math.signum(opposite.y) > 0) {
            throw new IllegalArgumentException("No change of sign between " + low + " and " + high);
        }
        double share = 0.5;
        for (int step = 0; ; step++) {
            Point best = Math.abs(newest.y) < Math.abs(opposite.y) ? newest : opposite;
            double leastShare = (PRECISION * Math.abs(best.x) + Double.MIN_NORMAL) / Math.abs(opposite.x - newest.x);
            if (best.y == 0 || leastShare >= 0.5) {
                return best.x;
            }
            share = Math.max(leastShare, Math.min(1 - leastShare, share));
            Point trial = Point.on(function, newest.x + share * (opposite.x - newest.x));
            Point dropped = newest;
            if ((trial.y > 0) != (newest.y > 0)) {
                dropped = opposite;
                opposite = newest;
            }
            newest = trial;
            share = step < INTERPOLATED_STEPS ? nextShare(newest, opposite, dropped) : 0.5;
        }
    }

    /** How far to go from a toward b, where c is the point last dropped from the bracket. */
    private static double nextShare(Point a, Point b, Point c) {
        double xi = (a.x - b.x) / (c.x - b.x);
        double phi = (a.y - b.y) / (c.y - b.y);
        if (phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi) {
            return a.y / (b.y - a.y) * (c.y / (b.y - c.y))
                    + (c.x - a.x) / (b.x - a.x) * (a.y / (c.y - a.y)) * (b.y / (c.y - b.y));
        }
        return 0.5;
    }

    private record Point(double x, double y) {
        static Point on(DoubleUnaryOperator function, double x) {
            double y = function.applyAsDouble(x);
            if (!Double.isFinite(x) || Double.isNaN(y)) {
                throw new IllegalArgumentException("The function has no value at " + x);
            }
            return new Point(x, y);
        }
    }
}
