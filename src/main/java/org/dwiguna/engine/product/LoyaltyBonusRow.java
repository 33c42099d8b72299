package org.dwiguna.engine.product;

import java.util.Map;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Spelled;
import org.dwiguna.engine.input.Years;
import org.jspecify.annotations.Nullable;

/**
 * The insurer adds units, at its own cost, to each policy that survives one of the row's years. The amounts add up.
 *
 * @param perPolicy This amount is added to the fund at the year's end.
 * @param ofPremium This share of one year's regular premium is added to the fund at the year's end.
 * @param ofFund This share of the fund, after its charges, is added at the year's end.
 * @param formula This formula gives what is added at the year's end, in place of the amounts. A negative result counts
 *     as 0.
 */
public record LoyaltyBonusRow(
        @Nullable String name,
        @Nullable Years years,
        @Nullable Map<String, Condition> when,
        @Is(Quantity.AMOUNT) @Nullable Double perPolicy,
        @Is(Quantity.SHARE) @Nullable Double ofPremium,
        @Is(Quantity.PROBABILITY) @Nullable Double ofFund,
        @Is(Quantity.AGE) @Nullable Years ages,
        @Nullable String formula,
        @Spelled("in") @Nullable InStates inStates)
        implements Row, Checked {

    /** With the fields of release 0.1.0. */
    public LoyaltyBonusRow(
            @Nullable String name,
            @Nullable Years years,
            @Nullable Map<String, Condition> when,
            @Nullable Double perPolicy,
            @Nullable Double ofPremium,
            @Nullable Double ofFund) {
        this(name, years, when, perPolicy, ofPremium, ofFund, null, null, null);
    }

    @Override
    public void check(Problems problems) {
        if (formula != null) {
            Formulas.forbidBeside(this, problems, "perPolicy", "ofPremium", "ofFund");
            return;
        }
        problems.addIf(
                perPolicy == null && ofPremium == null && ofFund == null,
                "",
                Message.of("loyalty.needs-amount", "needs `perPolicy`, `ofPremium` or `ofFund`"));
    }
}
