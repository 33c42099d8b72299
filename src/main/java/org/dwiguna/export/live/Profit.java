package org.dwiguna.export.live;

import static org.dwiguna.export.live.FormulaText.ZERO;
import static org.dwiguna.export.live.FormulaText.grown;
import static org.dwiguna.export.live.FormulaText.minus;
import static org.dwiguna.export.live.FormulaText.over;
import static org.dwiguna.export.live.FormulaText.sum;
import static org.dwiguna.export.live.FormulaText.times;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.dwiguna.engine.lowering.PolicyModel;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Unit;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.ReservesHeld;
import org.dwiguna.engine.projection.Assumptions;
import org.dwiguna.engine.reserving.HeldReserves;
import org.jspecify.annotations.Nullable;

/** A projection on the profit basis, with its reserves. {@code npv} and {@code premiumsValue} serve on any sheet. */
record Profit(
        ProjectionSheet flows, String reserve, String vector, String signature, String npv, String premiumsValue) {
    static Profit of(Sheets sheets, ProjectionSheet.Mode mode) {
        Book book = sheets.book();
        Contract contract = book.contract();
        ReservesHeld held = HeldReserves.chosen(contract.definition(), Assumptions.of(contract, Purpose.PROFIT));
        List<IntFunction<String>> given = given(held, sheets);
        // Treaties change a tabarru' fund's need of qardh, so reserves that are gross of them take a sheet of their
        // own.
        Sheets gross = contract.definition().sharia() != null && is(held, ReservesHeld.Name.ZEROISED)
                ? sheets.withoutTreaties()
                : null;
        ProjectionSheet unceded = gross == null ? null : new ProjectionSheet(gross, Purpose.PROFIT, mode);
        ProjectionSheet flows = new ProjectionSheet(sheets, Purpose.PROFIT, mode);
        Grid grid = flows.grid;
        String reserve = is(held, ReservesHeld.Name.NONE)
                ? ZERO
                : is(held, ReservesHeld.Name.ZEROISED)
                        ? zeroised(flows, unceded)
                        : grid.fromIssue(
                                "held",
                                "Reserve held",
                                Format.MONEY,
                                t -> t == contract.steps()
                                        ? ZERO
                                        : given.size() == 1
                                                ? given.get(0).apply(t)
                                                : flows.overall(named ->
                                                        given.get(named).apply(t)));
        String inYear = minus(
                sum(
                        flows.cashFlow,
                        flows.reinsurance(),
                        times(flows.begun, Grid.previous(reserve), grown(flows.interest, 1))),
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
                t -> t == 0 ? vector : sum(times(vector, "{inForce<}"), flows.tabarru.afterEnd()));
        String rate = flows.option("riskDiscount", flows.assumptions.riskDiscount());
        String time = contract.stepsPerYear() == 1 ? "{year}" : "({month}/12)";
        grid.fromIssue(
                "discount", "Discount factor at the risk rate", Format.FACTOR, t -> "1/(1+" + rate + ")^" + time);
        grid.fromIssue("pvProfit", "Present value of profit", Format.MONEY, t -> times(signature, "{discount}"));
        Expression riskRate = new Expression.Given(
                Purpose.PROFIT.path() + ".riskDiscount",
                "risk discount",
                Unit.RATE,
                flows.assumptions.riskDiscount(),
                null);
        Expression growth = Expression.ONE.plus(riskRate).toThe(Expression.ONE.over(contract.stepsPerYear()));
        int instalments = contract.stepsPerYear() == 1 ? contract.policy().instalments() : 1;
        Function<PolicyModel, Expression> collected =
                figures -> figures.premiums().total().times(PolicyModel.instalments(instalments, figures.q(), growth));
        String premiums = times(
                flows.cells.of(
                        flows.figures.states().isEmpty()
                                ? collected.apply(flows.figures)
                                : Expression.sum(flows.figures.states().stream()
                                        .map(state -> state.share().times(collected.apply(state.figures())))
                                        .toList())),
                "{inForce<}",
                "{discount}");
        grid.bySteps("pvPremiums", "Present value of premiums", Format.MONEY, t -> premiums);
        return new Profit(
                flows, reserve, vector, signature, grid.at("SUM({pvProfit:})", 0), grid.at("SUM({pvPremiums:})", 0));
    }

    private static String zeroised(ProjectionSheet flows, @Nullable ProjectionSheet unceded) {
        String held = (unceded == null ? flows : unceded).removingLosses("held", "Reserve held", false);
        return unceded == null
                ? held
                : flows.grid.fromIssue("held", "Reserve held", Format.MONEY, t -> unceded.grid.at(held, t));
    }

    /** The reserves that come from outside the projection, by t: one for each named state, or one for them all. */
    private static List<IntFunction<String>> given(ReservesHeld held, Sheets sheets) {
        Book book = sheets.book();
        List<String> names = book.contract().definition().stateNames();
        if (held instanceof ReservesHeld.Listed listed) {
            return List.of(listed(book, "held", "Reserve held at the end", listed.amounts()));
        } else if (held instanceof ReservesHeld.ByState byState) {
            return names.stream()
                    .map(name -> listed(
                            book,
                            "held" + names.indexOf(name),
                            "Reserve held at the end (" + name + ")",
                            byState.states().getOrDefault(name, List.of())))
                    .toList();
        } else if (!is(held, ReservesHeld.Name.RESERVING)) {
            return List.of(t -> ZERO);
        }
        ProjectionSheet reserving = sheets.on(Purpose.RESERVING);
        List<String> byName = names.size() > 1
                ? reserving.byName(Reserves.byState(book, reserving))
                : List.of(Reserves.of(book, reserving).held());
        return byName.stream()
                .<IntFunction<String>>map(reserves -> t -> "MAX(0," + reserving.grid.at(reserves, t) + ")")
                .toList();
    }

    /** Months lie on a straight line between year ends. */
    private static IntFunction<String> listed(Book book, String key, String heading, List<Double> amounts) {
        IntFunction<String> atYearEnd = year ->
                book.yearlyInput(key, heading, Format.MONEY, year, year < amounts.size() ? amounts.get(year) : 0);
        int perYear = book.contract().stepsPerYear();
        return t -> t % perYear == 0
                ? atYearEnd.apply(t / perYear)
                : over(
                        sum(
                                times(atYearEnd.apply(t / perYear), Integer.toString(perYear - t % perYear)),
                                times(atYearEnd.apply(t / perYear + 1), Integer.toString(t % perYear))),
                        Integer.toString(perYear));
    }

    private static boolean is(ReservesHeld held, ReservesHeld.Name name) {
        return held instanceof ReservesHeld.Named named && named.name() == name;
    }
}
