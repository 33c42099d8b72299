package org.dwiguna.engine.product;

import java.util.Map;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Years;
import org.jspecify.annotations.Nullable;

/**
 * The row assumes that customers take a part of their fund out.
 *
 * @param ofFund This share of the fund is taken out at the end of each of the row's years, after loyalty bonuses and
 *     the policy's own withdrawals.
 */
public record WithdrawalRow(
        @Nullable String name,
        @Nullable Years years,
        @Nullable Map<String, Condition> when,
        @Is(Quantity.PROBABILITY) double ofFund,
        @Is(Quantity.AGE) @Nullable Years ages)
        implements Row {}
