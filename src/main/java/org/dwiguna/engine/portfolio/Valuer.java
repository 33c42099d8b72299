package org.dwiguna.engine.portfolio;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.profit.CostOfCapital;
import org.dwiguna.engine.profit.Earnings;
import org.dwiguna.engine.profit.RequiredCapital;
import org.dwiguna.engine.projection.Assumptions;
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
    private final Map<Integer, Remainder> remaindersByDuration = new HashMap<>();
    private @Nullable Coefficients latest;

    /** Null when profit is not measured. */
    private final @Nullable Profits profits;

    /** Values policies that share their coefficients, and differ only in their amounts. */
    @Internal
    public final class Sharing {
        private final Coefficients shared;
        private final Contract like;
        private final Standing standing;
        private final Remainder remainder;
        private final double prices;
        private final double[] weights;
        private final double[] presentValues = new double[Line.ALL.size()];

        /** Kept where it serves every policy, given its weights. */
        private @Nullable ExpectedFlows kept;

        private Sharing(Coefficients shared, Contract like, Standing standing, Remainder remainder) {
            this.shared = shared;
            this.like = like;
            this.standing = standing;
            this.remainder = remainder;
            weights = shared.newWeights();
            prices = outlook.assumptions()
                    .after(standing.stepsPast())
                    .priceIndex(like.stepsPerYear())
                    .applyAsDouble(0);
        }

        /** As {@link Valuer#value}, but the next call writes over the present values. A sum assured that the policies lack is not a number. */
        public Worth value(double sumAssured, double premium, double count, Totals totals) {
            double cover = Double.isNaN(sumAssured) ? 0 : sumAssured;
            shared.weigh(cover, premium, prices, weights);
            ExpectedFlows expected = kept;
            if (expected == null) {
                expected = shared.expected(like, cover, premium, weights, standing, outlook);
                kept = shared.differInWeightsAlone(outlook) ? expected : null;
            }
            Worth worth = add(expected, remainder, standing, count, totals, presentValues);
            addLevel(worth, totals);
            totals.addRow(count, cover);
            totals.add(count * premium, worth);
            return worth;
        }
    }

    private @Nullable Schedule latestSchedule;

    public Valuer(Outlook outlook, int stepsPerPeriod) {
        this.outlook = outlook;
        this.stepsPerPeriod = stepsPerPeriod;
        profits = outlook.stepDiscount() == null ? null : new Profits(outlook, stepsPerPeriod);
    }

    /**
     * Values {@code count} like policies.
     *
     * @param shared the coefficients of the policy's cell; null to project the policy itself
     * @throws Refusal when the policy cannot be calculated, and then nothing has been added
     */
    public Worth value(
            Contract contract, Standing standing, double count, @Nullable Coefficients shared, Totals totals) {
        Sharing sharing = sharing(contract, standing, shared);
        return sharing == null
                ? alone(contract, standing, count, totals, 0)
                : sharing.value(
                        requireNonNullElse(contract.policy().sumAssured(), 0.0), contract.premium(), count, totals);
    }

    /** For policies like this one; null when each must be valued {@link #alone}. */
    @Internal
    @SuppressWarnings("ReferenceEquality") // The policies of a cell have the very same coefficients.
    public @Nullable Sharing sharing(Contract like, Standing standing, @Nullable Coefficients shared) {
        if (shared == null || standing.stepsPast() >= like.steps() || !shared.covers(standing)) {
            return null;
        }
        outlook.reach(like.steps() - standing.stepsPast());
        if (shared != latest) {
            latest = shared;
            remaindersByDuration.clear();
        }
        return new Sharing(
                shared,
                like,
                standing,
                remaindersByDuration.computeIfAbsent(
                        standing.stepsPast(), unseen -> shared.remainder(standing, outlook, stepsPerPeriod)));
    }

    /** Projects the policy itself. Its {@code line} in a list keys any claims that are drawn. */
    @Internal
    public Worth alone(Contract contract, Standing standing, double count, Totals totals, long line) {
        Worth worth;
        if (standing.stepsPast() >= contract.steps()) {
            // A policy that matures on the valuation date has been paid, and is worth nothing more.
            worth = new Worth(new double[Line.ALL.size()], 0, 0);
        } else {
            outlook.reach(contract.steps() - standing.stepsPast());
            Schedule schedule =
                    schedule(standing.leftOf(contract), outlook.assumptions().after(standing.stepsPast()));
            ExpectedFlows expected = ExpectedFlows.of(schedule, standing, outlook);
            // First, since a formula may fail in a scenario, and then nothing must have been added.
            if (outlook.simulates()) {
                simulate(outlook.simulated(schedule, line, count), standing, expected, count, totals);
            }
            Remainder remainder =
                    new Remainder(expected.flows(), expected.inForce(), standing, outlook.discount(), stepsPerPeriod);
            worth = add(expected, remainder, standing, count, totals, new double[Line.ALL.size()]);
        }
        addLevel(worth, totals);
        totals.addRow(count, requireNonNullElse(contract.policy().sumAssured(), 0.0));
        totals.add(count * contract.premium(), worth);
        return worth;
    }

    /** How many periods a policy has left. */
    @Internal
    public int periods(Contract contract, Standing standing) {
        return (contract.steps() - standing.stepsPast() + stepsPerPeriod - 1) / stepsPerPeriod;
    }

    /** Where scenarios are wanted but do not differ for this product, each has the expected value. */
    private void addLevel(Worth worth, Totals totals) {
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
    }

    private Worth add(
            ExpectedFlows expected,
            Remainder remainder,
            Standing standing,
            double count,
            Totals totals,
            double[] presentValues) {
        double scale = count / expected.inForce()[standing.firstStep()];
        remainder.addTo(totals, scale, expected.weights(), presentValues);
        addBalances(expected, remainder, standing, scale, totals);
        addToTabarru(expected, standing, scale);
        double reserve = standing.stepsPast() > 0 ? scale * expected.reserveAt(standing.stepsPast()) : 0;
        if (profits == null) {
            return new Worth(presentValues, 0, reserve);
        }
        return profits.add(expected, remainder, standing, scale, totals, presentValues, reserve);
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

    private void addBalances(
            ExpectedFlows expected, Remainder remainder, Standing standing, double scale, Totals totals) {
        int periods = remainder.periods;
        double[] reserves = totals.of(Totals.Series.RESERVES, periods);
        double[] funds = totals.of(Totals.Series.FUNDS, periods);
        int past = standing.stepsPast();
        int firstAfterIssue = remainder.firstAfterIssue;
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

    private Schedule schedule(Contract contract, Assumptions assumptions) {
        latestSchedule = latestSchedule != null && latestSchedule.isLike(contract, assumptions)
                ? latestSchedule.withAmountsOf(contract, Schedules.reserves(contract))
                : Schedules.of(contract, assumptions, Workings.NONE);
        return latestSchedule;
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
