package org.dwiguna.engine.projection;

import java.util.Arrays;

/** Notes where a fund has failed to meet its charges. That happens once at most in a scenario, so it is rare in a step. */
final class Solvency {
    private final double[] solvent;
    private final double[] newShortfall;
    private final double[] zeros;
    private final int[] justRunOut;
    private int justRunOutCount;
    private int solventCount;

    Solvency(int size) {
        solvent = new double[size];
        newShortfall = new double[size];
        zeros = new double[size];
        justRunOut = new int[size];
        reset();
    }

    void reset() {
        Arrays.fill(solvent, 1);
        solventCount = solvent.length;
        justRunOutCount = 0;
    }

    /** 1 in each scenario whose fund has met every charge so far, else 0. */
    double[] solvent() {
        return solvent;
    }

    int solventCount() {
        return solventCount;
    }

    /** Takes in what each fund lacked, as a negative amount or 0. Tells whether any lacked anything. */
    boolean note(double[] shortfall) {
        int first = nextNotZero(shortfall, 0);
        if (first == solvent.length) {
            return false;
        }
        Columns.mask(shortfall, solvent, newShortfall);
        for (int i = nextNotZero(newShortfall, first); i < solvent.length; i = nextNotZero(newShortfall, i + 1)) {
            // A fund that has overflowed lacks NaN, and has not run out.
            if (newShortfall[i] < 0) {
                solvent[i] = 0;
                solventCount--;
                justRunOut[justRunOutCount++] = i;
            }
        }
        return true;
    }

    /** Ends the policies whose funds have run out since this was last called. */
    void endPolicies(Accounts accounts) {
        if (justRunOutCount > 0) {
            accounts.end(Arrays.copyOf(justRunOut, justRunOutCount), solvent);
            justRunOutCount = 0;
        }
    }

    /** The length if there is none. The JDK compares arrays with vector instructions, which a loop would not get. */
    private int nextNotZero(double[] values, int from) {
        int offset = Arrays.mismatch(values, from, values.length, zeros, from, values.length);
        return offset < 0 ? values.length : from + offset;
    }
}
