package org.dwiguna.engine.portfolio;

import java.util.Arrays;
import java.util.List;
import org.dwiguna.engine.economy.Market;
import org.dwiguna.engine.economy.MarketPaths;
import org.dwiguna.engine.economy.Paths;
import org.dwiguna.engine.math.Block;
import org.dwiguna.engine.projection.Assumptions;
import org.dwiguna.engine.projection.Economy;
import org.dwiguna.engine.projection.Factor;
import org.dwiguna.engine.projection.FundGrowth;
import org.jspecify.annotations.Nullable;

/** What money and funds earn in each step from the valuation date, in a block of scenarios that all policies share. */
final class Scenarios {
    private final int size;
    private @Nullable Block block;
    private final Factor[] interest;
    private final FundGrowth[] returns;

    private Scenarios(int size, int steps) {
        this.size = size;
        interest = new Factor[steps];
        returns = new FundGrowth[steps];
    }

    /** The one scenario of a run without simulation. */
    static Scenarios expected(Assumptions assumptions, int steps, int stepsPerYear) {
        Scenarios scenarios = new Scenarios(1, steps);
        double[] interest = assumptions.interest().expectedGrowth(steps, stepsPerYear);
        Market market = assumptions.market();
        List<double[]> funds = market == null
                ? List.of()
                : market.funds().stream()
                        .map(fund -> fund.expectedGrowth(steps, stepsPerYear))
                        .toList();
        for (int step = 0; step < steps; step++) {
            scenarios.interest[step] = Factor.of(interest[step]);
            double[][] byFund = new double[funds.size()][];
            for (int fund = 0; fund < funds.size(); fund++) {
                byFund[fund] = new double[] {funds.get(fund)[step]};
            }
            scenarios.returns[step] = FundGrowth.shared(byFund);
        }
        return scenarios;
    }

    /** Drawn {@code drawsPerYear} times a year and compounded, so that annual and monthly products see one market. */
    static Scenarios drawn(
            Assumptions assumptions, Scenarios expected, Block block, int stepsPerYear, int drawsPerYear) {
        Scenarios scenarios = new Scenarios(block.size(), expected.interest.length);
        scenarios.block = block;
        int draws = drawsPerYear / stepsPerYear;
        Market market = assumptions.market();
        Paths rates = assumptions.drawsMarkets() && assumptions.interest().isRandom()
                ? assumptions.interest().paths(block, drawsPerYear)
                : null;
        MarketPaths funds = market == null || !assumptions.drawsMarkets() ? null : market.paths(block, drawsPerYear);
        for (int step = 0; step < scenarios.interest.length; step++) {
            scenarios.interest[step] = rates == null
                    ? expected.interest[step]
                    : Factor.of(compounded(rows -> rates.next(rows[0]), 1, block.size(), draws)[0]);
            scenarios.returns[step] = funds == null
                    ? inEvery(expected.returns[step], block.size())
                    : FundGrowth.shared(compounded(funds, expected.returns[step].byFund().length, block.size(), draws));
        }
        return scenarios;
    }

    int size() {
        return size;
    }

    Factor interest(int step) {
        return interest[step];
    }

    /** As one policy sees them. Its steps before the valuation date earn what the first step after it does. */
    Economy seenBy(Standing standing) {
        return Economy.of(
                        size,
                        step -> interest[Math.max(0, step - standing.stepsPast())],
                        step -> returns[Math.max(0, step - standing.stepsPast())])
                .from(block);
    }

    private static FundGrowth inEvery(FundGrowth expected, int size) {
        double[][] byFund = new double[expected.byFund().length][size];
        for (int fund = 0; fund < byFund.length; fund++) {
            Arrays.fill(byFund[fund], expected.byFund()[fund][0]);
        }
        return FundGrowth.shared(byFund);
    }

    private static double[][] compounded(MarketPaths paths, int rows, int size, int draws) {
        double[][] growth = new double[rows][size];
        paths.next(growth);
        for (int draw = 1; draw < draws; draw++) {
            double[][] more = new double[rows][size];
            paths.next(more);
            for (int row = 0; row < rows; row++) {
                for (int scenario = 0; scenario < size; scenario++) {
                    growth[row][scenario] *= more[row][scenario];
                }
            }
        }
        return growth;
    }
}
