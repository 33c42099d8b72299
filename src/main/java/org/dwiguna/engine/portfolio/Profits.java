package org.dwiguna.engine.portfolio;

import java.util.Arrays;
import org.dwiguna.engine.profit.Earnings;

/** Turns expected flows into profits and distributable earnings, and adds those to totals. One thread uses it. */
final class Profits {
    private final Outlook outlook;
    private final int stepsPerPeriod;
    private final boolean isAfterTaxOrCapital;
    private final double kept;

    // Of the policy in hand, by step.
    private double[] atStart = {};
    private double[] atEnd = {};

    /** At issue, and then in each step: first the profit, and then what of it is distributable. */
    private double[] earnings = {};

    Profits(Outlook outlook, int stepsPerPeriod) {
        this.outlook = outlook;
        this.stepsPerPeriod = stepsPerPeriod;
        isAfterTaxOrCapital = Earnings.differFromProfits(outlook.assumptions().basis());
        kept = Earnings.afterTax(outlook.assumptions().basis());
    }

    /** Gives the worth of a row, whose {@code presentValues} and {@code reserve} are known. */
    Worth add(
            ExpectedFlows expected,
            Remainder remainder,
            Standing standing,
            double scale,
            Totals totals,
            double[] presentValues,
            double reserve) {
        int periods = remainder.periods;
        double npv = addProfits(expected, standing, scale, totals.of(Totals.Series.PROFIT, periods));
        double costOfCapital = isAfterTaxOrCapital
                ? distribute(expected, standing, scale, totals.of(Totals.Series.TAX_AND_CAPITAL, periods))
                : 0;
        Worth worth = new Worth(presentValues, npv, reserve, (1 - kept) * npv, costOfCapital);
        totals.add(standing.stepsPast() > 0 ? Totals.Sum.VALUE_IN_FORCE : Totals.Sum.VNB, worth.value());
        if (standing.stepsPast() <= 0) {
            addNewBusiness(expected, remainder, standing, scale, totals);
        }
        return worth;
    }

    /** Each step's profit, with the interest earned and the change in reserves. Gives their NPV. */
    private double addProfits(ExpectedFlows expected, Standing standing, double scale, double[] byPeriod) {
        int first = standing.firstStep();
        int past = standing.stepsPast();
        int steps = expected.steps();
        double atIssue = gather(expected, first);
        double[] growth = outlook.growth();
        double[] discount = outlook.riskDiscount();
        int period = standing.waiting() / stepsPerPeriod;
        byPeriod[period] += scale * atIssue;
        earnings[0] = atIssue;
        double npv = atIssue * discount[standing.waiting()];
        double opening = expected.reserveAt(first);
        for (int step = first; step < steps; period++) {
            double sum = byPeriod[period];
            for (int end = Math.min(steps, (period + 1) * stepsPerPeriod + past); step < end; step++) {
                double closing = expected.reserveAt(step + 1);
                double profit = (opening + atStart[step]) * growth[step - past] + atEnd[step] - closing;
                sum += scale * profit;
                earnings[step + 1] = profit;
                npv += profit * discount[step - past + 1];
                opening = closing;
            }
            byPeriod[period] = sum;
        }
        return scale * npv;
    }

    /** Adds up the flows at each edge of each step. Gives the profit at issue. */
    private double gather(ExpectedFlows expected, int first) {
        int steps = expected.steps();
        if (earnings.length <= steps) {
            atStart = new double[steps];
            atEnd = new double[steps];
            earnings = new double[steps + 1];
        }
        Arrays.fill(atStart, first, steps, 0);
        Arrays.fill(atEnd, first, steps, 0);
        double atIssue = first == 0 ? -expected.reserveAt(0) : 0;
        for (int place = 0; place < expected.weights().length; place++) {
            Flow flow = expected.flows().get(place);
            double weight = expected.weights()[place];
            if (flow.line() == Line.ISSUE_EXPENSES) {
                atIssue += weight * flow.amounts()[first];
            } else {
                add(weight, flow.amounts(), first, steps, flow.atEnd() ? atEnd : atStart);
            }
        }
        return atIssue;
    }

    private static void add(double weight, double[] amounts, int first, int steps, double[] sums) {
        for (int step = first; step < steps; step++) {
            sums[step] += weight * amounts[step];
        }
    }

    /** Turns the profit at issue and in each step into distributable earnings. Gives the cost of capital. */
    private double distribute(ExpectedFlows expected, Standing standing, double scale, double[] byPeriod) {
        int first = standing.firstStep();
        int past = standing.stepsPast();
        int steps = expected.steps();
        double[] growth = outlook.growth();
        double[] discount = outlook.riskDiscount();
        double held = expected.capitalAt(first);
        double atIssue = first == 0 ? (kept - 1) * earnings[0] - held : 0;
        earnings[0] += atIssue;
        int period = standing.waiting() / stepsPerPeriod;
        byPeriod[period] += scale * atIssue;
        double cost = held * discount[standing.waiting()];
        for (int step = first; step < steps; period++) {
            double sum = byPeriod[period];
            for (int end = Math.min(steps, (period + 1) * stepsPerPeriod + past); step < end; step++) {
                double next = expected.capitalAt(step + 1);
                double released = held * (1 + kept * (growth[step - past] - 1)) - next;
                double added = (kept - 1) * earnings[step + 1] + released;
                earnings[step + 1] += added;
                sum += scale * added;
                cost -= released * discount[step - past + 1];
                held = next;
            }
            byPeriod[period] = sum;
        }
        return scale * cost;
    }

    /** As in a profit test, the strain has the first year's months carried to its end at the risk discount rate. */
    private void addNewBusiness(
            ExpectedFlows expected, Remainder remainder, Standing standing, double scale, Totals totals) {
        int perYear = outlook.stepsPerYear();
        double[] discount = outlook.riskDiscount();
        totals.addNewEarnings(scale, earnings, expected.steps(), perYear);
        double firstYear = 0;
        for (int step = 1; step <= perYear; step++) {
            firstYear += earnings[step] * discount[step];
        }
        totals.add(Totals.Sum.NEW_FIRST_YEAR, scale * firstYear / discount[perYear]);
        double[] values = remainder.atRiskRate;
        if (values == null) {
            values = expected.flows().stream()
                    .mapToDouble(flow ->
                            flow.line() == Line.PREMIUMS ? atRiskRate(flow, expected.instalments(), standing) : 0)
                    .toArray();
            remainder.atRiskRate = values;
        }
        for (int place = 0; place < values.length; place++) {
            if (expected.flows().get(place).line() == Line.PREMIUMS) {
                totals.add(Totals.Sum.NEW_PREMIUMS, scale * expected.weights()[place] * values[place]);
            }
        }
    }

    /** Instalments are split between a step's edges to keep their value at the interest earned, and at no other rate. */
    private double atRiskRate(Flow premiums, double[] instalments, Standing standing) {
        double[] discount = outlook.riskDiscount();
        if (instalments.length == 0) {
            return premiums.presentValue(standing, discount);
        }
        double value = 0;
        for (int step = 0; step < instalments.length; step++) {
            value += premiums.amounts()[step] * instalments[step] * discount[step + 1 - standing.stepsPast()];
        }
        return value;
    }
}
