package org.dwiguna.calculation;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.calibration.History;
import org.dwiguna.engine.calibration.LognormalFit;
import org.dwiguna.engine.calibration.Rsln2Fit;
import org.dwiguna.engine.economy.ReturnModel;
import org.dwiguna.engine.economy.Rsln2;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Coded;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.math.Distribution;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.FundReturn;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.References;
import org.dwiguna.engine.profit.Measures;
import org.dwiguna.engine.profit.ProfitTest;
import org.dwiguna.engine.profit.ScenarioProfits;
import org.dwiguna.engine.projection.Models;
import org.dwiguna.engine.projection.Notes;
import org.dwiguna.engine.projection.Schedule;
import org.dwiguna.engine.projection.Simulation;
import org.dwiguna.rules.Resolver;
import org.jspecify.annotations.Nullable;

/**
 * This request sets a unit link's deterministic result beside its results under several models of fund return. It needs
 * {@code models}, a {@code history} or both.
 *
 * @param policy {@link PricingRequest#policy}
 * @param simulation Every model is simulated over this many scenarios, on the same random numbers.
 * @param models Each of these models stands in turn for every fund. There may be 6.
 * @param history A lognormal and an RSLN-2 model are fitted to this history, and are compared too.
 * @param lastPeriods Both models are fitted again to each of these numbers of the history's latest periods, such as 25,
 *     50 and 75. There may be 6, each from 10 to the history's length.
 */
@Tagged(field = "type", value = "model-comparison")
public record ModelComparisonRequest(
        @Inline Subject subject,
        Policy policy,
        SimulationRequest simulation,
        @Nullable List<FundReturn> models,
        @Nullable Series history,
        @Nullable List<Integer> lastPeriods)
        implements Request, Checked {

    private static final int MOST_OF_EACH = 6;

    /**
     * One model's results.
     *
     * @param parameters as a basis writes them
     * @param periods of history that it was fitted to
     * @param npv at the model's expected return
     */
    @SchemaName("ModelComparisonOutcome")
    public record Outcome(
            JsonNode parameters,
            @Nullable Integer periods,
            @Nullable Double logLikelihood,
            @Nullable Double aic,
            @Nullable Double bic,
            double npv,
            Distribution distribution,
            double fundRunsOut,
            List<Tails> accumulation,
            @Coded List<String> warnings) {}

    /** {@code deterministic} is the profit test on the product's own basis. */
    @SchemaName("ModelComparisonResult")
    public record Result(
            Measures deterministic,
            List<Outcome> models,
            @Inline Notes notes) {}

    private record Candidate(
            Object parameters,
            ReturnModel model,
            @Nullable Integer periods,
            @Nullable Double logLikelihood,
            @Nullable Double aic,
            @Nullable Double bic,
            @Coded List<String> warnings) {}

    @Override
    public void check(Problems problems) {
        problems.addIf(
                history == null && (models == null || models.isEmpty()),
                "models",
                Message.of("models.or-history", "give models to compare, or a history to fit them to"));
        problems.addIf(
                history == null && lastPeriods != null,
                "lastPeriods",
                Message.of("models.only-history", "applies only with a history"));
        problems.addIf(
                models != null && models.size() > MOST_OF_EACH,
                "models",
                Message.of("list.at-most", "can list at most {limit}", MOST_OF_EACH));
        problems.addIf(
                lastPeriods != null && lastPeriods.size() > MOST_OF_EACH,
                "lastPeriods",
                Message.of("list.at-most", "can list at most {limit}", MOST_OF_EACH));
        if (history != null) {
            history.requireWhole(problems.at("history"));
        }
    }

    @Override
    public Result run(Context context) {
        Resolver resolver = context.resolver(subject, this);
        if (!resolver.definition().isUnitLinked()) {
            throw Refusal.uncalculable(
                    "type",
                    Message.of("models.only-unit-linked", "model-comparison applies only to unit-linked products"));
        }
        Contract contract = context.used(resolver.resolve(policy));
        ProfitTest own = new ProfitTest(contract);
        Schedule schedule = own.projection().schedule();
        List<Candidate> candidates = candidates(context, contract);
        int steps = candidates.stream()
                .mapToInt(candidate -> candidate.model() instanceof Rsln2 regimes
                        ? contract.stepsWithRegimes(regimes.periodsPerYear())
                        : contract.steps())
                .sum();
        Simulation drawn = context.ofProfits(simulation, steps);
        List<Outcome> outcomes = new ArrayList<>();
        for (Candidate candidate : candidates) {
            ProfitTest test =
                    new ProfitTest(schedule.under(schedule.assumptions().withFundReturn(candidate.model())));
            ScenarioProfits profits = new ScenarioProfits(test, drawn);
            outcomes.add(new Outcome(
                    Trees.of(candidate.parameters()),
                    candidate.periods(),
                    candidate.logLikelihood(),
                    candidate.aic(),
                    candidate.bic(),
                    test.npv(),
                    profits.distribution(),
                    profits.runOutByYear().get(contract.years()),
                    Tails.of(candidate.model()),
                    candidate.warnings()));
        }
        return new Result(own.measures(), outcomes, Notes.of(schedule, List.of()));
    }

    private List<Candidate> candidates(Context context, Contract contract) {
        List<Candidate> candidates = new ArrayList<>();
        List<FundReturn> given = requireNonNullElse(models, List.of());
        References references =
                Links.resolve(given, "models", Pins.NONE, context.library()).on(context.engine());
        for (int index = 0; index < given.size(); index++) {
            ReturnModel model = Models.of(given.get(index), references, contract.years(), "models[" + index + "]");
            candidates.add(
                    new Candidate(references.resolved(given.get(index)), model, null, null, null, null, List.of()));
        }
        if (history != null) {
            History whole = namingField("history", history::history);
            candidates.addAll(namingField("history", () -> fitted(whole)));
            for (int periods : requireNonNullElse(lastPeriods, List.<Integer>of())) {
                if (periods < 10 || periods > whole.periods()) {
                    throw Refusal.uncalculable(
                            "lastPeriods",
                            Message.of(
                                    "models.periods-outside",
                                    "each must be from 10 to the history's {limit} periods, but one is {periods}",
                                    whole.periods(),
                                    periods));
                }
                candidates.addAll(namingField("history", () -> fitted(whole.last(periods))));
            }
        }
        return candidates;
    }

    private static List<Candidate> fitted(History history) {
        Rsln2Fit two = Rsln2Fit.of(history);
        LognormalFit one = two.lognormal();
        return List.of(
                new Candidate(
                        one.parameters(),
                        one.toModel(),
                        history.periods(),
                        one.logLikelihood(),
                        one.aic(),
                        one.bic(),
                        one.warnings()),
                new Candidate(
                        two.parameters(),
                        two.toModel(),
                        history.periods(),
                        two.logLikelihood(),
                        two.aic(),
                        two.bic(),
                        two.warnings()));
    }

    private static <T> T namingField(String field, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw refusal.reworded(problem -> problem.at(Problems.path(field, problem.field())));
        }
    }
}
