package org.dwiguna.export.live;

import static org.dwiguna.export.live.FormulaText.ONE;
import static org.dwiguna.export.live.FormulaText.ZERO;
import static org.dwiguna.export.live.FormulaText.minus;
import static org.dwiguna.export.live.FormulaText.sum;
import static org.dwiguna.export.live.FormulaText.times;

import java.util.Locale;
import java.util.function.BiFunction;
import org.dwiguna.engine.lowering.PolicyModel;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Unit;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.CapitalFormula;
import org.dwiguna.engine.product.Contract;
import org.jspecify.annotations.Nullable;

/** The columns that take a profit test's profits to its distributable earnings. The two answers serve on any sheet. */
record EarningsColumns(String value, String strain) {

    static EarningsColumns of(Sheets sheets, Profit profit) {
        ProjectionSheet flows = profit.flows();
        Grid grid = flows.grid;
        Basis basis = flows.assumptions.basis();
        int last = sheets.book().contract().steps();
        String kept = basis.tax() == null ? ONE : minus(ONE, flows.option("tax", basis.tax()));
        String capital = basis.capital() == null ? ZERO : capital(sheets, profit, basis.capital());
        String earnings = grid.fromIssue(
                "distributable",
                "Distributable earnings",
                Format.MONEY,
                t -> minus(
                        sum(
                                times(kept, profit.vector()),
                                t == 0 ? ZERO : times(capital, sum(ONE, times(kept, flows.interest)))),
                        t == last ? ZERO : times(t == 0 ? ONE : flows.staying, Grid.next(capital))));
        grid.fromIssue(
                "pvDistributable",
                "Present value of distributable earnings",
                Format.MONEY,
                t -> sum(
                        times(earnings, t == 0 ? ONE : "{inForce<}", "{discount}"),
                        times(kept, flows.tabarru.afterEnd(), "{discount}")));
        String atIssue = grid.at(earnings, 0);
        String firstYear = grid.at("SUMIF({year:},1,{pvDistributable:})", 0) + "/"
                + grid.at("{discount}", sheets.book().contract().stepsPerYear());
        return new EarningsColumns(
                grid.at("SUM({pvDistributable:})", 0), "MAX(0,-MIN(" + atIssue + "," + sum(atIssue, firstYear) + "))");
    }

    private static String capital(Sheets sheets, Profit profit, Basis.Capital required) {
        ProjectionSheet flows = profit.flows();
        Contract contract = sheets.book().contract();
        Grid grid = flows.grid;
        String reserve = profit.reserve().equals(ZERO) ? ZERO : "MAX(0," + Grid.previous(profit.reserve()) + ")";
        String retained = flows.cells.of(flows.figures
                .benefits()
                .death()
                .whole()
                .minus(flows.figures.units().charged())
                .minus(flows.figures.ceded().onDeath()));
        String atRisk = grid.bySteps(
                "capitalAtRisk", "Sum at risk", Format.MONEY, t -> "MAX(0," + minus(retained, reserve) + ")");
        if (required.formula() != null) {
            Expression written = PolicyModel.capital(
                    contract,
                    CapitalFormula.placed(required.formula()),
                    column(flows, "capitalReserve", "Reserve at the start", reserve),
                    column(flows, "capitalSumAtRisk", "Sum at risk, for capital", atRisk),
                    column(flows, "capitalFund", "Fund at the start", Grid.previous(flows.fund)),
                    Expression.ONE);
            return grid.bySteps(
                    "capital",
                    "Capital at the start",
                    Format.MONEY,
                    t -> times(flows.begun, flows.cells.of(written, t)));
        }
        BiFunction<String, @Nullable Double, String> share = (field, value) -> value == null
                ? ZERO
                : sheets.book()
                        .input(
                                "Profit basis",
                                "Capital, " + Headings.inWords(field).toLowerCase(Locale.ROOT),
                                "profit_capital_" + field,
                                Format.PERCENT,
                                value);
        return grid.bySteps(
                "capital",
                "Capital at the start",
                Format.MONEY,
                t -> times(
                        flows.begun,
                        sum(
                                times(share.apply("ofReserve", required.ofReserve()), reserve),
                                times(share.apply("ofSumAtRisk", required.ofSumAtRisk()), atRisk),
                                times(share.apply("ofFund", required.ofFund()), Grid.previous(flows.fund)),
                                contract.isPayingYear((t - 1) / contract.stepsPerYear() + 1)
                                        ? times(share.apply("ofPremium", required.ofPremium()), sheets.premium())
                                        : ZERO)));
    }

    /** Adds a column, and gives the figure that a formula reads it by. */
    private static Expression column(ProjectionSheet flows, String key, String heading, String formula) {
        return flows.grid.bySteps(key, heading, Format.MONEY, t -> formula).equals(ZERO)
                ? Expression.ZERO
                : new org.dwiguna.engine.model.Model.Builder().carry(key, heading, Unit.MONEY, 0);
    }
}
