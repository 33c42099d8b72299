package org.dwiguna.engine.product;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Spelled;
import org.dwiguna.engine.input.Years;
import org.jspecify.annotations.Nullable;

/**
 * The row says what the insurer spends. It needs a formula or at least one amount, and its amounts add up.
 *
 * @param timing By default it is paid at the start of each step. {@code end} pays it at the step's end for every policy
 *     that began the step, {@code issue} once before the first premium, and {@code claim} with each death claim.
 * @param perPolicy This amount is for a year, of which a month takes a twelfth, or for one issue or claim. The basis's
 *     expense inflation raises it, except at issue.
 * @param ofPremium This share of each instalment of the regular premium is spent. At issue or on a claim, it is a share
 *     of that year's whole premium.
 * @param ofTopUp This share of each top-up, regular or single, is spent. At issue or on a claim, it is a share of that
 *     year's top-ups.
 * @param ofSumAssured This share of the sum assured is for a year, of which a month takes a twelfth, or for one issue
 *     or claim. It is not inflated.
 * @param formula This formula gives the expense for a year, or for one issue or claim, in place of the amounts. It is
 *     not inflated, and may be negative.
 * @param category This says what the expense is for, and by default it has no category. Only commission can be clawed
 *     back, and a shock to expenses leaves it alone.
 * @param clawback These shares of all that the row has paid come back, without interest, on a lapse in year 1, in year
 *     2 and so on. They are only for commission that is not paid on a claim. Nothing comes back after the list ends, on
 *     a death, or when a fund runs out.
 * @param attributable By default the expense counts in the cash flows of PSAK 117. If this is false, it is left out of
 *     those and of nothing else.
 */
public record ExpenseRow(
        @Nullable String name,
        @Nullable Years years,
        @Nullable Map<String, Condition> when,
        @Nullable Timing timing,
        @Is(Quantity.AMOUNT) @Nullable Double perPolicy,
        @Is(Quantity.SHARE) @Nullable Double ofPremium,

        @Only(Kind.UNIT_LINKED) @Is(Quantity.SHARE) @Nullable
        Double ofTopUp,

        @Is(Quantity.PROBABILITY) @Nullable Double ofSumAssured,
        @Is(Quantity.AGE) @Nullable Years ages,
        @Nullable String formula,
        @Spelled("in") @Nullable InStates inStates,
        @Nullable Category category,
        @Is(Quantity.PROBABILITY) @Nullable List<Double> clawback,
        @Nullable Boolean attributable)
        implements Row, Checked {

    /** With the fields of release 0.1.0. */
    public ExpenseRow(
            @Nullable String name,
            @Nullable Years years,
            @Nullable Map<String, Condition> when,
            @Nullable Timing timing,
            @Nullable Double perPolicy,
            @Nullable Double ofPremium,
            @Nullable Double ofTopUp,
            @Nullable Double ofSumAssured) {
        this(
                name,
                years,
                when,
                timing,
                perPolicy,
                ofPremium,
                ofTopUp,
                ofSumAssured,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** When it is paid; at the start of the step when left out. */
    public enum Timing {
        ISSUE,
        START,
        END,
        CLAIM
    }

    /** What an expense is for. */
    public enum Category {
        /** Fixed by contract with the seller, so a shock to expenses leaves it alone. */
        COMMISSION,
        ACQUISITION,
        MAINTENANCE,
        OVERHEAD
    }

    public boolean isCommission() {
        return category == Category.COMMISSION;
    }

    public Timing paidAt() {
        return requireNonNullElse(timing, Timing.START);
    }

    @Override
    public void check(Problems problems) {
        if (clawback != null) {
            problems.addIf(
                    !isCommission() || timing == Timing.CLAIM,
                    "clawback",
                    Message.of(
                            "expense.only-commission",
                            "applies only to an expense with category: commission that is not paid on a claim"));
            problems.addIf(
                    clawback.isEmpty(),
                    "clawback",
                    Message.of("expense.needs-clawback", "needs the share for a lapse in year 1, such as [1, 0.5]"));
            problems.limit(clawback, (int) Quantity.YEARS.max(), "clawback");
        }
        if (formula != null) {
            Formulas.forbidBeside(this, problems, "perPolicy", "ofPremium", "ofTopUp", "ofSumAssured");
            return;
        }
        problems.addIf(
                perPolicy == null && ofPremium == null && ofTopUp == null && ofSumAssured == null,
                "",
                Message.of("expense.needs-amount", "needs `perPolicy`, `ofPremium`, `ofTopUp` or `ofSumAssured`"));
    }
}
