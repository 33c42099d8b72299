package org.dwiguna.engine.product;

import java.util.Map;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Omissible;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Spelled;
import org.dwiguna.engine.input.Years;
import org.jspecify.annotations.Nullable;

/**
 * The row gives the share of a premium that buys units. The units are worth {@code rate} × (1 − {@code bidOfferSpread})
 * of it.
 *
 * @param premium The row is for the regular premium, or for top-ups, whether regular or single.
 * @param rate This share of each payment buys units as it is paid, and may exceed 1. It is required, unless a formula
 *     gives it.
 * @param bidOfferSpread The insurer keeps this share of what is allocated, as the units are bought. It is 0 by default.
 * @param formula This formula gives the share that buys units, from 0 to 5, in place of the rate. It sees the fund
 *     before the step's premium.
 * @param toTabarru In a sharia plan, this share of the whole contribution goes to the tabarru' fund as it is paid. It
 *     comes out of the part that buys no units, cannot exceed that part, and is 0 by default.
 */
public record AllocationRow(
        @Nullable String name,
        @Nullable Years years,
        @Nullable Map<String, Condition> when,
        Premium premium,
        @Is(Quantity.SHARE) @Omissible double rate,
        @Is(Quantity.PROBABILITY) @Nullable Double bidOfferSpread,
        @Is(Quantity.AGE) @Nullable Years ages,
        @Nullable String formula,
        @Is(Quantity.PROBABILITY) @Nullable Double toTabarru)
        implements Row, Checked {

    /** With the fields of release 0.1.0. */
    public AllocationRow(
            @Nullable String name,
            @Nullable Years years,
            @Nullable Map<String, Condition> when,
            Premium premium,
            double rate,
            @Nullable Double bidOfferSpread) {
        this(name, years, when, premium, rate, bidOfferSpread, null, null, null);
    }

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

    @Override
    public void check(Problems problems) {
        if (formula != null) {
            Formulas.forbidBeside(this, problems, "rate");
        } else {
            problems.addIf(Double.isNaN(rate), "rate", Message.of("field.required", "is required"));
            double left = 1 - rate * (1 - (bidOfferSpread == null ? 0 : bidOfferSpread));
            problems.addIf(
                    toTabarru != null && toTabarru > Math.max(0, left) + 1e-12,
                    "toTabarru",
                    Message.of(
                            "sharia.beyond-unallocated",
                            "cannot exceed the {left:rate} of the premium that buys no units",
                            Double.isNaN(left) ? 0 : Math.rint(Math.max(0, left) * 1e10) / 1e10));
        }
    }
}
