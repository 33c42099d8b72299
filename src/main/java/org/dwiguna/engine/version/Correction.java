package org.dwiguna.engine.version;

/**
 * Every change that made the engine give another figure for the same inputs. The code keeps both behaviours, and asks
 * {@link Engine#has} which to use, so any release can calculate an earlier run as its own engine did. A released entry
 * is never changed or removed.
 */
public enum Correction {
    LARGE_TABLES_CHECKED(
            2,
            "The checks before launch finish tables of many bands, and sample them at the bands' edges. They used to stop part of the way, with a warning."),
    SELECT_RATES(
            2,
            "A rider or a cost of insurance that names a select table uses its select rates in the select years. It used"
                    + " the ultimate rates throughout."),
    CLOSING_RATE_AS_INCIDENCE(
            2,
            "A rider is refused when its cover reaches a rate of 1 that was added to close a stored table. Every"
                    + " policy used to claim at that age."),
    LIKE_FOR_LIKE(
            2,
            "Versions side by side are compared on the policies that all of them accept. A declined policy used to"
                    + " count as 0 in its version's means."),
    CHECKS_OF_COVER(
            2,
            "The checks before launch, which a goal seek reports on, find holes in a table, a tariff of 0 and a"
                    + " misused table, and the pack for unit links tests the death benefit. It used to test the sum assured."),
    ONEROUS_POLICIES_CHECKED(
            2,
            "The checks before launch, which a goal seek reports on, warn of policies that are onerous under PSAK 117."),
    INCIDENCE_SENSITIVITY(2, "The standard sensitivities of a product with riders end with two of their incidence."),
    RETURNS_OF_A_MIX_BY_STEP(
            2,
            "A mix with a monthly step has the rates of return of its monthly profits, as one policy has. They were those of its yearly signature, which carries each month to the year's end at the risk discount rate."),
    GROUPS_IN_ANY_CASE(2, "A portfolio's groups ignore letter case, so Java and JAVA are one. They were two."),
    NEAREST_AT_A_BOUND(
            2,
            "A goal seek that comes nearest to its target at a bound gives that bound. It could give a number just inside it, such as 6.9e-17 for 0.");

    private final int engineVersion;
    private final String change;

    Correction(int engineVersion, String change) {
        this.engineVersion = engineVersion;
        this.change = change;
    }

    /** The first engine version that has it. */
    public int engineVersion() {
        return engineVersion;
    }

    /** What it changes, for an auditor. */
    public String change() {
        return change;
    }
}
