package org.dwiguna.engine.product;

import java.util.Map;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Years;
import org.jspecify.annotations.Nullable;

/**
 * The row assumes a reversionary bonus. Benefits pay it through their {@code bonus} multiple.
 *
 * @param rate This share of the sum assured is added as bonus in each of the row's years.
 * @param compound If true, earlier bonuses earn bonus too. By default they do not.
 * @param vests The bonus is added at the policy year's end by default, and so is not paid on that year's deaths. It can
 *     instead be added at the start.
 */
public record BonusRow(
        @Nullable String name,
        @Nullable Years years,
        @Nullable Map<String, Condition> when,
        @Is(Quantity.PROBABILITY) double rate,
        @Nullable Boolean compound,
        @Nullable Edge vests,
        @Is(Quantity.AGE) @Nullable Years ages)
        implements Row {

    /** With the fields of release 0.1.0. */
    public BonusRow(
            @Nullable String name,
            @Nullable Years years,
            @Nullable Map<String, Condition> when,
            double rate,
            @Nullable Boolean compound,
            @Nullable Edge vests) {
        this(name, years, when, rate, compound, vests, null);
    }
}
