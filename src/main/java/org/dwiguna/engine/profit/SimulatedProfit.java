package org.dwiguna.engine.profit;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.lowering.Uncertainty;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.projection.Simulation;
import org.jspecify.annotations.Nullable;

/**
 * What a simulation shows beside the distribution of NPV.
 *
 * @param risk what varies between the scenarios
 * @param sources the mean NPV, split
 * @param qardh only for a sharia plan
 */
public record SimulatedProfit(
        String risk,
        Map<Source, Double> sources,
        List<Guarantee> guarantees,
        @Nullable RunOut fundRunsOut,
        YearlyBands bands,
        @Nullable Message codedRisk,
        @Nullable QardhRisk qardh) {
    public SimulatedProfit(
            String risk,
            Map<Source, Double> sources,
            List<Guarantee> guarantees,
            @Nullable RunOut fundRunsOut,
            YearlyBands bands) {
        this(risk, sources, guarantees, fundRunsOut, bands, null, null);
    }

    private static final Message MARKET_RISK = Message.of(
            "simulation.market-risk-only",
            "Market risk only: fund returns and earned interest vary, while deaths and lapses stay"
                    + " at their expected values.");

    /**
     * The chance that the fund fails to meet the charges.
     *
     * @param byAge the chance that it has done so by each age, from the age at issue
     * @param gainFromEndingCover the mean NPV, less what it would be if those policies stayed covered; from the bands'
     *     scenarios, and null for a product whose cover does go on
     */
    public record RunOut(
            double chance, List<AtAge> byAge, @Nullable Double gainFromEndingCover) {}

    /** A chance by the time that the life reaches an age. */
    public record AtAge(int age, double chance) {}

    /** Says what varies between the scenarios. */
    @Internal
    public static Message risk(@Nullable Uncertainty drawn) {
        return drawn == null
                ? MARKET_RISK
                : Message.of(
                        "simulation.risks-drawn",
                        "The scenarios draw: {sources}. All else stays at its expected value.",
                        drawn.sources().stream().map(SimulatedProfit::inWords).toList());
    }

    private static Message inWords(Uncertainty.Source source) {
        return switch (source) {
            case MARKETS -> Message.of("risk.markets", "any random returns and interest");
            case MORTALITY -> Message.of("risk.mortality", "the level of mortality");
            case INCIDENCE -> Message.of("risk.incidence", "the level of riders' incidence");
            case LAPSES -> Message.of("risk.lapses", "the level of lapses");
            case RANDOM_CLAIMS -> Message.of("risk.random-claims", "the number of claims in the book");
        };
    }

    static SimulatedProfit of(ProfitTest test, ScenarioProfits profits, YearlyBands bands, Simulation simulation) {
        RunOut runOut =
                test.contract().definition().isUnitLinked() ? runOut(test, profits, simulation.inDetail()) : null;
        return new SimulatedProfit(
                risk(simulation.uncertainty()).text(),
                profits.sources(),
                profits.guarantees(),
                runOut,
                bands,
                risk(simulation.uncertainty()),
                profits.qardh());
    }

    /** Null when a formula has no answer for the empty funds of policies that in truth have ended. */
    private static @Nullable Double gainFromEndingCover(ScenarioProfits profits, Simulation inDetail) {
        try {
            return profits.gainFromEndingCover(inDetail);
        } catch (Refusal refusal) {
            if (Formulas.isFailure(refusal)) {
                return null;
            }
            throw refusal;
        }
    }

    private static RunOut runOut(ProfitTest test, ScenarioProfits profits, Simulation inDetail) {
        List<Double> byYear = profits.runOutByYear();
        double chance = byYear.get(byYear.size() - 1);
        Double gain = null;
        if (test.contract().definition().whenFundRunsOut() != Definition.WhenFundRunsOut.CONTINUE) {
            gain = gainFromEndingCover(profits, inDetail);
        }
        int age = test.contract().policy().age();
        return new RunOut(
                chance,
                IntStream.range(0, byYear.size())
                        .mapToObj(t -> new AtAge(age + t, byYear.get(t)))
                        .toList(),
                gain);
    }
}
