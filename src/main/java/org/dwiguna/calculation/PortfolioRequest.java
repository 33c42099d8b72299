package org.dwiguna.calculation;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.product.Codes;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.policies.BadRows;
import org.dwiguna.policies.Holding;
import org.dwiguna.policies.PortfolioResult;
import org.jspecify.annotations.Nullable;

/**
 * This request values a stored list of policies, or a few that are given in place, from one valuation date.
 *
 * @param policyList The policies are those of the stored list with this id. Give this or policies in place, not both.
 * @param policies These rows are given in place of a stored list. There are 1 to 10,000.
 * @param product Rows that name no product are of the one with this code.
 * @param version That product's rows take this version, unless they name their own. By default they take the latest
 *     that was not rejected.
 * @param definition Rows that name no product are of this definition. Only a preview and the command line take one.
 * @param valuationDate The policies are valued on this day. It gives a row that has only an issue date its duration, to
 *     the nearest month, and tells which policies have ended.
 * @param groupBy There is a group for each combination of values in these columns or attributes, in any letter case. By
 *     default there is only the total.
 * @param period Cash flows are given for each year by default. They can be given for each month if every product has a
 *     monthly step.
 * @param badRows By default a row that is bad or declined stops the run. With {@code skip}, such rows are left out.
 *     They are listed in either case.
 * @param simulation With this, the value is also found in random scenarios, which all the policies share.
 * @param versionAtIssue If true, a policy that has been sold takes the version in force at its issue, unless its row or
 *     the request names one. A valuation then needs its date. It is false by default.
 * @param versions Each product, by its code, takes this version for all its rows that name none.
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
        @Nullable SimulationRequest simulation,
        @Nullable Boolean versionAtIssue,
        @Is(Quantity.VERSION) @Nullable Map<String, Integer> versions)
        implements Request, Checked {
    public static final String TYPE = "portfolio";

    public PortfolioRequest(
            @Nullable Long policyList,
            @Nullable List<Holding> policies,
            @Nullable String product,
            @Nullable Integer version,
            @Nullable Definition definition,
            @Nullable LocalDate valuationDate,
            @Nullable List<String> groupBy,
            @Nullable Period period,
            @Nullable BadRows badRows,
            @Nullable SimulationRequest simulation) {
        this(
                policyList,
                policies,
                product,
                version,
                definition,
                valuationDate,
                groupBy,
                period,
                badRows,
                simulation,
                null,
                null);
    }

    /** How long a period is. */
    public enum Period {
        YEAR,
        MONTH
    }

    @Override
    public void check(Problems problems) {
        PolicyRows.check(policyList, policies, problems);
        Codes.check(product, "product", problems);
        problems.addIf(
                version != null && product == null,
                "version",
                Message.of("policies.version-without-product", "applies only with a product"));
        problems.addIf(
                definition != null && product != null,
                "definition",
                Message.of("portfolio.definition-or-product", "give a definition or a product, not both"));
        problems.addIf(
                groupBy != null && Set.copyOf(groupBy).size() < groupBy.size(),
                "groupBy",
                Message.of("portfolio.column-twice", "names a column twice"));
        problems.addIf(
                Boolean.TRUE.equals(versionAtIssue) && valuationDate == null,
                "valuationDate",
                Message.of(
                        "portfolio.date-for-versions",
                        "is required with `versionAtIssue`, to tell which policies have been sold, and when"));
        problems.addIf(
                version != null && versions != null && versions.containsKey(product),
                "version",
                Message.of("portfolio.version-twice", "is given in `versions` too: give it once"));
    }

    /** The version that it chooses for all of a product's rows that name none. */
    @Nullable
    Integer versionOf(String code) {
        Integer chosen = versions == null ? null : versions.get(code);
        return chosen == null && code.equals(product) ? version : chosen;
    }

    @Override
    public PortfolioResult run(Context context) {
        PortfolioPlan plan = new PortfolioPlan(this, context);
        plan.checkRows();
        return plan.merge(plan.calculated());
    }
}
