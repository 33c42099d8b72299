package org.dwiguna.engine.product;

import java.util.Map;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Spelled;
import org.dwiguna.engine.input.Years;
import org.jspecify.annotations.Nullable;

/**
 * The row gives the yearly chance that one who survives a step moves to another state. That is exactly one of a single
 * rate, a formula, a stored table and a list by age.
 *
 * @param fromState The move is out of this state. It happens after the step's deaths.
 * @param toState The move is into this state, which must be another one.
 * @param rate This is the yearly chance of the move, at every age. Give this, a formula, a table or rates by age.
 * @param multiplier This multiplies the yearly chance, and is 1 by default.
 * @param formula This formula gives the yearly chance of the move, from 0 to 1, in place of a rate.
 */
public record TransitionRow(
        @Nullable String name,
        @Nullable Years years,
        @Is(Quantity.AGE) @Nullable Years ages,
        @Nullable Map<String, Condition> when,
        @Spelled("from") String fromState,
        @Spelled("to") String toState,
        @Is(Quantity.PROBABILITY) @Nullable Double rate,
        @Inline AgeRates byAge,
        @Is(Quantity.MULTIPLE) @Nullable Double multiplier,
        @Nullable String formula)
        implements Row, Checked {

    @Override
    public void check(Problems problems) {
        problems.addIf(
                (rate != null ? 1 : 0) + (byAge.isGiven() ? 1 : 0) + (formula != null ? 1 : 0) != 1,
                "",
                Message.of(
                        "transition.needs-rate",
                        "needs one chance: a rate, a formula, a table, or `fromAge` with rates"));
        problems.addIf(
                fromState.equals(toState),
                "to",
                Message.of("transition.same-state", "must be another state than `from`"));
    }
}
