package org.dwiguna.engine.reporting;

import org.dwiguna.engine.product.FundReturn;
import org.dwiguna.engine.product.Interest;
import org.dwiguna.engine.product.Kind;
import org.dwiguna.engine.product.Only;
import org.dwiguna.engine.product.RiskAdjustment;
import org.jspecify.annotations.Nullable;

/**
 * These are the choices that PSAK 117 leaves to the insurer.
 *
 * @param discount PSAK 117's cash flows are discounted at these rates, which by default are the profit basis's
 *     interest. A random model gives the rates of its bond prices.
 * @param fundReturn Every fund earns this, before charges. By default it earns the discount rates.
 * @param riskAdjustment This is PSAK 117's allowance for non-financial risk. By default it is the profit basis's, or
 *     else there is none, with a warning.
 * @param coverageUnits By default a year's service is the policies in force at its start, times their death benefit. It
 *     can instead be the policies in force alone.
 * @param discountUnits If true, later years' coverage units are discounted to the year of a release. By default they
 *     are not.
 */
public record MarginOptions(
        @Nullable Interest discount,
        @Only(Kind.UNIT_LINKED) @Nullable FundReturn fundReturn,
        @Nullable RiskAdjustment riskAdjustment,
        @Nullable CoverageUnits coverageUnits,
        @Nullable Boolean discountUnits) {

    /** Leaves all to the profit basis. */
    public static final MarginOptions OF_THE_BASIS = new MarginOptions(null, null, null, null, null);

    /** What a year's service is measured by. */
    public enum CoverageUnits {
        /** The policies in force, times their death benefit. */
        BENEFIT,
        IN_FORCE
    }
}
