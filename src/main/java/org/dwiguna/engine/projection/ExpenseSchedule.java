package org.dwiguna.engine.projection;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.ExpenseRow;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;
import org.jspecify.annotations.Nullable;

/** The insurer's expenses by step. */
final class ExpenseSchedule {
    private final Contract contract;
    private final List<PlacedRow<ExpenseRow>> rows;
    private final Assumptions assumptions;
    private final Workings workings;
    private final IntToDoubleFunction priceIndex;
    private double prices;
    private Step.@Nullable Premiums latestPremiums;
    private Step.@Nullable Expenses latest;

    ExpenseSchedule(Contract contract, Assumptions assumptions, Workings workings) {
        this.contract = contract;
        this.rows = contract.rows(assumptions.expensesTable(), ExpenseRow.class);
        this.assumptions = assumptions;
        this.workings = workings;
        priceIndex = assumptions.priceIndex(contract.stepsPerYear());
    }

    double atIssue() {
        Tally issue = new Tally(workings, -1, "issueExpenses");
        for (PlacedRow<ExpenseRow> placed : rows) {
            if (placed.row().paidAt() == ExpenseRow.Timing.ISSUE
                    && placed.row().span().contains(1)) {
                addFixed(issue, placed, 1, 1);
                addOnYearsPremium(issue, placed, 1);
            }
        }
        return issue.total();
    }

    /** Steps are visited in order. */
    Step.Expenses in(Moment moment, Step.Premiums premiums) {
        boolean repriced = moment.stepInYear() == 0 || assumptions.inflatesEachStep();
        if (repriced) {
            prices = priceIndex.applyAsDouble(moment.index());
        }
        if (latest == null || repriced || !moment.repeats(workings) || !premiums.isSameAmountAs(latestPremiums)) {
            latest = workedOut(moment, premiums);
            latestPremiums = premiums;
        }
        return latest;
    }

    private Step.Expenses workedOut(Moment moment, Step.Premiums premiums) {
        Tally start = new Tally(workings, moment.index(), "startExpenses");
        Tally onPremium = new Tally(workings, moment.index(), "premiumExpenses");
        Tally end = new Tally(workings, moment.index(), "endExpenses");
        Tally onClaim = new Tally(workings, moment.index(), "claimExpenses");
        for (PlacedRow<ExpenseRow> placed : rows) {
            ExpenseRow.Timing timing = placed.row().paidAt();
            if (!moment.isIn(placed) || timing == ExpenseRow.Timing.ISSUE) {
                continue;
            }
            if (timing == ExpenseRow.Timing.CLAIM) {
                addFixed(onClaim, placed, prices, 1);
                addOnYearsPremium(onClaim, placed, moment.year());
            } else {
                boolean atStart = timing == ExpenseRow.Timing.START;
                addFixed(atStart ? start : end, placed, prices, moment.length());
                addOnPremium(atStart ? onPremium : end, placed, premiums.regular(), premiums.topUp());
            }
        }
        return new Step.Expenses(start.total(), onPremium.total(), end.total(), onClaim.total());
    }

    private void addFixed(Tally tally, PlacedRow<ExpenseRow> placed, double index, double shareOfYear) {
        tally.add(
                placed,
                placed.row().perPolicy(),
                shareOfYear == 1 ? "price index" : "price index / 12",
                index * shareOfYear);
        tally.addSumAssured(placed, placed.row().ofSumAssured(), contract, shareOfYear);
    }

    private void addOnYearsPremium(Tally tally, PlacedRow<ExpenseRow> placed, int year) {
        double paying = contract.isPayingYear(year) ? 1 : 0;
        addOnPremium(
                tally,
                placed,
                paying * contract.premium(),
                paying * contract.policy().regularTopUp()
                        + Policy.Movement.total(contract.policy().topUps(), year));
    }

    private static void addOnPremium(Tally tally, PlacedRow<ExpenseRow> placed, double premium, double topUp) {
        tally.add(placed, placed.row().ofPremium(), "premium", premium);
        tally.add(placed, placed.row().ofTopUp(), "top-up", topUp);
    }
}
