package org.dwiguna.engine.calibration;

import org.dwiguna.engine.economy.Rsln2;
import org.dwiguna.engine.math.Elementary;

/** The likelihood of log returns under RSLN-2 from a stationary start, and the chance of each period's regime. */
final class HamiltonFilter {
    /** The running product of densities moves into the logarithm when it is this far from 1. */
    private static final double PRODUCT_RANGE = 1e100;

    private final Rsln2 model;
    private final double[] filtered;
    private final double logLikelihood;

    /** Both deviations must be above 0, and both switching chances strictly between 0 and 1. */
    HamiltonFilter(Rsln2 model, double[] logReturns) {
        this.model = model;
        filtered = new double[logReturns.length];
        double precision1 = 1 / model.sigma1();
        double precision2 = 1 / model.sigma2();
        double predicted = model.stationaryRegime2();
        double product = 1;
        double log = -logReturns.length * Likelihood.LOG_TWO_PI / 2;
        for (int period = 0; period < logReturns.length; period++) {
            double z1 = (logReturns[period] - model.mu1()) * precision1;
            double z2 = (logReturns[period] - model.mu2()) * precision2;
            // The larger of the two exponentials is taken out, so that an outlier cannot underflow both.
            double gap = (z1 * z1 - z2 * z2) / 2;
            double ratio = Elementary.exp(-Math.abs(gap));
            double joint1 = (1 - predicted) * precision1 * (gap > 0 ? ratio : 1);
            double joint2 = predicted * precision2 * (gap > 0 ? 1 : ratio);
            log -= Math.min(z1 * z1, z2 * z2) / 2;
            product *= joint1 + joint2;
            if (product > PRODUCT_RANGE || product < 1 / PRODUCT_RANGE) {
                log += Elementary.log(product);
                product = 1;
            }
            filtered[period] = joint2 / (joint1 + joint2);
            predicted = predict(filtered[period]);
        }
        logLikelihood = log + Elementary.log(product);
    }

    double logLikelihood() {
        return logLikelihood;
    }

    /** The chance of regime 2 in each period, given the returns up to and including it. */
    double[] filtered() {
        return filtered;
    }

    /** The chance of regime 2 in each period, given all the returns, by Kim's backward recursion. */
    double[] smoothed() {
        double[] smoothed = filtered.clone();
        for (int period = filtered.length - 2; period >= 0; period--) {
            double predicted = predict(filtered[period]);
            double next = smoothed[period + 1];
            double revision = (1 - model.p21()) * next / predicted + model.p21() * (1 - next) / (1 - predicted);
            smoothed[period] = Math.min(1, filtered[period] * revision);
        }
        return smoothed;
    }

    private double predict(double inRegime2) {
        return (1 - inRegime2) * model.p12() + inRegime2 * (1 - model.p21());
    }
}
