package org.dwiguna.engine.lowering;

import static org.dwiguna.engine.model.Expression.ONE;
import static org.dwiguna.engine.model.Expression.ZERO;

import java.util.List;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Unit;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.WithdrawalFeeRow;
import org.dwiguna.engine.product.WithdrawalRow;

/**
 * What a customer draws from the fund at a year's end: the policy's own withdrawal, and then the basis's share of the rest.
 *
 * @param asked before it is cut to what the fund holds
 * @param taken from the fund, with the fee in it
 */
record Withdrawal(Expression asked, Expression taken, Expression fee) {
    static final Withdrawal NONE = new Withdrawal(ZERO, ZERO, ZERO);

    /** Posts the fee. {@code available} is the fund with the step's loyalty bonus, and {@code before} is the units without it. */
    static Withdrawal post(Lowering terms, Scope survivors, Scope.Holding before, Expression available) {
        boolean overdraws = terms.setting().whenShort() == Setting.WhenShort.OVERDRAW;
        Expression asked = terms.movements(
                        "withdrawals", "withdrawal", terms.contract.policy().withdrawals())
                .where(terms.endsYear);
        Expression own = asked.is(0) ? ZERO : asked.atMost(overdraws ? ZERO.atLeast(available) : available);
        Expression share = terms.total(
                assumed(terms),
                placed -> terms.given(placed, "ofFund", Unit.RATE, placed.row().ofFund()));
        Expression assumed = share.times(available.minus(own)).where(terms.endsYear);
        Expression taken = terms.model.line("withdrawn", Unit.MONEY, own.plus(assumed));
        Expression fee =
                terms.model.name("feeOnWithdrawal", Unit.MONEY, fee(terms, survivors, before, available, taken));
        terms.model.post("withdrawalFees", fee, ONE);
        return new Withdrawal(asked.plus(assumed), taken, fee);
    }

    /** The fee comes out of what is withdrawn, and so is never more. */
    private static Expression fee(
            Lowering terms, Scope survivors, Scope.Holding before, Expression available, Expression withdrawn) {
        List<PlacedRow<WithdrawalFeeRow>> rows = terms.contract.rows("withdrawalFees", WithdrawalFeeRow.class);
        if (rows.isEmpty() || withdrawn.is(0)) {
            return ZERO;
        }
        Expression any = withdrawn.above(ZERO);
        Scope drawing = survivors
                .at(new Scope.Holding("BeforeWithdrawal", available, before.topUp(), before.withdrawn(), withdrawn))
                .onlyWhere(any);
        Expression due = terms.total(
                rows,
                placed -> terms.given(
                                placed, "ofWithdrawal", Unit.RATE, placed.row().ofWithdrawal())
                        .times(withdrawn)
                        .plus(terms.given(
                                placed,
                                "perWithdrawal",
                                Unit.MONEY,
                                placed.row().perWithdrawal()))
                        .plus(drawing.amount(placed)));
        return withdrawn.atMost(due).where(any);
    }

    /** Rows add up, but to no more than the whole fund. */
    private static List<PlacedRow<WithdrawalRow>> assumed(Lowering terms) {
        List<PlacedRow<WithdrawalRow>> rows =
                terms.contract.rows(terms.setting().written().path() + ".withdrawals", WithdrawalRow.class);
        double[] shares = new double[terms.contract.years() + 1];
        for (PlacedRow<WithdrawalRow> placed : rows) {
            Years span = placed.row().span();
            for (int year = span.first(); year <= Math.min(span.last(), terms.contract.years()); year++) {
                shares[year] += placed.row().ofFund();
                if (shares[year] > 1 + 1e-12) {
                    throw Refusal.uncalculable(
                            placed.field() + ".ofFund",
                            Message.of(
                                    "withdrawals.over-whole",
                                    "with the other rows, takes more than the whole fund in year {year}",
                                    year));
                }
            }
        }
        return rows;
    }
}
