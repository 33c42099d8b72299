package org.dwiguna.engine.lowering;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.dwiguna.engine.model.Expression.ONE;
import static org.dwiguna.engine.model.Expression.ZERO;
import static org.dwiguna.engine.model.Expression.choose;
import static org.dwiguna.engine.model.Expression.sum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.model.Unit;
import org.dwiguna.engine.model.Variable;
import org.dwiguna.engine.mortality.RowRates;
import org.dwiguna.engine.product.AgeRates;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.ExperienceRow;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.PolicyState;
import org.dwiguna.engine.product.Row;
import org.dwiguna.engine.product.StateSpace;
import org.jspecify.annotations.Nullable;

/** What every part of a step is stated with: the contract's rows and numbers, the clock, and the model so far. */
final class Lowering {
    /** With the rows of this state alone. */
    final Contract contract;

    /** With the rows of every state. */
    final Contract whole;

    private final @Nullable Setting setting;

    /** For this state's figures. Those that no state can change go in {@code shared}, once. */
    final Model.Builder model;

    final Model.Builder shared;
    final StateSpace.State state;

    /** The riders whose claim moves a policy to another state; empty when one state is projected. */
    final List<String> ridersWithStates;

    /** Null when one state is projected; otherwise 1 in a step that any policy begins. */
    final @Nullable Expression anyBegun;

    final Running running;

    /** The yearly and the step's q under each set of mortality rows so far, since most states have the same. */
    final Map<List<?>, List<Expression>> deathRates;

    /** By the step from which each counts, the share of the policies then in force that is left at a step's end. */
    private final Map<Integer, Variable> inForce;

    /** Filled by {@link Treaties#commission}. */
    final List<PolicyModel.Pooled> pooled = new ArrayList<>();

    /** Of the policies that begin the step, the share in this state. */
    Expression share = ONE;

    final Formulas formulas;
    final int stepsPerYear;

    final Expression firstStep;
    final Expression lastStep;
    final Expression startsYear;
    final Expression endsYear;

    /** With no setting, only what needs no basis can be stated. */
    Lowering(Contract whole, @Nullable Setting setting) {
        this(
                whole,
                setting,
                null,
                new StateSpace.State(
                        0,
                        whole.definition().stateNames().stream().findFirst().orElse(null),
                        List.of(),
                        PolicyState.Premiums.PAID),
                List.of(),
                null);
    }

    /** For one of several states. */
    Lowering in(StateSpace space, StateSpace.State one, Expression begun) {
        return new Lowering(whole, setting, this, one, space.riders(), begun);
    }

    private Lowering(
            Contract whole,
            @Nullable Setting setting,
            @Nullable Lowering all,
            StateSpace.State state,
            List<String> ridersWithStates,
            @Nullable Expression anyBegun) {
        this.whole = whole;
        this.setting = setting;
        this.state = state;
        this.ridersWithStates = ridersWithStates;
        this.anyBegun = anyBegun;
        contract = whole.withRows(StateSpace.rowsIn(state.name(), whole.terms().rows()));
        shared = all == null ? new Model.Builder() : all.shared;
        model = all == null ? shared : shared.within(state.place(), state.words());
        running = new Running(model, all != null && runsOnByState());
        inForce = all == null ? new TreeMap<>() : all.inForce;
        deathRates = all == null ? new HashMap<>() : all.deathRates;
        formulas = all == null ? new Formulas(whole.definition()) : all.formulas;
        stepsPerYear = contract.stepsPerYear();
        firstStep = inSteps(step -> step == 0);
        lastStep = inSteps(step -> step == contract.steps() - 1);
        startsYear = stepsPerYear == 1 ? ONE : inSteps(step -> step % stepsPerYear == 0);
        endsYear = stepsPerYear == 1 ? ONE : inSteps(step -> (step + 1) % stepsPerYear == 0);
    }

    Setting setting() {
        return requireNonNull(setting);
    }

    /** With no units, premiums cannot stop, so only the commission paid so far can differ from one state to another. */
    boolean runsOnByState() {
        return whole.definition().isUnitLinked()
                || !Expenses.withClawback(whole, setting()).isEmpty();
    }

    /** Whether a fund that runs out ends the policies that hold it. */
    boolean lapsesWhenShort() {
        return whole.definition().isUnitLinked()
                && setting().whenShort() == Setting.WhenShort.AS_THE_PRODUCT_SAYS
                && whole.definition().whenFundRunsOut() != Definition.WhenFundRunsOut.CONTINUE;
    }

    /** The first figure in the step where a policy in force is taken up, and the second in all others. */
    Expression resumed(Expression known, Expression projected) {
        Setting.Resumed resumed = setting().resumed();
        return resumed == null ? projected : choose(inSteps(step -> step == resumed.step()), known, projected);
    }

    /** The share of the policies in force at one step's start that begin this step; 1 until then. */
    Expression inForceSince(int first) {
        Variable left = inForce.computeIfAbsent(
                first,
                unseen -> shared.carry(
                        "inForceSince" + first,
                        first == 0 ? "share in force" : "share in force since the valuation date",
                        Unit.FACTOR,
                        1));
        return first == 0 ? left.broughtForward() : choose(inSteps(step -> step <= first), ONE, left.broughtForward());
    }

    /** Ends the step, of which this share is left, for whatever has asked {@link #inForceSince}. */
    void carryInForce(Expression staying) {
        inForce.forEach((first, left) -> shared.define(left, inForceSince(first).times(staying)));
    }

    /** The policy year of a step, counted from 1. */
    int year(int step) {
        return step / stepsPerYear + 1;
    }

    Expression byStep(IntToDoubleFunction figure) {
        return new Expression.Clock(null, figure);
    }

    Expression inSteps(IntPredicate holds) {
        return byStep(step -> holds.test(step) ? 1 : 0);
    }

    Expression inYears(IntPredicate holds) {
        return inSteps(step -> holds.test(year(step)));
    }

    /** 1 in the years of a row. */
    Expression during(PlacedRow<?> placed) {
        return placed.row().years() == null ? ONE : inYears(placed.row().span()::contains);
    }

    /** 1 in the years of any of the rows. */
    Expression duringAny(List<? extends PlacedRow<?>> rows) {
        if (rows.isEmpty() || rows.stream().anyMatch(placed -> placed.row().years() == null)) {
            return rows.isEmpty() ? ZERO : ONE;
        }
        boolean[] covered = new boolean[contract.years() + 1];
        for (PlacedRow<?> placed : rows) {
            Years span = placed.row().span();
            Arrays.fill(
                    covered, Math.min(span.first(), covered.length), Math.min(span.last() + 1, covered.length), true);
        }
        return inYears(year -> covered[year]);
    }

    <R extends Row> List<PlacedRow<R>> rows(String table, Class<R> type, Predicate<R> wanted) {
        return contract.rows(table, type).stream()
                .filter(placed -> wanted.test(placed.row()))
                .toList();
    }

    /** The sum over rows of what each gives in its own years. */
    <R extends Row> Expression total(List<PlacedRow<R>> rows, Function<PlacedRow<R>, Expression> amount) {
        return sum(rows.stream()
                .map(placed -> amount.apply(placed).where(during(placed)))
                .filter(term -> !term.is(0))
                .toList());
    }

    /** One field of a row; 0 when the row leaves it out. */
    Expression given(PlacedRow<?> placed, String field, Unit unit, @Nullable Double value) {
        return value == null
                ? ZERO
                : new Expression.Given(
                        placed.id() + "." + field,
                        requireNonNullElse(placed.row().name(), placed.id()),
                        unit,
                        value,
                        placed);
    }

    /** A field that only modifies a row's amount, and so is called by its own name. */
    Expression option(PlacedRow<?> placed, String field, String words, @Nullable Double value) {
        return value == null ? ZERO : new Expression.Given(placed.id() + "." + field, words, Unit.RATE, value, placed);
    }

    Expression ofBasis(String field, String words, Unit unit, double value) {
        return new Expression.Given(setting().written().path() + "." + field, words, unit, value, null);
    }

    /** The basis's own table of that name if it has one, and otherwise the product's. */
    String table(String name, @Nullable Object ofBasis) {
        return ofBasis == null ? name : setting().written().path() + "." + name;
    }

    Expression premium() {
        return new Expression.Given(PolicyModel.PREMIUM, "yearly premium", Unit.MONEY, contract.premium(), null);
    }

    Expression regularTopUp() {
        double topUp = contract.policy().regularTopUp();
        return topUp == 0 ? ZERO : new Expression.Given("policy.topUp", "yearly top-up", Unit.MONEY, topUp, null);
    }

    /** A policy's top-ups or withdrawals, by year. */
    Expression movements(String field, String words, @Nullable List<Policy.Movement> movements) {
        return movements == null
                ? ZERO
                : new Expression.Series(field, words, Unit.MONEY, true, year -> Policy.Movement.total(movements, year));
    }

    Expression sumAssured(PlacedRow<?> user) {
        Double given = contract.policy().sumAssured();
        return given != null
                ? new Expression.Given("policy.sumAssured", "sum assured", Unit.MONEY, given, null)
                : missing("policy.sumAssured", "sum assured", user);
    }

    /** A row's multiple of the sum assured, which the policy needs to have only if the multiple is not 0. */
    Expression ofSumAssured(PlacedRow<?> placed, String field, Unit unit, @Nullable Double multiple) {
        return multiple == null || (multiple == 0 && contract.policy().sumAssured() == null)
                ? ZERO
                : given(placed, field, unit, multiple).times(sumAssured(placed));
    }

    Expression missing(String field, String words, PlacedRow<?> user) {
        return new Expression.Missing(
                words,
                new Problem(field, Message.of("policy.needs-for-row", "is required: {row:field} uses it", user.id())));
    }

    /** What 1 becomes at a yearly rate over some steps. */
    Expression grownOver(Expression steps, Expression yearlyRate) {
        return ONE.plus(yearlyRate).toThe(steps.over(stepsPerYear));
    }

    /** The rate that leaves as many after a year's steps as the yearly rate does. */
    Expression levelOverYear(Expression yearlyRate) {
        return stepsPerYear == 1 ? yearlyRate : ONE.minus(ONE.minus(yearlyRate).toThe(ONE.over(stepsPerYear)));
    }

    /** The step's rate when the year's events are spread evenly over it. */
    Expression uniformOverYear(Expression yearlyRate) {
        return stepsPerYear == 1
                ? yearlyRate
                : yearlyRate.over(Expression.of(stepsPerYear)
                        .minus(byStep(step -> step % stepsPerYear).times(yearlyRate)));
    }

    /** A yearly chance, times the factors of the basis's experience that apply in each year. Nothing moves certain death. */
    Expression onExperience(Expression chance, String table, @Nullable String rider) {
        List<PlacedRow<ExperienceRow>> rows =
                ExperienceRow.of(contract, setting().written(), table, rider);
        if (rows.isEmpty()) {
            return chance;
        }
        Expression moved = chance;
        for (PlacedRow<ExperienceRow> placed : rows) {
            moved = moved.times(choose(
                    during(placed),
                    given(placed, "multiplier", Unit.FACTOR, placed.row().multiplier()),
                    ONE));
        }
        Expression capped = ONE.atMost(moved);
        return table.equals(ExperienceRow.MORTALITY) ? choose(chance.equalTo(1), ONE, capped) : capped;
    }

    /** A row's own rates by age, as the life that it is on meets them. */
    Expression ratesOf(PlacedRow<?> placed, AgeRates rates) {
        return new Expression.Series(
                placed.id(),
                "rates of " + placed.label(),
                Unit.FACTOR,
                true,
                new RowRates(contract, placed, rates)::in);
    }

    /** A name for a row's own variable, such as {@code riders2}. */
    static String nameOf(PlacedRow<?> placed) {
        return placed.table().substring(placed.table().lastIndexOf('.') + 1) + placed.index();
    }
}
