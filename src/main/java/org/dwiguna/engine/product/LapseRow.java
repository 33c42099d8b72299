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
 * The row gives the share of a year's survivors who surrender.
 *
 * @param rate This share of the survivors surrenders in a year, at each step's end but the last. A month takes 1 − (1 −
 *     rate)^(1/12). It is required, unless a formula gives it.
 * @param dynamic This makes the rate follow the fund. By default the rate is fixed.
 * @param formula This formula gives the yearly lapse rate, from 0 to 1, in place of the rate. It sees the fund after
 *     loyalty bonuses and withdrawals.
 */
public record LapseRow(
        @Nullable String name,
        @Nullable Years years,
        @Nullable Map<String, Condition> when,
        @Is(Quantity.PROBABILITY) @Omissible double rate,
        @Only(Kind.UNIT_LINKED) @Nullable Dynamic dynamic,
        @Is(Quantity.AGE) @Nullable Years ages,
        @Nullable String formula,
        @Spelled("in") @Nullable InStates inStates)
        implements Row, Checked {

    /** With the fields of release 0.1.0. */
    public LapseRow(
            @Nullable String name,
            @Nullable Years years,
            @Nullable Map<String, Condition> when,
            double rate,
            @Nullable Dynamic dynamic) {
        this(name, years, when, rate, dynamic, null, null, null);
    }

    public static final String RATE = "lapse rate";

    /**
     * The yearly lapse rate follows the fund, between two bounds.
     *
     * @param sensitivity The yearly rate is multiplied by 1 + this × (1 − fund ÷ premiums paid). It is from −100 to
     *     100, and above 0 it means more lapses when the fund has done badly.
     * @param min The yearly rate never falls below this, which is 0 by default.
     * @param max The yearly rate never rises above this, which is 1 by default.
     */
    public record Dynamic(
            double sensitivity,
            @Is(Quantity.PROBABILITY) @Nullable Double min,
            @Is(Quantity.PROBABILITY) @Nullable Double max)
            implements Checked {
        @Override
        public void check(Problems problems) {
            problems.between(sensitivity, -100, 100, "sensitivity");
            problems.addIf(
                    min != null && max != null && min > max,
                    "max",
                    Message.of("number.below-min", "cannot be below `min`"));
        }
    }

    @Override
    public String slot() {
        return RATE;
    }

    @Override
    public void check(Problems problems) {
        if (formula != null) {
            Formulas.forbidBeside(this, problems, "rate", "dynamic");
        } else {
            problems.addIf(Double.isNaN(rate), "rate", Message.of("field.required", "is required"));
        }
    }
}
