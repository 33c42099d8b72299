package org.dwiguna.policies.experience;

import org.dwiguna.engine.input.SchemaName;
import org.jspecify.annotations.Nullable;

/**
 * What a study found in one group. In a study by amount, claims and exposure are amounts. Without exposure there are no
 * rates.
 *
 * @param claimCount how many claims, in a study by amount
 * @param exposure in years
 * @param interval holds the true rate 95 times in 100; {@code actualToExpectedInterval} is the same, over the expected rate
 * @param actualToExpected absent when no claim was expected
 * @param credibility the weight, from 0 to 1, that the group's own rate deserves
 * @param credibleRate the rate by that weight, and the expected rate by the rest
 */
public record ExperienceFigures(
        double claims,
        @Nullable Double claimCount,
        double exposure,
        @Nullable Double rate,
        @Nullable Interval interval,
        @Nullable Double expectedClaims,
        @Nullable Double expectedRate,
        @Nullable Double actualToExpected,
        @Nullable Interval actualToExpectedInterval,
        double credibility,
        @Nullable Double credibleRate) {

    /** (Z / 0.05)²: the claims that put a small rate within 5% of the truth, 95 times in 100. */
    public static final double FULL_CREDIBILITY = 1536.58;

    /** The exposure by count that gives a rate below 1 an interval with this upper end. */
    public static double trialsOf(double rate, double high) {
        return Exposure.Z * Exposure.Z * high * (1 - high) / ((high - rate) * (high - rate));
    }

    @SchemaName("ConfidenceInterval")
    public record Interval(double low, double high) {}

    /** What takes the expected rate to the credible one; 1 where nothing was expected. */
    public double credibleFactor() {
        return actualToExpected == null ? 1 : credibility * actualToExpected + (1 - credibility);
    }
}
