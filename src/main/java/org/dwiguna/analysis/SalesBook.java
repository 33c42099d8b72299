package org.dwiguna.analysis;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.math.Distribution;
import org.dwiguna.engine.math.Irr;
import org.dwiguna.engine.portfolio.PooledMix;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.profit.Measures;
import org.dwiguna.engine.profit.ProfitTest;
import org.dwiguna.engine.profit.Reinsured;
import org.dwiguna.engine.profit.ScenarioProfits;
import org.dwiguna.engine.profit.ValueMeasures;
import org.dwiguna.engine.projection.Models;
import org.dwiguna.engine.projection.Simulation;
import org.dwiguna.engine.version.Correction;
import org.dwiguna.rules.Issuer;
import org.jspecify.annotations.Nullable;

/** Sales under one set of terms. Its figures are weighted means, so they are for one policy sold. */
final class SalesBook {
    /** One policy, with its place in the mix; null outside a mix. */
    record Line(
            Appraisal appraisal, double weight, @Nullable Integer place) {
        <T> T get(Function<Appraisal, T> figure) {
            try {
                return figure.apply(appraisal);
            } catch (Refusal refusal) {
                throw place == null ? refusal : refusal.reworded(this::inMix);
            }
        }

        private Problem inMix(Problem problem) {
            return problem.field().startsWith("policy")
                    ? problem.at("mix[" + place + "]." + problem.field())
                    : new Problem(
                            problem.field(),
                            Message.of(
                                    "problem.in-mix",
                                    "{problem} (for mix[{row:field}])",
                                    problem.said(),
                                    "mix[" + place + "]"));
        }
    }

    /** The NPV and the value of new business in each scenario. They are one array when nothing sets them apart. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    record Simulated(double[] npvs, double[] vnbs) {}

    private final List<Line> lines;
    private @Nullable Simulated simulated;

    SalesBook(List<Line> lines) {
        this.lines = lines;
    }

    static SalesBook of(Issuer issuer, Sales sales) {
        List<Line> lines = new ArrayList<>();
        for (Sales.Share share : sales.shares()) {
            lines.add(new Line(
                    new Appraisal(issuer, share.policy()),
                    share.weight(),
                    sales.mix() == null ? null : (Integer) lines.size()));
        }
        return new SalesBook(lines);
    }

    /** Part of a mix, with weights that add up to 1 again. */
    static SalesBook reweighted(List<Line> part) {
        double total = weightOf(part);
        return new SalesBook(part.stream()
                .map(line -> new Line(line.appraisal(), line.weight() / total, line.place()))
                .toList());
    }

    static double weightOf(List<Line> lines) {
        return lines.stream().mapToDouble(Line::weight).sum();
    }

    List<Line> lines() {
        return lines;
    }

    List<Contract> contracts(Measure measure) {
        return lines.stream()
                .map(line -> line.get(one -> one.contractFor(measure)))
                .toList();
    }

    double mean(Function<Appraisal, Double> figure) {
        double total = 0;
        for (Line line : lines) {
            total += line.weight() * line.get(figure);
        }
        return total;
    }

    /** A policy adds nothing after its term. */
    List<Double> meanSeries(Function<Appraisal, List<Double>> series) {
        List<Double> totals = new ArrayList<>();
        for (Line line : lines) {
            List<Double> values = line.get(series);
            totals.addAll(Collections.nCopies(Math.max(0, values.size() - totals.size()), 0.0));
            for (int t = 0; t < values.size(); t++) {
                totals.set(t, totals.get(t) + line.weight() * values.get(t));
            }
        }
        return totals;
    }

    double npv() {
        return mean(one -> one.test().npv());
    }

    Optional<Double> margin() {
        return marginOf(npv());
    }

    Optional<Double> marginOf(double value) {
        double premiums = premiumsValue();
        return premiums == 0 ? Optional.empty() : Optional.of(value / premiums);
    }

    private double premiumsValue() {
        return mean(one -> one.test().premiumsValue());
    }

    /** The value of new business. */
    double vnb() {
        return mean(one -> one.test().earnings().value());
    }

    ValueMeasures value() {
        return ValueMeasures.of(distributable());
    }

    /** The measures of the earnings after tax and required capital. */
    Measures distributable() {
        return measures(
                test -> test.earnings().measures(), test -> test.earnings().signature());
    }

    Measures profits() {
        return measures(ProfitTest::measures, ProfitTest::signature);
    }

    private Measures measures(Function<ProfitTest, Measures> ofPolicy, Function<ProfitTest, double[]> byStep) {
        Function<Appraisal, Measures> each = one -> ofPolicy.apply(one.test());
        if (lines.size() == 1 && lines.get(0).weight() == 1) {
            return lines.get(0).get(each);
        }
        return Measures.ofYears(
                mean(one -> each.apply(one).npv()),
                premiumsValue(),
                ratesOfReturn(byStep),
                meanSeries(one -> each.apply(one).profitSignature()),
                inForce(),
                lines.get(0)
                        .get(one ->
                                one.test().projection().schedule().assumptions().riskDiscount()));
    }

    /** At t = 0..n. */
    List<Double> inForce() {
        return meanSeries(
                one -> one.test().projection().yearly(one.test().projection().inForce()));
    }

    /** Whether tax or required capital sets the value of new business apart from the NPV. */
    boolean isAfterTaxOrCapital() {
        return lines.stream()
                .anyMatch(line -> line.get(one -> one.test().earnings().differFromProfits()));
    }

    /** The policies whose fund runs out in the expected scenario. */
    long emptyFunds() {
        return lines.stream()
                .filter(line ->
                        line.appraisal().test().projection().yearFundRunsOut().isPresent())
                .count();
    }

    List<Double> signature() {
        return meanSeries(one -> one.test().measures().profitSignature());
    }

    List<Double> irrs() {
        if (lines.size() == 1) {
            return lines.get(0).get(one -> one.test().measures().irrs());
        }
        return anyContract().has(Correction.RETURNS_OF_A_MIX_BY_STEP)
                ? ratesOfReturn(ProfitTest::signature)
                : roots(signature(), 1);
    }

    /** The yearly signature would not do: its months are carried at the risk discount rate, and not at the rate sought. */
    private List<Double> ratesOfReturn(Function<ProfitTest, double[]> byStep) {
        return roots(
                meanSeries(
                        one -> Arrays.stream(byStep.apply(one.test())).boxed().toList()),
                anyContract().stepsPerYear());
    }

    private static List<Double> roots(List<Double> flows, int perYear) {
        return Arrays.stream(Irr.roots(Models.unboxed(flows), perYear)).boxed().toList();
    }

    private Contract anyContract() {
        return lines.get(0).get(one -> one.test().contract());
    }

    /** Every policy meets the same scenarios. A book is only ever asked for one simulation. */
    Simulated simulated(Simulation simulation) {
        if (simulated == null) {
            simulated = simulate(simulation);
        }
        return simulated;
    }

    /** The same, worked out afresh. */
    Simulated simulate(Simulation simulation) {
        PooledMix pooled = simulation.uncertainty() == null ? null : PooledMix.of(parts(), simulation);
        if (pooled != null) {
            return new Simulated(pooled.npvs(), pooled.vnbs());
        }
        double[] npvs = new double[simulation.scenarios()];
        boolean apart = isAfterTaxOrCapital();
        double[] vnbs = apart ? new double[npvs.length] : npvs;
        for (Line line : lines) {
            ScenarioProfits ofPolicy = line.get(one -> new ScenarioProfits(
                    one.test(), simulation.forPart(requireNonNullElse(line.place(), 0), line.weight())));
            add(line.weight(), ofPolicy.npvs(), npvs);
            if (apart) {
                add(line.weight(), ofPolicy.vnbs(), vnbs);
            }
        }
        return new Simulated(npvs, vnbs);
    }

    List<Reinsured.Part> parts() {
        return lines.stream()
                .map(line -> new Reinsured.Part(line.get(Appraisal::test), line.weight()))
                .toList();
    }

    /** Null when it is that of the NPV. */
    @Nullable
    Distribution vnbDistribution(Simulation simulation) {
        return isAfterTaxOrCapital() ? Distribution.of(simulated(simulation).vnbs()) : null;
    }

    private static void add(double weight, double[] values, double[] totals) {
        for (int scenario = 0; scenario < totals.length; scenario++) {
            totals[scenario] += weight * values[scenario];
        }
    }
}
