package org.dwiguna.policies;

import org.dwiguna.engine.input.Refusal;

/** How many groups one result may hold. A run past a limit is refused as soon as its rows so far show it. */
public final class GroupLimits {
    private static final int MOST_GROUPS = 1000;
    private static final int MOST_GROUP_PERIODS = 120_000;
    private static final int MOST_GROUP_SCENARIOS = 10_000_000;

    private GroupLimits() {}

    /**
     * Refuses too many groups.
     *
     * @param periods of the longest policy, since every group's series are made that long
     * @param scenarios 0 without a simulation
     */
    public static void check(int groups, int periods, int scenarios) {
        if (groups > MOST_GROUPS) {
            throw moreThan(MOST_GROUPS, ". Add a column of bands, or download the results by policy.");
        }
        if ((long) groups * periods > MOST_GROUP_PERIODS) {
            throw moreThan(
                    MOST_GROUP_PERIODS / periods,
                    ", the most for " + periods + " periods. Ask for fewer groups, or for yearly periods.");
        }
        if ((long) groups * scenarios > MOST_GROUP_SCENARIOS) {
            throw moreThan(
                    MOST_GROUP_SCENARIOS / scenarios,
                    ", the most for " + scenarios + " scenarios. Ask for fewer groups or fewer scenarios.");
        }
    }

    private static Refusal moreThan(int groups, String advice) {
        return Refusal.uncalculable("groupBy", "makes more than " + groups + " groups" + advice);
    }
}
