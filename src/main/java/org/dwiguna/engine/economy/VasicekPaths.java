package org.dwiguna.engine.economy;

import java.util.Arrays;
import org.dwiguna.engine.math.Block;
import org.dwiguna.engine.math.Draws;
import org.dwiguna.engine.math.Elementary;
import org.dwiguna.engine.math.Streams;

/** Draws the next rate and the rate's integral over the step from their exact joint normal distribution. */
final class VasicekPaths implements ShortRatePaths {
    private final Draws rateDraws;
    private final Draws integralDraws;
    private final double[] rates;
    private final double[] rateShocks;
    private final double persistence;
    private final double rateDrift;
    private final double rateSd;
    private final double slope;
    private final double integralDrift;
    private final double sharedSd;
    private final double ownSd;
    private int step;

    VasicekPaths(Vasicek model, Block block, double years) {
        rateDraws = new Draws(block, Streams.INTEREST);
        integralDraws = new Draws(block, Streams.INTEREST_INTEGRAL);
        rates = new double[block.size()];
        Arrays.fill(rates, model.r0());
        rateShocks = new double[block.size()];

        slope = model.bondSlope(years);
        persistence = Elementary.exp(-model.speed() * years);
        rateDrift = model.mean() * model.speed() * slope;
        integralDrift = model.mean() * (years - slope);

        // For a volatility of 1, the covariance of the rate and its integral is slope² ÷ 2.
        double unitRateSd = Math.sqrt(Decay.integral(2 * model.speed(), years));
        double unitSharedSd = slope * slope / 2 / unitRateSd;
        double unitOwnVariance = Decay.integralOfSquare(model.speed(), years) - unitSharedSd * unitSharedSd;
        rateSd = model.volatility() * unitRateSd;
        sharedSd = model.volatility() * unitSharedSd;
        ownSd = model.volatility() * Math.sqrt(unitOwnVariance);
    }

    @Override
    public void next(double[] growth) {
        int n = rates.length;
        rateDraws.normals(step, rateShocks);
        integralDraws.normals(step, growth);
        step++;

        Vectors.scaleAndShift(growth, ownSd, integralDrift, n);
        Vectors.addMultiple(growth, sharedSd, rateShocks, n);
        Vectors.addMultiple(growth, slope, rates, n);
        Elementary.exp(growth, growth, n);

        Vectors.scaleAndShift(rates, persistence, rateDrift, n);
        Vectors.addMultiple(rates, rateSd, rateShocks, n);
    }

    @Override
    public double[] shortRates() {
        return rates;
    }
}
