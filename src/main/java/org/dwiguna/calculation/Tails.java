package org.dwiguna.calculation;

import java.util.ArrayList;
import java.util.List;
import org.dwiguna.engine.economy.AccumulationFactor;
import org.dwiguna.engine.economy.Lognormal;
import org.dwiguna.engine.economy.ReturnModel;
import org.dwiguna.engine.economy.Rsln2;
import org.dwiguna.engine.input.SchemaName;

/** Exact percentiles of what 1 in the fund grows to, before charges. */
@SchemaName("AccumulationTails")
public record Tails(
        int years, double mean, double p01, double p025, double p05, double p10, double p50, double p90, double p95) {

    /** After 1, 5, 10 and 20 years; empty for a model with no closed form. */
    static List<Tails> of(ReturnModel model) {
        List<Tails> tails = new ArrayList<>();
        for (int years : new int[] {1, 5, 10, 20}) {
            AccumulationFactor factor = model instanceof Rsln2 regimes
                    ? AccumulationFactor.of(regimes, years)
                    : model instanceof Lognormal lognormal ? AccumulationFactor.of(lognormal, years) : null;
            if (factor != null && Double.isFinite(factor.mean())) {
                tails.add(new Tails(
                        years,
                        factor.mean(),
                        factor.quantile(0.01),
                        factor.quantile(0.025),
                        factor.quantile(0.05),
                        factor.quantile(0.10),
                        factor.quantile(0.5),
                        factor.quantile(0.9),
                        factor.quantile(0.95)));
            }
        }
        return tails;
    }
}
