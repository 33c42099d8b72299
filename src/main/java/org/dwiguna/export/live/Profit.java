package org.dwiguna.export.live;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.dwiguna.export.live.Formulas.ZERO;
import static org.dwiguna.export.live.Formulas.grown;
import static org.dwiguna.export.live.Formulas.instalments;
import static org.dwiguna.export.live.Formulas.minus;
import static org.dwiguna.export.live.Formulas.sum;
import static org.dwiguna.export.live.Formulas.times;

import java.util.List;
import java.util.function.IntFunction;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.ReservesHeld;

/** A projection on the profit basis, with its reserves. {@code npv} and {@code premiumsValue} serve on any sheet. */
record Profit(CashFlows flows, String vector, String signature, String npv, String premiumsValue) {
    static Profit of(Sheets sheets, CashFlows.Mode mode) {
        Book book = sheets.book();
        Contract contract = book.contract();
        ReservesHeld held = requireNonNullElse(
                requireNonNull(contract.definition().basis(Purpose.PROFIT)).reserves(),
                new ReservesHeld.Named(
                        contract.definition().isUnitLinked() ? ReservesHeld.Name.NONE : ReservesHeld.Name.RESERVING));
        IntFunction<String> given = given(held, sheets);
        CashFlows flows = new CashFlows(sheets, Purpose.PROFIT, mode);
        Grid grid = flows.grid;
        String reserve = is(held, ReservesHeld.Name.NONE)
                ? ZERO
                : is(held, ReservesHeld.Name.ZEROISED)
                        ? flows.removingLosses("held", "Reserve held", false)
                        : grid.fromIssue(
                                "held",
                                "Reserve held",
                                Format.MONEY,
                                t -> t == contract.years() ? ZERO : given.apply(t));
        String inYear = minus(
                sum(flows.cashFlow, times(flows.begun, Grid.previous(reserve), grown(flows.interest, 1))),
                times(flows.staying, reserve));
        String vector = grid.fromIssue(
                "profit",
                "Profit",
                Format.MONEY,
                t -> t == 0 ? minus(ZERO, sum(flows.issueExpenses, reserve)) : inYear);
        String signature = grid.fromIssue(
                "signature",
                "Profit for each policy sold",
                Format.MONEY,
                t -> t == 0 ? vector : times(vector, "{inForce<}"));
        String rate = flows.rates.option(
                "riskDiscount", Format.PERCENT, flows.rates.assumptions().riskDiscount(), 0);
        grid.fromIssue("discount", "Discount factor at the risk rate", Format.FACTOR, t -> "1/(1+" + rate + ")^{year}");
        grid.fromIssue("pvProfit", "Present value of profit", Format.MONEY, t -> times(signature, "{discount}"));
        String premiums = times(
                flows.premiums.total(),
                instalments(contract.policy().instalments(), flows.q, rate),
                "{inForce<}",
                "{discount}");
        grid.yearly("pvPremiums", "Present value of premiums", Format.MONEY, year -> premiums);
        return new Profit(flows, vector, signature, grid.at("SUM({pvProfit:})", 0), grid.at("SUM({pvPremiums:})", 0));
    }

    /** The reserves that come from outside the projection, by t. */
    private static IntFunction<String> given(ReservesHeld held, Sheets sheets) {
        Book book = sheets.book();
        if (held instanceof ReservesHeld.Listed listed) {
            List<Double> amounts = listed.amounts();
            return t -> book.yearlyInput(
                    "held",
                    "Reserve held at the end",
                    Format.MONEY,
                    at -> at < amounts.size() ? amounts.get(at) : (Double) 0.0,
                    t);
        }
        if (!is(held, ReservesHeld.Name.RESERVING)) {
            return t -> ZERO;
        }
        CashFlows reserving = sheets.on(Purpose.RESERVING);
        String reserves = Reserves.of(book, reserving).held();
        return t -> "MAX(0," + reserving.grid.at(reserves, t) + ")";
    }

    private static boolean is(ReservesHeld held, ReservesHeld.Name name) {
        return held instanceof ReservesHeld.Named named && named.name() == name;
    }
}
