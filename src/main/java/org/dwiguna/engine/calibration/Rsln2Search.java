package org.dwiguna.engine.calibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.dwiguna.engine.economy.Rsln2;
import org.dwiguna.engine.math.Elementary;
import org.dwiguna.engine.math.Moments;

/**
 * Climbs the RSLN-2 likelihood from fixed starts. The likelihood has several peaks, and grows without limit as one
 * regime's deviation shrinks onto a single return, so deviations have a floor and a peak on that floor is a last resort.
 */
final class Rsln2Search {
    /** The least deviation of a regime, as a share of the whole sample's. */
    static final double SIGMA_FLOOR = 0.05;

    private static final double LEAST_CHANCE = 1e-6;
    private static final double ROUGH_TOLERANCE = 1e-4;
    private static final double FINE_TOLERANCE = 1e-10;

    /** Each start is mu1, sigma1, mu2, sigma2, in sample deviations and about the sample mean, then p12 and p21. */
    private static final double[][] STARTS = {
        {0.1, 0.8, -0.6, 1.7, 0.04, 0.3},
        {0.1, 0.6, -0.1, 1.4, 0.02, 0.03},
        {0.1, 0.7, -0.3, 1.5, 0.1, 0.2},
        {0, 0.5, 0, 1.2, 0.3, 0.2},
        {0.05, 0.9, -1.5, 2.5, 0.02, 0.6},
        {-0.05, 0.9, 1.5, 2, 0.03, 0.5},
        {0.6, 0.6, -0.8, 0.9, 0.15, 0.2},
        {-0.6, 0.6, 0.8, 0.9, 0.15, 0.2},
        {0.5, 0.6, -0.6, 1, 0.7, 0.8},
        {-0.5, 0.6, 0.6, 1, 0.7, 0.8},
        {-1.8, 0.5, 0.2, 0.8, 0.7, 0.1},
        {1.5, 0.5, -0.2, 0.9, 0.7, 0.1},
    };

    private final Moments sample;
    private final int periodsPerYear;
    private final Simplex simplex;

    Rsln2Search(double[] logReturns, int periodsPerYear) {
        this.periodsPerYear = periodsPerYear;
        sample = Moments.of(logReturns);
        simplex = new Simplex(point -> -new HamiltonFilter(modelAt(point), logReturns).logLikelihood());
    }

    /** The highest peak that is off the floor, or else the highest on it. */
    Rsln2 best() {
        List<Simplex.Vertex> peaks = Arrays.stream(STARTS)
                .map(start -> simplex.search(pointOf(start), ROUGH_TOLERANCE))
                .sorted(Comparator.comparingDouble(Simplex.Vertex::value))
                .toList();
        for (Simplex.Vertex peak : peaks) {
            if (!hasCollapsed(modelAt(peak.point()))) {
                Rsln2 model = polished(peak);
                if (!hasCollapsed(model)) {
                    return model;
                }
            }
        }
        return polished(peaks.get(0));
    }

    boolean hasCollapsed(Rsln2 model) {
        return Math.min(model.sigma1(), model.sigma2()) < 1.05 * SIGMA_FLOOR * sample.sd();
    }

    private Rsln2 polished(Simplex.Vertex peak) {
        double tolerance = FINE_TOLERANCE * Math.max(1, sample.count() / 100.0);
        Rsln2 found = modelAt(simplex.minimum(peak.point(), tolerance).point());
        if (found.sigma1() <= found.sigma2()) {
            return found;
        }
        return new Rsln2(
                found.mu2(), found.sigma2(), found.mu1(), found.sigma1(), found.p21(), found.p12(), periodsPerYear);
    }

    /** Every point is a valid model, so the search needs no bounds. */
    private Rsln2 modelAt(double[] point) {
        return new Rsln2(
                sample.mean() + sample.sd() * point[0],
                sample.sd() * (SIGMA_FLOOR + Elementary.exp(point[1])),
                sample.mean() + sample.sd() * point[2],
                sample.sd() * (SIGMA_FLOOR + Elementary.exp(point[3])),
                chance(point[4]),
                chance(point[5]),
                periodsPerYear);
    }

    private static double[] pointOf(double[] start) {
        return new double[] {
            start[0],
            Elementary.log(start[1] - SIGMA_FLOOR),
            start[2],
            Elementary.log(start[3] - SIGMA_FLOOR),
            Elementary.log(start[4] / (1 - start[4])),
            Elementary.log(start[5] / (1 - start[5]))
        };
    }

    private static double chance(double logOdds) {
        return LEAST_CHANCE + (1 - 2 * LEAST_CHANCE) / (1 + Elementary.exp(-logOdds));
    }
}
