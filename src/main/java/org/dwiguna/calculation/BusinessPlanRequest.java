package org.dwiguna.calculation;

import org.dwiguna.analysis.NewBusiness;
import org.dwiguna.analysis.Sales;
import org.dwiguna.engine.explain.CompanyLines;
import org.dwiguna.engine.explain.Explanation;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.reporting.BusinessPlan;
import org.dwiguna.engine.reporting.SalesPlan;

/**
 * This request projects the accounts of a product's first years, from the sales that are expected of each kind of
 * policy.
 */
@Tagged(field = "type", value = "business-plan")
@Internal
public record BusinessPlanRequest(
        @Inline Subject subject, @Inline SalesPlan plan) implements Request, Explainable {
    @Override
    public BusinessPlan run(Context context) {
        Sales mix = new Sales(
                null,
                plan.mix().stream()
                        .map(cell -> new Sales.Share(cell.policy(), 1))
                        .toList());
        return new NewBusiness(Plans.of(subject, context), mix).businessPlan(plan);
    }

    @Override
    public Explanation explain(Context context, int year) {
        return CompanyLines.of(run(context), year);
    }
}
