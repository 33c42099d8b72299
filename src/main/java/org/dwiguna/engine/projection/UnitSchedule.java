package org.dwiguna.engine.projection;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.mortality.Curve;
import org.dwiguna.engine.mortality.Mortality;
import org.dwiguna.engine.product.AgeRates;
import org.dwiguna.engine.product.AllocationRow;
import org.dwiguna.engine.product.ChargeRow;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Edge;
import org.dwiguna.engine.product.LoyaltyBonusRow;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;
import org.jspecify.annotations.Nullable;

/** Allocations, charges, loyalty bonuses and withdrawals by step. */
final class UnitSchedule {
    private final Contract contract;
    private final List<PlacedRow<AllocationRow>> allocation;
    private final List<PlacedRow<ChargeRow>> charges;
    private final List<PlacedRow<LoyaltyBonusRow>> loyaltyBonuses;
    private final Workings workings;
    private double @Nullable [] productMortality;

    UnitSchedule(Contract contract, Workings workings) {
        this.contract = contract;
        this.allocation = contract.rows("allocation", AllocationRow.class);
        this.charges = contract.rows("charges", ChargeRow.class);
        this.loyaltyBonuses = contract.rows("loyaltyBonuses", LoyaltyBonusRow.class);
        this.workings = workings;
    }

    Step.UnitMovements in(Moment moment, Step.Premiums premiums) {
        if (!contract.definition().isUnitLinked()) {
            return Step.UnitMovements.NONE;
        }
        Tally bonus = new Tally(workings, moment.index(), "loyaltyBonuses");
        Tally bonusOfFund = new Tally(workings, moment.index(), "loyaltyBonuses.ofFund");
        for (PlacedRow<LoyaltyBonusRow> placed : loyaltyBonuses) {
            if (moment.isIn(placed) && moment.endsYear()) {
                bonus.add(placed, placed.row().perPolicy(), "policy", 1);
                bonus.add(placed, placed.row().ofPremium(), "yearly premium", contract.premium());
                bonusOfFund.add(placed, placed.row().ofFund(), "fund", 1);
            }
        }
        double withdrawal =
                moment.endsYear() ? Policy.Movement.total(contract.policy().withdrawals(), moment.year()) : 0;
        return new Step.UnitMovements(
                allocated(moment, premiums), charges(moment), bonus.total(), bonusOfFund.total(), withdrawal);
    }

    private double allocated(Moment moment, Step.Premiums premiums) {
        Tally allocated = new Tally(workings, moment.index(), "allocated");
        for (PlacedRow<AllocationRow> placed : allocation) {
            AllocationRow row = placed.row();
            if (moment.isIn(placed)) {
                boolean regular = row.premium() == AllocationRow.Premium.REGULAR;
                double rate = row.rate() * (1 - requireNonNullElse(row.bidOfferSpread(), 0.0));
                allocated.add(
                        placed, rate, regular ? "premium" : "top-up", regular ? premiums.regular() : premiums.topUp());
            }
        }
        return allocated.total();
    }

    private List<Charge> charges(Moment moment) {
        List<Charge> due = new ArrayList<>();
        for (PlacedRow<ChargeRow> placed : charges) {
            ChargeRow row = placed.row();
            if (moment.isIn(placed)) {
                double fee = requireNonNullElse(row.perPolicy(), 0.0) * moment.length() + monthlyFees(row, moment);
                add(due, placed, moment, Item.POLICY_FEES, fee);
                add(due, placed, moment, Item.FUND_FEES, requireNonNullElse(row.ofFund(), 0.0) * moment.length());
                Double multiple = row.costOfInsurance();
                if (multiple != null) {
                    add(
                            due,
                            placed,
                            moment,
                            Item.INSURANCE_CHARGES,
                            multiple
                                    * Mortality.inStep(
                                            insuranceRate(placed, moment.year()),
                                            moment.stepInYear(),
                                            moment.stepsPerYear()));
                }
            }
        }
        return due;
    }

    /** In an annual step: twelve fees in advance, with interest to the year's end. */
    private static double monthlyFees(ChargeRow row, Moment moment) {
        Double fee = row.perMonth();
        if (fee == null || moment.stepsPerYear() > 1) {
            return requireNonNullElse(fee, 0.0);
        }
        return fee * 12 * WithinStep.instalments(12, 0, 1 + requireNonNullElse(row.accumulationInterest(), 0.0), 0);
    }

    private void add(List<Charge> due, PlacedRow<ChargeRow> placed, Moment moment, Item item, double rate) {
        if (rate == 0) {
            return;
        }
        ChargeRow row = placed.row();
        Edge edge = requireNonNullElse(row.timing(), Edge.END);
        String fundName = row.fund();
        int fund = item == Item.FUND_FEES && fundName != null
                ? contract.definition().fundNames().indexOf(fundName)
                : Charge.ALL_FUNDS;
        int deferTo = requireNonNullElse(row.deferTo(), 0);
        int dueStep = deferTo * moment.stepsPerYear() - 1;
        int stepsBetween = dueStep - moment.index() + (edge == Edge.START ? 1 : 0);
        if (deferTo < moment.year() || stepsBetween == 0) {
            due.add(new Charge(placed, item, edge, rate, fund, Charge.AT_ONCE, 1));
        } else {
            double accumulation =
                    StrictMath.pow(1 + requireNonNullElse(row.deferralInterest(), 0.0), stepsBetween * moment.length());
            due.add(new Charge(placed, item, edge, rate, fund, dueStep, accumulation));
        }
    }

    private double insuranceRate(PlacedRow<ChargeRow> placed, int year) {
        AgeRates own = placed.row().insuranceRates();
        if (!own.isGiven()) {
            if (productMortality == null) {
                productMortality =
                        Mortality.of(contract, Mortality.PRODUCT_TABLE).yearlyRates(contract.years(), 1);
            }
            return productMortality[year - 1];
        }
        Curve.Listed curve = Curve.of(own, contract.references());
        int age = contract.policy().age() + year - 1;
        if (age < curve.firstAge() || (age > curve.lastListedAge() && curve.stopsShort())) {
            throw Refusal.uncalculable(
                    "policy.age",
                    "age " + age + " in year " + year + " is outside the rates of " + placed.label()
                            + ", which cover ages " + curve.firstAge() + " to " + curve.lastListedAge());
        }
        return curve.at(age);
    }
}
