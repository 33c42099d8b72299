package org.dwiguna.engine.economy;

/** Integrals of exponential decay that stay accurate as its speed goes to 0. */
final class Decay {
    private static final int SERIES_TERMS = 26;

    private Decay() {}

    /** B(t) = (1 − e^(−speed × t)) ÷ speed. */
    static double integral(double speed, double years) {
        double x = speed * years;
        return x == 0 ? years : years * (-StrictMath.expm1(-x) / x);
    }

    /** The integral of B² from 0 to t. */
    static double integralOfSquare(double speed, double years) {
        double x = speed * years;
        if (x > 1) {
            return (years - 2 * integral(speed, years) + integral(2 * speed, years)) / (speed * speed);
        }
        // The closed form cancels here, so sum (2^(k + 2) − 2) (−x)^k ÷ (k + 3)! instead.
        double sum = 0;
        double term = 1.0 / 6;
        for (int k = 0; k < SERIES_TERMS; k++) {
            sum += ((4 << k) - 2) * term;
            term *= -x / (k + 4);
        }
        return years * years * years * sum;
    }
}
