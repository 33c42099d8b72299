package org.dwiguna.engine.math;

/** The standard normal distribution. The quantile is algorithm AS 241 (Wichura, 1988), good to 1 part in 10^16. */
public final class Gaussian {
    /** The central formula serves probabilities this close to a half. */
    private static final double CENTRAL_REACH = 0.425;

    /** The near-tail formula serves up to this depth, where depth = √(−ln p). */
    private static final double NEAR_TAIL_DEPTH = 5;

    private static final double SQRT_TWO_PI = 2.5066282746310007;
    private static final double SERIES_REACH = 2;
    private static final int FRACTION_TERMS = 120;

    private Gaussian() {}

    public static double density(double x) {
        return Elementary.exp(-x * x / 2) / SQRT_TWO_PI;
    }

    /** The chance of x or less, with small relative error far into the lower tail. */
    public static double cdf(double x) {
        if (Math.abs(x) < SERIES_REACH) {
            double sum = 0;
            double term = x;
            for (int odd = 3; sum + term != sum; odd += 2) {
                sum += term;
                term *= x * x / odd;
            }
            return 0.5 + density(x) * sum;
        }
        // Laplace's continued fraction for the ratio of the density to the tail.
        double distance = Math.abs(x);
        double fraction = distance;
        for (int k = FRACTION_TERMS; k > 0; k--) {
            fraction = distance + k / fraction;
        }
        double tail = density(x) / fraction;
        return x < 0 ? tail : 1 - tail;
    }

    /** The inverse of {@link #cdf}; infinite at 0 and 1. */
    public static double quantile(double probability) {
        double q = probability - 0.5;
        if (Math.abs(q) <= CENTRAL_REACH) {
            return centralNumerator(q) / centralDenominator(q);
        }
        double tail = Math.min(probability, 1 - probability);
        if (tail == 0) {
            return Math.copySign(Double.POSITIVE_INFINITY, q);
        }
        double depth = Math.sqrt(-Elementary.log(tail));
        double distance =
                depth <= NEAR_TAIL_DEPTH ? nearTailNumerator(depth) / nearTailDenominator(depth) : farTail(depth);
        return Math.copySign(distance, q);
    }

    private static double centralNumerator(double q) {
        double r = 0.180625 - q * q;
        double sum = (2509.0809287301227 * r + 33430.57558358813) * r + 67265.7709270087;
        sum = (sum * r + 45921.95393154987) * r + 13731.69376550946;
        sum = (sum * r + 1971.5909503065513) * r + 133.14166789178438;
        return (sum * r + 3.3871328727963665) * q;
    }

    private static double centralDenominator(double q) {
        double r = 0.180625 - q * q;
        double sum = (5226.495278852854 * r + 28729.085735721943) * r + 39307.89580009271;
        sum = (sum * r + 21213.794301586597) * r + 5394.196021424751;
        sum = (sum * r + 687.1870074920579) * r + 42.31333070160091;
        return sum * r + 1.0;
    }

    private static double nearTailNumerator(double depth) {
        double r = depth - 1.6;
        double sum = (0.0007745450142783414 * r + 0.022723844989269184) * r + 0.2417807251774506;
        sum = (sum * r + 1.2704582524523684) * r + 3.6478483247632045;
        sum = (sum * r + 5.769497221460691) * r + 4.630337846156546;
        return sum * r + 1.4234371107496835;
    }

    private static double nearTailDenominator(double depth) {
        double r = depth - 1.6;
        double sum = (1.0507500716444169e-09 * r + 0.0005475938084995345) * r + 0.015198666563616457;
        sum = (sum * r + 0.14810397642748008) * r + 0.6897673349851;
        sum = (sum * r + 1.6763848301838038) * r + 2.053191626637759;
        return sum * r + 1.0;
    }

    private static double farTail(double depth) {
        double r = depth - NEAR_TAIL_DEPTH;
        double above = (2.0103343992922881e-07 * r + 2.7115555687434876e-05) * r + 0.0012426609473880784;
        above = (above * r + 0.026532189526576124) * r + 0.29656057182850487;
        above = (above * r + 1.7848265399172913) * r + 5.463784911164114;
        double below = (2.0442631033899397e-15 * r + 1.421511758316446e-07) * r + 1.8463183175100548e-05;
        below = (below * r + 0.0007868691311456133) * r + 0.014875361290850615;
        below = (below * r + 0.1369298809227358) * r + 0.599832206555888;
        return (above * r + 6.657904643501103) / (below * r + 1.0);
    }
}
