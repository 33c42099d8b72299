package org.dwiguna.engine.pricing;

import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.projection.Schedule;
import org.dwiguna.engine.projection.StepResult;

/** The exact variances, over the policy's lifetime, of the benefits' present value and of the loss at issue. */
public record Variances(double benefits, double loss) {
    // The four-point Gauss-Legendre rule on 0 to 1.
    private static final double[] NODES = {
        0.06943184420297371, 0.33000947820757187, 0.6699905217924281, 0.9305681557970262
    };
    private static final double[] WEIGHTS = {
        0.17392742256872692, 0.3260725774312731, 0.3260725774312731, 0.17392742256872692
    };

    private interface Value {
        double of(Exits.Exit exit, double elapsed);
    }

    /** At the projection's own discount factors. */
    static Variances of(Projection projection) {
        Schedule schedule = projection.schedule();
        Exits exits = new Exits(schedule);
        LossAtIssue values = new LossAtIssue(
                schedule,
                projection.steps().stream().mapToDouble(StepResult::growth).toArray());
        int intervals = schedule.instalmentsPerStep();
        return new Variances(variance(exits, intervals, values::benefits), variance(exits, intervals, values::loss));
    }

    private static double variance(Exits exits, int intervals, Value value) {
        double mean = mean(exits, intervals, value);
        return mean(exits, intervals, (exit, elapsed) -> {
            double deviation = value.of(exit, elapsed) - mean;
            return deviation * deviation;
        });
    }

    /** The value is smooth between two instalments, so each such interval is integrated apart. */
    private static double mean(Exits exits, int intervals, Value value) {
        double mean = 0;
        for (Exits.Exit exit : exits.all()) {
            for (int interval = 0; interval < intervals; interval++) {
                for (int node = 0; node < NODES.length; node++) {
                    mean += exit.chance()
                            * WEIGHTS[node]
                            / intervals
                            * value.of(exit, (interval + NODES[node]) / intervals);
                }
            }
        }
        return mean;
    }
}
