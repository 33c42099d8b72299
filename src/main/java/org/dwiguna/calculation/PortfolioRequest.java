package org.dwiguna.calculation;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.product.Codes;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.policies.BadRows;
import org.dwiguna.policies.Holding;
import org.dwiguna.policies.PartText;
import org.dwiguna.policies.PortfolioResult;
import org.jspecify.annotations.Nullable;

/**
 * Values a stored list of policies, or a few that are given in place.
 *
 * @param product with {@code version}, for rows that name none; a preview may give a {@code definition} instead
 * @param valuationDate gives a duration to rows that have only an issue date
 * @param groupBy the columns to split the figures by
 * @param period of the cash flows; a year when left out
 * @param badRows stop when left out
 */
@Tagged(field = "type", value = PortfolioRequest.TYPE)
public record PortfolioRequest(
        @Nullable Long policyList,
        @Nullable List<Holding> policies,
        @Nullable String product,
        @Is(Quantity.VERSION) @Nullable Integer version,
        @Nullable Definition definition,
        @Nullable LocalDate valuationDate,
        @Nullable List<String> groupBy,
        @Nullable Period period,
        @Nullable BadRows badRows,
        @Nullable SimulationRequest simulation)
        implements Request, Checked {
    public static final String TYPE = "portfolio";

    /** How long a period is. */
    public enum Period {
        YEAR,
        MONTH
    }

    @Override
    public void check(Problems problems) {
        problems.addIf(
                (policyList == null) == (policies == null),
                "policyList",
                "give the id of a stored list, or policies, but not both");
        problems.addIf(
                policies != null && (policies.isEmpty() || policies.size() > PartText.ROWS),
                "policies",
                "must hold 1 to " + PartText.ROWS + " rows. Upload a longer list.");
        Codes.check(product, "product", problems);
        problems.addIf(version != null && product == null, "version", "applies only with a product");
        problems.addIf(definition != null && product != null, "definition", "give a definition or a product, not both");
        problems.addIf(
                groupBy != null && Set.copyOf(groupBy).size() < groupBy.size(), "groupBy", "names a column twice");
    }

    @Override
    public PortfolioResult run(Context context) {
        PortfolioPlan plan = new PortfolioPlan(this, context);
        plan.checkRows();
        return plan.merge(plan.calculated());
    }
}
