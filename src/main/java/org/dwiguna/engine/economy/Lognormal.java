package org.dwiguna.engine.economy;

import org.dwiguna.engine.math.Block;
import org.dwiguna.engine.math.Elementary;

/** Independent normal log returns, with mean mu and deviation sigma in each of a year's periods. */
public record Lognormal(double mu, double sigma, int periodsPerYear) implements ShockedReturns {
    @Override
    public double logExpectedYear() {
        return periodsPerYear * (mu + sigma * sigma / 2);
    }

    @Override
    public FundPaths fundPaths(Block block, int stepsPerYear) {
        double periods = (double) periodsPerYear / stepsPerYear;
        double stepMean = mu * periods;
        double stepSd = sigma * Math.sqrt(periods);
        return (values, largestShock) -> {
            Vectors.scaleAndShift(values, stepSd, stepMean, block.size());
            Elementary.expWithin(Math.abs(stepMean) + stepSd * largestShock, values, block.size());
        };
    }
}
