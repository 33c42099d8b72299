package org.dwiguna.engine.economy;

import java.util.Arrays;
import org.dwiguna.engine.math.Block;
import org.dwiguna.engine.math.Elementary;
import org.dwiguna.engine.math.Moments;

/**
 * Scenarios made elsewhere. Scenario i of a run takes row i, so there must be enough rows, each as long as the term. A
 * period that spans several steps grows at an even rate.
 *
 * @param returns simple returns, by scenario and then by period
 */
@SuppressWarnings("ArrayRecordComponent")
public record GivenScenarios(double[][] returns, int periodsPerYear) implements ReturnModel {
    @Override
    public boolean isRandom() {
        return true;
    }

    @Override
    public boolean takesShocks() {
        return false;
    }

    /** Each step's growth factor, averaged over all the scenarios. */
    @Override
    public double[] expectedGrowth(int steps, int stepsPerYear) {
        FundPaths all = fundPaths(new Block(0, 0, returns.length), stepsPerYear);
        double[] byScenario = new double[returns.length];
        double[] growth = new double[steps];
        for (int step = 0; step < steps; step++) {
            all.next(byScenario, 0);
            growth[step] = Moments.of(byScenario).mean();
        }
        return growth;
    }

    @Override
    public FundPaths fundPaths(Block block, int stepsPerYear) {
        Overlap overlap = new Overlap(periodsPerYear, stepsPerYear);
        return new FundPaths() {
            private int step;

            @Override
            public void next(double[] growth, double largestShock) {
                Arrays.fill(growth, 0, block.size(), 1);
                for (int period = overlap.firstPeriod(step); period <= overlap.lastPeriod(step); period++) {
                    double share = overlap.share(period, step);
                    for (int i = 0; i < block.size(); i++) {
                        double whole = 1 + returns[Math.toIntExact(block.scenario(i))][period];
                        growth[i] *= share == 1 ? whole : Elementary.exp(share * Elementary.log(whole));
                    }
                }
                step++;
            }
        };
    }
}
