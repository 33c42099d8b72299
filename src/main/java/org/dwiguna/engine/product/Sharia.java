package org.dwiguna.engine.product;

import java.util.List;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * This makes a unit link a sharia plan, whose claims a tabarru' fund pays in the insurer's place.
 *
 * @param surplus The tabarru' fund's surplus is shared in these parts at each year's end. They add up to 1.
 * @param akad This is the contract between participant and operator, as the policy names it. It moves no figure.
 */
public record Sharia(Surplus surplus, @Nullable String akad) {
    /**
     * Three parties share a year's surplus of the tabarru' fund.
     *
     * @param fund The tabarru' fund keeps this share of each year's surplus. It must be above 0, and the three shares
     *     add up to 1.
     * @param participants The participants get this share of the surplus in cash, at each year's end.
     * @param operator The operator gets this share of the surplus at each year's end.
     */
    public record Surplus(
            @Is(Quantity.PROBABILITY) double fund,
            @Is(Quantity.PROBABILITY) double participants,
            @Is(Quantity.PROBABILITY) double operator)
            implements Checked {
        @Override
        public void check(Problems problems) {
            problems.addIf(
                    fund == 0,
                    "fund",
                    Message.of(
                            "sharia.fund-keeps-part",
                            "must be above 0: the tabarru' fund always keeps part of a surplus"));
            DefinitionCheck.checkShares(List.of(fund, participants, operator), problems);
        }
    }

    /** The share of a row's amount that goes to the tabarru' fund; null when the row gives none. */
    public static @Nullable Double shareOf(Row row) {
        if (row instanceof AllocationRow allocation) {
            return allocation.toTabarru();
        } else if (row instanceof ChargeRow charge) {
            return charge.toTabarru();
        }
        return row instanceof RiderRow rider ? rider.toTabarru() : null;
    }
}
