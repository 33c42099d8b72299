package org.dwiguna.export.papers;

import java.util.List;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.reporting.MarginOptions;
import org.dwiguna.engine.reporting.SalesPlan;
import org.dwiguna.export.print.Language;
import org.jspecify.annotations.Nullable;

/**
 * What a filing pack needs that its version does not hold.
 *
 * @param language Indonesian when left out
 * @param policies the specimens; when left out, those of the plan, or else of the product's expected sales
 * @param plan for the projection; when left out, the product's expected sales in each of three years
 * @param psak117 left to the profit basis when left out
 * @param comparedWith the version that it changes; when left out, the one that it replaces on its effective date, or today
 */
public record FilingRequest(
        @Nullable Language language,
        @Nullable List<Policy> policies,
        @Nullable SalesPlan plan,
        @Nullable MarginOptions psak117,
        @Is(Quantity.VERSION) @Nullable Integer comparedWith)
        implements Checked {
    static final int MOST_SPECIMENS = 5;

    @Override
    public void check(Problems problems) {
        problems.addIf(
                policies != null && (policies.isEmpty() || policies.size() > MOST_SPECIMENS),
                "policies",
                Message.of("mix.size", "must list 1 to {limit} policies", MOST_SPECIMENS));
    }
}
