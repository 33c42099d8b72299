package org.dwiguna.engine.projection;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.dwiguna.engine.economy.Market;
import org.dwiguna.engine.economy.MarketPaths;
import org.dwiguna.engine.economy.Paths;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.math.Block;
import org.dwiguna.engine.model.Reference;
import org.jspecify.annotations.Nullable;

/** What money and funds earn in a block of scenarios, step after step. */
public final class Economy {
    private final int size;
    private final IntFunction<Factor> interest;
    private final @Nullable MarketPaths drawnReturns;
    private final double[][] expectedReturns;
    private @Nullable IntFunction<FundGrowth> givenReturns;
    private FundGrowth fundGrowth;
    private Factor earned = Factor.ONE;
    private @Nullable Block drawn;

    private Economy(
            int size, IntFunction<Factor> interest, @Nullable MarketPaths drawnReturns, double[][] expectedReturns) {
        this.size = size;
        this.interest = interest;
        this.drawnReturns = drawnReturns;
        this.expectedReturns = expectedReturns;
        this.fundGrowth = new FundGrowth(new double[expectedReturns.length][size], 0);
    }

    /** The expected growth by step of a schedule's models, worked out once for all its blocks. */
    public static final class Source {
        private final Schedule schedule;
        private final double[] interest;
        private final double[][] returns;

        public Source(Schedule schedule) {
            this.schedule = schedule;
            int steps = schedule.steps().size();
            Market market = schedule.assumptions().market();
            interest = schedule.assumptions().interest().expectedGrowth(steps, schedule.stepsPerYear());
            returns = market == null
                    ? new double[0][]
                    : market.funds().stream()
                            .map(fund -> fund.expectedGrowth(steps, schedule.stepsPerYear()))
                            .toArray(double[][]::new);
        }

        /** The one scenario of a run without simulation. */
        public Economy expected() {
            return new Economy(1, step -> Factor.of(interest[step]), null, returns);
        }

        public Economy drawn(Block block) {
            Assumptions assumptions = schedule.assumptions();
            Market market = assumptions.market();
            IntFunction<Factor> earning = step -> Factor.of(interest[step]);
            boolean drawsMarkets = assumptions.drawsMarkets();
            if (drawsMarkets && assumptions.interest().isRandom()) {
                Paths paths = assumptions.interest().paths(block, schedule.stepsPerYear());
                double[] growth = new double[block.size()];
                earning = step -> {
                    paths.next(growth);
                    return Factor.of(growth);
                };
            }
            return new Economy(
                            block.size(),
                            earning,
                            drawsMarkets && market != null && market.isRandom()
                                    ? market.paths(block, schedule.stepsPerYear())
                                    : null,
                            returns)
                    .from(block);
        }
    }

    /** An economy with no funds, whose interest is given by step. */
    public static Economy of(int size, IntFunction<Factor> interest) {
        return new Economy(size, interest, null, new double[0][]);
    }

    /** An economy that was drawn before. Each step's returns are only read. */
    public static Economy of(int size, IntFunction<Factor> interest, IntFunction<FundGrowth> returns) {
        Economy economy = of(size, interest);
        economy.givenReturns = returns;
        return economy;
    }

    /** Notes which scenarios of a simulation it holds; null for the expected one. */
    @Internal
    public Economy from(@Nullable Block block) {
        drawn = block;
        return this;
    }

    long scenario(int index) {
        return drawn == null ? Reference.EXPECTED : drawn.scenario(index);
    }

    public int size() {
        return size;
    }

    /** Moves to a step; each is visited once, in order. */
    void enter(int step) {
        earned = interest.apply(step);
        if (givenReturns != null) {
            fundGrowth = givenReturns.apply(step);
        } else if (drawnReturns != null) {
            drawnReturns.next(fundGrowth.byFund());
        } else {
            for (int fund = 0; fund < expectedReturns.length; fund++) {
                Arrays.fill(fundGrowth.byFund()[fund], expectedReturns[fund][step]);
            }
        }
    }

    Factor earned() {
        return earned;
    }

    FundGrowth fundGrowth() {
        return fundGrowth;
    }
}
