package org.dwiguna.engine.projection;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dwiguna.engine.mortality.Mortality;
import org.dwiguna.engine.mortality.RowRates;
import org.dwiguna.engine.product.AgeRates;
import org.dwiguna.engine.product.ChargeRow;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Edge;
import org.dwiguna.engine.product.PlacedRow;
import org.jspecify.annotations.Nullable;

/** The charges on the fund by step. */
final class ChargeSchedule {
    private final Contract contract;
    private final List<PlacedRow<ChargeRow>> rows;
    private final boolean anyDeferred;
    private double @Nullable [] productMortality;

    /** The charges of the latest year's first step, and the yearly rate behind each that is for insurance. */
    private List<Charge> firstOfYear = List.of();

    private double[] insuranceRates = {};

    ChargeSchedule(Contract contract) {
        this.contract = contract;
        rows = contract.rows("charges", ChargeRow.class);
        anyDeferred = rows.stream().anyMatch(placed -> placed.row().deferTo() != null);
    }

    /** Steps are visited in order. Within a year, only the cost of insurance and the wait of a deferred charge change. */
    List<Charge> in(Moment moment) {
        if (rows.isEmpty()) {
            return List.of();
        }
        if (anyDeferred || moment.stepsPerYear() == 1) {
            return workedOut(moment);
        }
        if (moment.stepInYear() == 0) {
            firstOfYear = workedOut(moment);
            insuranceRates = new double[firstOfYear.size()];
            Arrays.setAll(
                    insuranceRates,
                    place -> firstOfYear.get(place).item() == Item.INSURANCE_CHARGES
                            ? insuranceRate(firstOfYear.get(place).row(), moment.year())
                            : 0);
            return firstOfYear;
        }
        List<Charge> due = new ArrayList<>(insuranceRates.length);
        for (int place = 0; place < insuranceRates.length; place++) {
            Charge charge = firstOfYear.get(place);
            due.add(
                    charge.item() == Item.INSURANCE_CHARGES
                            ? charge.withRate(costOfInsurance(charge.row(), insuranceRates[place], moment))
                            : charge);
        }
        return due;
    }

    private List<Charge> workedOut(Moment moment) {
        List<Charge> due = new ArrayList<>();
        for (PlacedRow<ChargeRow> placed : rows) {
            ChargeRow row = placed.row();
            if (moment.isIn(placed)) {
                double fee = requireNonNullElse(row.perPolicy(), 0.0) * moment.length() + monthlyFees(row, moment);
                add(due, placed, moment, Item.POLICY_FEES, fee);
                add(due, placed, moment, Item.FUND_FEES, requireNonNullElse(row.ofFund(), 0.0) * moment.length());
                if (row.costOfInsurance() != null) {
                    double rate = costOfInsurance(placed, insuranceRate(placed, moment.year()), moment);
                    add(due, placed, moment, Item.INSURANCE_CHARGES, rate);
                }
            }
        }
        return due;
    }

    private static double costOfInsurance(PlacedRow<ChargeRow> placed, double yearlyRate, Moment moment) {
        return requireNonNull(placed.row().costOfInsurance())
                * Mortality.inStep(yearlyRate, moment.stepInYear(), moment.stepsPerYear());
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
        return new RowRates(contract, placed, own).in(year);
    }
}
