package org.dwiguna.calculation;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.dwiguna.analysis.Axis;
import org.dwiguna.analysis.Comparison;
import org.dwiguna.analysis.Gauge;
import org.dwiguna.analysis.Grid;
import org.dwiguna.analysis.Plan;
import org.dwiguna.analysis.Sales;
import org.dwiguna.analysis.Yardstick;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.product.Policy;
import org.jspecify.annotations.Nullable;

/**
 * This request splits the change in a measure, from one version to another, among the changes.
 *
 * @param simulation A simulated measure is taken over these scenarios, and requires them. Every version meets the same
 *     ones. PSAK 117's measures may have them too, for the time value of guarantees.
 * @param sideBySide With this, the run also sets some versions side by side, for the same sales.
 * @param grid With this, the run also takes the difference over a grid, for the policy or the first of the mix.
 */
@Tagged(field = "type", value = "comparison")
public record ComparisonRequest(
        @Inline Sides sides,
        @Inline Sales sales,
        @Inline Yardstick yardstick,
        @Nullable SimulationRequest simulation,
        @Nullable Alongside sideBySide,
        @Nullable Axes grid)
        implements Request, Checked {

    public ComparisonRequest(Sides sides, Sales sales, Yardstick yardstick, @Nullable SimulationRequest simulation) {
        this(sides, sales, yardstick, simulation, null, null);
    }

    /**
     * A comparison can set versions side by side too.
     *
     * @param versions {@link SideBySideRequest#versions}
     * @param simulation These scenarios give each version's distribution, whatever the comparison measures. The seed is
     *     required here.
     */
    @SchemaName("ComparisonSideBySide")
    public record Alongside(List<Side> versions, @Nullable SimulationRequest simulation) {}

    /**
     * A comparison can take its difference over a grid too.
     *
     * @param rows {@link GridRequest#rows}
     * @param columns {@link GridRequest#columns}
     */
    @SchemaName("ComparisonGrid")
    public record Axes(Axis rows, Axis columns) implements Checked {
        @Override
        public void check(Problems problems) {
            GridRequest.checkAxes(rows, columns, problems);
        }
    }

    @Override
    public void check(Problems problems) {
        // A simulation that the measure ignores draws a warning in the result instead.
        if (simulation == null) {
            yardstick.checkSimulation(false, problems);
        }
        SideBySideRequest beside = beside();
        if (beside != null) {
            beside.check(problems.at("sideBySide"));
            problems.at("sideBySide")
                    .at("simulation")
                    .addIf(
                            beside.simulation() != null && beside.simulation().seed() == null,
                            "seed",
                            Message.of("compare.needs-seed", "is required here, so that the run can be replayed"));
        }
    }

    @Override
    public Comparison run(Context context) {
        List<Plan> plans = sides.plans(context);
        Gauge gauge = Plans.gauge(yardstick, simulation, context);
        SideBySideRequest beside = beside();
        Policy policy = sales.policy() != null
                ? sales.policy()
                : requireNonNull(sales.mix()).get(0).policy();
        return Comparison.of(plans.get(0), plans.get(1), sales, gauge)
                .with(
                        beside == null ? null : beside.run(context),
                        grid == null ? null : Grid.of(plans, policy, grid.rows(), grid.columns(), gauge));
    }

    @Nullable
    SideBySideRequest beside() {
        return sideBySide == null
                ? null
                : new SideBySideRequest(sides.product(), sideBySide.versions(), sales, sideBySide.simulation());
    }
}
