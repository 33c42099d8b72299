package org.dwiguna.engine.product;

import java.util.Map;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Years;
import org.jspecify.annotations.Nullable;

/**
 * The insurer keeps a part of a year's withdrawal. The fund falls by the whole withdrawal, and the customer gets the
 * rest.
 *
 * @param ofWithdrawal This share of the year's withdrawal is kept, at the year's end.
 * @param perWithdrawal This amount is kept once in each year that has a withdrawal, an assumed one included.
 * @param formula This formula gives the fee, in place of the amounts. It sees the withdrawal and the fund before it,
 *     and is kept between 0 and the withdrawal.
 */
public record WithdrawalFeeRow(
        @Nullable String name,
        @Nullable Years years,
        @Nullable Map<String, Condition> when,
        @Is(Quantity.PROBABILITY) @Nullable Double ofWithdrawal,
        @Is(Quantity.AMOUNT) @Nullable Double perWithdrawal,
        @Is(Quantity.AGE) @Nullable Years ages,
        @Nullable String formula)
        implements Row, Checked {
    @Override
    public void check(Problems problems) {
        if (formula != null) {
            Formulas.forbidBeside(this, problems, "ofWithdrawal", "perWithdrawal");
        }
        problems.addIf(
                formula == null && ofWithdrawal == null && perWithdrawal == null,
                "",
                Message.of(
                        "withdrawal-fee.needs-amount", "needs `ofWithdrawal` or `perWithdrawal`, or else a `formula`"));
    }
}
