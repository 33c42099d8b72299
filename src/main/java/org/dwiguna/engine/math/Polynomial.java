package org.dwiguna.engine.math;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/** A polynomial of any degree, and where on [0, 1] it can cross or touch zero. */
final class Polynomial {
    /** Terms of the Taylor expansion that stands for the polynomial on a short piece. */
    private static final int TERMS = 20;

    private static final double ROUNDING = 0x1p-53;

    private final double[] coefficients;

    /** The coefficients start with the constant term. */
    Polynomial(double[] coefficients) {
        this.coefficients = coefficients;
    }

    double at(double x) {
        double value = 0;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            value = value * x + coefficients[k];
        }
        return value;
    }

    /** The polynomial of the coefficients' sizes: on [0, 1] it only rises, and so do its derivatives. */
    Polynomial absolute() {
        return new Polynomial(Arrays.stream(coefficients).map(Math::abs).toArray());
    }

    /**
     * Ascending points from 0 to 1, between any two of which the polynomial is monotone or has no root. The constant
     * term must not be 0.
     */
    double[] separators() {
        DoubleStream.Builder points = DoubleStream.builder().add(0);
        separate(0, 1, absolute(), points);
        return points.build().toArray();
    }

    /** Halves a piece until it is free of roots, or a short expansion matches it to within rounding. */
    private void separate(double low, double high, Polynomial bound, DoubleStream.Builder points) {
        double middle = (low + high) / 2;
        double radius = (high - low) / 2;
        double leastSize = bound.at(low);
        boolean mayHaveRoot = Math.abs(at(low)) <= 1.001 * (bound.at(high) - leastSize) + 1e-12 * leastSize;
        if (mayHaveRoot && low < middle && middle < high) {
            if (bound.expansion(high, radius, TERMS + 1).coefficients[TERMS] > ROUNDING * leastSize) {
                separate(low, middle, bound, points);
                separate(middle, high, bound, points);
                return;
            }
            for (double turn : expansion(middle, radius, TERMS).derivative().crossings()) {
                points.add(middle + radius * turn);
            }
        }
        points.add(high);
    }

    /** The first terms of p(centre + radius × y) as a polynomial in y. */
    private Polynomial expansion(double centre, double radius, int terms) {
        double[] taylor = new double[terms];
        for (int k = coefficients.length - 1; k >= 0; k--) {
            for (int order = terms - 1; order > 0; order--) {
                taylor[order] = taylor[order] * centre + taylor[order - 1] * radius;
            }
            taylor[0] = taylor[0] * centre + coefficients[k];
        }
        return new Polynomial(taylor);
    }

    private Polynomial derivative() {
        double[] slopes = new double[coefficients.length - 1];
        Arrays.setAll(slopes, k -> (k + 1) * coefficients[k + 1]);
        return new Polynomial(slopes);
    }

    /** Changes of sign on [−1, 1]. By Rolle's theorem there is at most one between two of the derivative's. */
    private double[] crossings() {
        if (2 * Math.abs(coefficients[0]) >= absolute().at(1)) {
            return new double[0];
        }
        double[] turns = derivative().crossings();
        DoubleStream.Builder found = DoubleStream.builder();
        for (int i = 0; i <= turns.length; i++) {
            double low = i == 0 ? -1 : turns[i - 1];
            double high = i == turns.length ? 1 : turns[i];
            if ((at(low) > 0) != (at(high) > 0)) {
                found.add(Roots.solve(this::at, low, high));
            }
        }
        return found.build().toArray();
    }
}
