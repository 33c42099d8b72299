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
 * Splits the change in a measure, from one version to another, among the changes.
 *
 * @param sideBySide also sets these versions side by side, for the same sales
 * @param grid also takes the difference over a grid, for the policy or the first of the mix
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

    /** It has a simulation of its own, since it gives distributions whatever the comparison measures. */
    @SchemaName("ComparisonSideBySide")
    public record Alongside(List<Side> versions, @Nullable SimulationRequest simulation) {}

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
