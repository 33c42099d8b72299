package org.dwiguna.engine.product;

import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A sum of multiples of a policy's amounts.
 *
 * @param premiumsPaid gross premiums and top-ups to date, this step's included
 * @param premium one year's regular premium
 * @param bonus the reversionary bonuses that have vested
 * @param reserve the reserve on the reserving basis without lapses, or 0 where that is negative
 * @param loanBalance what is owed on a loan of the sum assured, repaid by level monthly instalments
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
