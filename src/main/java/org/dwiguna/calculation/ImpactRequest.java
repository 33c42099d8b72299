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
 * Takes two versions of an assumption set across the products that use it: on each one's expected sales, and on the
 * policies in force.
 *
 * @param from the one in force when left out
 * @param products only these; all when left out
 * @param reprice whether new business takes its premiums from the set too, as a new version of the product would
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

    /** The policies in force, as a {@link PortfolioRequest} names them. */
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
