package org.dwiguna.export.live;

import static java.util.Objects.requireNonNullElse;
import static org.dwiguna.export.live.FormulaText.ZERO;
import static org.dwiguna.export.live.FormulaText.minus;
import static org.dwiguna.export.live.FormulaText.over;
import static org.dwiguna.export.live.FormulaText.sum;
import static org.dwiguna.export.live.FormulaText.times;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.projection.Item;

/**
 * The reserve columns of a projection on the reserving basis.
 *
 * @param held without issue expenses, the units or the maturity benefit, and possibly negative
 * @param atIssue what the first reported reserve adds to {@code held}
 */
record Reserves(String held, String atIssue) {
    static Reserves of(Book book, ProjectionSheet flows) {
        if (book.contract().definition().isUnitLinked()) {
            return new Reserves(flows.removingLosses("held", "Non-unit reserve", true), ZERO);
        }
        Basis basis = flows.assumptions.basis();
        Basis.Method method = requireNonNullElse(basis.method(), Basis.Method.GROSS);
        if (method == Basis.Method.GROSS) {
            return new Reserves(
                    flows.prospective(
                            "held", "Value of future outgo less income", Format.MONEY, minus(ZERO, flows.cashFlow)),
                    flows.issueExpenses);
        }
        String benefits = flows.prospective("pvBenefits", "Value of future benefits", Format.MONEY, flows.benefits);
        String annuity = flows.prospective("pvAnnuity", "Value of future premiums of 1", Format.FACTOR, flows.annuity);
        Grid grid = flows.grid;
        String spent = basis.zillmer() == null ? ZERO : book.ofSumAssured(flows.option("zillmer", basis.zillmer()));
        String level = over(sum(benefits, spent), annuity);
        boolean preliminary = method == Basis.Method.FPT;
        int perYear = book.contract().stepsPerYear();
        // Full preliminary term prices the later years apart, if they have any premium.
        String laterBenefits = grid.at(benefits, perYear);
        String laterAnnuity = grid.at(annuity, perYear);
        String first = preliminary
                ? "IF(" + laterAnnuity + ">0," + over(laterBenefits, laterAnnuity) + "," + level + ")"
                : level;
        grid.fromIssue(
                "net",
                preliminary ? "Net premium after year 1" : "Net premium",
                Format.MONEY,
                t -> t == 0 ? first : "{net<}");
        String reserve = minus(benefits, times("{net}", annuity));
        IntFunction<String> inFirstYear = t -> t == 0 ? ZERO : reserve;
        if (preliminary && perYear > 1) {
            // The first year's own premium pays for that year alone.
            String lasting = flows.toFirstYearsEnd("lasting", "Value of 1 at the end of year 1");
            String cover = minus(benefits, times(lasting, laterBenefits));
            String paying = minus(annuity, times(lasting, laterAnnuity));
            String own = minus(cover, times(grid.at(over(cover, paying), 0), paying));
            inFirstYear = t -> "IF(" + laterAnnuity + ">0," + own + "," + reserve + ")";
        }
        IntFunction<String> early = inFirstYear;
        return new Reserves(
                grid.fromIssue(
                        "held",
                        "Benefits less net premiums",
                        Format.MONEY,
                        t -> preliminary && t < perYear ? early.apply(t) : reserve),
                ZERO);
    }

    /** Adds the reserves of each state, like {@code held}, to a sheet that has no reserves yet. */
    static List<String> byState(Book book, ProjectionSheet flows) {
        boolean unitLinked = book.contract().definition().isUnitLinked();
        Basis.Method method = requireNonNullElse(flows.assumptions.basis().method(), Basis.Method.GROSS);
        if (unitLinked || method == Basis.Method.GROSS) {
            return flows.byState("heldIn", unitLinked ? "Non-unit reserve" : "Reserve", unitLinked);
        }
        of(book, flows);
        Grid grid = flows.grid;
        int perYear = book.contract().stepsPerYear();
        String first = grid.at("{net}", 0);
        if (method == Basis.Method.FPT) {
            String lasting = flows.toFirstYearsEnd("toYearsEnd", "Value of 1 for a survivor of year 1");
            UnaryOperator<String> inFirstYear =
                    column -> minus(grid.at(column, 0), times(grid.at(lasting, 0), grid.at(column, perYear)));
            first = "IF(" + grid.at("{pvAnnuity}", perYear) + ">0,"
                    + over(inFirstYear.apply("{pvBenefits}"), inFirstYear.apply("{pvAnnuity}")) + "," + first + ")";
        }
        String firstYear = first;
        return flows.byState(
                "heldIn",
                "Reserve",
                false,
                (lines, t) -> minus(
                        minus(ZERO, lines.apply(Item.Group.BENEFIT)),
                        times(t < perYear ? firstYear : "{net}", lines.apply(Item.Group.MEMO))));
    }

    /** Adds the reserves as a run reports them. */
    String reported(ProjectionSheet flows, int steps) {
        String units = flows.fund;
        String atMaturity = units.equals(ZERO) ? flows.exitValue : units;
        return flows.grid.fromIssue(
                "reserve",
                "Reserve",
                Format.MONEY,
                t -> t == steps ? atMaturity : sum(held, units, t == 0 ? atIssue : ZERO));
    }
}
