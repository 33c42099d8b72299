package org.dwiguna.engine.lowering;

import static java.util.Objects.requireNonNullElse;
import static org.dwiguna.engine.model.Expression.ONE;
import static org.dwiguna.engine.model.Expression.ZERO;

import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.model.Unit;
import org.dwiguna.engine.product.AllocationRow;

/** What of a step's premiums buys units, and what of a sharia plan's contributions goes to the tabarru' fund. */
final class Allocation {
    /** The value of the units that are bought, in all and with top-ups. */
    record Bought(Expression total, Expression topUp) {}

    private final Lowering terms;
    private final Charges charges;

    Allocation(Lowering terms, Charges charges) {
        this.terms = terms;
        this.charges = charges;
    }

    /** Posts both at the step's start. A waived premium is allocated as if it were paid. */
    Bought post(PolicyModel.Premiums premiums, Scope atStart, Expression growth) {
        Model.Builder model = terms.model;
        Expression regular = premiums.regular().plus(premiums.waivedRegular());
        Expression topUp = premiums.topUp().plus(premiums.waivedTopUp());
        Expression basicUnits = bought(AllocationRow.Premium.REGULAR, regular, atStart);
        Expression topUpUnits = bought(AllocationRow.Premium.TOP_UP, topUp, atStart);
        Expression total = model.name("unitsBought", Unit.MONEY, basicUnits.plus(topUpUnits));
        model.post(
                "allocated",
                new Expression.Cited(total, terms.contract.rows("allocation", AllocationRow.class)).negated(),
                growth);
        model.post(
                "tabarru",
                "tabarruOfContributions",
                Unit.MONEY,
                givenAway(AllocationRow.Premium.REGULAR, regular)
                        .plus(givenAway(AllocationRow.Premium.TOP_UP, topUp))
                        .negated(),
                growth);
        return new Bought(total, topUpUnits);
    }

    private Expression bought(AllocationRow.Premium kind, Expression premium, Scope atStart) {
        return terms.total(terms.rows("allocation", AllocationRow.class, row -> row.premium() == kind), placed -> {
            AllocationRow row = placed.row();
            Expression rate = row.formula() == null
                    ? terms.given(placed, "rate", Unit.RATE, row.rate())
                    : atStart.onlyWhere(premium.above(ZERO)).rate(placed, Quantity.SHARE.min(), mostAllocated(row));
            return rate.times(
                            ONE.minus(terms.option(placed, "bidOfferSpread", "bid-offer spread", row.bidOfferSpread())))
                    .times(premium);
        });
    }

    /** Tabarru' comes out of what buys no units. */
    private static double mostAllocated(AllocationRow row) {
        double given = requireNonNullElse(row.toTabarru(), 0.0);
        double kept = 1 - requireNonNullElse(row.bidOfferSpread(), 0.0);
        return given == 0 || kept == 0 ? Quantity.SHARE.max() : Math.min(Quantity.SHARE.max(), (1 - given) / kept);
    }

    /** The tabarru' in a contribution. */
    private Expression givenAway(AllocationRow.Premium kind, Expression contribution) {
        return terms.total(
                terms.rows("allocation", AllocationRow.class, row -> row.premium() == kind),
                placed -> charges.toTabarru(placed).times(contribution));
    }
}
