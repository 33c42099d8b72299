package org.dwiguna.engine.projection;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.dwiguna.engine.product.AllocationRow;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.LoyaltyBonusRow;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;
import org.jspecify.annotations.Nullable;

/** Allocations, charges, loyalty bonuses and withdrawals by step. */
final class UnitSchedule {
    private final Contract contract;
    private final List<PlacedRow<AllocationRow>> allocation;
    private final List<PlacedRow<LoyaltyBonusRow>> loyaltyBonuses;
    private final Workings workings;
    private Step.@Nullable Premiums latestPremiums;
    private double allocated;

    UnitSchedule(Contract contract, Workings workings) {
        this.contract = contract;
        this.allocation = contract.rows("allocation", AllocationRow.class);
        this.loyaltyBonuses = contract.rows("loyaltyBonuses", LoyaltyBonusRow.class);
        this.workings = workings;
    }

    /** Steps are visited in order. */
    Step.UnitMovements in(Moment moment, Step.Premiums premiums, List<Charge> charges) {
        if (!contract.definition().isUnitLinked()) {
            return Step.UnitMovements.NONE;
        }
        if (!moment.repeats(workings) || !premiums.isSameAmountAs(latestPremiums)) {
            allocated = allocated(moment, premiums);
            latestPremiums = premiums;
        }
        if (!moment.endsYear()) {
            return new Step.UnitMovements(allocated, charges, 0, 0, 0);
        }
        Tally bonus = new Tally(workings, moment.index(), "loyaltyBonuses");
        Tally bonusOfFund = new Tally(workings, moment.index(), "loyaltyBonuses.ofFund");
        for (PlacedRow<LoyaltyBonusRow> placed : loyaltyBonuses) {
            if (moment.isIn(placed)) {
                bonus.add(placed, placed.row().perPolicy(), "policy", 1);
                bonus.add(placed, placed.row().ofPremium(), "yearly premium", contract.premium());
                bonusOfFund.add(placed, placed.row().ofFund(), "fund", 1);
            }
        }
        double withdrawal = Policy.Movement.total(contract.policy().withdrawals(), moment.year());
        return new Step.UnitMovements(allocated, charges, bonus.total(), bonusOfFund.total(), withdrawal);
    }

    private double allocated(Moment moment, Step.Premiums premiums) {
        Tally bought = new Tally(workings, moment.index(), "allocated");
        for (PlacedRow<AllocationRow> placed : allocation) {
            AllocationRow row = placed.row();
            if (moment.isIn(placed)) {
                boolean regular = row.premium() == AllocationRow.Premium.REGULAR;
                double rate = row.rate() * (1 - requireNonNullElse(row.bidOfferSpread(), 0.0));
                bought.add(
                        placed, rate, regular ? "premium" : "top-up", regular ? premiums.regular() : premiums.topUp());
            }
        }
        return bought.total();
    }
}
