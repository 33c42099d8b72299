package org.dwiguna.engine.economy;

import org.dwiguna.engine.math.Block;

/** The short rate dr = speed (mean − r) dt + volatility dW, with time in years. */
public record Vasicek(double r0, double speed, double mean, double volatility) implements ShortRateModel {
    @Override
    public double logBondLevel(double years) {
        return volatility * volatility * Decay.integralOfSquare(speed, years) / 2 - mean * (years - bondSlope(years));
    }

    @Override
    public double bondSlope(double years) {
        return Decay.integral(speed, years);
    }

    @Override
    public ShortRatePaths paths(Block block, int stepsPerYear) {
        return new VasicekPaths(this, block, 1.0 / stepsPerYear);
    }
}
