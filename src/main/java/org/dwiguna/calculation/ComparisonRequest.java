package org.dwiguna.calculation;

import java.util.List;
import org.dwiguna.analysis.Comparison;
import org.dwiguna.analysis.Plan;
import org.dwiguna.analysis.Sales;
import org.dwiguna.analysis.Yardstick;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Tagged;
import org.jspecify.annotations.Nullable;

/** Splits the change in a measure, from one version to another, among the changes. */
@Tagged(field = "type", value = "comparison")
public record ComparisonRequest(
        @Inline Sides sides,
        @Inline Sales sales,
        @Inline Yardstick yardstick,
        @Nullable SimulationRequest simulation) implements Request, Checked {
    @Override
    public void check(Problems problems) {
        // A simulation that the measure ignores draws a warning in the result instead.
        if (simulation == null) {
            yardstick.checkSimulation(false, problems);
        }
    }

    @Override
    public Comparison run(Context context) {
        List<Plan> plans = sides.plans(context);
        return Comparison.of(plans.get(0), plans.get(1), sales, Plans.gauge(yardstick, simulation, context));
    }
}
