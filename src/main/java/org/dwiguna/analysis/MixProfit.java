package org.dwiguna.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dwiguna.engine.explain.Explanation;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.math.Distribution;
import org.dwiguna.engine.profit.NewBusinessValue;
import org.dwiguna.engine.profit.ProfitResult;
import org.dwiguna.engine.profit.ProfitTest;
import org.dwiguna.engine.profit.Reinsured;
import org.dwiguna.engine.profit.SimulatedProfit;
import org.dwiguna.engine.profit.Source;
import org.dwiguna.engine.profit.ValueMeasures;
import org.dwiguna.engine.profit.VarianceSplit;
import org.dwiguna.engine.projection.Notes;
import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.projection.Simulation;
import org.dwiguna.engine.projection.StepResult;
import org.jspecify.annotations.Nullable;

/** The profit test of a mix. Its amounts are weighted means, so they are for one policy sold. */
@Internal
public final class MixProfit {

    private final SalesBook book;

    public MixProfit(Plan plan, Sales sales) {
        book = SalesBook.of(plan.issuer(), sales);
    }

    public ProfitResult result(@Nullable Simulation simulation) {
        Gauge gauge = new Gauge(new Yardstick(Measure.MEAN, null, null), simulation);
        Work.check(Work.of(book, gauge), gauge, "mix");
        boolean unitLinked = book.lines().get(0).appraisal().definition().isUnitLinked();
        List<ProfitResult> results = book.lines().stream()
                .map(line -> line.get(one -> ProfitResult.of(one.test(), null, null, List.of())))
                .toList();
        return new ProfitResult(
                book.mean(one -> one.charged().premium()),
                book.profits(),
                book.inForce(),
                amongInForce(test -> test.projection().reserves()),
                unitLinked ? amongInForce(test -> test.projection().series(0, StepResult::fund)) : null,
                sources(results),
                List.of(),
                book.isAfterTaxOrCapital() ? newBusinessValue() : null,
                null,
                simulation == null
                        ? null
                        : Distribution.of(book.simulated(simulation).npvs()),
                null,
                null,
                List.of(),
                notes(results, simulation),
                book.value(),
                simulation == null ? null : book.vnbDistribution(simulation),
                book.lines().stream().map(MixProfit::inMix).toList(),
                null,
                null,
                null,
                null,
                Reinsured.of(book.parts(), simulation),
                simulation == null
                        ? null
                        : VarianceSplit.of(
                                simulation,
                                book.simulated(simulation).npvs(),
                                alone -> book.simulate(alone).npvs()));
    }

    /** Each figure of the year as the weighted sum of the policies'. */
    public Explanation explain(int year) {
        return Explanation.ofMix(
                book.lines().stream().map(line -> line.get(Appraisal::test)).toList(),
                book.lines().stream().map(SalesBook.Line::weight).toList(),
                year);
    }

    private static ProfitResult.InMix inMix(SalesBook.Line line) {
        ProfitTest test = line.appraisal().test();
        return new ProfitResult.InMix(
                line.weight(),
                test.contract().premium(),
                test.npv(),
                test.margin(),
                ValueMeasures.of(test.earnings().measures()));
    }

    private NewBusinessValue newBusinessValue() {
        return new NewBusinessValue(
                book.vnb(),
                book.mean(one -> one.test().earnings().split().tax()),
                book.mean(one -> one.test().earnings().split().costOfCapital()),
                amongInForce(test -> test.earnings().capital()),
                book.distributable());
    }

    /** A balance at t = 0..n, as the mean over the policies then in force. */
    private List<Double> amongInForce(Function<ProfitTest, double[]> byStep) {
        List<Double> inForce = book.inForce();
        List<Double> totals = book.meanSeries(one -> {
            Projection projection = one.test().projection();
            double[] amounts = byStep.apply(one.test());
            double[] shares = projection.inForce();
            Arrays.setAll(shares, step -> shares[step] * amounts[step]);
            return projection.yearly(shares);
        });
        return IntStream.range(0, totals.size())
                .mapToObj(t -> inForce.get(t) == 0 ? 0 : totals.get(t) / inForce.get(t))
                .toList();
    }

    private Map<Source, Double> sources(List<ProfitResult> results) {
        Map<Source, Double> sources = new EnumMap<>(Source.class);
        for (int place = 0; place < results.size(); place++) {
            double weight = book.lines().get(place).weight();
            results.get(place).sources().forEach((source, value) -> sources.merge(source, weight * value, Double::sum));
        }
        return sources;
    }

    /** The terms are the longest of any policy's. */
    private Notes notes(List<ProfitResult> results, @Nullable Simulation simulation) {
        List<Notes> all = results.stream().map(ProfitResult::notes).toList();
        Messages closing = new Messages();
        Messages warnings = new Messages();
        all.forEach(notes -> closing.addAll(notes.mortalityClosing()));
        all.forEach(notes -> warnings.addAll(notes.warnings()));
        if (results.get(0).tabarru() != null) {
            warnings.add(
                    Message.of(
                            "sharia.mix-apart",
                            "Each policy of a mix has a tabarru' fund of its own. A portfolio run pools them, so that one's surplus meets another's deficit."));
        }
        if (simulation != null) {
            warnings.add(SimulatedProfit.risk(simulation.uncertainty()));
        }
        return new Notes(
                all.get(0).currency(),
                all.stream().mapToInt(Notes::term).max().orElseThrow(),
                all.stream().mapToInt(Notes::premiumTerm).max().orElseThrow(),
                closing.distinct(),
                all.stream()
                        .flatMap(notes -> notes.referrals().stream())
                        .distinct()
                        .toList(),
                warnings.distinct());
    }
}
