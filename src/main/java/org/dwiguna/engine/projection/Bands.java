package org.dwiguna.engine.projection;

import java.util.List;
import java.util.function.IntFunction;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.math.Percentiles;

/** Percentiles across scenarios, for t = 0 and each year's end. The least and greatest widen with more scenarios. */
@SchemaName("PercentileBands")
public record Bands(
        List<Double> min,
        List<Double> p05,
        List<Double> p25,
        List<Double> p50,
        List<Double> p75,
        List<Double> p95,
        List<Double> max) {

    /** From values by year and scenario. */
    public static Bands of(double[][] values, Simulation simulation) {
        List<double[]> byYear =
                simulation.inParallel(values.length, t -> Percentiles.of(values[t], 0, 0.05, 0.25, 0.5, 0.75, 0.95, 1));
        IntFunction<List<Double>> band =
                place -> byYear.stream().map(percentiles -> percentiles[place]).toList();
        return new Bands(
                band.apply(0),
                band.apply(1),
                band.apply(2),
                band.apply(3),
                band.apply(4),
                band.apply(5),
                band.apply(6));
    }
}
