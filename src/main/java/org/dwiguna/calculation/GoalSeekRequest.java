package org.dwiguna.calculation;

import org.dwiguna.analysis.Goal;
import org.dwiguna.analysis.GoalSeek;
import org.dwiguna.analysis.Sales;
import org.dwiguna.analysis.Yardstick;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Tagged;
import org.jspecify.annotations.Nullable;

/** Finds the premium, sum assured or amount in a definition that brings a measure to a target. */
@Tagged(field = "type", value = "goal-seek")
public record GoalSeekRequest(
        @Inline Subject subject,
        @Inline Sales sales,
        @Inline Yardstick yardstick,
        @Inline Goal goal,
        @Nullable SimulationRequest simulation)
        implements Request, Checked {
    @Override
    public void check(Problems problems) {
        problems.addIf(
                goal.variesPolicy() && sales.mix() != null,
                "vary",
                "a mix has no one " + goal.vary() + ": give a policy, or vary an amount in the definition");
        yardstick.checkSimulation(simulation != null, problems);
    }

    @Override
    public GoalSeek.Result run(Context context) {
        return new GoalSeek(Plans.of(subject, context), sales, Plans.gauge(yardstick, simulation, context), goal).run();
    }
}
