package org.dwiguna.engine.product;

import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * These multiples of a policy's amounts add up. One that is left out is 0.
 *
 * @param sumAssured This multiplies the sum assured, so 1 is the whole of it.
 * @param fund This multiplies the fund after the step's charges. A surrender or a maturity sees it after loyalty
 *     bonuses and withdrawals too.
 * @param premiumsPaid This multiplies the gross premiums and top-ups to date, with all of this step's. Withdrawals do
 *     not lower them.
 * @param amount This is a fixed amount, in the product's currency.
 * @param premium This multiplies one year's regular premium.
 * @param bonus This multiplies the reversionary bonuses that have vested.
 * @param reserve For a surrender or a paid-up value, this multiplies the reserve at the step's end, without lapses and
 *     at least 0. That reserve is on the guaranteed basis, or else on the reserving basis.
 * @param loanBalance This multiplies what is owed on a loan of the sum assured that is repaid by level monthly
 *     instalments. A death takes the balance at the step's start.
 */
public record Multiples(
        @Is(Quantity.MULTIPLE) @Nullable Double sumAssured,

        @Only(Kind.UNIT_LINKED) @Is(Quantity.MULTIPLE) @Nullable
        Double fund,

        @Is(Quantity.MULTIPLE) @Nullable Double premiumsPaid,
        @Is(Quantity.AMOUNT) @Nullable Double amount,
        @Is(Quantity.MULTIPLE) @Nullable Double premium,

        @Only(Kind.TRADITIONAL) @Is(Quantity.MULTIPLE) @Nullable
        Double bonus,

        @Only(Kind.TRADITIONAL) @Is(Quantity.MULTIPLE) @Nullable
        Double reserve,

        @Only(Kind.TRADITIONAL) @Is(Quantity.MULTIPLE) @Nullable
        Double loanBalance) {}
