package org.dwiguna.export.live;

import static org.dwiguna.export.live.FormulaText.ZERO;
import static org.dwiguna.export.live.FormulaText.minus;
import static org.dwiguna.export.live.FormulaText.times;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dwiguna.engine.lowering.PolicyModel;
import org.dwiguna.engine.lowering.Setting;
import org.dwiguna.engine.model.Dependence;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.projection.Assumptions;

/**
 * Solves for a premium with no goal seek and no circular reference. The projection is repeated at trial premiums, and
 * each trial lies on the straight line through the two before it.
 */
final class TrialPremiums {
    /** Where minimums and floors bend the line. Two are exact where nothing does. */
    private static final int TRIALS_WHEN_BENT = 7;

    private static final String SECTION = "Search for the premium";

    /** Of two premiums and a value at each: where their line is 0, or the later premium once they are too close. */
    private static final String ROOT =
            "IF(OR(ABS(%2$s-%1$s)<=%2$s/10^11,%4$s=%3$s),%2$s,%2$s-%4$s*(%2$s-%1$s)/(%4$s-%3$s))";

    /** The same for a value that must be 0 or more. If a higher premium does not raise it, it sets no floor. */
    private static final String RISING =
            "IF(ABS(%2$s-%1$s)<=%2$s/10^11,%2$s,IF((%4$s-%3$s)*(%2$s-%1$s)>0,%2$s-%4$s*(%2$s-%1$s)/(%4$s-%3$s),0))";

    private TrialPremiums() {}

    /** The premium that balances the pricing basis. {@code near} is where the search starts. */
    static String traditional(Book book, double near) {
        int trials = isStraight(book) ? 2 : TRIALS_WHEN_BENT;
        List<String> surpluses = new ArrayList<>();
        for (int trial = 1; trial <= trials; trial++) {
            String premium = trial > 2
                    ? "MAX(0," + secant(ROOT, surpluses) + ")"
                    : trials == 2 && trial == 1 ? ZERO : start(near, trial);
            ProjectionSheet flows = sheets(book, trial, premium).on(Purpose.PRICING);
            String value = flows.prospective("pv", "Value of future cash flow", Format.MONEY, flows.cashFlow);
            surpluses.add(working(book, trial, "surplus", flows.grid.at(minus(value, flows.issueExpenses), 0)));
        }
        return answer(book, "MAX(0," + secant(ROOT, surpluses) + ")", trials);
    }

    /** The lowest premium at which the fund pays every charge and the profit reaches the margin. */
    static String unitLinked(Book book, double near, double targetMargin) {
        String target = book.input(Book.POLICY, "Target margin", "targetMargin", Format.PERCENT, targetMargin);
        List<String> profits = new ArrayList<>();
        String premium = start(near, 1);
        ProjectionSheet before = null;
        for (int trial = 1; trial <= TRIALS_WHEN_BENT; trial++) {
            Profit profit = Profit.of(sheets(book, trial, premium), ProjectionSheet.Mode.OVERDRAWN);
            profits.add(working(
                    book, trial, "profitOverTarget", minus(profit.npv(), times(target, profit.premiumsValue()))));
            premium = before == null
                    ? start(near, 2)
                    : "MAX(0," + secant(RISING, profits) + "," + lasting(book, trial, before, profit.flows()) + ")";
            before = profit.flows();
        }
        // A hair above the root, so that rounding does not leave the fund short.
        return answer(book, premium + "*(1+1/10^12)", TRIALS_WHEN_BENT);
    }

    /** Each step's fund is nearly straight in the premium, though the least of them is not; so each gets its own line. */
    private static String lasting(Book book, int trial, ProjectionSheet before, ProjectionSheet now) {
        List<String> floors = new ArrayList<>(List.of(ZERO));
        for (Expression figure : now.figures.units().afterCharges()) {
            String left = now.cells.of(figure);
            String key = "floor" + floors.size();
            now.grid.bySteps(
                    key,
                    "Premium that would leave 0",
                    Format.MONEY,
                    t -> secant(RISING, trial, before.grid.at(left, t), left));
            floors.add(now.grid.at("MAX({" + key + ":})", 0));
        }
        return working(book, trial, "premiumForTheFundToLast", "MAX(" + String.join(",", floors) + ")");
    }

    private static String answer(Book book, String premium, int trials) {
        String name = book.working(SECTION, "Gross premium", "grossPremium", Format.MONEY, premium);
        if (trials > 2) {
            String settled = "ABS(" + name + "-trial" + trials + "_premium)<=" + name + "/10^9";
            book.working(SECTION, "The trials have settled", Book.SETTLED, Format.FLAG, settled);
        }
        return name;
    }

    private static boolean isStraight(Book book) {
        Contract contract = book.contract();
        Setting setting = Assumptions.of(contract, Purpose.PRICING).setting(new double[0], true);
        return Dependence.isLinearIn(PolicyModel.of(contract, setting).model(), PolicyModel.PREMIUM);
    }

    /** The first trial is the run's own premium, and the second a little more. */
    private static String start(double near, int trial) {
        return BigDecimal.valueOf(trial == 1 ? near : near == 0 ? 1 : near * 1.01)
                .toPlainString();
    }

    private static Sheets sheets(Book book, int trial, String premium) {
        return new Sheets(book, working(book, trial, "premium", premium), " trial " + trial, true);
    }

    private static String working(Book book, int trial, String what, String formula) {
        String label = "Trial " + trial + ": " + Headings.inWords(what).toLowerCase(Locale.ROOT);
        return book.working(SECTION, label, "trial" + trial + "_" + what, Format.MONEY, formula);
    }

    private static String secant(String formula, List<String> values) {
        int last = values.size();
        return secant(formula, last, values.get(last - 2), values.get(last - 1));
    }

    private static String secant(String formula, int trial, String before, String now) {
        return formula.formatted("trial" + (trial - 1) + "_premium", "trial" + trial + "_premium", before, now);
    }
}
