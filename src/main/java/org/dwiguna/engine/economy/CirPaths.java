package org.dwiguna.engine.economy;

import java.util.Arrays;
import org.dwiguna.engine.math.Block;
import org.dwiguna.engine.math.Draws;
import org.dwiguna.engine.math.Elementary;
import org.dwiguna.engine.math.Streams;

/**
 * Draws the rate each month from its exact distribution, a scaled noncentral chi-square. The month's integral is taken
 * from the rates at its ends, weighted so that its mean is exact; only its spread given those ends is left out.
 */
final class CirPaths implements ShortRatePaths {
    private static final int MONTHS = 12;

    /** Below this scale a draw would equal its mean to the last bit, and its parameters could overflow. */
    private static final double LEAST_SCALE = 1e-60;

    private final Draws draws;
    private final double[] rates;
    private final int monthsPerStep;
    private final double persistence;
    private final double rateDrift;
    private final double scale;
    private final double endWeight;
    private final double integralDrift;
    private int month;

    CirPaths(Cir model, Block block, int stepsPerYear) {
        draws = new Draws(block, Streams.INTEREST);
        rates = new double[block.size()];
        Arrays.fill(rates, model.r0());
        monthsPerStep = MONTHS / stepsPerYear;

        double years = 1.0 / MONTHS;
        double decay = Decay.integral(model.speed(), years);
        persistence = Elementary.exp(-model.speed() * years);
        rateDrift = model.mean() * model.speed() * decay;
        scale = model.volatility() * model.volatility() * decay / 4;
        endWeight = decay / (1 + persistence);
        integralDrift = model.mean() * (years - 2 * endWeight);
    }

    @Override
    public void next(double[] growth) {
        Arrays.fill(growth, 0, rates.length, monthsPerStep * integralDrift);
        for (int end = month + monthsPerStep; month < end; month++) {
            for (int i = 0; i < rates.length; i++) {
                double next = nextRate(i);
                growth[i] += endWeight * (rates[i] + next);
                rates[i] = next;
            }
        }
        Elementary.exp(growth, growth, rates.length);
    }

    private double nextRate(int scenario) {
        double remaining = persistence * rates[scenario];
        if (scale < LEAST_SCALE) {
            return rateDrift + remaining;
        }
        return scale * draws.variates(scenario, month).noncentralChiSquare(rateDrift / scale, remaining / scale);
    }

    @Override
    public double[] shortRates() {
        return rates;
    }
}
