package org.dwiguna.engine.economy;

import java.util.Arrays;
import org.dwiguna.engine.math.Block;
import org.dwiguna.engine.math.Draws;
import org.dwiguna.engine.math.Elementary;
import org.dwiguna.engine.math.Gaussian;
import org.dwiguna.engine.math.Streams;
import org.dwiguna.engine.math.Variates;

/**
 * Independent yearly effective rates from a normal distribution truncated at six deviations, which must stay above
 * −100%. A year's rate holds for all its months.
 */
public record NormalRates(double mean, double sd) implements InterestModel {
    public static final double CUT_OFF = 6;

    private static final int SIMPSON_INTERVALS = 2000;

    @Override
    public boolean isRandom() {
        return true;
    }

    @Override
    public double[] expectedGrowth(int steps, int stepsPerYear) {
        double[] discount = new double[stepsPerYear + 1];
        Arrays.setAll(discount, step -> step == 0 ? 1 : expectedDiscount((double) step / stepsPerYear));
        double[] growth = new double[steps];
        Arrays.setAll(growth, step -> discount[step % stepsPerYear] / discount[step % stepsPerYear + 1]);
        return growth;
    }

    /** E[(1 + i)^−years] within one year, by Simpson's rule in y = ln((1 + i) ÷ (1 + mean)), where it has no pole. */
    private double expectedDiscount(double years) {
        double atMean = StrictMath.pow(1 + mean, -years);
        double relativeSd = sd / (1 + mean);
        if (relativeSd == 0) {
            return atMean;
        }
        double low = StrictMath.log1p(Math.max(Math.nextUp(-1.0), -CUT_OFF * relativeSd));
        double width = (StrictMath.log1p(CUT_OFF * relativeSd) - low) / SIMPSON_INTERVALS;
        double mass = 0;
        double discounted = 0;
        for (int node = 0; node <= SIMPSON_INTERVALS; node++) {
            double y = low + node * width;
            double excess = StrictMath.expm1(y);
            int simpson = node == 0 || node == SIMPSON_INTERVALS ? 1 : 2 + 2 * (node % 2);
            double weight = simpson * Gaussian.density(excess / relativeSd) * Elementary.exp(y);
            mass += weight;
            discounted += weight * Elementary.exp(-years * y);
        }
        return atMean * discounted / mass;
    }

    @Override
    public Paths paths(Block block, int stepsPerYear) {
        Draws draws = new Draws(block, Streams.INTEREST);
        double[] thisYear = new double[block.size()];
        return new Paths() {
            private int step;

            @Override
            public void next(double[] growth) {
                if (step % stepsPerYear == 0) {
                    drawTruncated(draws, step / stepsPerYear, CUT_OFF, thisYear);
                    Vectors.scaleAndShift(thisYear, sd, 1 + mean, thisYear.length);
                    if (stepsPerYear > 1) {
                        Elementary.log(thisYear, thisYear, thisYear.length);
                        Vectors.scaleAndShift(thisYear, 1.0 / stepsPerYear, 0, thisYear.length);
                        Elementary.exp(thisYear, thisYear, thisYear.length);
                    }
                }
                System.arraycopy(thisYear, 0, growth, 0, thisYear.length);
                step++;
            }
        };
    }

    static void drawTruncated(Draws draws, int year, double cutOff, double[] shocks) {
        if (draws.normals(year, shocks) <= cutOff) {
            return;
        }
        for (int i = 0; i < shocks.length; i++) {
            Variates further = draws.variates(i, year);
            while (Math.abs(shocks[i]) > cutOff) {
                shocks[i] = further.normal();
            }
        }
    }
}
