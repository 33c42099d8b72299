package org.dwiguna.export.live;

import static java.util.Objects.requireNonNullElse;
import static org.dwiguna.export.live.Formulas.ONE;
import static org.dwiguna.export.live.Formulas.ZERO;
import static org.dwiguna.export.live.Formulas.grown;
import static org.dwiguna.export.live.Formulas.instalments;
import static org.dwiguna.export.live.Formulas.minus;
import static org.dwiguna.export.live.Formulas.over;
import static org.dwiguna.export.live.Formulas.sum;
import static org.dwiguna.export.live.Formulas.times;

import java.util.function.IntFunction;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.LapseRow;
import org.dwiguna.engine.product.Purpose;

/**
 * One projection as a sheet: the policy on one basis, at one premium. It follows the engine's order of events, and
 * its tests hold it to the engine.
 */
final class CashFlows {
    private static final String NOTE = "Amounts are for each policy in force at the start of the year.";

    /** Whether the basis's lapses apply, and whether the fund may go below 0. */
    enum Mode {
        AS_WRITTEN,
        WITHOUT_LAPSES,
        OVERDRAWN
    }

    final Grid grid;
    final Rates rates;
    final String q;
    final String interest;
    final Premiums premiums;
    final Fund fund;
    final String issueExpenses;

    /** 1 in a year that the policy begins. */
    final String begun;

    /** What a survivor gets by leaving at the year's end. */
    final String exitValue;

    final String staying;
    final String annuity;
    final String benefits;
    final String expenses;
    final String cashFlow;
    final String inForce;

    private final Book book;

    CashFlows(Sheets sheets, Purpose purpose, Mode mode) {
        book = sheets.book();
        IntFunction<String> reserve = mode == Mode.WITHOUT_LAPSES ? t -> ZERO : sheets.surrenderReserves();
        Contract contract = book.contract();
        String title = mode == Mode.WITHOUT_LAPSES ? "No lapses" : Headings.inWords(Wording.of(purpose));
        grid = sheets.add(title, NOTE);
        rates = new Rates(book, purpose);
        interest = rates.interest(grid);
        q = rates.q(grid);
        premiums = Premiums.of(book, grid, sheets.premium());
        Expenses spent = Expenses.of(book, grid, rates, premiums);
        issueExpenses = spent.issue();
        Benefits pays = new Benefits(book, grid, premiums, reserve);
        fund = contract.definition().isUnitLinked()
                ? new Fund.Builder(book, grid, new Charges(book, grid, rates, pays), mode == Mode.OVERDRAWN)
                        .build(premiums, rates.fundReturns(grid))
                : Fund.NONE;
        begun = Grid.previous(fund.going());
        Riders riders = Riders.of(book, grid, rates, q);
        String death = money("death", "Death benefit", year -> pays.of(BenefitRow.Event.DEATH, year, fund.charged()));
        String survival =
                money("survival", "Survival benefit", year -> pays.of(BenefitRow.Event.SURVIVAL, year, fund.charged()));
        int last = contract.years();
        exitValue = money(
                "exit",
                "Surrender or maturity value",
                year -> times(
                        fund.going(),
                        pays.of(
                                year == last ? BenefitRow.Event.MATURITY : BenefitRow.Event.SURRENDER,
                                year,
                                fund.closing())));
        String lapses = grid.yearly(
                "lapses",
                "Lapse rate",
                Format.PERCENT,
                year -> year == last || mode == Mode.WITHOUT_LAPSES ? ZERO : lapseRate(year));
        String surviving = factor("surviving", "Share surviving", times(fund.going(), minus(ONE, q), riders.staying()));
        staying = lapses.equals(ZERO)
                ? surviving
                : factor("staying", "Share staying", times(surviving, minus(ONE, lapses)));
        inForce = grid.fromIssue(
                "inForce", "In force at the end", Format.FACTOR, t -> t == 0 ? ONE : times(staying, "{inForce<}"));

        String yearly = grown(interest, 1);
        String instalments = factor(
                "instalments",
                "1 of premium, at the year's end",
                instalments(contract.policy().instalments(), q, interest));
        String onClaim = switch (requireNonNullElse(contract.definition().claims(), Definition.Claims.END_OF_STEP)) {
            case END_OF_STEP -> ONE;
            case START_OF_STEP -> yearly;
            case IMMEDIATE ->
                factor(
                        "onClaimGrowth",
                        "1 of claims, at the year's end",
                        "IF({interest}=0,1,{interest}/LN(1+{interest}))");
        };
        annuity = times(premiums.due(), instalments);
        String income = atYearEnd(
                "income",
                "Income",
                year -> sum(
                        times(premiums.total(), instalments),
                        minus(fund.takenAtEnd(), times(minus(fund.allocated(), fund.takenAtStart()), yearly))));
        // An exit costs the insurer what is paid, less the fund that it releases.
        benefits = atYearEnd(
                "benefits",
                "Cost of benefits",
                year -> sum(
                        times(sum(times(q, minus(death, fund.charged())), riders.cost()), onClaim),
                        times(
                                surviving,
                                sum(
                                        survival,
                                        fund.loyalty(),
                                        times(year == last ? ONE : lapses, minus(exitValue, fund.closing()))))));
        expenses = atYearEnd(
                "expenses",
                "Expenses",
                year -> sum(
                        times(spent.start(), yearly),
                        times(spent.onPremium(), instalments),
                        spent.end(),
                        times(q, spent.onClaim(), onClaim)));
        cashFlow = money("cashFlow", "Cash flow, at the year's end", year -> minus(minus(income, benefits), expenses));
    }

    /** Adds the value at each t of what is still to come, for each policy then in force. */
    String prospective(String key, String heading, Format format, String amount) {
        return backwards(key, heading, format, t -> discounted(sum(Grid.next(amount), carried(key))));
    }

    /** Adds the least reserves that leave no later year with a loss; from t = 1 only, unless one is held at issue. */
    String removingLosses(String key, String heading, boolean heldAtIssue) {
        String least = "MAX(0," + discounted(minus(carried(key), Grid.next(cashFlow))) + ")";
        return backwards(key, heading, Format.MONEY, t -> t == 0 && !heldAtIssue ? ZERO : least);
    }

    private String backwards(String key, String heading, Format format, IntFunction<String> formula) {
        return grid.fromIssue(key, heading, format, t -> t == book.contract().years() ? ZERO : formula.apply(t));
    }

    private String carried(String key) {
        return times(Grid.next(staying), "{" + key + ">}");
    }

    private String discounted(String nextYearEnd) {
        return over(nextYearEnd, Grid.next(grown(interest, 1)));
    }

    private String lapseRate(int year) {
        String table = rates.assumptions().written().path() + ".lapses";
        return sum(book.rowsIn(year, table, LapseRow.class).map(placed -> {
            String rate = book.percent(placed, "rate", placed.row().rate());
            LapseRow.Dynamic dynamic = placed.row().dynamic();
            return dynamic == null
                    ? rate
                    : "MIN(%s,MAX(%s,%s*(1+%s*IF({paid}=0,0,1-{fund}/{paid}))))"
                            .formatted(
                                    book.percent(placed, "dynamic.max", requireNonNullElse(dynamic.max(), 1.0)),
                                    book.percent(placed, "dynamic.min", dynamic.min()),
                                    rate,
                                    book.input(placed, "dynamic.sensitivity", Format.FACTOR, dynamic.sensitivity()));
        }));
    }

    private String atYearEnd(String key, String heading, IntFunction<String> formula) {
        return money(key, heading + ", at the year's end", year -> times(begun, formula.apply(year)));
    }

    private String money(String key, String heading, IntFunction<String> formula) {
        return grid.yearly(key, heading, Format.MONEY, formula);
    }

    private String factor(String key, String heading, String formula) {
        return grid.yearly(key, heading, Format.FACTOR, year -> formula);
    }
}
