package org.dwiguna.policies.experience;

/** The sums of one group of a study, and the statistics that follow from them. */
final class Exposure {
    /** The 97.5th percentile of the standard normal distribution. */
    static final double Z = 1.959963984540054;

    private double claimCount;
    private double claims;
    private double exposure;
    private double squares;
    private double expected;

    /** {@code years} of {@code count} like policies, each of that {@code size}: 1 in a study by count. */
    void add(double count, double size, double years, double expectedRate, boolean claim) {
        double exposed = count * size * years;
        exposure += exposed;
        squares += exposed * size;
        expected += exposed * expectedRate;
        if (claim) {
            claimCount += count;
            claims += count * size;
        }
    }

    void add(Exposure other) {
        claimCount += other.claimCount;
        claims += other.claims;
        exposure += other.exposure;
        squares += other.squares;
        expected += other.expected;
    }

    ExperienceFigures figures(boolean byAmount, boolean anyExpected) {
        Double count = byAmount ? claimCount : null;
        Double expectedClaims = anyExpected ? expected : null;
        if (exposure == 0) {
            return new ExperienceFigures(claims, count, 0, null, null, expectedClaims, null, null, null, 0, null);
        }
        double rate = claims / exposure;
        // Unequal amounts say less than as many equal ones. This is exactly 1 in a study by count.
        double evenness = exposure / squares;
        double credibility = rate >= 1
                ? 1
                : Math.min(1, Math.sqrt(claims * evenness / (ExperienceFigures.FULL_CREDIBILITY * (1 - rate))));
        ExperienceFigures.Interval interval = wilson(rate, exposure * evenness);
        double expectedRate = expected / exposure;
        boolean comparable = anyExpected && expected > 0;
        return new ExperienceFigures(
                claims,
                count,
                exposure,
                rate,
                interval,
                expectedClaims,
                anyExpected ? expectedRate : null,
                comparable ? claims / expected : null,
                comparable
                        ? new ExperienceFigures.Interval(interval.low() / expectedRate, interval.high() / expectedRate)
                        : null,
                credibility,
                anyExpected ? credibility * rate + (1 - credibility) * expectedRate : null);
    }

    /** Wilson's score interval, which still has a width when there are no claims. Part years can take a rate above 1. */
    private static ExperienceFigures.Interval wilson(double rate, double trials) {
        double p = Math.min(1, rate);
        double centre = p + Z * Z / (2 * trials);
        double spread = Z * Math.sqrt(p * (1 - p) / trials + Z * Z / (4 * trials * trials));
        double scale = 1 + Z * Z / trials;
        return new ExperienceFigures.Interval(
                p == 0 ? 0 : (centre - spread) / scale, Math.max(rate, (centre + spread) / scale));
    }
}
