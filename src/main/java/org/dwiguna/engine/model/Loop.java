package org.dwiguna.engine.model;

import org.dwiguna.engine.formula.Operation;
import org.dwiguna.engine.math.Elementary;

/**
 * The loops of a {@link Program}, over one value for each scenario. Most operands are a straight line of a column, a +
 * b w, so that level terms and factors cost no loop of their own. They are small and have no branch, which is what the
 * JIT compiler turns into vector instructions. Each has a method of its own, since one that is inlined can lose them.
 */
enum Loop {
    LINE {
        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            double a = figures[at];
            double b = figures[at + 1];
            for (int i = 0; i < out.length; i++) {
                out[i] = a + b * w[i];
            }
        }
    },

    SUM_OF_TWO {
        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            double a = figures[at];
            double b = figures[at + 1];
            double c = figures[at + 2];
            for (int i = 0; i < out.length; i++) {
                out[i] = a + b * w[i] + c * x[i];
            }
        }
    },

    SUM_OF_THREE {
        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            double a = figures[at];
            double b = figures[at + 1];
            double c = figures[at + 2];
            double d = figures[at + 3];
            for (int i = 0; i < out.length; i++) {
                out[i] = a + b * w[i] + c * x[i] + d * y[i];
            }
        }
    },

    SUM_OF_FOUR {
        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            double a = figures[at];
            double b = figures[at + 1];
            double c = figures[at + 2];
            double d = figures[at + 3];
            double e = figures[at + 4];
            for (int i = 0; i < out.length; i++) {
                out[i] = a + b * w[i] + c * x[i] + d * y[i] + e * z[i];
            }
        }
    },

    PRODUCT {
        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            double a = figures[at];
            double b = figures[at + 1];
            double c = figures[at + 2];
            double d = figures[at + 3];
            for (int i = 0; i < out.length; i++) {
                out[i] = (a + b * w[i]) * (c + d * x[i]);
            }
        }
    },
    /** NaN where it would be infinite: an infinity times 0 is NaN. */
    QUOTIENT {
        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            double a = figures[at];
            double b = figures[at + 1];
            double c = figures[at + 2];
            double d = figures[at + 3];
            for (int i = 0; i < out.length; i++) {
                double quotient = (a + b * w[i]) / (c + d * x[i]);
                out[i] = quotient + quotient * 0;
            }
        }
    },
    /** w over x, or the figure where x is 0. It is for finite values. */
    QUOTIENT_OR {
        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            double a = figures[at];
            for (int i = 0; i < out.length; i++) {
                double isOther = Math.min(1, Math.abs(x[i]) * HUGE * HUGE);
                double isZero = 1 - isOther;
                out[i] = (w[i] * isOther + a * isZero) / (x[i] + isZero);
            }
        }
    },
    /** The same, where w may be NaN. */
    CAREFUL_QUOTIENT_OR {
        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            double a = figures[at];
            for (int i = 0; i < out.length; i++) {
                out[i] = x[i] == 0 ? a : w[i] / x[i];
            }
        }
    },
    /** Exactly max(0, a + b w), in half the instructions of {@link Math#max}. */
    POSITIVE_PART {
        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            double halfA = figures[at] * 0.5;
            double halfB = figures[at + 1] * 0.5;
            for (int i = 0; i < out.length; i++) {
                double half = halfA + halfB * w[i];
                out[i] = half + Math.abs(half);
            }
        }
    },

    GREATER {
        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            double a = figures[at];
            double b = figures[at + 1];
            double c = figures[at + 2];
            double d = figures[at + 3];
            for (int i = 0; i < out.length; i++) {
                out[i] = Math.max(a + b * w[i], c + d * x[i]);
            }
        }
    },
    /** 1 where a + b w is above 0, and 0 elsewhere. */
    IS_POSITIVE {
        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            double a = figures[at];
            double b = figures[at + 1];
            for (int i = 0; i < out.length; i++) {
                double value = a + b * w[i];
                out[i] = Math.min(1, (value + Math.abs(value)) * HUGE * HUGE);
            }
        }
    },
    /** Between finite values, by the flag y. */
    CHOICE {
        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            double a = figures[at];
            double b = figures[at + 1];
            double c = figures[at + 2];
            double d = figures[at + 3];
            for (int i = 0; i < out.length; i++) {
                out[i] = y[i] * (a + b * w[i]) + (1 - y[i]) * (c + d * x[i]);
            }
        }
    },
    /** Where the branch that is not taken may be NaN. */
    CAREFUL_CHOICE {
        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            for (int i = 0; i < out.length; i++) {
                out[i] = y[i] == 1 ? w[i] : y[i] == 0 ? x[i] : Double.NaN;
            }
        }
    };

    /** A loop reads this many columns at most. */
    static final int COLUMNS = 4;

    /** Its square takes the least double above 1. */
    private static final double HUGE = 1e300;

    /** Its level figures are those from {@code at} on. {@code out} may be one of the columns. */
    abstract void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out);

    static void line(double a, double b, double[] w, double[] out) {
        LINE.fill(new double[] {a, b}, 0, w, w, w, w, out);
    }

    /** For a power from -1 to 1, as turns a yearly rate into a monthly one. It works in the two spare columns. */
    static void root(double[] x, double power, double[] logarithms, double[] roots, double[] out) {
        Elementary.log(x, logarithms, out.length);
        line(0, power, logarithms, logarithms);
        Elementary.exp(logarithms, roots, out.length);
        for (int i = 0; i < out.length; i++) {
            out[i] = x[i] > 1 / HUGE && x[i] < HUGE ? roots[i] : Operation.POWER.apply(x[i], power);
        }
    }
}
