package org.dwiguna.export.live;

import static org.dwiguna.export.live.FormulaText.ZERO;
import static org.dwiguna.export.live.FormulaText.minus;
import static org.dwiguna.export.live.FormulaText.sum;
import static org.dwiguna.export.live.FormulaText.times;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.dwiguna.engine.product.Sharia;

/**
 * A sharia plan's tabarru' fund, as columns for each policy sold.
 *
 * @param settled what qardh, repayments and surplus bring the operator, for a policy that begins the step
 * @param afterEnd the same for each policy sold, in a step that none begins
 */
record TabarruColumns(String settled, String afterEnd) {
    static final TabarruColumns NONE = new TabarruColumns(ZERO, ZERO);
    static final String BALANCE = "{tabarruBalance}";

    /** {@code fromFund} is the operator's side of a policy's flows with the fund, at the step's end. */
    static TabarruColumns add(Grid grid, Book book, Sharia.Surplus shares, String fromFund, String interest) {
        IntPredicate endsYear = t -> t % book.contract().stepsPerYear() == 0;
        String toParticipants = book.input(
                "Sharia",
                "Participants' share of surplus",
                "shareOfParticipants",
                Format.PERCENT,
                shares.participants());
        String toOperator = book.input(
                "Sharia", "Operator's share of surplus", "shareOfOperator", Format.PERCENT, shares.operator());
        String gain = column(
                grid,
                "tabarruGain",
                "Tabarru' fund: income and return less outgo",
                t -> minus(times("{tabarruBalance<}", interest), times(fromFund, "{inForce<}")));
        String lent = column(grid, "qardhLent", "Qardh lent", t -> "MAX(0,-(" + sum("{tabarruBalance<}", gain) + "))");
        String held =
                column(grid, "tabarruHeld", "Tabarru' fund before sharing", t -> sum("{tabarruBalance<}", gain, lent));
        String ofYear = column(
                grid,
                "tabarruOfYear",
                "Gained so far in the year",
                t -> sum(endsYear.test(t - 1) ? ZERO : "{tabarruOfYear<}", gain, lent));
        String repaid = column(
                grid,
                "qardhRepaid",
                "Qardh repaid",
                t -> endsYear.test(t) ? "MIN(" + held + "," + sum("{qardhOwed<}", lent) + ")" : ZERO);
        String surplus = column(
                grid,
                "surplus",
                "Surplus",
                t -> endsYear.test(t) ? "MAX(0,MIN(" + held + "," + ofYear + ")-" + repaid + ")" : ZERO);
        column(
                grid,
                "tabarruBalance",
                "Tabarru' fund at the end",
                t -> minus(minus(held, repaid), times(sum(toParticipants, toOperator), surplus)));
        column(grid, "qardhOwed", "Qardh owed at the end", t -> minus(sum("{qardhOwed<}", lent), repaid));
        String net = column(
                grid,
                "toOperator",
                "Passed to the operator",
                t -> minus(sum(repaid, times(toOperator, surplus)), lent));
        return new TabarruColumns(
                grid.bySteps(
                        "settled",
                        "Passed to the operator, for each policy in force",
                        Format.MONEY,
                        t -> "IF({inForce<}=0,0," + net + "/{inForce<})"),
                column(
                        grid,
                        "settledLater",
                        "Passed once every policy has ended",
                        t -> "IF({inForce<}=0," + net + ",0)"));
    }

    private static String column(Grid grid, String key, String heading, IntFunction<String> formula) {
        return grid.fromIssue(
                key, heading + ", for each policy sold", Format.MONEY, t -> t == 0 ? ZERO : formula.apply(t));
    }
}
