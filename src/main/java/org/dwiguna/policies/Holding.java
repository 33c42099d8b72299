package org.dwiguna.policies;

import java.util.Map;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.product.Codes;
import org.dwiguna.engine.product.Policy;
import org.jspecify.annotations.Nullable;

/**
 * One row of a list: some like policies, each described as at its issue.
 *
 * @param count how many, or a weight; 1 when left out
 * @param durationMonths from issue to the valuation date; negative for a policy that is still to be sold
 * @param fund the units of one unit-linked policy at the valuation date
 * @param labels other columns, to group by; one that has the name of a product's attribute gives that attribute
 */
public record Holding(
        @Nullable String id,
        @Nullable String product,
        @Is(Quantity.VERSION) @Nullable Integer version,
        @Is(Quantity.AMOUNT) @Nullable Double count,
        @Nullable Integer durationMonths,
        @Is(Quantity.AMOUNT) @Nullable Double fund,
        @Nullable Map<String, String> labels,
        @Inline Policy policy)
        implements Checked {
    @Override
    public void check(Problems problems) {
        Codes.check(product, "product", problems);
        problems.addIf(version != null && product == null, "version", "applies only with a product");
    }

    public ProductKey key() {
        return new ProductKey(product, version);
    }

    public double weight() {
        return count == null ? 1 : count;
    }
}
