package org.dwiguna.engine.calibration;

import org.dwiguna.engine.math.Elementary;

/** A log-likelihood, and the criteria that weigh it against the count of parameters. Lower criteria are better. */
record Likelihood(double log, int parameters, int observations) {
    static final double LOG_TWO_PI = Elementary.log(2 * Math.PI);

    /** Of independent normal errors with a given variance and sum of squares. */
    static Likelihood ofNormalErrors(double sumOfSquares, double variance, int parameters, int observations) {
        double log = -(observations * (LOG_TWO_PI + Elementary.log(variance)) + sumOfSquares / variance) / 2;
        return new Likelihood(log, parameters, observations);
    }

    double aic() {
        return 2 * parameters - 2 * log;
    }

    double bic() {
        return parameters * Elementary.log(observations) - 2 * log;
    }
}
