package org.dwiguna.export.live;

import static org.dwiguna.export.live.Formulas.ZERO;
import static org.dwiguna.export.live.Formulas.grown;
import static org.dwiguna.export.live.Formulas.sum;
import static org.dwiguna.export.live.Formulas.times;

import java.util.stream.Stream;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.ExpenseRow;
import org.dwiguna.engine.product.PlacedRow;

/**
 * The columns of the insurer's expenses.
 *
 * @param issue has its amount in the row of t = 0
 */
record Expenses(String issue, String start, String onPremium, String end, String onClaim) {
    private record Rows(Book book, String table, String inflation, Premiums premiums) {
        Stream<PlacedRow<ExpenseRow>> in(int year, ExpenseRow.Timing timing) {
            return book.rowsIn(year, table, ExpenseRow.class)
                    .filter(placed -> placed.row().paidAt() == timing);
        }

        String fixed(int year, ExpenseRow.Timing timing) {
            return sum(in(year, timing)
                    .map(placed -> sum(
                            times(
                                    book.money(placed, "perPolicy", placed.row().perPolicy()),
                                    grown(inflation, year - 1)),
                            book.ofSumAssured(book.percent(
                                    placed, "ofSumAssured", placed.row().ofSumAssured())))));
        }

        String onPremium(int year, ExpenseRow.Timing timing) {
            return sum(in(year, timing)
                    .map(placed -> sum(
                            times(book.percent(placed, "ofPremium", placed.row().ofPremium()), premiums.regular()),
                            times(book.percent(placed, "ofTopUp", placed.row().ofTopUp()), premiums.topUp()))));
        }

        String all(int year, ExpenseRow.Timing timing) {
            return sum(fixed(year, timing), onPremium(year, timing));
        }
    }

    static Expenses of(Book book, Grid grid, Rates rates, Premiums premiums) {
        Basis basis = rates.assumptions().basis();
        String table = basis.expenses() == null
                ? "expenses"
                : rates.assumptions().written().path() + ".expenses";
        Rows rows = new Rows(
                book, table, rates.option("expenseInflation", Format.PERCENT, basis.expenseInflation(), 0), premiums);
        String atIssue = Grid.next(rows.all(1, ExpenseRow.Timing.ISSUE));
        return new Expenses(
                atIssue.equals(ZERO)
                        ? ZERO
                        : grid.fromIssue("issue", "Issue expenses", Format.MONEY, t -> t == 0 ? atIssue : ZERO),
                grid.yearly("start", "Start expenses", Format.MONEY, year -> rows.fixed(year, ExpenseRow.Timing.START)),
                grid.yearly(
                        "onPremium",
                        "Expenses on premiums",
                        Format.MONEY,
                        year -> rows.onPremium(year, ExpenseRow.Timing.START)),
                grid.yearly("end", "End expenses", Format.MONEY, year -> rows.all(year, ExpenseRow.Timing.END)),
                grid.yearly(
                        "onClaim",
                        "Expenses of a claim",
                        Format.MONEY,
                        year -> rows.all(year, ExpenseRow.Timing.CLAIM)));
    }
}
