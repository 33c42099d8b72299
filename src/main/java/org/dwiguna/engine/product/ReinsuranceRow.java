package org.dwiguna.engine.product;

import java.util.Map;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Years;
import org.jspecify.annotations.Nullable;

/**
 * The row is a treaty on risk premiums. Its premium is exactly one of a single rate, a stored table and a list by age.
 *
 * @param rider The treaty covers the claims of the rider with this name. By default it covers deaths.
 * @param share The treaty cedes this share of what is at risk above the retention, as at each step's start. It is 1 by
 *     default, and less in a quota share.
 * @param retention The insurer keeps this much of what is at risk on one claim. It is 0 by default, and more in a
 *     surplus treaty.
 * @param formula This formula gives the amount ceded, in place of the share and the retention. It sees the fund after
 *     the start charges, and a negative result counts as 0.
 * @param rate This is the yearly premium for each 1 ceded, at every age. It is paid at each step's start, and a month
 *     takes a twelfth. Give this, a table or rates by age.
 * @param multiplier This multiplies the reinsurer's premium rate, and is 1 by default.
 * @param firstYearDiscount This share of the first policy year's premium is not charged. It is 0 by default.
 * @param profitCommission The reinsurer pays back this share of its profit at each policy year's end. A loss is not
 *     carried forward. It is 0 by default.
 * @param reinsurerExpenses The reinsurer deducts this share of its premiums in working out that profit. It is 0 by
 *     default, and applies only with a profit commission.
 */
public record ReinsuranceRow(
        @Nullable String name,
        @Nullable Years years,
        @Is(Quantity.AGE) @Nullable Years ages,
        @Nullable Map<String, Condition> when,
        @Nullable String rider,
        @Is(Quantity.PROBABILITY) @Nullable Double share,
        @Is(Quantity.AMOUNT) @Nullable Double retention,
        @Nullable String formula,
        @Is(Quantity.PROBABILITY) @Nullable Double rate,
        @Inline AgeRates riskRates,
        @Is(Quantity.MULTIPLE) @Nullable Double multiplier,
        @Is(Quantity.PROBABILITY) @Nullable Double firstYearDiscount,
        @Is(Quantity.PROBABILITY) @Nullable Double profitCommission,
        @Is(Quantity.PROBABILITY) @Nullable Double reinsurerExpenses)
        implements Row, Checked {

    /** Where the rows stand in a definition. */
    public static final String TABLE = "bases.profit.reinsurance";

    @Override
    public void check(Problems problems) {
        problems.addIf(
                (rate != null) == riskRates.isGiven(),
                "",
                Message.of("treaty.needs-rate", "needs one premium rate: a rate, a table, or `fromAge` with rates"));
        problems.addIf(
                reinsurerExpenses != null && profitCommission == null,
                "reinsurerExpenses",
                Message.of("treaty.needs-commission", "applies only with `profitCommission`"));
        if (formula != null) {
            Formulas.forbidBeside(this, problems, "share", "retention");
        }
    }
}
