package org.dwiguna.engine.profit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dwiguna.engine.input.Argument;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.math.Distribution;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.projection.Assumptions;
import org.dwiguna.engine.projection.NamedStates;
import org.dwiguna.engine.projection.Notes;
import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.projection.Simulation;
import org.dwiguna.engine.projection.StepResult;
import org.jspecify.annotations.Nullable;

/**
 * This result gives a profit test. Its figures are of the expected scenario, except for those that need a simulation.
 *
 * @param premium {@link org.dwiguna.engine.reserving.ReserveResult#premium}
 * @param inForce {@link org.dwiguna.engine.reserving.ReserveResult#inForce}
 * @param reserves The profit test holds these reserves at t = 0..n, for a policy then in force.
 * @param fund This is a unit link's fund at t = 0..n.
 * @param sources The NPV is split among these sources, which add up to it.
 * @param guarantees Each guarantee has its cost here.
 * @param newBusinessValue With tax or capital, this has the {@code value}, {@code tax} and {@code costOfCapital}, the
 *     {@code capital} at each t, and the measures of the {@code distributable} earnings.
 * @param customer For a unit link, this has the {@code surrenderValues} against the {@code premiumsPaid}, the
 *     {@code breakEvenYear}, {@code fundRunsOutAtAge}, {@code reductionInYield} and the {@code illustration}.
 * @param distribution With a simulation, this has the NPV's {@code mean}, {@code sd}, {@code standardError},
 *     {@code ci95}, {@code lossProbability}, {@code p01} to {@code p99}, {@code min}, {@code max} and
 *     {@code histogram}. Its {@code cte95} is the mean of the worst 5%.
 * @param simulated With a simulation, this has the mean NPV's {@code sources}, and {@code fundRunsOut} by age. Each
 *     guarantee has its {@code cost}, {@code standardError} and {@code chance} of paying. The yearly {@code bands} of
 *     profit and fund are from the first 10,000 scenarios.
 * @param scenario This is the scenario that the request asked for, in full.
 * @param table {@link org.dwiguna.engine.pricing.PricingResult#table}
 * @param vnbDistribution With a simulation, and tax or capital to set it apart from the NPV, this is the distribution
 *     of the value of new business.
 * @param mix Each policy of a mix has its own measures here. The other figures are then means for one policy sold.
 * @param states {@link org.dwiguna.engine.pricing.PricingResult#states}
 * @param riders Each rider has its charges, its claims and its part of the NPV here.
 * @param tabarru This is a sharia plan's tabarru' fund, for each policy sold.
 * @param sharia These are the flows of a sharia plan's operator and participant.
 * @param reinsurance Where a treaty applies, this has the figures gross, ceded and net.
 * @param variance Where a simulation draws deaths, claims or lapses, this splits the NPV's variance by source.
 */
public record ProfitResult(
        double premium,
        @Inline Measures measures,
        List<Double> inForce,
        List<Double> reserves,
        @Nullable List<Double> fund,
        Map<Source, Double> sources,
        List<Guarantee> guarantees,
        @Nullable NewBusinessValue newBusinessValue,
        @Nullable CustomerOutcomes customer,
        @Nullable Distribution distribution,
        @Nullable SimulatedProfit simulated,
        @Nullable Scenario scenario,
        List<Map<String, Double>> table,
        @Inline Notes notes,
        @Inline @Nullable ValueMeasures value,
        @Nullable Distribution vnbDistribution,
        @Nullable List<InMix> mix,
        @Nullable Map<String, NamedStates.Figures> states,
        @Nullable List<RiderProfit> riders,
        @Nullable TabarruAccount tabarru,
        @Nullable ShariaParties sharia,
        @Nullable Reinsured reinsurance,
        @Nullable VarianceSplit variance) {

    /** With the fields of release 0.1.0. */
    public ProfitResult(
            double premium,
            Measures measures,
            List<Double> inForce,
            List<Double> reserves,
            @Nullable List<Double> fund,
            Map<Source, Double> sources,
            List<Guarantee> guarantees,
            @Nullable NewBusinessValue newBusinessValue,
            @Nullable CustomerOutcomes customer,
            @Nullable Distribution distribution,
            @Nullable SimulatedProfit simulated,
            @Nullable Scenario scenario,
            List<Map<String, Double>> table,
            Notes notes) {
        this(
                premium,
                measures,
                inForce,
                reserves,
                fund,
                sources,
                guarantees,
                newBusinessValue,
                customer,
                distribution,
                simulated,
                scenario,
                table,
                notes,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** One policy of a mix; the weights add up to 1. */
    @Internal
    public record InMix(
            double weight,
            double premium,
            double npv,
            Optional<Double> margin,
            @Inline ValueMeasures value) {}

    /** A gain from ended policies is worth a warning when it is more than this share of the mean NPV. */
    private static final double MATERIAL = 0.1;

    /** One scenario of the simulation in full; {@code number} counts from 0. */
    public record Scenario(
            int number,
            @Inline Measures measures,
            @Nullable List<Double> fund,
            Map<Source, Double> sources,
            List<Map<String, Double>> table) {}

    /**
     * Reports a test.
     *
     * @param opened picks the scenario to show in full
     */
    public static ProfitResult of(
            ProfitTest test,
            @Nullable Simulation simulation,
            @Nullable Function<Distribution, Integer> opened,
            List<Double> illustratedReturns) {
        Projection projection = test.projection();
        Messages warnings = new Messages();
        projection
                .yearFundRunsOut()
                .ifPresent(year -> warnings.add(
                        test.contract().definition().whenFundRunsOut() == Definition.WhenFundRunsOut.CONTINUE
                                ? Message.of(
                                        "fund.runs-out-covered",
                                        "In the expected scenario the fund runs out in year {year}, and the insurer goes on covering the policy.",
                                        year)
                                : Message.of(
                                        "fund.runs-out-ends",
                                        "In the expected scenario the fund runs out in year {year}, and the policy ends.",
                                        year)));
        TabarruAccount tabarru = test.contract().definition().sharia() == null ? null : TabarruAccount.of(projection);
        if (tabarru != null) {
            tabarru.warn(test.contract().definition().currency(), warnings);
        }
        Earnings earnings = test.earnings();
        Distribution distribution = null;
        Distribution ofValue = null;
        SimulatedProfit simulated = null;
        Scenario scenario = null;
        VarianceSplit variance = null;
        if (simulation != null) {
            ProfitTest drawn = test.under(simulation);
            BandSurvey survey = new BandSurvey(drawn, simulation);
            ScenarioProfits profits = new ScenarioProfits(drawn, simulation, survey);
            variance = VarianceSplit.of(simulation, profits.npvs(), alone -> new ScenarioProfits(test, alone).npvs());
            distribution = profits.distribution();
            ofValue = earnings.differFromProfits() ? Distribution.of(profits.vnbs()) : null;
            simulated = SimulatedProfit.of(drawn, profits, survey.bands(), simulation);
            warnOfSimulation(drawn, distribution, simulated.fundRunsOut(), warnings);
            scenario = opened == null ? null : scenario(drawn, simulation, opened.apply(distribution));
        }
        boolean unitLinked = test.contract().definition().isUnitLinked();
        return new ProfitResult(
                test.contract().premium(),
                test.measures(),
                projection.yearly(projection.inForce()),
                projection.yearly(projection.reserves()),
                fund(test),
                test.sources(),
                Guarantee.of(test),
                earnings.differFromProfits() ? earnings.split() : null,
                unitLinked ? CustomerOutcomes.of(projection, illustratedReturns) : null,
                distribution,
                simulated,
                scenario,
                test.table(),
                Notes.of(projection, warnings),
                ValueMeasures.of(earnings.measures()),
                ofValue,
                null,
                StateProfits.of(test),
                null,
                tabarru,
                tabarru == null ? null : ShariaParties.of(test),
                Reinsured.of(List.of(new Reinsured.Part(test, 1)), simulation),
                variance);
    }

    /** Pricing finds a rider's premium, so they are added afterwards. */
    @Internal
    public ProfitResult withRiders(List<RiderProfit> parts) {
        return parts.isEmpty() ? this : (ProfitResult) Fields.with(this, "riders", parts);
    }

    private static Scenario scenario(ProfitTest expected, Simulation simulation, int number) {
        ProfitTest test = expected.scenario(simulation.seed(), number);
        return new Scenario(number, test.measures(), fund(test), test.sources(), test.table());
    }

    private static @Nullable List<Double> fund(ProfitTest test) {
        Projection projection = test.projection();
        return test.contract().definition().isUnitLinked()
                ? projection.yearly(projection.series(0, StepResult::fund))
                : null;
    }

    private static void warnOfSimulation(
            ProfitTest test, Distribution distribution, SimulatedProfit.@Nullable RunOut runOut, Messages warnings) {
        Assumptions assumptions = test.projection().schedule().assumptions();
        if (!assumptions.isRandom() && assumptions.uncertainty() == null) {
            warnings.add(Message.of(
                    "simulation.nothing-random",
                    "The profit basis has no random model, so every scenario is the same."));
        }
        Double gain = runOut == null ? null : runOut.gainFromEndingCover();
        if (runOut != null && gain != null && gain > MATERIAL * Math.abs(distribution.mean())) {
            warnings.add(Message.of(
                    "profit.depends-on-run-out",
                    "The profit depends on policies running dry. The fund runs out in {chance:percent1} of scenarios,"
                            + " and if those policies stayed covered the mean NPV would be lower by {gain}.",
                    runOut.chance(),
                    Argument.money(test.contract().definition().currency(), gain, 0)));
        }
    }
}
