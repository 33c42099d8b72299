package org.dwiguna.engine.profit;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.math.Block;
import org.dwiguna.engine.projection.Accounts;
import org.dwiguna.engine.projection.Bands;
import org.dwiguna.engine.projection.Factor;
import org.dwiguna.engine.projection.Item;
import org.dwiguna.engine.projection.Payoff;
import org.dwiguna.engine.projection.PresentValues;
import org.dwiguna.engine.projection.Projector;
import org.dwiguna.engine.projection.Schedule;
import org.dwiguna.engine.projection.Simulation;
import org.dwiguna.engine.projection.Step;
import org.dwiguna.engine.projection.TabarruFlows;
import org.dwiguna.engine.projection.Weights;
import org.jspecify.annotations.Nullable;

/** Gathers the {@link YearlyBands} while a simulation's first scenarios are projected for their NPV. */
final class BandSurvey {
    private final ProfitTest test;
    private final Schedule schedule;
    private final Simulation requested;
    private final Simulation simulation;
    private final double[][] profits;
    private final double[][] funds;
    private final AtomicIntegerArray brokeEven;

    BandSurvey(ProfitTest test, Simulation requested) {
        this.test = test;
        this.requested = requested;
        simulation = requested.inDetail();
        schedule = test.projection().schedule();
        int years = schedule.contract().years();
        profits = new double[years + 1][simulation.scenarios()];
        funds = new double[years + 1][simulation.scenarios()];
        brokeEven = new AtomicIntegerArray(years + 1);
        Arrays.fill(profits[0], test.projection().atIssue(Weights.PROFIT));
    }

    /** Null for a block that comes after those in the bands. */
    @Nullable
    Years watch(Block block, Projector projector, Accounts whole) {
        return block.firstScenario() < simulation.scenarios() ? new Years(block, projector, whole) : null;
    }

    /** Once every block has been projected. */
    YearlyBands bands() {
        Message note = simulation.scenarios() < requested.scenarios()
                ? Message.of("bands.from-first", "From the first {count} scenarios.", simulation.scenarios())
                : Message.of("bands.from-all", "From all {count} scenarios.", simulation.scenarios());
        if (!schedule.contract().definition().isUnitLinked()) {
            return new YearlyBands(
                    simulation.scenarios(), note.text(), Bands.of(profits, simulation), null, null, note);
        }
        List<Double> chances = IntStream.range(0, brokeEven.length())
                .mapToObj(t -> (double) brokeEven.get(t) / simulation.scenarios())
                .toList();
        return new YearlyBands(
                simulation.scenarios(),
                note.text(),
                Bands.of(profits, simulation),
                Bands.of(funds, simulation),
                chances,
                note);
    }

    /** Accounts that pass everything on to those of the whole term, and keep each year's profit beside them. */
    final class Years implements Accounts {
        private final Projector projector;
        private final Accounts whole;
        private final PresentValues year;
        private final double[] work;
        private final int first;

        private Years(Block block, Projector projector, Accounts whole) {
            this.projector = projector;
            this.whole = whole;
            year = new PresentValues(block.size(), Weights.PROFIT, test.stepDiscount());
            work = new double[block.size()];
            first = (int) block.firstScenario();
        }

        void beginYear() {
            double toYearEnd = 1 + schedule.assumptions().riskDiscount();
            year.clear();
            year.keep(toYearEnd);
            year.keep(projector.going());
            TabarruFlows tabarru = projector.tabarruFlows();
            if (tabarru != null) {
                year.weighSettlements(IntStream.range(0, work.length)
                        .mapToDouble(tabarru::inForce)
                        .map(inForce -> inForce == 0 ? 0 : toYearEnd / inForce)
                        .toArray());
            }
        }

        void endYear(int t) {
            System.arraycopy(year.totals(), 0, profits[t], first, work.length);
            recordFunds(projector, work);
            System.arraycopy(work, 0, funds[t], first, work.length);
            brokeEven.addAndGet(
                    t, countBreakingEven(projector, schedule.steps().get(t * schedule.stepsPerYear() - 1), work));
        }

        @Override
        public void open(Factor earned) {
            whole.open(earned);
            year.open(earned);
        }

        @Override
        public void post(Item item, double amount, Factor growth) {
            whole.post(item, amount, growth);
            year.post(item, amount, growth);
        }

        @Override
        public void post(Item item, double rate, double[] base, Factor growth) {
            whole.post(item, rate, base, growth);
            year.post(item, rate, base, growth);
        }

        @Override
        public void post(Item item, double rate, Payoff.Option option, double[] base, Factor growth) {
            whole.post(item, rate, option, base, growth);
            year.post(item, rate, option, base, growth);
        }

        @Override
        public void settle(Item item, double rate, double[] base) {
            whole.settle(item, rate, base);
            year.settle(item, rate, base);
        }

        @Override
        public void keep(double share) {
            whole.keep(share);
            year.keep(share);
        }

        @Override
        public void keep(double[] shareByScenario) {
            whole.keep(shareByScenario);
            year.keep(shareByScenario);
        }

        @Override
        public void end(int[] scenarios, double[] going) {
            whole.end(scenarios, going);
            year.end(scenarios, going);
        }
    }

    private static void recordFunds(Projector projector, double[] funds) {
        double[] going = projector.going();
        double[] fund = projector.fund();
        for (int scenario = 0; scenario < funds.length; scenario++) {
            funds[scenario] = going[scenario] * fund[scenario];
        }
    }

    /** The scenarios in which the customer could leave with the premiums paid. */
    private static int countBreakingEven(Projector projector, Step step, double[] onLeaving) {
        projector.exitValues(onLeaving);
        double[] going = projector.going();
        double paid = step.premiums().paidToDate();
        long behind = 0;
        for (int scenario = 0; scenario < going.length; scenario++) {
            // The sign bit, since a branch would often be mispredicted. Adding 0 turns -0 into 0.
            behind += Double.doubleToRawLongBits(going[scenario] * onLeaving[scenario] - paid + 0.0) >>> 63;
        }
        return going.length - (int) behind;
    }
}
