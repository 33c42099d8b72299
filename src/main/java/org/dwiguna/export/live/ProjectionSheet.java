package org.dwiguna.export.live;

import static org.dwiguna.export.live.FormulaText.ONE;
import static org.dwiguna.export.live.FormulaText.ZERO;
import static org.dwiguna.export.live.FormulaText.grown;
import static org.dwiguna.export.live.FormulaText.minus;
import static org.dwiguna.export.live.FormulaText.over;
import static org.dwiguna.export.live.FormulaText.sum;
import static org.dwiguna.export.live.FormulaText.times;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.lowering.PolicyModel;
import org.dwiguna.engine.lowering.Setting;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.model.Variable;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.Sharia;
import org.dwiguna.engine.projection.Assumptions;
import org.dwiguna.engine.projection.Item;

/**
 * One projection as a sheet: the policy on one basis, at one premium. Each variable of its model is a column, and the
 * totals that reserves and profits are made from follow them.
 */
final class ProjectionSheet {
    /** Whether the basis's lapses apply, and whether the fund may go below 0. */
    enum Mode {
        AS_WRITTEN,
        WITHOUT_LAPSES,
        OVERDRAWN
    }

    final Grid grid;
    final Assumptions assumptions;
    final PolicyModel figures;
    final Cells cells;
    final String interest;

    /** It has its amount in the row of t = 0. */
    final String issueExpenses;

    /** 1 in a step that the policy begins. */
    final String begun;

    final String fund;

    /** What a survivor gets by leaving at the step's end. */
    final String exitValue;

    final String staying;

    // Each of these is valued at the step's end.
    final String annuity;
    final String benefits;
    final String expenses;
    final String cashFlow;

    final TabarruColumns tabarru;

    private final Book book;

    ProjectionSheet(Sheets sheets, Purpose purpose, Mode mode) {
        book = sheets.book();
        Contract contract = sheets.contract();
        assumptions = Assumptions.of(contract, purpose);
        Setting setting = assumptions.setting(new double[0], mode != Mode.WITHOUT_LAPSES);
        figures = PolicyModel.of(contract, mode == Mode.OVERDRAWN ? setting.with(Setting.WhenShort.OVERDRAW) : setting);
        Model model = figures.model();
        cells = new Cells(
                sheets, assumptions, model, mode == Mode.WITHOUT_LAPSES ? t -> ZERO : sheets.surrenderReserves());
        PolicyModel.Units units = figures.units();
        grid = sheets.add(
                mode == Mode.WITHOUT_LAPSES && purpose == Purpose.RESERVING
                        ? "No lapses"
                        : Headings.inWords(Wording.of(purpose)),
                "Amounts are for each policy in force at the start of the " + book.step() + ", and outgo is negative."
                        + (units.going().is(1) ? "" : " Once the fund has not lasted, no row counts."));

        for (Variable variable : model.variables()) {
            if (!variable.equals(figures.issueExpenses())) {
                boolean isFund = variable.equals(units.closing());
                cells.add(
                        grid,
                        variable,
                        !isFund
                                ? Headings.of(variable.wordsIn(null))
                                : units.going().is(1) ? "Fund at the end" : "Fund, if it has lasted");
            }
        }
        String spent = figures.issueExpenses() instanceof Variable line
                ? Grid.next(cells.of(line.formula().negated(), 1))
                : ZERO;
        issueExpenses = spent.equals(ZERO)
                ? ZERO
                : grid.fromIssue("issue", "Issue expenses", Format.MONEY, t -> t == 0 ? spent : ZERO);
        interest = cells.of(figures.interest());
        begun = cells.of(units.begun());
        staying = cells.of(model.staying());
        fund = units.going().is(1)
                ? cells.of(units.closing())
                : grid.fromIssue(
                        "closing",
                        "Fund at the end",
                        Format.MONEY,
                        t -> t == 0 ? ZERO : cells.of(units.going().times(units.closing())));
        exitValue = cells.of(units.going().times(figures.benefits().onExit()));
        grid.fromIssue(
                "inForce", "In force at the end", Format.FACTOR, t -> t == 0 ? ONE : times(staying, "{inForce<}"));

        annuity = total("annuityAtEnd", "Premiums of 1", Format.FACTOR, Item.Group.MEMO, UnaryOperator.identity());
        String income = total("income", "Income", Format.MONEY, Item.Group.INCOME, UnaryOperator.identity());
        benefits = total("benefits", "Cost of benefits", Format.MONEY, Item.Group.BENEFIT, Expression::negated);
        expenses = total("expenses", "Expenses", Format.MONEY, Item.Group.EXPENSE, Expression::negated);
        String fromFund = total(
                "withTabarru",
                "Paid by the tabarru' fund, less tabarru'",
                Format.MONEY,
                Item.Group.TABARRU,
                UnaryOperator.identity());
        Sharia sharia = contract.definition().sharia();
        tabarru = sharia == null
                ? TabarruColumns.NONE
                : TabarruColumns.add(grid, book, sharia.surplus(), fromFund, interest);
        cashFlow = grid.bySteps(
                "cashFlow",
                atEnd("Cash flow"),
                Format.MONEY,
                t -> sum(minus(minus(income, benefits), expenses), fromFund, tabarru.settled()));
    }

    /** Adds what the treaties bring. It is no part of {@link #cashFlow}, from which reserves are found. */
    String reinsurance() {
        return total("reinsuranceAtEnd", "Reinsurance", Format.MONEY, Item.Group.REINSURANCE, UnaryOperator.identity());
    }

    /** An option of the basis, as an input. */
    String option(String field, double value) {
        return book.input(assumptions.written(), field, Format.PERCENT, value);
    }

    /** Adds the value at each t of what is still to come, for each policy then in force. */
    String prospective(String key, String heading, Format format, String amount) {
        return backwards(key, heading, format, t -> discounted(sum(Grid.next(amount), carried(key))));
    }

    /** Adds the least reserves that leave no later step with a loss; from t = 1 only, unless one is held at issue. */
    String removingLosses(String key, String heading, boolean heldAtIssue) {
        if (!figures.states().isEmpty()) {
            String mean = overall(byName(byState(key + "In", heading, true))::get);
            return backwards(key, heading, Format.MONEY, t -> t == 0 && !heldAtIssue ? ZERO : mean);
        }
        String least = "MAX(0," + discounted(minus(carried(key), Grid.next(cashFlow))) + ")";
        return backwards(key, heading, Format.MONEY, t -> t == 0 && !heldAtIssue ? ZERO : least);
    }

    /**
     * Adds, for each state, the value at each t of what is still to come for a policy then in it. Gives the columns.
     *
     * @param outgo by t, of the step that begins then, from what one group of lines brings a policy in the state
     */
    List<String> byState(
            String key,
            String heading,
            boolean floored,
            BiFunction<Function<Item.Group, String>, Integer, String> outgo) {
        List<PolicyModel.InState> states = figures.states();
        return states.stream()
                .map(state -> {
                    int place = state.state().place();
                    Expression surviving = figures.units()
                            .begun()
                            .times(state.figures().model().staying());
                    Map<Item.Group, String> totals = new EnumMap<>(Item.Group.class);
                    Function<Item.Group, String> lines = group -> totals.computeIfAbsent(group, unseen -> {
                        if (group == Item.Group.SETTLEMENT) {
                            return tabarru.settled();
                        }
                        Expression later = Expression.sum(state.moves().stream()
                                .map(move -> move.chance()
                                        .times(valueOf(states.get(move.to()).afterMoves(), group)))
                                .toList());
                        String formula = cells.of(figures.units()
                                .begun()
                                .times(valueOf(state.figures().model().postings(), group))
                                .plus(surviving.times(later)));
                        return grid.bySteps(
                                key + group + place,
                                atEnd(Headings.inWords(Wording.of(group)) + " lines ("
                                        + state.state().words() + ")"),
                                group == Item.Group.MEMO ? Format.FACTOR : Format.MONEY,
                                t -> formula);
                    });
                    String carried = times(
                            Grid.next(cells.of(surviving)),
                            sum(state.moves().stream()
                                    .map(move -> times(
                                            Grid.next(cells.of(move.chance()
                                                    .times(Expression.ONE.minus(states.get(move.to())
                                                            .figures()
                                                            .lapseRate())))),
                                            "{" + key + move.to() + ">}"))
                                    .toArray(String[]::new)));
                    return backwards(key + place, heading + " (" + state.state().words() + ")", Format.MONEY, t -> {
                        String value = discounted(sum(Grid.next(outgo.apply(lines, t)), carried));
                        return floored ? "MAX(0," + value + ")" : value;
                    });
                })
                .toList();
    }

    /** The same of the cash flow before reinsurance. With a floor, these are the least reserves that leave no state with a loss. */
    List<String> byState(String key, String heading, boolean floored) {
        return byState(
                key,
                heading,
                floored,
                (lines, t) -> minus(
                        ZERO,
                        sum(Stream.of(Item.Group.values())
                                .filter(group -> group != Item.Group.MEMO && group != Item.Group.REINSURANCE)
                                .map(lines)
                                .toArray(String[]::new))));
    }

    /** From a figure of each state, its mean in each named state. An empty one has had no claim. */
    List<String> byName(List<String> byState) {
        int combinations = byState.size() / namedStates();
        return IntStream.range(0, namedStates())
                .mapToObj(named -> {
                    String first = byState.get(named * combinations);
                    String total = sum(IntStream.range(named * combinations, (named + 1) * combinations)
                            .mapToObj(state -> times(share(state), byState.get(state)))
                            .toArray(String[]::new));
                    return combinations == 1
                            ? first
                            : "IF(" + shareOf(named) + ">0," + over(total, shareOf(named)) + "," + first + ")";
                })
                .toList();
    }

    /** From a figure of each named state, its mean over the policies in force. */
    String overall(IntFunction<String> byName) {
        return namedStates() == 1
                ? byName.apply(0)
                : sum(IntStream.range(0, namedStates())
                        .mapToObj(named -> times(shareOf(named), byName.apply(named)))
                        .toArray(String[]::new));
    }

    private int namedStates() {
        return Math.max(1, book.contract().definition().stateNames().size());
    }

    private String shareOf(int named) {
        int combinations = figures.states().size() / namedStates();
        return sum(IntStream.range(named * combinations, (named + 1) * combinations)
                .mapToObj(this::share)
                .toArray(String[]::new));
    }

    private String share(int state) {
        return cells.of(figures.states().get(state).shareAtEnd());
    }

    /** Adds the value, at each t of the first year, of 1 for a policy that is in force at that year's end. */
    String toFirstYearsEnd(String key, String heading) {
        int last = book.contract().stepsPerYear();
        return grid.fromIssue(
                key, heading, Format.FACTOR, t -> t < last ? discounted(carried(key)) : t == last ? ONE : ZERO);
    }

    private String backwards(String key, String heading, Format format, IntFunction<String> formula) {
        return grid.fromIssue(key, heading, format, t -> t == book.contract().steps() ? ZERO : formula.apply(t));
    }

    private String carried(String key) {
        return times(Grid.next(staying), "{" + key + ">}");
    }

    private String discounted(String nextStepsEnd) {
        return over(nextStepsEnd, Grid.next(grown(interest, 1)));
    }

    /** Adds the sum of a group's lines, each with its interest. */
    private String total(String key, String heading, Format format, Item.Group group, UnaryOperator<Expression> sign) {
        String formula = cells.of(
                figures.units().begun().times(sign.apply(valueOf(figures.model().postings(), group))));
        return grid.bySteps(key, atEnd(heading), format, t -> formula);
    }

    /** Of the memoranda, only the annuity has a use here. */
    private static Expression valueOf(List<Model.Posting> postings, Item.Group group) {
        return Expression.sum(postings.stream()
                .filter(posting -> group == Item.Group.MEMO
                        ? Item.of(posting.line()) == Item.ANNUITY
                        : Item.of(posting.line()).group() == group)
                .map(posting -> posting.expected().times(posting.growth()))
                .toList());
    }

    private String atEnd(String heading) {
        return heading + ", at the " + book.step() + "'s end";
    }
}
