package org.dwiguna.engine.product;

import java.util.Map;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * The row adds a fee, a loading or, when negative, a discount to the yearly premium. It needs at least one amount.
 *
 * @param perPolicy This amount is added to the yearly premium, after the other adjustments.
 * @param ofPremium The yearly premium rises by this share, after the adjustments on the sum assured and before the
 *     fees. A modal loading is such a share with a condition on the frequency.
 * @param ofSumAssured This share of the sum assured is added to the yearly premium, before the other adjustments.
 */
public record PremiumAdjustmentRow(
        @Nullable String name,
        @Nullable Map<String, Condition> when,
        @Is(Quantity.SIGNED_AMOUNT) @Nullable Double perPolicy,
        @Is(Quantity.SIGNED_SHARE) @Nullable Double ofPremium,
        @Is(Quantity.SIGNED_SHARE) @Nullable Double ofSumAssured)
        implements Row, Checked {

    @Override
    public void check(Problems problems) {
        problems.addIf(
                perPolicy == null && ofPremium == null && ofSumAssured == null,
                "",
                Message.of("adjustment.needs-amount", "needs `perPolicy`, `ofPremium` or `ofSumAssured`"));
    }
}
