package org.dwiguna.calculation;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.dwiguna.analysis.Sales;
import org.dwiguna.analysis.Sensitivities;
import org.dwiguna.analysis.Shock;
import org.dwiguna.analysis.Yardstick;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Tagged;
import org.jspecify.annotations.Nullable;

/**
 * This request moves one input at a time, on the basis that the measure reads.
 *
 * @param standard By default the standard shocks are made, before any of your own. If this is false, only your own are.
 * @param shocks Each shock moves an assumption or an amount, by a factor or by a sum. There may be 50.
 * @param simulation {@link ComparisonRequest#simulation}
 */
@Tagged(field = "type", value = "sensitivities")
public record SensitivitiesRequest(
        @Inline Subject subject,
        @Inline Sales sales,
        @Inline Yardstick yardstick,
        @Nullable Boolean standard,
        @Nullable List<Shock> shocks,
        @Nullable SimulationRequest simulation)
        implements Request, Checked {
    private static final int MOST_SHOCKS = 50;

    @Override
    public void check(Problems problems) {
        problems.addIf(
                own().size() > MOST_SHOCKS,
                "shocks",
                Message.of("list.at-most", "can list at most {limit}", MOST_SHOCKS));
        problems.addIf(
                Boolean.FALSE.equals(standard) && own().isEmpty(),
                "shocks",
                Message.of("shock.none", "is required when standard is false"));
        yardstick.checkSimulation(simulation != null, problems);
    }

    @Override
    public Sensitivities run(Context context) {
        return Sensitivities.of(
                Plans.of(subject, context),
                sales,
                Plans.gauge(yardstick, simulation, context),
                !Boolean.FALSE.equals(standard),
                own());
    }

    private List<Shock> own() {
        return requireNonNullElse(shocks, List.of());
    }
}
