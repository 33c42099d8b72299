package org.dwiguna.engine.product;

import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Spelled;
import org.dwiguna.engine.input.Years;
import org.jspecify.annotations.Nullable;

/**
 * The row is worth {@code pays} minus {@code less}, or {@code atLeast} if that is greater, and never less than 0.
 *
 * @param event {@code death} pays on a death in the row's years, {@code survival} at the end of each of them, and
 *     {@code surrender} to those who lapse. {@code maturity} pays at the term's end, if that is one of the row's years,
 *     and {@code transition} on a move between states. {@code paid-up} pays nothing: it is the value that buys a
 *     traditional policy reduced cover.
 * @param pays One claim gets the sum of these multiples. It is required, unless there is a minimum or a formula.
 * @param atLeast The row pays no less than the sum of these multiples, which is 0 by default.
 * @param less The sum of these multiples is taken off the payment, before any minimum. It is 0 by default.
 * @param growth The multiple of the sum assured and the fixed amount compound at this yearly rate after the row's first
 *     year. It may be negative, and is 0 by default.
 * @param increase Each year after the row's first adds this share of the first year's multiple of the sum assured and
 *     fixed amount. It may be negative, and they stop at 0. Give this or compound growth, not both.
 * @param refundInterest Each of the premiums paid earns this yearly rate, from its own date to the step's end. It is 0
 *     by default.
 * @param loanInterest The loan bears this nominal yearly rate, a twelfth of which is charged each month. It is required
 *     with a multiple of the loan balance.
 * @param loanYears The loan is repaid over this many years from issue. By default that is the policy's term.
 * @param formula This formula gives what one claim gets, in place of the multiples, their growth and their interest. A
 *     negative result counts as 0.
 * @param fromState A transition benefit is paid on moves out of this state, at the step's end. By default it is paid
 *     out of any, but one of the two states must be named.
 * @param toState A transition benefit is paid on moves into this state, at the step's end. By default it is paid into
 *     any, but one of the two states must be named.
 * @param guaranteed A benefit is guaranteed by default. If this is false, it is at the insurer's discretion, as a
 *     terminal bonus is, and no guaranteed value counts it.
 */
public record BenefitRow(
        @Nullable String name,
        @Nullable Years years,
        @Nullable Map<String, Condition> when,
        Event event,
        @Nullable Multiples pays,
        @Nullable Multiples atLeast,
        @Nullable Multiples less,
        @Is(Quantity.RATE) @Nullable Double growth,
        @Is(Quantity.SIGNED_SHARE) @Nullable Double increase,
        @Is(Quantity.RATE) @Nullable Double refundInterest,
        @Is(Quantity.RATE) @Nullable Double loanInterest,
        @Is(Quantity.YEARS) @Nullable Integer loanYears,
        @Is(Quantity.AGE) @Nullable Years ages,
        @Nullable String formula,
        @Spelled("in") @Nullable InStates inStates,
        @Spelled("from") @Nullable String fromState,
        @Spelled("to") @Nullable String toState,
        @Only(Kind.TRADITIONAL) @Nullable Boolean guaranteed)
        implements Row, Checked {

    /** With the fields of release 0.1.0. */
    public BenefitRow(
            @Nullable String name,
            @Nullable Years years,
            @Nullable Map<String, Condition> when,
            Event event,
            @Nullable Multiples pays,
            @Nullable Multiples atLeast,
            @Nullable Multiples less,
            @Nullable Double growth,
            @Nullable Double increase,
            @Nullable Double refundInterest,
            @Nullable Double loanInterest,
            @Nullable Integer loanYears) {
        this(
                name,
                years,
                when,
                event,
                pays,
                atLeast,
                less,
                growth,
                increase,
                refundInterest,
                loanInterest,
                loanYears,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** What makes a benefit due. */
    public enum Event {
        DEATH,
        MATURITY,
        SURVIVAL,
        SURRENDER,
        /** Not a payment: the value that buys reduced cover when the premiums stop. */
        PAID_UP,
        /** A move from one state to another. */
        TRANSITION
    }

    public boolean isDiscretionary() {
        return Boolean.FALSE.equals(guaranteed);
    }

    /** Whether any of the row's sums has the given part. */
    public boolean uses(Function<Multiples, @Nullable Double> part) {
        return Stream.of(pays, atLeast, less).anyMatch(sum -> sum != null && part.apply(sum) != null);
    }

    @Override
    public void check(Problems problems) {
        if (event == Event.TRANSITION) {
            problems.forbid(
                    inStates,
                    "in",
                    Message.of("benefit.transition-in", "does not apply to a transition benefit: use `from` and `to`"));
            problems.addIf(
                    fromState == null && toState == null,
                    "to",
                    Message.of("benefit.needs-move", "is required, or else `from`: it says which moves are paid on"));
        } else {
            Message why = Message.of("benefit.only-transition", "applies only to a benefit with event: transition");
            problems.forbid(fromState, "from", why);
            problems.forbid(toState, "to", why);
        }
        if (formula != null) {
            Formulas.forbidBeside(
                    this,
                    problems,
                    "pays",
                    "atLeast",
                    "less",
                    "growth",
                    "increase",
                    "refundInterest",
                    "loanInterest",
                    "loanYears");
            return;
        }
        problems.addIf(pays == null && atLeast == null, "pays", Message.of("field.required", "is required"));
        problems.addIf(
                growth != null && increase != null,
                "increase",
                Message.of("benefit.growth-or-increase", "give growth or increase, not both"));
        problems.addIf(
                (growth != null || increase != null) && !uses(Multiples::sumAssured) && !uses(Multiples::amount),
                growth != null ? "growth" : "increase",
                Message.of("benefit.only-fixed", "applies only to a benefit with a `sumAssured` or an amount"));
        problems.addIf(
                refundInterest != null && !uses(Multiples::premiumsPaid),
                "refundInterest",
                Message.of("benefit.only-refund", "applies only to a benefit with `premiumsPaid`"));
        if (uses(Multiples::loanBalance)) {
            problems.require(
                    loanInterest,
                    "loanInterest",
                    Message.of("benefit.needed-with-loan", "is required with `loanBalance`"));
        } else {
            problems.forbid(
                    loanInterest,
                    "loanInterest",
                    Message.of("benefit.only-loan", "applies only to a benefit with `loanBalance`"));
            problems.forbid(
                    loanYears,
                    "loanYears",
                    Message.of("benefit.only-loan", "applies only to a benefit with `loanBalance`"));
        }
        problems.addIf(
                uses(Multiples::reserve) && event != Event.SURRENDER && event != Event.PAID_UP,
                "event",
                Message.of("benefit.no-reserve", "only a surrender or a paid-up value can depend on the reserve"));
    }
}
