package org.dwiguna.engine.product;

import java.util.Map;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Spelled;
import org.dwiguna.engine.input.Years;
import org.jspecify.annotations.Nullable;

/**
 * The row says what the insurer takes from the fund. It needs a formula or at least one amount, and its amounts add up.
 *
 * @param perPolicy This amount is charged for a year. A monthly step takes a twelfth of it.
 * @param perMonth This amount is charged for a month. An annual step takes twelve of them together.
 * @param accumulationInterest In an annual step, the twelve monthly fees are paid in advance and grow at this yearly
 *     rate to the year's end. It is 0 by default, and is only for a charge at the end.
 * @param ofFund This share of the fund is charged for a year. A monthly step takes a twelfth of it.
 * @param fund The share of the fund is charged only on the fund of this name. By default it is charged on all of them.
 * @param costOfInsurance Each step is charged this multiple of its death rate × the death benefit beyond the fund. The
 *     rate is from the row's own table or list, or else from the product's mortality rows, and no basis moves it.
 * @param timing By default the charge is worked out at the step's end, on the grown fund. At the start, it is worked
 *     out once the premium is invested.
 * @param deferTo The charge is taken at the end of this policy year instead, and is lost if the policy ends first. A
 *     year that is already past defers nothing.
 * @param deferralInterest A deferred charge grows at this yearly rate until it is taken. It is 0 by default.
 * @param formula This formula gives a year's charge, in place of the amounts. A monthly step takes a twelfth of it, and
 *     a negative result counts as 0.
 * @param toTabarru In a sharia plan, this share of the charge goes to the tabarru' fund when the charge is taken. It is
 *     0 by default, and the rest is ujrah.
 */
public record ChargeRow(
        @Nullable String name,
        @Nullable Years years,
        @Nullable Map<String, Condition> when,
        @Is(Quantity.AMOUNT) @Nullable Double perPolicy,
        @Is(Quantity.AMOUNT) @Nullable Double perMonth,
        @Is(Quantity.RATE) @Nullable Double accumulationInterest,
        @Is(Quantity.PROBABILITY) @Nullable Double ofFund,
        @Nullable String fund,
        @Is(Quantity.MULTIPLE) @Nullable Double costOfInsurance,
        @Inline AgeRates insuranceRates,
        @Nullable Edge timing,
        @Is(Quantity.YEARS) @Nullable Integer deferTo,
        @Is(Quantity.RATE) @Nullable Double deferralInterest,
        @Is(Quantity.AGE) @Nullable Years ages,
        @Nullable String formula,
        @Spelled("in") @Nullable InStates inStates,
        @Is(Quantity.PROBABILITY) @Nullable Double toTabarru)
        implements Row, Checked {

    /** With the fields of release 0.1.0. */
    public ChargeRow(
            @Nullable String name,
            @Nullable Years years,
            @Nullable Map<String, Condition> when,
            @Nullable Double perPolicy,
            @Nullable Double perMonth,
            @Nullable Double accumulationInterest,
            @Nullable Double ofFund,
            @Nullable String fund,
            @Nullable Double costOfInsurance,
            AgeRates insuranceRates,
            @Nullable Edge timing,
            @Nullable Integer deferTo,
            @Nullable Double deferralInterest) {
        this(
                name,
                years,
                when,
                perPolicy,
                perMonth,
                accumulationInterest,
                ofFund,
                fund,
                costOfInsurance,
                insuranceRates,
                timing,
                deferTo,
                deferralInterest,
                null,
                null,
                null,
                null);
    }

    @Override
    public void check(Problems problems) {
        if (formula != null) {
            Formulas.forbidBeside(this, problems, "perPolicy", "perMonth", "ofFund", "costOfInsurance");
        }
        problems.addIf(
                formula == null && perPolicy == null && perMonth == null && ofFund == null && costOfInsurance == null,
                "",
                Message.of(
                        "charge.needs-amount",
                        "needs `perPolicy`, `perMonth`, `ofFund` or `costOfInsurance`, or else a `formula`"));
        problems.addIf(
                accumulationInterest != null && (perMonth == null || timing == Edge.START),
                "accumulationInterest",
                Message.of(
                        "charge.only-year-end-fee", "applies only to a `perMonth` fee taken at the end of the year"));
        problems.addIf(
                fund != null && ofFund == null,
                "fund",
                Message.of("charge.only-fund-fee", "applies only with `ofFund`"));
        problems.addIf(
                insuranceRates.isGiven() && costOfInsurance == null,
                "costOfInsurance",
                Message.of("charge.needs-multiple", "is required with a table or rates: it multiplies them"));
        problems.addIf(
                deferralInterest != null && deferTo == null,
                "deferralInterest",
                Message.of("charge.only-deferred", "applies only with `deferTo`"));
    }
}
