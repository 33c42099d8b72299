package org.dwiguna.engine.profit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.lowering.Uncertainty;
import org.dwiguna.engine.math.Moments;
import org.dwiguna.engine.projection.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * How much of the variance of the NPV each source gives, found by drawing it alone.
 *
 * @param scenarios how many of the first scenarios it is from
 * @param sd with every source drawn
 * @param together the share that is left over, which may be negative: sources act on each other, and each is sampled
 */
@Internal
public record VarianceSplit(int scenarios, double sd, List<Alone> sources, double together) {

    /** The standard deviation with one source drawn, and its variance as a share of the whole. */
    public record Alone(Uncertainty.Source source, double sd, double share) {}

    /** {@code sdAlone} gives the standard deviation of the same scenarios under one source. */
    @Internal
    public static VarianceSplit of(
            Uncertainty drawn, int scenarios, double sd, ToDoubleFunction<Uncertainty.Source> sdAlone) {
        List<Alone> sources = new ArrayList<>();
        double together = sd == 0 ? 0 : 1;
        for (Uncertainty.Source source : drawn.sources()) {
            double alone = drawn.sources().size() == 1 ? sd : sdAlone.applyAsDouble(source);
            double share = sd == 0 ? 0 : alone * alone / (sd * sd);
            sources.add(new Alone(source, alone, share));
            together -= share;
        }
        return new VarianceSplit(scenarios, sd, sources, together);
    }

    /**
     * Null for a simulation of markets alone.
     *
     * @param npvs of the whole simulation, and {@code again} of any other
     */
    @Internal
    public static @Nullable VarianceSplit of(
            Simulation simulation, double[] npvs, Function<Simulation, double[]> again) {
        Uncertainty drawn = simulation.uncertainty();
        Simulation first = simulation.inDetail();
        return drawn == null
                ? null
                : of(
                        drawn,
                        first.scenarios(),
                        Moments.of(Arrays.copyOf(npvs, first.scenarios())).sd(),
                        source -> Moments.of(again.apply(first.under(drawn.only(source))))
                                .sd());
    }
}
