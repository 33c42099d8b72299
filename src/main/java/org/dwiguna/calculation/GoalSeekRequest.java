package org.dwiguna.calculation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.ZoneOffset;
import org.dwiguna.analysis.Goal;
import org.dwiguna.analysis.GoalSeek;
import org.dwiguna.analysis.LaunchChecks;
import org.dwiguna.analysis.Plan;
import org.dwiguna.analysis.Sales;
import org.dwiguna.analysis.Yardstick;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.product.Definition;
import org.jspecify.annotations.Nullable;

/**
 * This request finds the premium, the sum assured or the amount in a definition that brings a measure to a target.
 *
 * @param checkedOn The checks before launch use this day's regulatory thresholds. By default it is today in UTC, which
 *     is recorded in the request.
 * @param simulation {@link ComparisonRequest#simulation}
 */
@Tagged(field = "type", value = "goal-seek")
public record GoalSeekRequest(
        @Inline Subject subject,
        @Inline Sales sales,
        @Inline Yardstick yardstick,
        @Inline Goal goal,
        @Nullable LocalDate checkedOn,
        @Nullable SimulationRequest simulation)
        implements Request, Checked {
    /** A goal seek with today's date where it has none, so that its replay meets the same thresholds. */
    static JsonNode dated(JsonNode request) {
        if (!request.path("type").asText().replaceAll("[^A-Za-z]", "").equalsIgnoreCase("goalseek")
                || request.hasNonNull("checkedOn")) {
            return request;
        }
        ObjectNode copy = request.deepCopy();
        return copy.put("checkedOn", LocalDate.now(ZoneOffset.UTC).toString());
    }

    @Override
    public void check(Problems problems) {
        problems.addIf(
                goal.variesPolicy() && sales.mix() != null,
                "vary",
                Message.of(
                        "goal.mix-has-no",
                        "a mix has no one {field:field}: give a policy, or vary an amount in the definition",
                        goal.vary()));
        yardstick.checkSimulation(simulation != null, problems);
    }

    @Override
    public GoalSeek.Result run(Context context) {
        Plan plan = Plans.of(subject, context);
        Pins pins = context.pinsOf(subject);
        GoalSeek.Result found = new GoalSeek(plan, sales, Plans.gauge(yardstick, simulation, context), goal)
                .run(new LaunchChecks(
                        changed -> context.resolver(changed, pins), requireNonNull(checkedOn), context.library()));
        Definition answer = found.definition();
        return answer == null
                ? found
                : (GoalSeek.Result) Fields.with(
                        found, "definition", context.assembly(subject).asWritten(answer));
    }
}
