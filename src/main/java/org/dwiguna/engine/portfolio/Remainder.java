package org.dwiguna.engine.portfolio;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is still to come of some flows at one duration, before any policy's amounts multiply them. */
final class Remainder {
    final int periods;

    /** The first period at whose start the policy has been issued. */
    final int firstAfterIssue;

    /** What each flow of premiums is worth at the risk discount rate, once {@link Profits} has needed it. */
    double @Nullable [] atRiskRate;

    private final Line[] lines;
    private final double[] presentValues;

    /** Each flow's sum in each period from the valuation date. */
    private final double[][] byPeriod;

    /** At each period's start. */
    private final double[] inForce;

    /** {@code inForce} is by policy step, and {@code discount} by step from the valuation date. */
    Remainder(List<Flow> flows, double[] inForce, Standing standing, double[] discount, int stepsPerPeriod) {
        int past = standing.stepsPast();
        periods = (inForce.length - 1 - past - 1) / stepsPerPeriod + 1;
        firstAfterIssue = past > 0 ? 0 : standing.waiting() / stepsPerPeriod + 1;
        lines = new Line[flows.size()];
        presentValues = new double[lines.length];
        byPeriod = new double[lines.length][];
        for (int place = 0; place < lines.length; place++) {
            Flow flow = flows.get(place);
            lines[place] = flow.line();
            presentValues[place] = flow.presentValue(standing, discount);
            byPeriod[place] = flow.byPeriod(standing, stepsPerPeriod, periods);
        }
        this.inForce = new double[periods];
        for (int period = firstAfterIssue; period < periods; period++) {
            this.inForce[period] = inForce[period * stepsPerPeriod + past];
        }
    }

    /** Adds the flows, each times its weight, and the policies in force. Puts the present values into {@code byLine}. */
    void addTo(Totals totals, double scale, double[] weights, double[] byLine) {
        for (Line line : lines) {
            byLine[line.ordinal()] = 0;
        }
        for (int place = 0; place < lines.length; place++) {
            double weight = scale * weights[place];
            byLine[lines[place].ordinal()] += weight * presentValues[place];
            add(weight, byPeriod[place], 0, totals.of(lines[place], periods));
        }
        add(scale, inForce, firstAfterIssue, totals.of(Totals.Series.IN_FORCE, periods));
    }

    private static void add(double weight, double[] amounts, int first, double[] sums) {
        for (int period = first; period < amounts.length; period++) {
            sums[period] += weight * amounts[period];
        }
    }
}
