package org.dwiguna.export.live;

import static org.dwiguna.export.live.Formulas.ZERO;
import static org.dwiguna.export.live.Formulas.minus;
import static org.dwiguna.export.live.Formulas.times;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.Multiples;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.projection.Assumptions;

/**
 * Solves for a premium with no goal seek and no circular reference. The projection is repeated at trial premiums, and
 * each trial lies on the straight line through the two before it.
 */
final class PremiumSearch {
    /** Where minimums and floors bend the line. Two are exact where nothing does. */
    private static final int TRIALS_WHEN_BENT = 7;

    private static final String SECTION = "Search for the premium";

    private PremiumSearch() {}

    /** The premium that balances the pricing basis. {@code near} is where the search starts. */
    static String traditional(Book book, double near) {
        int trials = isStraight(book) ? 2 : TRIALS_WHEN_BENT;
        List<String> surpluses = new ArrayList<>();
        for (int trial = 1; trial <= trials; trial++) {
            String premium = trial > 2
                    ? "MAX(0," + root(surpluses) + ")"
                    : trials == 2 && trial == 1 ? ZERO : start(near, trial);
            CashFlows flows = sheets(book, trial, premium).on(Purpose.PRICING);
            String value = flows.prospective("pv", "Value of future cash flow", Format.MONEY, flows.cashFlow);
            surpluses.add(working(book, trial, "surplus", flows.grid.at(minus(value, flows.issueExpenses), 0)));
        }
        return book.working(SECTION, "Gross premium", "grossPremium", Format.MONEY, "MAX(0," + root(surpluses) + ")");
    }

    /** The lowest premium at which the fund pays every charge and the profit reaches the margin. */
    static String unitLinked(Book book, double near, double targetMargin) {
        String target = book.input(Book.POLICY, "Target margin", "targetMargin", Format.PERCENT, targetMargin);
        List<String> funds = new ArrayList<>();
        List<String> profits = new ArrayList<>();
        Supplier<String> next = () -> "MAX(0," + rising(funds) + "," + rising(profits) + ")";
        for (int trial = 1; trial <= TRIALS_WHEN_BENT; trial++) {
            Profit profit = Profit.of(
                    sheets(book, trial, trial > 2 ? next.get() : start(near, trial)), CashFlows.Mode.OVERDRAWN);
            funds.add(working(book, trial, "leastFund", profit.flows().grid.at(profit.flows().fund.lowest(), 0)));
            profits.add(working(book, trial, "profitOverTarget", minus(profit.npv(), times(target, profit.premiumsValue()))));
        }
        // A hair above the root, so that rounding does not leave the fund short.
        return book.working(SECTION, "Gross premium", "grossPremium", Format.MONEY, next.get() + "*(1+1/10^12)");
    }

    private static boolean isStraight(Book book) {
        List<BenefitRow> onPremium = book.rows("benefits", BenefitRow.class).stream()
                .map(PlacedRow::row)
                .filter(row -> row.uses(Multiples::premium) || row.uses(Multiples::premiumsPaid))
                .toList();
        if (Sheets.usesReserve(book)) {
            Basis.Method method = Assumptions.of(book.contract(), Purpose.RESERVING).basis().method();
            return onPremium.isEmpty() && method != null && method != Basis.Method.GROSS;
        }
        return onPremium.stream().allMatch(row -> row.atLeast() == null && row.less() == null);
    }

    /** The first trial is the run's own premium, and the second a little more. */
    private static String start(double near, int trial) {
        return BigDecimal.valueOf(trial == 1 ? near : near == 0 ? 1 : near * 1.01).toPlainString();
    }

    private static Sheets sheets(Book book, int trial, String premium) {
        return new Sheets(book, working(book, trial, "premium", premium), " trial " + trial, true);
    }

    private static String working(Book book, int trial, String what, String formula) {
        String label = "Trial " + trial + ": " + Headings.inWords(what).toLowerCase(Locale.ROOT);
        return book.working(SECTION, label, "trial" + trial + "_" + what, Format.MONEY, formula);
    }

    /** Where the line through the last two trials is 0; the last trial, once the two are too close to draw one. */
    private static String root(List<String> values) {
        return secant(values, "IF(OR(ABS(P2-P1)<=P2/10^11,V2=V1),P2,P2-V2*(P2-P1)/(V2-V1))");
    }

    /** The same for something that must be 0 or more. If a higher premium does not raise it, it sets no floor. */
    private static String rising(List<String> values) {
        return secant(values, "IF(ABS(P2-P1)<=P2/10^11,P2,IF((V2-V1)*(P2-P1)>0,P2-V2*(P2-P1)/(V2-V1),0))");
    }

    private static String secant(List<String> values, String formula) {
        int last = values.size();
        return formula.replace("P1", "trial" + (last - 1) + "_premium")
                .replace("P2", "trial" + last + "_premium")
                .replace("V1", values.get(last - 2))
                .replace("V2", values.get(last - 1));
    }
}
