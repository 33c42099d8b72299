package org.dwiguna.calculation;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.product.Codes;
import org.dwiguna.policies.BadRows;
import org.dwiguna.policies.Holding;
import org.jspecify.annotations.Nullable;

/**
 * This request is the yearly review, which sets each product's experience against its profit basis, and values the
 * difference. Its list holds the policies that have ended too.
 *
 * @param policyList {@link PortfolioRequest#policyList}
 * @param policies {@link PortfolioRequest#policies}
 * @param from {@link ExperienceRequest#from}
 * @param to This is the last day that is studied, and the valuation date too.
 * @param product Only the product with this code is reviewed, and rows that name none are taken to be of it. By default
 *     every product in the list is.
 * @param channel Only the rows with this value in their column {@code channel} are reviewed. By default all are.
 * @param expenses For each product, by its code, this is its actual expenses over those that it was priced on, such as
 *     1.1. A list holds no expenses, so by default they are as priced.
 * @param versionAtIssue By default a policy takes the version in force at its issue, unless its row or the request
 *     names one. If this is false, it takes the latest that was not rejected.
 * @param versions Each product, by its code, takes this version for its new business and for all its rows that name
 *     none.
 * @param badRows {@link PortfolioRequest#badRows}
 */
@Internal
@Tagged(field = "type", value = ReviewRequest.TYPE)
public record ReviewRequest(
        @Nullable Long policyList,
        @Nullable List<Holding> policies,
        @Nullable LocalDate from,
        LocalDate to,
        @Nullable String product,
        @Nullable String channel,
        @Is(Quantity.MULTIPLE) @Nullable Map<String, Double> expenses,
        @Nullable Boolean versionAtIssue,
        @Is(Quantity.VERSION) @Nullable Map<String, Integer> versions,
        @Nullable BadRows badRows)
        implements Request, Checked {

    public static final String TYPE = "review";

    @Override
    public void check(Problems problems) {
        PolicyRows.check(policyList, policies, problems);
        ExperienceRequest.checkPeriod(from, to, problems);
        Codes.check(product, "product", problems);
    }

    @Override
    public ReviewResult run(Context context) {
        return new ReviewPlan(this, context).result();
    }
}
