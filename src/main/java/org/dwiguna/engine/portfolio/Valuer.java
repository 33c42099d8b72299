package org.dwiguna.engine.portfolio;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.profit.CostOfCapital;
import org.dwiguna.engine.profit.Earnings;
import org.dwiguna.engine.profit.RequiredCapital;
import org.dwiguna.engine.projection.PresentValues;
import org.dwiguna.engine.projection.Projector;
import org.dwiguna.engine.projection.Schedule;
import org.dwiguna.engine.projection.TabarruFlows;
import org.dwiguna.engine.projection.Workings;
import org.dwiguna.engine.reserving.Schedules;
import org.jspecify.annotations.Nullable;

/** Values one product's policies, and adds them to totals. One thread uses it. */
public final class Valuer {
    private final Outlook outlook;
    private final int stepsPerPeriod;
    private final Map<Integer, Flow.Remainder[]> remaindersByDuration = new HashMap<>();
    private List<Flow> latestFlows = List.of();

    public Valuer(Outlook outlook, int stepsPerPeriod) {
        this.outlook = outlook;
        this.stepsPerPeriod = stepsPerPeriod;
    }

    /**
     * Values {@code count} like policies.
     *
     * @param shared the coefficients of the policy's cell; null to project the policy itself
     * @throws Refusal when the policy cannot be calculated, and then nothing has been added
     */
    public Worth value(
            Contract contract, Standing standing, double count, @Nullable Coefficients shared, Totals totals) {
        return value(contract, standing, count, shared, totals, 0);
    }

    /** The same for the row on a line of a list, which keys any claims that are drawn. */
    @Internal
    public Worth value(
            Contract contract,
            Standing standing,
            double count,
            @Nullable Coefficients shared,
            Totals totals,
            long line) {
        Worth worth;
        if (standing.stepsPast() >= contract.steps()) {
            // A policy that matures on the valuation date has been paid, and is worth nothing more.
            worth = new Worth(new double[Line.ALL.size()], 0, 0);
        } else {
            outlook.reach(contract.steps() - standing.stepsPast());
            if (shared != null && shared.covers(standing)) {
                worth = add(shared.expected(contract, standing, outlook), standing, count, totals);
            } else {
                Schedule schedule = Schedules.of(
                        standing.leftOf(contract), outlook.assumptions().after(standing.stepsPast()), Workings.NONE);
                ExpectedFlows expected = ExpectedFlows.of(schedule, standing, outlook);
                // First, since a formula may fail in a scenario, and then nothing must have been added.
                if (outlook.simulates()) {
                    simulate(outlook.simulated(schedule, line, count), standing, expected, count, totals);
                }
                worth = add(expected, standing, count, totals);
            }
        }
        if (totals.byScenario().length > 0 && !outlook.simulates()) {
            double[] byScenario = totals.byScenario();
            double level = outlook.stepDiscount() == null ? worth.net() : worth.npv();
            for (int scenario = 0; scenario < byScenario.length; scenario++) {
                byScenario[scenario] += level;
            }
            if (isAfterTaxOrCapital()) {
                double[] deductions = totals.of(Totals.Other.DEDUCTIONS, byScenario.length);
                for (int scenario = 0; scenario < byScenario.length; scenario++) {
                    deductions[scenario] += worth.tax() + worth.costOfCapital();
                }
            }
        }
        totals.add(contract, count, worth);
        return worth;
    }

    private Worth add(ExpectedFlows expected, Standing standing, double count, Totals totals) {
        double scale = count / expected.inForce()[standing.firstStep()];
        int periods = (expected.steps() - standing.stepsPast() - 1) / stepsPerPeriod + 1;
        double[] presentValues = new double[Line.ALL.size()];
        Flow.Remainder[] remainders = remainders(expected.flows(), standing, periods);
        for (int place = 0; place < remainders.length; place++) {
            Line line = expected.flows().get(place).line();
            double weight = scale * expected.weights()[place];
            presentValues[line.ordinal()] += weight * remainders[place].presentValue();
            double[] amounts = remainders[place].byPeriod();
            double[] byPeriod = totals.of(line, periods);
            for (int period = 0; period < amounts.length; period++) {
                byPeriod[period] += weight * amounts[period];
            }
        }
        addBalances(expected, standing, scale, totals, periods);
        addToTabarru(expected, standing, scale);
        double reserve = standing.stepsPast() > 0 ? scale * expected.reserveAt(standing.stepsPast()) : 0;
        if (outlook.stepDiscount() == null) {
            return new Worth(presentValues, 0, reserve);
        }
        double[] profits = new double[expected.steps() + 1];
        double npv = addProfits(expected, standing, scale, totals.of(Totals.Series.PROFIT, periods), profits);
        double tax = (1 - Earnings.afterTax(outlook.assumptions().basis())) * npv;
        double costOfCapital = isAfterTaxOrCapital()
                ? distribute(profits, expected, standing, scale, totals.of(Totals.Series.TAX_AND_CAPITAL, periods))
                : 0;
        Worth worth = new Worth(presentValues, npv, reserve, tax, costOfCapital);
        totals.add(standing.stepsPast() > 0 ? Totals.Sum.VALUE_IN_FORCE : Totals.Sum.VNB, worth.value());
        if (standing.stepsPast() <= 0) {
            addNewBusiness(profits, expected, standing, scale, totals);
        }
        return worth;
    }

    /** A sharia plan's lines with its fund are the operator's, so the fund has their opposite. */
    private void addToTabarru(ExpectedFlows expected, Standing standing, double scale) {
        TabarruPool pool = outlook.tabarru();
        if (pool == null) {
            return;
        }
        outlook.reachTabarru(pool, expected.steps() - standing.stepsPast());
        pool.of(TabarruPool.Series.ROWS_IN_FORCE)[0] += standing.stepsPast() > 0 ? 1 : 0;
        for (int place = 0; place < expected.weights().length; place++) {
            Flow flow = expected.flows().get(place);
            boolean income = flow.line() == Line.TABARRU;
            for (int step = standing.firstStep();
                    (income || flow.line() == Line.PAID_BY_TABARRU) && step < expected.steps();
                    step++) {
                int t = step - standing.stepsPast();
                double amount = -scale * expected.weights()[place] * flow.amounts()[step];
                double atEnd = flow.atEnd() ? amount : amount * outlook.growth()[t];
                pool.of(income ? TabarruPool.Series.CONTRIBUTIONS : TabarruPool.Series.CLAIMS)[t] +=
                        income ? amount : -amount;
                pool.of(TabarruPool.Series.FLOW)[t] += atEnd;
                pool.of(TabarruPool.Series.LEVEL_FLOW)[t] += outlook.simulates() ? 0 : atEnd;
            }
        }
    }

    private boolean isAfterTaxOrCapital() {
        return outlook.stepDiscount() != null
                && Earnings.differFromProfits(outlook.assumptions().basis());
    }

    /** Turns the profit at issue and in each step into distributable earnings. Gives the cost of capital. */
    private double distribute(
            double[] profits, ExpectedFlows expected, Standing standing, double scale, double[] byPeriod) {
        double kept = Earnings.afterTax(outlook.assumptions().basis());
        int first = standing.firstStep();
        double held = expected.capitalAt(first);
        double atIssue = first == 0 ? (kept - 1) * profits[0] - held : 0;
        profits[0] += atIssue;
        byPeriod[standing.waiting() / stepsPerPeriod] += scale * atIssue;
        double cost = held * outlook.riskDiscount()[standing.waiting()];
        for (int step = first; step < expected.steps(); step++) {
            int t = step - standing.stepsPast();
            double next = expected.capitalAt(step + 1);
            double released = held * (1 + kept * (outlook.growth()[t] - 1)) - next;
            double added = (kept - 1) * profits[step + 1] + released;
            profits[step + 1] += added;
            byPeriod[t / stepsPerPeriod] += scale * added;
            cost -= released * outlook.riskDiscount()[t + 1];
            held = next;
        }
        return scale * cost;
    }

    /** As in a profit test, the strain has the first year's months carried to its end at the risk discount rate. */
    private void addNewBusiness(
            double[] earnings, ExpectedFlows expected, Standing standing, double scale, Totals totals) {
        int perYear = outlook.stepsPerYear();
        double[] discount = outlook.riskDiscount();
        // From the last, so that the series grows only once.
        for (int step = expected.steps(); step >= 0; step--) {
            totals.addNewEarnings(step, perYear, scale * earnings[step]);
        }
        double firstYear = 0;
        for (int step = 1; step <= perYear; step++) {
            firstYear += earnings[step] * discount[step];
        }
        totals.add(Totals.Sum.NEW_FIRST_YEAR, scale * firstYear / discount[perYear]);
        for (int place = 0; place < expected.weights().length; place++) {
            Flow flow = expected.flows().get(place);
            if (flow.line() == Line.PREMIUMS) {
                totals.add(
                        Totals.Sum.NEW_PREMIUMS,
                        scale * expected.weights()[place] * atRiskRate(flow, expected.instalments(), standing));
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

    /** Policies that share their flows and their duration share these too. */
    @SuppressWarnings("ReferenceEquality") // The policies of a cell have one list.
    private Flow.Remainder[] remainders(List<Flow> flows, Standing standing, int periods) {
        if (flows != latestFlows) {
            latestFlows = flows;
            remaindersByDuration.clear();
        }
        Flow.Remainder[] remainders = remaindersByDuration.get(standing.stepsPast());
        if (remainders == null) {
            remainders = flows.stream()
                    .map(flow -> flow.remainder(standing, outlook.discount(), stepsPerPeriod, periods))
                    .toArray(Flow.Remainder[]::new);
            remaindersByDuration.put(standing.stepsPast(), remainders);
        }
        return remainders;
    }

    private void addBalances(ExpectedFlows expected, Standing standing, double scale, Totals totals, int periods) {
        double[] inForce = totals.of(Totals.Series.IN_FORCE, periods);
        double[] reserves = totals.of(Totals.Series.RESERVES, periods);
        double[] funds = totals.of(Totals.Series.FUNDS, periods);
        int past = standing.stepsPast();
        int firstAfterIssue = past > 0 ? 0 : standing.waiting() / stepsPerPeriod + 1;
        for (int period = firstAfterIssue; period < periods; period++) {
            inForce[period] += scale * expected.inForce()[period * stepsPerPeriod + past];
        }
        for (int period = firstAfterIssue; expected.reserves().length > 0 && period < periods; period++) {
            reserves[period] += scale * expected.reserveAt(period * stepsPerPeriod + past);
        }
        for (int period = firstAfterIssue; expected.funds().length > 0 && period < periods; period++) {
            funds[period] += scale * expected.funds()[period * stepsPerPeriod + past];
        }
        if (expected.capital() != null) {
            double[] capital = totals.of(Totals.Series.CAPITAL, periods);
            for (int period = firstAfterIssue; period < periods; period++) {
                capital[period] += scale * expected.capitalAt(period * stepsPerPeriod + past);
            }
        }
        if (expected.grossCapital() != null) {
            double[] freed = totals.of(Totals.Series.CAPITAL_FREED, periods);
            for (int period = firstAfterIssue; period < periods; period++) {
                freed[period] += scale * expected.capitalFreedAt(period * stepsPerPeriod + past);
            }
        }
    }

    /** Each step's profit, with the interest earned and the change in reserves, also kept in {@code profits}; gives their NPV. */
    private double addProfits(
            ExpectedFlows expected, Standing standing, double scale, double[] byPeriod, double[] profits) {
        int first = standing.firstStep();
        double[] atStart = new double[expected.steps()];
        double[] atEnd = new double[expected.steps()];
        double atIssue = first == 0 ? -expected.reserveAt(0) : 0;
        for (int place = 0; place < expected.weights().length; place++) {
            Flow flow = expected.flows().get(place);
            double weight = expected.weights()[place];
            if (flow.line() == Line.ISSUE_EXPENSES) {
                atIssue += weight * flow.amounts()[first];
            } else {
                double[] edge = flow.atEnd() ? atEnd : atStart;
                for (int step = first; step < edge.length; step++) {
                    edge[step] += weight * flow.amounts()[step];
                }
            }
        }
        byPeriod[standing.waiting() / stepsPerPeriod] += scale * atIssue;
        profits[0] = atIssue;
        double npv = atIssue * outlook.riskDiscount()[standing.waiting()];
        for (int step = first; step < atEnd.length; step++) {
            int t = step - standing.stepsPast();
            double profit = (expected.reserveAt(step) + atStart[step]) * outlook.growth()[t]
                    + atEnd[step]
                    - expected.reserveAt(step + 1);
            byPeriod[t / stepsPerPeriod] += scale * profit;
            profits[step + 1] = profit;
            npv += profit * outlook.riskDiscount()[t + 1];
        }
        return scale * npv;
    }

    private void simulate(Schedule schedule, Standing standing, ExpectedFlows expected, double count, Totals totals) {
        // Without a risk discount rate the value is that of the cash flows alone.
        Double stepDiscount = outlook.stepDiscount();
        double[] held = stepDiscount == null ? new double[expected.reserves().length] : expected.reserves();
        double kept = Earnings.afterTax(outlook.assumptions().basis());
        RequiredCapital required = expected.capital();
        List<double[]> byBlock = new ArrayList<>();
        List<double[]> costs = new ArrayList<>();
        List<List<double[]>> toTabarru = new ArrayList<>();
        TreatyAccounts treaties = outlook.treaties().blank();
        int before = 0;
        for (Scenarios block : outlook.drawn()) {
            int firstOfBlock = before;
            before += block.size();
            PresentValues values = PresentValues.inTotal(block.size(), stepDiscount);
            CostOfCapital capital = required == null || stepDiscount == null
                    ? null
                    : new CostOfCapital(values, block.size(), required, stepDiscount, kept);
            Projector projector =
                    standing.projector(schedule, block.seenBy(standing), held).pooling();
            TabarruFlows tabarru = projector.tabarruFlows();
            List<double[]> flows = new ArrayList<>();
            toTabarru.add(flows);
            for (int step = 0; step < standing.waiting(); step++) {
                (capital == null ? values : capital).open(block.interest(step));
            }
            if (standing.stepsPast() <= 0) {
                projector.issue(values);
            }
            for (int step = standing.firstStep(); step < schedule.steps().size(); step++) {
                if (capital == null) {
                    projector.step(step, values);
                } else {
                    capital.step(projector, step);
                }
                if (tabarru != null) {
                    flows.add(tabarru.flow().clone());
                }
                int year = (step - standing.stepsPast()) / outlook.stepsPerYear();
                projector.pooledProfits((treaty, profits) -> treaties.add(
                        outlook.account(treaty), year, firstOfBlock, count, outlook.valued(profits, block, year)));
            }
            byBlock.add(values.totals());
            costs.add(capital == null ? new double[block.size()] : capital.totals());
        }
        outlook.treaties().add(0, treaties);
        double[] byScenario = totals.byScenario();
        double[] deductions = totals.of(Totals.Other.DEDUCTIONS, isAfterTaxOrCapital() ? byScenario.length : 0);
        int first = 0;
        for (int block = 0; block < byBlock.size(); block++) {
            double[] values = byBlock.get(block);
            for (int scenario = 0; scenario < values.length; scenario++) {
                byScenario[first + scenario] += count * values[scenario];
            }
            for (int scenario = 0; isAfterTaxOrCapital() && scenario < values.length; scenario++) {
                deductions[first + scenario] += count * ((1 - kept) * values[scenario] + costs.get(block)[scenario]);
            }
            for (int step = 0; step < toTabarru.get(block).size(); step++) {
                requireNonNull(outlook.tabarru())
                        .addDrawn(
                                standing.waiting() + step,
                                first,
                                count,
                                toTabarru.get(block).get(step));
            }
            first += values.length;
        }
    }
}
