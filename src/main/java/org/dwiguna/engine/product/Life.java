package org.dwiguna.engine.product;

import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Quantity;
import org.jspecify.annotations.Nullable;

/** An insured life. {@code sex} is needed only where a row tests it. */
public record Life(
        @Is(Quantity.AGE) int age,
        @Nullable Sex sex,
        @Nullable Boolean smoker) {
    /** As mortality tables distinguish it. */
    public enum Sex {
        MALE,
        FEMALE
    }
}
