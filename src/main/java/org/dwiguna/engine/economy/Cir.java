package org.dwiguna.engine.economy;

import org.dwiguna.engine.math.Block;

/** The Cox-Ingersoll-Ross short rate dr = speed (mean − r) dt + volatility √r dW, with no parameter below 0. */
public record Cir(double r0, double speed, double mean, double volatility) implements ShortRateModel {
    /** The textbook formula, rearranged so that it neither divides by the volatility nor overflows. */
    @Override
    public double logBondLevel(double years) {
        if (speed == 0) {
            return 0;
        }
        double decay = Decay.integral(gamma(), years);
        double convexity = convexity(decay);
        double stretch = convexity == 0 ? 1 : -StrictMath.log1p(-convexity) / convexity;
        return 2 * speed * mean / (gamma() + speed) * (decay * stretch - years);
    }

    @Override
    public double bondSlope(double years) {
        double decay = Decay.integral(gamma(), years);
        return decay / (1 - convexity(decay));
    }

    @Override
    public ShortRatePaths paths(Block block, int stepsPerYear) {
        return new CirPaths(this, block, stepsPerYear);
    }

    private double gamma() {
        return Math.sqrt(speed * speed + 2 * volatility * volatility);
    }

    private double convexity(double decay) {
        return (gamma() - speed) * decay / 2;
    }
}
