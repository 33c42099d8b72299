package org.dwiguna.calculation;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.dwiguna.analysis.MixProfit;
import org.dwiguna.analysis.Sales;
import org.dwiguna.engine.explain.Explanation;
import org.dwiguna.engine.input.Bare;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.math.Distribution;
import org.dwiguna.engine.pricing.RiderShares;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Kind;
import org.dwiguna.engine.product.Only;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.profit.CustomerOutcomes;
import org.dwiguna.engine.profit.ProfitResult;
import org.dwiguna.engine.profit.ProfitTest;
import org.jspecify.annotations.Nullable;

/**
 * This request tests the profit of a policy, or of a mix.
 *
 * @param policy {@link org.dwiguna.analysis.Sales#policy}
 * @param simulation With this, fund returns and earned interest are drawn, and so are any further risks. By default
 *     only the expected scenario is projected.
 * @param scenario This one of the simulation's scenarios is given in full. It applies only to one policy with a
 *     simulation.
 * @param illustration One policy's fund is illustrated at each of these yearly returns, of which there may be 10. By
 *     default they are −5%, 0, 5% and 10%.
 * @param mix {@link org.dwiguna.analysis.Sales#mix}
 */
@Tagged(field = "type", value = "profit-test")
public record ProfitTestRequest(
        @Inline Subject subject,
        @Nullable Policy policy,
        @Nullable SimulationRequest simulation,
        @Nullable Opened scenario,
        @Only(Kind.UNIT_LINKED) @Is(Quantity.RATE) @Nullable List<Double> illustration,
        @Nullable List<Sales.Share> mix)
        implements Request, Explainable, Checked {

    /** With the fields of release 0.1.0. */
    public ProfitTestRequest(
            Subject subject,
            Policy policy,
            @Nullable SimulationRequest simulation,
            @Nullable Opened scenario,
            @Nullable List<Double> illustration) {
        this(subject, policy, simulation, scenario, illustration, null);
    }

    private static final int MOST_ILLUSTRATIONS = 10;

    /** One of a simulation's scenarios can be opened. */
    public sealed interface Opened {
        int in(Distribution distribution);

        /** The ends of the distribution. */
        enum End {
            WORST,
            BEST
        }

        /** It is the scenario with the lowest NPV, or with the highest. */
        @Bare
        record AtEnd(End end) implements Opened {
            @Override
            public int in(Distribution distribution) {
                return end == End.WORST ? distribution.worstScenario() : distribution.bestScenario();
            }
        }

        /** It is the scenario with this number, counted from 0. */
        @Bare
        record Numbered(int number) implements Opened {
            @Override
            public int in(Distribution distribution) {
                return number;
            }
        }
    }

    @Override
    public void check(Problems problems) {
        new Sales(policy, mix).check(problems);
        if (mix != null) {
            Message onePolicy = Message.of("mix.only-one-policy", "applies only to one policy, and not to a mix");
            problems.forbid(scenario, "scenario", onePolicy);
            problems.forbid(illustration, "illustration", onePolicy);
        }
        problems.addIf(
                scenario != null && simulation == null,
                "scenario",
                Message.of("simulation.only-with", "applies only with a simulation"));
        if (scenario instanceof Opened.Numbered numbered && simulation != null) {
            problems.between(numbered.number(), 0, simulation.scenarios() - 1, "scenario");
        }
        problems.addIf(
                illustration != null && illustration.size() > MOST_ILLUSTRATIONS,
                "illustration",
                Message.of("illustration.too-many", "can list at most {limit} returns", MOST_ILLUSTRATIONS));
    }

    @Override
    public Explanation explain(Context context, int year) {
        if (policy == null) {
            return mixProfit(context).explain(year);
        }
        return Explanation.ofProfit(Contracts.charged(context.resolver(subject, this), policy), year);
    }

    @Override
    public ProfitResult run(Context context) {
        if (policy == null) {
            return mixProfit(context).result(simulation == null ? null : context.ofProfits(simulation));
        }
        Contract contract = context.used(Contracts.charged(context.resolver(subject, this), policy));
        ProfitTest test = new ProfitTest(contract);
        return ProfitResult.of(
                        test,
                        simulation == null ? null : context.ofProfits(simulation, contract.simulatedSteps()),
                        scenario == null ? null : scenario::in,
                        requireNonNullElse(illustration, CustomerOutcomes.USUAL_ILLUSTRATION))
                .withRiders(RiderShares.of(test));
    }

    private MixProfit mixProfit(Context context) {
        return new MixProfit(Plans.of(subject, context), new Sales(null, mix));
    }
}
