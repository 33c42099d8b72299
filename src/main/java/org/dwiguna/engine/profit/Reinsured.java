package org.dwiguna.engine.profit;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.math.Distribution;
import org.dwiguna.engine.projection.Item;
import org.dwiguna.engine.projection.Moment;
import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.projection.Simulation;
import org.dwiguna.engine.projection.StepResult;
import org.jspecify.annotations.Nullable;

/**
 * What the treaties do to a profit test. Amounts are for each policy sold, and series run over t = 0..n.
 *
 * @param ceded {@code gross} less {@code net}: what the treaties take away
 * @param premiums paid to the reinsurers in each year; {@code recoveries} and {@code commission} come back from them
 * @param grossCapital required without the treaties, and {@code netCapital} with them; absent when none is
 * @param grossDistribution of the NPV without the treaties, in the same scenarios
 */
@Internal
public record Reinsured(
        Side gross,
        Side ceded,
        Side net,
        List<Double> premiums,
        List<Double> recoveries,
        List<Double> commission,
        @Nullable List<Double> grossCapital,
        @Nullable List<Double> netCapital,
        @Nullable Distribution grossDistribution) {

    /**
     * Present values at the risk discount rate.
     *
     * @param claims deaths and riders' claims, beyond the fund
     * @param capital required at issue
     */
    public record Side(double premiums, double claims, double npv, double capital, double costOfCapital, double vnb) {}

    /** One policy of a mix, or the only one. */
    @Internal
    public record Part(ProfitTest net, double weight) {}

    /** Null when no treaty applies to any of the policies. */
    @Internal
    public static @Nullable Reinsured of(List<Part> parts, @Nullable Simulation simulation) {
        if (parts.stream().noneMatch(part -> part.net.hasTreaties())) {
            return null;
        }
        List<Part> without = parts.stream()
                .map(part -> new Part(part.net.gross(), part.weight))
                .toList();
        Side gross = side(without);
        Side net = side(parts);
        boolean hasCapital = parts.get(0).net.earnings().required() != null;
        return new Reinsured(
                gross,
                new Side(
                        gross.premiums - net.premiums,
                        gross.claims - net.claims,
                        gross.npv - net.npv,
                        gross.capital - net.capital,
                        gross.costOfCapital - net.costOfCapital,
                        gross.vnb - net.vnb),
                net,
                byYear(parts, Item.REINSURANCE_PREMIUMS, -1),
                byYear(parts, Item.REINSURANCE_RECOVERIES, 1),
                byYear(parts, Item.REINSURANCE_COMMISSION, 1),
                hasCapital ? capital(without) : null,
                hasCapital ? capital(parts) : null,
                simulation == null ? null : distribution(without, simulation));
    }

    private static Side side(List<Part> parts) {
        return new Side(
                mean(
                        parts,
                        test -> test.premiumsValue()
                                + valueOf(test, Item.REINSURANCE_PREMIUMS, Item.REINSURANCE_COMMISSION)),
                0
                        - mean(
                                parts,
                                test -> valueOf(
                                        test,
                                        Item.DEATHS,
                                        Item.DEATH_GUARANTEE,
                                        Item.RIDERS,
                                        Item.REINSURANCE_RECOVERIES)),
                mean(parts, ProfitTest::npv),
                mean(parts, test -> test.earnings().capital()[0]),
                mean(parts, test -> test.earnings().split().costOfCapital()),
                mean(parts, test -> test.earnings().value()));
    }

    private static double valueOf(ProfitTest test, Item... lines) {
        return Stream.of(lines).mapToDouble(test::presentValue).reduce(0, Double::sum);
    }

    private static double mean(List<Part> parts, ToDoubleFunction<ProfitTest> figure) {
        return parts.stream()
                .mapToDouble(part -> part.weight * figure.applyAsDouble(part.net))
                .reduce(0, Double::sum);
    }

    private static List<Double> byYear(List<Part> parts, Item line, int sign) {
        double[] totals = series(parts);
        for (Part part : parts) {
            double[] inForce = part.net.projection().inForce();
            for (StepResult step : part.net.projection().steps()) {
                Moment moment = step.step().moment();
                totals[moment.year()] += sign * part.weight * inForce[moment.index()] * step.amount(line);
            }
        }
        return Arrays.stream(totals).boxed().toList();
    }

    private static List<Double> capital(List<Part> parts) {
        double[] totals = series(parts);
        for (Part part : parts) {
            Projection projection = part.net.projection();
            List<Double> inForce = projection.yearly(projection.inForce());
            List<Double> capital = projection.yearly(part.net.earnings().capital());
            for (int t = 0; t < capital.size(); t++) {
                totals[t] += part.weight * inForce.get(t) * capital.get(t);
            }
        }
        return Arrays.stream(totals).boxed().toList();
    }

    private static double[] series(List<Part> parts) {
        return new double
                [parts.stream()
                                .mapToInt(part -> part.net.contract().years())
                                .max()
                                .orElseThrow()
                        + 1];
    }

    private static Distribution distribution(List<Part> parts, Simulation simulation) {
        double[] totals = new double[simulation.scenarios()];
        for (int place = 0; place < parts.size(); place++) {
            Part part = parts.get(place);
            double[] npvs = new ScenarioProfits(part.net, simulation.forPart(place, part.weight)).npvs();
            Arrays.setAll(totals, scenario -> totals[scenario] + part.weight * npvs[scenario]);
        }
        return Distribution.of(totals);
    }
}
