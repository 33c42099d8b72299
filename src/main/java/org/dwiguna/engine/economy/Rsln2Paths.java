package org.dwiguna.engine.economy;

import java.util.Arrays;
import org.dwiguna.engine.math.Block;
import org.dwiguna.engine.math.Draws;
import org.dwiguna.engine.math.Elementary;
import org.dwiguna.engine.math.Streams;

/**
 * Draws a regime for each period. Given the time that a step spends in each regime its log return is normal, so one
 * shock a step is exact however many periods the step holds.
 */
final class Rsln2Paths implements FundPaths {
    private final Rsln2 model;
    private final Overlap overlap;
    private final Draws draws;
    private final double[] uniforms;

    /** 1 in regime 2 and 0 in regime 1. */
    private final double[] inRegime2;

    private final double[] periodsInRegime2;
    private int periodsDrawn;
    private int step;

    Rsln2Paths(Rsln2 model, Block block, int stepsPerYear) {
        this.model = model;
        overlap = new Overlap(model.periodsPerYear(), stepsPerYear);
        draws = new Draws(block, Streams.REGIME);
        uniforms = new double[block.size()];
        inRegime2 = new double[block.size()];
        periodsInRegime2 = new double[block.size()];
    }

    @Override
    public void next(double[] values, double largestShock) {
        int n = inRegime2.length;
        Arrays.fill(periodsInRegime2, 0);
        for (int period = overlap.firstPeriod(step); period <= overlap.lastPeriod(step); period++) {
            if (period == periodsDrawn) {
                drawRegimes();
            }
            double share = overlap.share(period, step);
            Vectors.addMultiple(periodsInRegime2, share, inRegime2, n);
        }
        step++;
        double periods = (double) model.periodsPerYear() / overlap.stepsPerYear();
        spread(values, periodsInRegime2, periods, model.sigma1(), model.sigma2());
        Vectors.scaleAndShift(periodsInRegime2, model.mu2() - model.mu1(), periods * model.mu1(), n);
        Vectors.addMultiple(values, 1, periodsInRegime2, n);
        double largestMean = periods * Math.max(Math.abs(model.mu1()), Math.abs(model.mu2()));
        double largestSd = Math.sqrt(periods) * Math.max(model.sigma1(), model.sigma2());
        Elementary.expWithin(largestMean + largestSd * largestShock, values, n);
    }

    private void drawRegimes() {
        draws.uniforms(periodsDrawn, uniforms);
        if (periodsDrawn == 0) {
            move(inRegime2, uniforms, model.stationaryRegime2(), 0);
        } else {
            move(inRegime2, uniforms, model.p12(), 1 - model.p21() - model.p12());
        }
        periodsDrawn++;
    }

    /** The ceiling is 1 just when the uniform falls below the chance of regime 2, and needs no branch. */
    private static void move(double[] inRegime2, double[] uniforms, double chanceFrom1, double extraFrom2) {
        for (int i = 0; i < inRegime2.length; i++) {
            inRegime2[i] = Math.ceil(chanceFrom1 + extraFrom2 * inRegime2[i] - uniforms[i]);
        }
    }

    /** Rounding can leave the time in regime 1 just below 0, hence its absolute value. */
    private static void spread(double[] shocks, double[] in2, double periods, double sigma1, double sigma2) {
        double variance1 = sigma1 * sigma1;
        double variance2 = sigma2 * sigma2;
        for (int i = 0; i < in2.length; i++) {
            shocks[i] *= Math.sqrt(Math.abs(periods - in2[i]) * variance1 + in2[i] * variance2);
        }
    }
}
