package org.dwiguna.engine.portfolio;

/**
 * One line's amounts by policy step, all paid at the same edge of the step.
 *
 * @param toCome the sum of the amounts from each step on
 */
@SuppressWarnings("ArrayRecordComponent")
record Flow(Line line, boolean atEnd, Term term, double[] amounts, double[] toCome) {
    /** What the amounts are for. */
    enum Term {
        POLICY,
        /** The policy, at the prices of a clock that starts at its issue. */
        FIXED,
        SUM_ASSURED,
        PREMIUM
    }

    static Flow of(Line line, boolean atEnd, Term term, double[] amounts) {
        double[] toCome = new double[amounts.length + 1];
        for (int step = amounts.length - 1; step >= 0; step--) {
            toCome[step] = toCome[step + 1] + amounts[step];
        }
        return new Flow(line, atEnd, term, amounts, toCome);
    }

    /** What is still to come, in each period from the valuation date. */
    double[] byPeriod(Standing standing, int stepsPerPeriod, int periods) {
        double[] byPeriod = new double[periods];
        int first = standing.firstStep();
        if (stepsPerPeriod == 1) {
            System.arraycopy(amounts, first, byPeriod, standing.waiting(), amounts.length - first);
        } else {
            double before = toCome[first];
            for (int period = standing.waiting() / stepsPerPeriod; period < periods; period++) {
                double after = toCome[Math.min(amounts.length, (period + 1) * stepsPerPeriod + standing.stepsPast())];
                byPeriod[period] = before - after;
                before = after;
            }
        }
        return byPeriod;
    }

    /** What is still to come, at discount factors by step from the valuation date. The four sums can overlap. */
    double presentValue(Standing standing, double[] discount) {
        int shift = (atEnd ? 1 : 0) - standing.stepsPast();
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int step = standing.firstStep();
        for (; step + 3 < amounts.length; step += 4) {
            first += amounts[step] * discount[step + shift];
            second += amounts[step + 1] * discount[step + shift + 1];
            third += amounts[step + 2] * discount[step + shift + 2];
            fourth += amounts[step + 3] * discount[step + shift + 3];
        }
        for (; step < amounts.length; step++) {
            first += amounts[step] * discount[step + shift];
        }
        return (first + second) + (third + fourth);
    }
}
