package org.dwiguna.engine.product;

import java.util.Map;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Problems;
import org.jspecify.annotations.Nullable;

/** Declines a policy, or refers it to an underwriter, when {@code when} holds and {@code unless} does not. */
public record EligibilityRow(
        @Nullable String name,
        @Nullable Map<String, Condition> when,
        @Nullable Map<String, Condition> unless,
        Outcome outcome,
        String reason)
        implements Row, Checked {

    /** A referred policy is still calculated. */
    public enum Outcome {
        DECLINE,
        REFER
    }

    @Override
    public void check(Problems problems) {
        problems.addIf(unless != null && unless.isEmpty(), "unless", "needs at least one condition");
        problems.addIf(reason.isBlank(), "reason", "cannot be blank");
    }
}
