package org.dwiguna.engine.economy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.dwiguna.engine.math.Elementary;
import org.dwiguna.engine.math.Gaussian;
import org.dwiguna.engine.math.Roots;

/**
 * The exact distribution of what 1 grows to over some years. Given the number of periods spent in regime 1 it is
 * lognormal, so it is a mixture of lognormals weighted by the distribution of that sojourn time (Hardy, 2001).
 */
public final class AccumulationFactor {
    private final List<Component> components;

    private AccumulationFactor(List<Component> components) {
        this.components = components;
    }

    public static AccumulationFactor of(Lognormal model, int years) {
        int periods = years * model.periodsPerYear();
        return new AccumulationFactor(
                List.of(new Component(1, periods * model.mu(), model.sigma() * Math.sqrt(periods))));
    }

    public static AccumulationFactor of(Rsln2 model, int years) {
        int periods = years * model.periodsPerYear();
        double[] chances = sojournChances(model, periods);
        List<Component> components = new ArrayList<>();
        for (int in1 = 0; in1 <= periods; in1++) {
            int in2 = periods - in1;
            double variance = in1 * model.sigma1() * model.sigma1() + in2 * model.sigma2() * model.sigma2();
            if (chances[in1] > 0) {
                components.add(new Component(chances[in1], in1 * model.mu1() + in2 * model.mu2(), Math.sqrt(variance)));
            }
        }
        return new AccumulationFactor(components);
    }

    /** The chance of spending exactly 0, 1, ... of the periods in regime 1. */
    static double[] sojournChances(Rsln2 model, int periods) {
        // By the count of periods in regime 1 so far, split by the regime of the coming period.
        double[] next1 = new double[periods + 1];
        double[] next2 = new double[periods + 1];
        next2[0] = model.stationaryRegime2();
        next1[0] = 1 - next2[0];
        for (int period = 1; period <= periods; period++) {
            for (int count = period; count >= 0; count--) {
                double was1 = count == 0 ? 0 : next1[count - 1];
                double was2 = next2[count];
                next1[count] = flushed(was1 * (1 - model.p12()) + was2 * model.p21());
                next2[count] = flushed(was1 * model.p12() + was2 * (1 - model.p21()));
            }
        }
        Vectors.addMultiple(next1, 1, next2, periods + 1);
        return next1;
    }

    /** Subnormal numbers are slow, and daily periods would make millions of them. */
    private static double flushed(double chance) {
        return chance < 1e-290 ? 0 : chance;
    }

    public double mean() {
        return expected(part -> Elementary.exp(part.logMean + part.logSd * part.logSd / 2));
    }

    /** The chance that the factor is at most this. */
    public double cdf(double factor) {
        return factor <= 0 ? 0 : Math.min(1, cdfOfLog(Elementary.log(factor)));
    }

    /** The factor with this chance, strictly between 0 and 1, of not being passed. */
    public double quantile(double probability) {
        // The mixture's quantile lies among those of its components.
        double z = Gaussian.quantile(probability);
        double low = Double.POSITIVE_INFINITY;
        double high = Double.NEGATIVE_INFINITY;
        for (Component part : components) {
            low = Math.min(low, part.logMean + z * part.logSd);
            high = Math.max(high, part.logMean + z * part.logSd);
        }
        if (cdfOfLog(low) >= probability) {
            return Elementary.exp(low);
        }
        if (cdfOfLog(high) <= probability) {
            return Elementary.exp(high);
        }
        return Elementary.exp(Roots.solve(log -> cdfOfLog(log) - probability, low, high));
    }

    private double cdfOfLog(double log) {
        return expected(part -> part.cdf(log));
    }

    private double expected(ToDoubleFunction<Component> value) {
        double sum = 0;
        for (Component part : components) {
            sum += part.chance * value.applyAsDouble(part);
        }
        return sum;
    }

    private record Component(double chance, double logMean, double logSd) {
        double cdf(double log) {
            if (logSd == 0) {
                return log >= logMean ? 1 : 0;
            }
            return Gaussian.cdf((log - logMean) / logSd);
        }
    }
}
