package org.dwiguna.engine.projection;

import java.util.Arrays;

/**
 * Arithmetic on arrays that hold one value for each scenario. Each method is one small loop with no branch, which is
 * what the JIT compiler turns into vector instructions.
 */
final class Columns {
    private Columns() {}

    static double[] filled(int size, double value) {
        double[] column = new double[size];
        Arrays.fill(column, value);
        return column;
    }

    /** out = fixed + rate x. */
    static void line(double fixed, double rate, double[] x, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = fixed + rate * x[i];
        }
    }

    /** out = max(0, fixed + rate x). */
    static void positivePart(double fixed, double rate, double[] x, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = positivePart(fixed + rate * x[i]);
        }
    }

    /** Exactly max(0, x), in half the instructions of {@link Math#max}. */
    private static double positivePart(double x) {
        return (x + Math.abs(x)) * 0.5;
    }

    /** Exactly 2 max(0, x), which saves a multiplication in a loop whose rate can be halved once. */
    static double twicePositivePart(double x) {
        return x + Math.abs(x);
    }

    /** out = fixed + rate x + max(0, optionFixed + optionRate x). */
    static void lineWithOption(
            double fixed, double rate, double optionFixed, double optionRate, double[] x, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = fixed + rate * x[i] + positivePart(optionFixed + optionRate * x[i]);
        }
    }

    /** out += max(0, fixed + rate x). */
    static void addPositivePart(double fixed, double rate, double[] x, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] += positivePart(fixed + rate * x[i]);
        }
    }

    /** out = fixed + rate x, kept between the bounds. */
    static void boundedLine(double fixed, double rate, double[] x, double low, double high, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = Math.min(high, Math.max(low, fixed + rate * x[i]));
        }
    }

    /** out += rate x. */
    static void addMultiple(double rate, double[] x, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] += rate * x[i];
        }
    }

    /** out += rate x y. */
    static void addProduct(double rate, double[] x, double[] y, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] += rate * x[i] * y[i];
        }
    }

    /** out += rate max(0, fixed + ofX x). */
    static void addMultipleOfPositivePart(double rate, double fixed, double ofX, double[] x, double[] out) {
        double halfRate = rate * 0.5;
        for (int i = 0; i < out.length; i++) {
            out[i] += halfRate * twicePositivePart(fixed + ofX * x[i]);
        }
    }

    /** out += rate x max(0, fixed + ofY y). */
    static void addProductWithPositivePart(
            double rate, double[] x, double fixed, double ofY, double[] y, double[] out) {
        double halfRate = rate * 0.5;
        for (int i = 0; i < out.length; i++) {
            out[i] += halfRate * x[i] * twicePositivePart(fixed + ofY * y[i]);
        }
    }

    /** out = x y. */
    static void multiply(double[] x, double[] y, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i] * y[i];
        }
    }

    /** out /= x. */
    static void divide(double[] x, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] /= x[i];
        }
    }

    /** fund = (fund + amount) x growth. */
    static void addAndGrow(double amount, double[] growth, double[] fund) {
        for (int i = 0; i < fund.length; i++) {
            fund[i] = (fund[i] + amount) * growth[i];
        }
    }

    /** Leaves fund x kept - fixed in the fund, or 0; what it lacked goes to shortfall, as a negative amount. */
    static void take(double kept, double fixed, double[] fund, double[] shortfall) {
        for (int i = 0; i < fund.length; i++) {
            double balance = fund[i] * kept - fixed;
            double left = positivePart(balance);
            shortfall[i] = balance - left;
            fund[i] = left;
        }
    }

    /** The same, with rate x the option's value on the base taken too. */
    static void take(
            double kept,
            double fixed,
            double rate,
            Payoff.Option option,
            double[] base,
            double[] fund,
            double[] shortfall) {
        double optionFixed = rate * option.fixed();
        double optionRate = rate * option.ofFund();
        for (int i = 0; i < fund.length; i++) {
            double balance = fund[i] * kept - fixed - positivePart(optionFixed + optionRate * base[i]);
            double left = positivePart(balance);
            shortfall[i] = balance - left;
            fund[i] = left;
        }
    }

    /** The same again, where the base is the fund and no fund can lack anything. */
    static void takeFromAmple(Deduction due, double[] fund) {
        double kept = 1 - due.ofFund();
        double fixed = due.fixed();
        double halfFixed = due.optionFixed() * 0.5;
        double halfRate = due.optionRate() * 0.5;
        for (int i = 0; i < fund.length; i++) {
            fund[i] = fund[i] * kept - fixed - twicePositivePart(halfFixed + halfRate * fund[i]);
        }
    }

    /** Passes over NaN. */
    static double least(double[] x) {
        double least = Double.POSITIVE_INFINITY;
        for (double value : x) {
            if (value < least) {
                least = value;
            }
        }
        return least;
    }

    /** out = x where the flag is 1, and 0 where it is 0. Adding 0 turns -0 into 0. */
    static void mask(double[] x, double[] flag, double[] out) {
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i] * flag[i] + 0.0;
        }
    }

    /** In four running sums, whose additions can overlap. */
    static double sum(double[] x) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int i = 0;
        for (; i + 3 < x.length; i += 4) {
            first += x[i];
            second += x[i + 1];
            third += x[i + 2];
            fourth += x[i + 3];
        }
        for (; i < x.length; i++) {
            first += x[i];
        }
        return (first + second) + (third + fourth);
    }
}
