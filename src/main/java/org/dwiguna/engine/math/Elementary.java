package org.dwiguna.engine.math;

/**
 * The exponential and logarithm from the four arithmetic operations alone, so that they give the same bits on any JVM
 * and processor, which those of {@link Math} do not.
 */
public final class Elementary {
    /** ln 2 in two parts; the first has so few bits that its product with an exponent is exact. */
    private static final double LN2_HIGH = 0x1.62e42feep-1;

    private static final double LN2_LOW = 0x1.a39ef35793c76p-33;
    private static final double LOG2_E = 1.4426950408889634;
    private static final long SQRT_HALF_BITS = 0x3fe6a09e667f3bcdL;
    private static final int MANTISSA_BITS = 52;

    /** Beyond this, in either direction, the exponential is out of the range of a double. */
    private static final double EXP_LIMIT = 750;

    private Elementary() {}

    public static double exp(double x) {
        if (Math.abs(x) <= 1) {
            return expNearZero(x);
        }
        double bounded = Math.max(-EXP_LIMIT, Math.min(EXP_LIMIT, x));
        double twos = Math.rint(bounded * LOG2_E);
        return Math.scalb(expNearZero(bounded - twos * LN2_HIGH - twos * LN2_LOW), (int) twos);
    }

    /** The same bits as {@link #exp(double)} for the first n values. The arrays may be one and the same. */
    public static void exp(double[] in, double[] out, int n) {
        int done = 0;
        while (done < n) {
            int far = nextFarFromZero(in, done, n);
            expNearZero(in, out, done, far);
            for (done = far; done < n && !(Math.abs(in[done]) <= 1); done++) {
                out[done] = exp(in[done]);
            }
        }
    }

    /** Replaces the first n values by their exponentials, and does so faster for knowing a size that none passes. */
    public static void expWithin(double bound, double[] values, int n) {
        // The margin covers rounding in the caller's bound.
        if (bound < 0.999) {
            expNearZero(values, values, 0, n);
        } else {
            exp(values, values, n);
        }
    }

    public static double log(double x) {
        if (x >= Double.MIN_NORMAL && x <= Double.MAX_VALUE) {
            long twos = exponent(x);
            return log(mantissa(x, twos), (double) twos);
        }
        return StrictMath.log(x);
    }

    /** The same bits as {@link #log(double)} for the first n values. The arrays may be one and the same. */
    public static void log(double[] in, double[] out, int n) {
        for (int i = 0; i < n; i++) {
            out[i] = log(in[i]);
        }
    }

    /** ln(mantissa × 2^twos), by the series of 2 artanh(s) with s = (mantissa − 1) ÷ (mantissa + 1). */
    private static double log(double mantissa, double twos) {
        double excess = mantissa - 1;
        double s = excess / (mantissa + 1);
        double z = s * s;
        double high = 2.0 / 13 + z * (2.0 / 15 + z * (2.0 / 17 + z * (2.0 / 19)));
        double series = z * (2.0 / 3 + z * (2.0 / 5 + z * (2.0 / 7 + z * (2.0 / 9 + z * (2.0 / 11 + z * high)))));
        return twos * LN2_HIGH + (excess - (s * (excess - series) - twos * LN2_LOW));
    }

    /** The power of two that leaves a positive normal number with a mantissa between √½ and √2. */
    private static long exponent(double x) {
        return (Double.doubleToRawLongBits(x) - SQRT_HALF_BITS) >> MANTISSA_BITS;
    }

    private static double mantissa(double x, long twos) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(x) - (twos << MANTISSA_BITS));
    }

    private static int nextFarFromZero(double[] values, int from, int to) {
        for (int i = from; i < to; i++) {
            if (!(Math.abs(values[i]) <= 1)) {
                return i;
            }
        }
        return to;
    }

    private static void expNearZero(double[] in, double[] out, int from, int to) {
        for (int i = from; i < to; i++) {
            out[i] = expNearZero(in[i]);
        }
    }

    /** The (8, 8) Padé approximant, within 3e-19 for |x| ≤ 1. It handles no bits, so Java 17 can vectorise it. */
    private static double expNearZero(double x) {
        double z = x * x;
        double even = 518918400 + z * (60540480 + z * (831600 + z * (2520 + z)));
        double odd = x * (259459200 + z * (8648640 + z * (55440 + z * 72)));
        return 1 + (odd + odd) / (even - odd);
    }
}
