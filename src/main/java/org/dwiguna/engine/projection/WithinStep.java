package org.dwiguna.engine.projection;

import org.dwiguna.engine.math.Elementary;

/**
 * The value at a step's end of payments made during it. Deaths are uniform over the step, and the force of interest is
 * level within it. {@code growth} is what 1 becomes over the whole step.
 */
public final class WithinStep {
    private WithinStep() {}

    /** 1, paid in equal instalments in advance while the life is alive; only those from the fraction {@code from} on. */
    public static double instalments(int count, double q, double growth, double from) {
        if (count == 1) {
            return from > 0 ? 0 : growth;
        }
        double betweenInstalments = Elementary.exp(Elementary.log(growth) / count);
        double value = 0;
        for (int instalment = 0; instalment < count; instalment++) {
            double due = (double) instalment / count;
            // A date that rounding puts a hair after an instalment's is the same date.
            value = (value + (due >= from - 1e-12 ? 1 - due * q : 0)) * betweenInstalments;
        }
        return value / count;
    }

    /** The same for each 1 that is collected, which those who die make less than 1 due. */
    static double ofCollected(int count, double q, double growth) {
        return instalments(count, q, growth, 0) / instalments(count, q, 1, 0);
    }

    /** 1, paid evenly over a period in which 1 becomes {@code growth}: i / δ. */
    public static double evenly(double growth) {
        return growth == 1 ? 1 : (growth - 1) / Elementary.log(growth);
    }
}
