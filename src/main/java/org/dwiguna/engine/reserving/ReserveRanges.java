package org.dwiguna.engine.reserving;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dwiguna.engine.economy.ShortRateModel;
import org.dwiguna.engine.economy.ShortRatePaths;
import org.dwiguna.engine.economy.YearlyRates;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.math.Elementary;
import org.dwiguna.engine.projection.Bands;
import org.dwiguna.engine.projection.Economy;
import org.dwiguna.engine.projection.Factor;
import org.dwiguna.engine.projection.PresentValues;
import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.projection.Projector;
import org.dwiguna.engine.projection.Schedule;
import org.dwiguna.engine.projection.Simulation;
import org.dwiguna.engine.projection.Weights;
import org.jspecify.annotations.Nullable;

/** How far reserves move with interest, while the premiums stay as they were fixed at issue. */
public final class ReserveRanges {
    /** The envelope looks at this many equal intervals of its range, since a reserve need not be extreme at an end. */
    private static final int INTERVALS = 40;

    private ReserveRanges() {}

    /**
     * The range holds level rates of interest.
     *
     * @param min The range starts at this effective yearly rate.
     * @param max The range ends at this effective yearly rate, which cannot be below its start.
     */
    public record InterestRange(
            @Is(Quantity.RATE) double min,
            @Is(Quantity.RATE) double max) implements Checked {
        @Override
        public void check(Problems problems) {
            problems.addIf(min > max, "max", Message.of("number.below-min", "cannot be below `min`"));
        }
    }

    /** The least and greatest reserve at each t, over a range of level rates. */
    @SchemaName("ReserveEnvelope")
    public record Envelope(List<Double> min, List<Double> max) {}

    /** Reserves across scenarios, each valued from the short rate at its own date. */
    @SchemaName("SimulatedReserves")
    public record Simulated(
            int scenarios,
            @Inline Bands bands,
            String note,
            @Nullable Message codedNote) {
        public Simulated(int scenarios, Bands bands, String note) {
            this(scenarios, bands, note, null);
        }
    }

    static Envelope over(InterestRange range, Projection central, Valuation valuation) {
        Schedule schedule = central.schedule();
        List<double[]> byRate = IntStream.rangeClosed(0, INTERVALS)
                .mapToObj(point -> YearlyRates.level(range.min() + (range.max() - range.min()) * point / INTERVALS))
                .map(rate -> valuation.reserves(
                        Projection.of(schedule.under(schedule.assumptions().withInterest(rate)))))
                .toList();
        double[] least = byRate.get(0).clone();
        double[] greatest = least.clone();
        for (double[] reserves : byRate) {
            Arrays.setAll(least, step -> Math.min(least[step], reserves[step]));
            Arrays.setAll(greatest, step -> Math.max(greatest[step], reserves[step]));
        }
        return new Envelope(central.yearly(least), central.yearly(greatest));
    }

    static Simulated simulate(Simulation requested, Projection central, Valuation valuation) {
        Simulation simulation = requested.inDetail();
        Schedule schedule = central.schedule();
        List<Double> known = central.yearly(valuation.reserves(central));
        double[][] reserves = new double[known.size()][simulation.scenarios()];
        IntStream.range(0, known.size()).forEach(t -> Arrays.fill(reserves[t], known.get(t)));
        Message note = Message.of(
                "reserve.same-in-all",
                "What has happened by t says nothing of this model's later rates, so the reserve at t is"
                        + " the same in every scenario. Use vasicek or cir for a spread, or `interestRange` for"
                        + " level rates.");
        if (schedule.assumptions().interest() instanceof ShortRateModel model) {
            note = Message.of(
                    "reserve.from-first",
                    "From the first {count} scenarios. min and max are the sample's, and widen with more"
                            + " scenarios.",
                    simulation.scenarios());
            simulation.map(block -> {
                ShortRatePaths paths = model.paths(block, 1);
                for (int t = 1; t < schedule.contract().years(); t++) {
                    paths.next(new double[block.size()]);
                    double[] values = valueAt(t, paths.shortRates(), model, schedule, valuation);
                    System.arraycopy(values, 0, reserves[t], (int) block.firstScenario(), block.size());
                }
                return block;
            });
        }
        return new Simulated(simulation.scenarios(), Bands.of(reserves, simulation), note.text(), note);
    }

    /** Discounts what is left by the bond prices that each scenario's short rate implies. */
    private static double[] valueAt(
            int t, double[] shortRates, ShortRateModel model, Schedule schedule, Valuation valuation) {
        int perYear = schedule.stepsPerYear();
        double[] logGrowth = new double[shortRates.length];
        double[] growth = new double[shortRates.length];
        Economy forward = Economy.of(shortRates.length, step -> {
            double from = (double) (step - t * perYear) / perYear;
            double to = (double) (step + 1 - t * perYear) / perYear;
            double level = model.logBondLevel(from) - model.logBondLevel(to);
            double slope = model.bondSlope(to) - model.bondSlope(from);
            Arrays.setAll(logGrowth, scenario -> level + slope * shortRates[scenario]);
            Elementary.exp(logGrowth, growth, growth.length);
            return Factor.of(growth);
        });
        Weights weights = valuation.weights(t + 1);
        PresentValues outgo = new PresentValues(shortRates.length, item -> -weights.of(item), null);
        Projector projector =
                new Projector(schedule, forward, new double[schedule.steps().size() + 1]);
        IntStream.range(t * perYear, schedule.steps().size()).forEach(step -> projector.step(step, outgo));
        return outgo.totals();
    }
}
