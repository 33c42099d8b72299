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
    private boolean ending;

    /** {@code ending} is whether a policy ends when its fund runs out. */
    Solvency(int size, boolean ending) {
        this.ending = ending;
        solvent = new double[size];
        newShortfall = new double[size];
        zeros = new double[size];
        justRunOut = new int[size];
        reset();
    }

    void continueCover() {
        ending = false;
    }

    /** 1 in each scenario whose policy has not been ended by an empty fund, else 0. */
    double[] going() {
        return ending ? solvent : Columns.filled(solvent.length, 1);
    }

    boolean hasEnded(int scenario) {
        return ending && solvent[scenario] == 0;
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

    /**
     * Takes in what each fund lacked, as a negative amount or 0, and posts it.
     * Where a policy ends with its fund, only those that have just run out can lack anything.
     */
    void note(double[] shortfall, Accounts accounts, Factor growth) {
        boolean few = ending && solvent.length > 1;
        int first = few && solventCount < solvent.length ? 0 : nextNotZero(shortfall, 0);
        if (first == solvent.length) {
            return;
        }
        Columns.mask(shortfall, solvent, newShortfall);
        for (int i = nextNotZero(newShortfall, first); i < solvent.length; i = nextNotZero(newShortfall, i + 1)) {
            if (newShortfall[i] < 0) {
                solvent[i] = 0;
                solventCount--;
                justRunOut[justRunOutCount++] = i;
            } else {
                // A fund that has overflowed lacks NaN, and has not run out.
                few = false;
            }
        }
        if (few) {
            accounts.postIn(Arrays.copyOf(justRunOut, justRunOutCount), Item.UNCOLLECTED_CHARGES, shortfall, growth);
        } else {
            accounts.post(Item.UNCOLLECTED_CHARGES, 1, shortfall, growth);
        }
    }

    /** Ends the policies whose funds have run out since this was last called. */
    void endPolicies(Accounts accounts) {
        if (ending && justRunOutCount > 0) {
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
