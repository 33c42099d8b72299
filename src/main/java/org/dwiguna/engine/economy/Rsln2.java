package org.dwiguna.engine.economy;

import org.dwiguna.engine.math.Block;
import org.dwiguna.engine.math.Elementary;

/**
 * Lognormal returns that switch between two regimes (Hardy, 2001), started from the stationary distribution. All
 * parameters are for one period.
 *
 * @param p12 the chance of moving from regime 1 to regime 2
 * @param p21 the chance of moving back; the two must not both be 0
 */
public record Rsln2(double mu1, double sigma1, double mu2, double sigma2, double p12, double p21, int periodsPerYear)
        implements ShockedReturns {

    public Rsln2 {
        if (p12 + p21 == 0) {
            throw new IllegalArgumentException("Regimes that never switch have no stationary distribution");
        }
    }

    /** The long-run share of periods spent in regime 2. */
    public double stationaryRegime2() {
        return p12 / (p12 + p21);
    }

    @Override
    public double logExpectedYear() {
        double growth1 = Elementary.exp(mu1 + sigma1 * sigma1 / 2);
        double growth2 = Elementary.exp(mu2 + sigma2 * sigma2 / 2);
        // The expected growth so far, split by the regime of the coming period.
        double in2 = stationaryRegime2();
        double in1 = 1 - in2;
        for (int period = 0; period < periodsPerYear; period++) {
            double grown1 = in1 * growth1;
            double grown2 = in2 * growth2;
            in1 = grown1 * (1 - p12) + grown2 * p21;
            in2 = grown1 * p12 + grown2 * (1 - p21);
        }
        return Elementary.log(in1 + in2);
    }

    @Override
    public FundPaths fundPaths(Block block, int stepsPerYear) {
        return new Rsln2Paths(this, block, stepsPerYear);
    }
}
