package org.dwiguna.engine.model;

import org.dwiguna.engine.formula.Operation;
import org.dwiguna.engine.math.Elementary;

/**
 * The loops of a {@link Program}, over one value for each scenario. Most operands are a straight line of a column, a +
 * b w, so that level terms and factors cost no loop of their own. They are small and have no branch, which is what the
 * JIT compiler turns into vector instructions. Each repeats the same {@code fill}, so that each is compiled alone: one
 * that is inlined can lose them.
 */
enum Loop {
    LINE {
        @Override
        double of(Figures k, double w, double x, double y, double z) {
            return k.a + k.b * w;
        }

        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            Figures k = Figures.of(figures, at);
            for (int i = 0; i < out.length; i++) {
                out[i] = of(k, w[i], x[i], y[i], z[i]);
            }
        }
    },

    SUM_OF_TWO {
        @Override
        double of(Figures k, double w, double x, double y, double z) {
            return k.a + k.b * w + k.c * x;
        }

        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            Figures k = Figures.of(figures, at);
            for (int i = 0; i < out.length; i++) {
                out[i] = of(k, w[i], x[i], y[i], z[i]);
            }
        }
    },

    SUM_OF_THREE {
        @Override
        double of(Figures k, double w, double x, double y, double z) {
            return k.a + k.b * w + k.c * x + k.d * y;
        }

        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            Figures k = Figures.of(figures, at);
            for (int i = 0; i < out.length; i++) {
                out[i] = of(k, w[i], x[i], y[i], z[i]);
            }
        }
    },

    SUM_OF_FOUR {
        @Override
        double of(Figures k, double w, double x, double y, double z) {
            return k.a + k.b * w + k.c * x + k.d * y + k.e * z;
        }

        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            Figures k = Figures.of(figures, at);
            for (int i = 0; i < out.length; i++) {
                out[i] = of(k, w[i], x[i], y[i], z[i]);
            }
        }
    },

    PRODUCT {
        @Override
        double of(Figures k, double w, double x, double y, double z) {
            return (k.a + k.b * w) * (k.c + k.d * x);
        }

        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            Figures k = Figures.of(figures, at);
            for (int i = 0; i < out.length; i++) {
                out[i] = of(k, w[i], x[i], y[i], z[i]);
            }
        }
    },
    /** NaN where it would be infinite: an infinity times 0 is NaN. */
    QUOTIENT {
        @Override
        double of(Figures k, double w, double x, double y, double z) {
            double quotient = (k.a + k.b * w) / (k.c + k.d * x);
            return quotient + quotient * 0;
        }

        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            Figures k = Figures.of(figures, at);
            for (int i = 0; i < out.length; i++) {
                out[i] = of(k, w[i], x[i], y[i], z[i]);
            }
        }
    },
    /** The quotient, or e where the divisor is 0. It is for finite values. */
    QUOTIENT_OR {
        @Override
        double of(Figures k, double w, double x, double y, double z) {
            double divisor = k.c + k.d * x;
            double isOther = Math.min(1, Math.abs(divisor) * HUGE * HUGE);
            double isZero = 1 - isOther;
            return ((k.a + k.b * w) * isOther + k.e * isZero) / (divisor + isZero);
        }

        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            Figures k = Figures.of(figures, at);
            for (int i = 0; i < out.length; i++) {
                out[i] = of(k, w[i], x[i], y[i], z[i]);
            }
        }
    },
    /** The same, where the dividend may be NaN. */
    CAREFUL_QUOTIENT_OR {
        @Override
        double of(Figures k, double w, double x, double y, double z) {
            double divisor = k.c + k.d * x;
            return divisor == 0 ? k.e : (k.a + k.b * w) / divisor;
        }

        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            Figures k = Figures.of(figures, at);
            for (int i = 0; i < out.length; i++) {
                out[i] = of(k, w[i], x[i], y[i], z[i]);
            }
        }
    },
    /** Exactly max(0, a + b w), in half the instructions of {@link Math#max}. */
    POSITIVE_PART {
        @Override
        double of(Figures k, double w, double x, double y, double z) {
            double half = k.a * 0.5 + k.b * 0.5 * w;
            return half + Math.abs(half);
        }

        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            Figures k = Figures.of(figures, at);
            for (int i = 0; i < out.length; i++) {
                out[i] = of(k, w[i], x[i], y[i], z[i]);
            }
        }
    },

    GREATER {
        @Override
        double of(Figures k, double w, double x, double y, double z) {
            return Math.max(k.a + k.b * w, k.c + k.d * x);
        }

        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            Figures k = Figures.of(figures, at);
            for (int i = 0; i < out.length; i++) {
                out[i] = of(k, w[i], x[i], y[i], z[i]);
            }
        }
    },
    /** 1 where a + b w is above 0, and 0 elsewhere. */
    IS_POSITIVE {
        @Override
        double of(Figures k, double w, double x, double y, double z) {
            double value = k.a + k.b * w;
            return Math.min(1, (value + Math.abs(value)) * HUGE * HUGE);
        }

        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            Figures k = Figures.of(figures, at);
            for (int i = 0; i < out.length; i++) {
                out[i] = of(k, w[i], x[i], y[i], z[i]);
            }
        }
    },
    /** Between finite values, by the flag y. */
    CHOICE {
        @Override
        double of(Figures k, double w, double x, double y, double z) {
            return y * (k.a + k.b * w) + (1 - y) * (k.c + k.d * x);
        }

        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            Figures k = Figures.of(figures, at);
            for (int i = 0; i < out.length; i++) {
                out[i] = of(k, w[i], x[i], y[i], z[i]);
            }
        }
    },
    /** Where the branch that is not taken may be NaN. */
    CAREFUL_CHOICE {
        @Override
        double of(Figures k, double w, double x, double y, double z) {
            return y == 1 ? k.a + k.b * w : y == 0 ? k.c + k.d * x : Double.NaN;
        }

        @Override
        void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out) {
            Figures k = Figures.of(figures, at);
            for (int i = 0; i < out.length; i++) {
                out[i] = of(k, w[i], x[i], y[i], z[i]);
            }
        }
    };

    /** A loop reads this many columns at most. */
    static final int COLUMNS = 4;

    /** Its square takes the least double above 1. */
    private static final double HUGE = 1e300;

    /** A loop's level figures. Each loop makes its own, and so has them in registers: Java 17 vectorises no product of fields. */
    record Figures(double a, double b, double c, double d, double e) {
        static final int COUNT = 5;

        static Figures of(double[] figures, int at) {
            return new Figures(figures[at], figures[at + 1], figures[at + 2], figures[at + 3], figures[at + 4]);
        }
    }

    /** In one scenario. */
    abstract double of(Figures k, double w, double x, double y, double z);

    /** In every scenario, with the figures from {@code at} on. {@code out} may be one of the columns. */
    abstract void fill(double[] figures, int at, double[] w, double[] x, double[] y, double[] z, double[] out);

    /** Whether it often gives one value where its columns differ, as a shortfall is 0 while every fund is ample. */
    boolean flattens() {
        return this == POSITIVE_PART || this == IS_POSITIVE || this == GREATER;
    }

    static void line(double a, double b, double[] w, double[] out) {
        LINE.fill(new double[] {a, b, 0, 0, 0}, 0, w, w, w, w, out);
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
