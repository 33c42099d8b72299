package org.dwiguna.calculation;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.dwiguna.analysis.Impact;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.product.Codes;
import org.dwiguna.policies.BadRows;
import org.dwiguna.policies.Holding;
import org.jspecify.annotations.Nullable;

/**
 * This request takes two versions of an assumption set across the products that use it, on each one's expected sales
 * and on any policies in force.
 *
 * @param set The versions are of the assumption set with this code.
 * @param from The change is measured from this version of the set. By default that is the one in force.
 * @param to The change is measured to this version of the set.
 * @param products Only the products with these codes are valued. By default all that use the set are.
 * @param reprice If true, new business is priced again on each version of the set, as a new version of the product
 *     would be. By default premiums stay, and those of policies in force always do.
 */
@Tagged(field = "type", value = ImpactRequest.TYPE)
@Internal
public record ImpactRequest(
        String set,
        @Nullable SetChoice from,
        SetChoice to,
        @Nullable List<String> products,
        @Nullable Boolean reprice,
        @Inline @Nullable InForce inForce)
        implements Request, Checked {
    public static final String TYPE = "impact";

    /**
     * These are the policies in force, as a portfolio names them.
     *
     * @param policyList {@link PortfolioRequest#policyList}
     * @param policies {@link PortfolioRequest#policies}
     * @param product {@link PortfolioRequest#product}
     * @param valuationDate {@link PortfolioRequest#valuationDate}
     * @param badRows {@link PortfolioRequest#badRows}
     * @param versionAtIssue {@link PortfolioRequest#versionAtIssue}
     * @param versions {@link PortfolioRequest#versions}
     */
    public record InForce(
            @Nullable Long policyList,
            @Nullable List<Holding> policies,
            @Nullable String product,
            @Nullable LocalDate valuationDate,
            @Nullable BadRows badRows,
            @Nullable Boolean versionAtIssue,
            @Is(Quantity.VERSION) @Nullable Map<String, Integer> versions)
            implements Checked {
        PortfolioRequest byProduct() {
            return new PortfolioRequest(
                    policyList,
                    policies,
                    product,
                    null,
                    null,
                    valuationDate,
                    List.of("product"),
                    null,
                    badRows,
                    null,
                    versionAtIssue,
                    versions);
        }

        @Override
        public void check(Problems problems) {
            byProduct().check(problems);
        }
    }

    @Override
    public void check(Problems problems) {
        Codes.check(set, "set", problems);
        problems.addIf(
                products != null && products.isEmpty(),
                "products",
                Message.of("impact.no-products", "needs at least one product. Leave it out for all of them."));
    }

    @Override
    public Impact run(Context context) {
        return plan(context).impact();
    }

    ImpactPlan plan(Context context) {
        return new ImpactPlan(this, context);
    }
}
