package org.dwiguna.analysis;

import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;

/**
 * This says what a goal seek may move, and where the measure should end up.
 *
 * @param target The measure should end up at this value, in its own unit.
 * @param vary The search moves the policy's {@code premium} or {@code sumAssured}, or the amount at a path in the
 *     definition, such as {@code charges[0].ofFund}. A mix allows only a path.
 * @param min The search goes no lower than this, in the unit of what it moves.
 * @param max The search goes no higher than this, which must be above the lower bound.
 */
public record Goal(double target, String vary, double min, double max) implements Checked {
    @Override
    public void check(Problems problems) {
        problems.addIf(min >= max, "max", Message.of("number.not-above-min", "must be above `min`"));
        problems.addIf(variesPolicy() && min < 0, "min", Message.of("number.below-zero", "cannot be negative"));
    }

    public boolean variesPolicy() {
        return vary.equals("premium") || vary.equals("sumAssured");
    }
}
