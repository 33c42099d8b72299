package org.dwiguna.engine.product;

import java.util.List;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * This is what a product is expected to sell, and to earn on it.
 *
 * @param mix These policies stand for the sales, and their weights need not add up to 1. There are 1 to 100 of them.
 * @param policies This many policies are sold in a year. It must be above 0, and by default the figures are for one
 *     policy.
 * @param targetMargin The NPV of the whole mix should be at least this share of the present value of its premiums. By
 *     default there is no target.
 */
public record ExpectedSales(
        List<Sale> mix,
        @Is(Quantity.AMOUNT) @Nullable Double policies,
        @Is(Quantity.RATE) @Nullable Double targetMargin)
        implements Checked {
    private static final int MOST_IN_MIX = 100;

    /**
     * This is one policy of the expected mix.
     *
     * @param policy This policy, as at its issue, stands for a part of the sales.
     * @param weight The policy's share of the sales is this weight over the sum of them all. It must be above 0.
     */
    public record Sale(Policy policy, @Is(Quantity.AMOUNT) double weight) implements Checked {
        @Override
        public void check(Problems problems) {
            problems.addIf(weight == 0, "weight", Message.of("number.not-positive", "must be above 0"));
        }
    }

    @Override
    public void check(Problems problems) {
        problems.addIf(
                mix.isEmpty() || mix.size() > MOST_IN_MIX,
                "mix",
                Message.of("mix.size", "must list 1 to {limit} policies", MOST_IN_MIX));
        problems.addIf(
                policies != null && policies == 0, "policies", Message.of("number.not-positive", "must be above 0"));
    }
}
