package org.dwiguna.engine.product;

import java.util.Map;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Spelled;
import org.dwiguna.engine.input.Years;
import org.jspecify.annotations.Nullable;

/** The share of a premium that buys units. The units are worth {@code rate} x (1 - {@code bidOfferSpread}) of it. */
public record AllocationRow(
        @Nullable String name,
        @Nullable Years years,
        @Nullable Map<String, Condition> when,
        Premium premium,
        @Is(Quantity.SHARE) double rate,
        @Is(Quantity.PROBABILITY) @Nullable Double bidOfferSpread)
        implements Row {

    /** The two kinds of premium. */
    public enum Premium {
        REGULAR,
        @Spelled("topUp")
        TOP_UP;

        public String slot() {
            return this == REGULAR ? "allocation of the regular premium" : "allocation of the top-up";
        }
    }

    @Override
    public String slot() {
        return premium.slot();
    }
}
