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
 * The row gives extra cover with its own yearly incidence. That is exactly one of a single rate, a stored table and a
 * list by age.
 *
 * @param name Rows of one name are one rider. Formulas, treaties and policy lists refer to it by this name.
 * @param rate This is the yearly chance of a claim, at every age. Give this, a table or rates by age.
 * @param multiplier This multiplies the yearly incidence, and is 1 by default. The basis's incidence factor multiplies
 *     it too, up to 1, and its mortality factor does not.
 * @param pays One claim gets this, and is paid with the step's deaths. It is required, unless there is a formula or the
 *     rider waives premiums.
 * @param onClaim By default the cover goes on after a claim. {@code end-rider} ends the rider, and
 *     {@code waive-premiums} also waives the premiums from the next step. {@code end-policy} ends the policy, and a
 *     unit link then pays out its fund too.
 * @param formula This formula gives what one claim gets, in place of the amounts. A negative result counts as 0.
 * @param life The rider covers the insured by default. On the payor, its incidence is read at the payor's age and its
 *     conditions test the payor, while its ages and formulas still mean the insured.
 * @param charge This formula gives a year's charge, which is taken from the fund with the end charges while the rider
 *     is unclaimed, even if no premium is being paid. By default there is none.
 * @param toTabarru {@link ChargeRow#toTabarru}
 */
public record RiderRow(
        String name,
        @Nullable Years years,
        @Nullable Map<String, Condition> when,
        @Is(Quantity.PROBABILITY) @Nullable Double rate,
        @Inline AgeRates incidence,
        @Is(Quantity.MULTIPLE) @Nullable Double multiplier,
        @Nullable Pays pays,
        @Nullable OnClaim onClaim,
        @Is(Quantity.AGE) @Nullable Years ages,
        @Nullable String formula,
        @Nullable Whose life,
        @Only(Kind.UNIT_LINKED) @Nullable String charge,

        @Only(Kind.UNIT_LINKED) @Is(Quantity.PROBABILITY) @Nullable
        Double toTabarru)
        implements Row, Checked {

    /** With the fields of release 0.1.0. */
    public RiderRow(
            String name,
            @Nullable Years years,
            @Nullable Map<String, Condition> when,
            @Nullable Double rate,
            AgeRates incidence,
            @Nullable Double multiplier,
            Pays pays,
            @Nullable OnClaim onClaim) {
        this(name, years, when, rate, incidence, multiplier, pays, onClaim, null, null, null, null, null);
    }

    /**
     * A claim gets a multiple of the sum assured, a fixed amount, or both.
     *
     * @param sumAssured One claim gets this multiple of the policy's sum assured.
     * @param amount One claim gets this fixed amount, beside any multiple of the sum assured.
     */
    public record Pays(
            @Is(Quantity.MULTIPLE) @Nullable Double sumAssured,
            @Is(Quantity.AMOUNT) @Nullable Double amount) {}

    /** What follows a claim. */
    public enum OnClaim {
        CONTINUE,
        END_RIDER,
        END_POLICY,
        /** Ends the rider, and waives the premiums from the next step on. */
        WAIVE_PREMIUMS
    }

    /** The lives that a rider can be on. */
    public enum Whose {
        INSURED,
        PAYOR
    }

    /** Whether it pays once, so that a policy has either claimed on it or not. */
    public boolean endsOnClaim() {
        return onClaim == OnClaim.END_RIDER || onClaim == OnClaim.WAIVE_PREMIUMS;
    }

    public boolean isOnPayor() {
        return life == Whose.PAYOR;
    }

    @Override
    public void check(Problems problems) {
        problems.addIf(
                (rate != null) == incidence.isGiven(),
                "",
                Message.of("rider.needs-incidence", "needs one incidence: a rate, a table, or `fromAge` with rates"));
        problems.addIf(
                toTabarru != null && charge == null,
                "toTabarru",
                Message.of("rider.only-charge", "applies only with a `charge`"));
        if (formula != null) {
            Formulas.forbidBeside(this, problems, "pays");
            return;
        }
        problems.addIf(
                pays == null && onClaim != OnClaim.WAIVE_PREMIUMS, "pays", Message.of("field.required", "is required"));
        problems.addIf(
                pays != null && pays.sumAssured() == null && pays.amount() == null,
                "pays",
                Message.of("rider.needs-amount", "needs `sumAssured` or amount"));
    }
}
