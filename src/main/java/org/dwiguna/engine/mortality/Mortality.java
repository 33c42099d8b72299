package org.dwiguna.engine.mortality;

import java.util.List;
import java.util.stream.IntStream;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;

/** The chance that a policy's cover falls due, for one life or for two independent ones. */
public record Mortality(List<LifeMortality> lives, boolean lastSurvivor) {
    /** The path of the product's own mortality rows. */
    public static final String PRODUCT_TABLE = "mortality";

    public static Mortality of(Contract contract, String table) {
        return new Mortality(
                LifeMortality.of(
                        table, contract.policy(), contract.terms(), contract.secondLifeTerms(), contract.references()),
                contract.definition().lives() == Definition.Lives.LAST_SURVIVOR);
    }

    /** The term of a whole-life policy. */
    public int wholeLifeYears() {
        IntStream years = lives.stream().mapToInt(LifeMortality::yearsToLastAge);
        return (lastSurvivor ? years.max() : years.min()).orElseThrow();
    }

    /** q for each policy year, the first at index 0, given that the policy began that year. */
    public double[] yearlyRates(int years, double basisFactor) {
        double[] rates = new double[years];
        // For a last survivor: the chances that both, only the first and only the second are alive, given that one is.
        double both = 1;
        double onlyFirst = 0;
        double onlySecond = 0;
        for (int year = 1; year <= years; year++) {
            double qx = lives.get(0).q(year, basisFactor);
            if (lives.size() == 1) {
                rates[year - 1] = qx;
                continue;
            }
            double qy = lives.get(1).q(year, basisFactor);
            if (!lastSurvivor) {
                rates[year - 1] = 1 - (1 - qx) * (1 - qy);
                continue;
            }
            double dying = both * qx * qy + onlyFirst * qx + onlySecond * qy;
            onlyFirst = (onlyFirst + both * qy) * (1 - qx);
            onlySecond = (onlySecond + both * qx) * (1 - qy);
            both *= (1 - qx) * (1 - qy);
            double surviving = both + onlyFirst + onlySecond;
            rates[year - 1] = surviving == 0 ? 1 : Math.min(1, dying);
            if (surviving > 0) {
                both /= surviving;
                onlyFirst /= surviving;
                onlySecond /= surviving;
            }
        }
        return rates;
    }

    /** The rate for one of a year's steps, counted from 0, with the year's events spread evenly over it. */
    public static double inStep(double yearlyRate, int stepInYear, int stepsPerYear) {
        return yearlyRate / (stepsPerYear - stepInYear * yearlyRate);
    }
}
