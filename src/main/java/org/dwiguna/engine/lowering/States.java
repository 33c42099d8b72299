package org.dwiguna.engine.lowering;

import static java.util.Objects.requireNonNull;
import static org.dwiguna.engine.model.Expression.ONE;
import static org.dwiguna.engine.model.Expression.ZERO;
import static org.dwiguna.engine.model.Expression.sum;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.model.Unit;
import org.dwiguna.engine.model.Variable;
import org.dwiguna.engine.product.StateSpace;

/**
 * One step of a policy that can be in several states. Each state runs its own step up to the deaths; the survivors move;
 * and each finishes the step with those now in it. What the states post is added up by their shares of the policies, so
 * that the model's readers need know nothing of states.
 */
final class States {
    private final Lowering whole;
    private final Model.Builder model;
    private final StateSpace space;
    private final List<State> states = new ArrayList<>();

    /** A state as the step is being stated. */
    private static final class State {
        final Lowering terms;
        final Variable shareAtEnd;
        final Expression share;
        final PolicyStep step;
        final Model beforeMoves;

        /** Of all who began the step, those who began it here and survive. */
        final Expression survivors;

        final List<PolicyModel.Move> moves = new ArrayList<>();

        /** Of all who began the step, those who come here from each state. */
        final Map<State, Expression> inflows = new LinkedHashMap<>();

        Expression reaching = ZERO;

        State(Lowering terms, boolean takenUpHere) {
            this.terms = terms;
            shareAtEnd = terms.model.carry(
                    "share", "share of those in force", Unit.FACTOR, terms.state.place() == 0 ? 1 : 0);
            share = terms.resumed(takenUpHere ? ONE : ZERO, shareAtEnd.broughtForward());
            terms.share = share;
            step = new PolicyStep(terms);
            beforeMoves = restart();
            survivors = terms.model.name(
                    "shareBeforeMoves",
                    "share of all, before the moves",
                    Unit.FACTOR,
                    share.times(beforeMoves.staying()));
        }

        Model beforeMovesWith(List<Model.Posting> common) {
            List<Model.Event> events = new ArrayList<>(common);
            events.addAll(beforeMoves.events());
            return new Model(beforeMoves.steps(), beforeMoves.stepsPerYear(), List.of(), events, beforeMoves.staying());
        }

        Model restart() {
            return terms.model.restart(terms.contract.steps(), terms.stepsPerYear);
        }
    }

    /** A line, and what carries its postings to the step's end. */
    private record Entry(String line, Expression growth) {}

    States(Lowering whole, StateSpace space) {
        this.whole = whole;
        this.space = space;
        model = whole.shared;
    }

    PolicyModel model() {
        Setting.Resumed resumed = whole.setting().resumed();
        int first = resumed == null
                ? 0
                : space.find(resumed.state(), resumed.claimed()).place();
        Variable anyLeft = model.carry("anyLeft", "a fund has lasted in some state", Unit.FLAG, 1);
        Expression begun = whole.lapsesWhenShort() ? anyLeft.broughtForward() : ONE;
        space.states().forEach(state -> states.add(new State(whole.in(space, state, begun), state.place() == first)));
        Expression going = !whole.lapsesWhenShort()
                ? ONE
                : model.define(
                        anyLeft,
                        begun.times(weighted(
                                        state -> state.share,
                                        place -> states.get(place).step.going())
                                .above(ZERO)));
        move();

        List<Model.Posting> common = commission(going);
        List<PolicyModel.InState> parts = new ArrayList<>();
        List<Expression> staying = new ArrayList<>();
        for (State state : states) {
            PolicyModel figures = state.step.finish(going, () -> state.beforeMovesWith(common));
            Model afterMoves = state.restart();
            staying.add(state.reaching.times(afterMoves.staying()));
            parts.add(new PolicyModel.InState(
                    state.terms.state,
                    state.share,
                    state.shareAtEnd,
                    figures,
                    afterMoves.postings(),
                    List.copyOf(state.moves)));
        }
        post(parts, common);
        Expression allStaying = model.keep(PolicyModel.STAYING, sum(staying));
        whole.carryInForce(allStaying);
        for (int place = 0; place < states.size(); place++) {
            model.define(states.get(place).shareAtEnd, staying.get(place).overOr(allStaying, place == 0 ? ONE : ZERO));
        }
        return new Means(parts).of(lasted(parts.get(first).figures().units().solvent()), going, begun);
    }

    /** Results tell of the fund of the state that the policy starts in: a customer's who goes on as they began. */
    private Expression lasted(Expression inStep) {
        return inStep.is(1)
                ? ONE
                : model.roll("fundHasLasted", "fund has lasted", Unit.FLAG, 1, before -> before.times(inStep));
    }

    private void move() {
        for (State origin : states) {
            for (State next : states) {
                Expression chance = origin.step.chanceOf(next.terms.state);
                if (!chance.is(0)) {
                    origin.moves.add(new PolicyModel.Move(next.terms.state.place(), chance));
                    next.inflows.put(origin, origin.survivors.times(chance));
                }
            }
        }
        for (State state : states) {
            Model.Builder own = state.terms.model;
            state.reaching = own.name(
                    "shareAfterMoves",
                    "share of all, after the moves",
                    Unit.FACTOR,
                    sum(List.copyOf(state.inflows.values())));
            if (whole.runsOnByState()) {
                Map<Running, Expression> arrivals = new LinkedHashMap<>();
                state.inflows.forEach((origin, inflow) -> {
                    if (origin != state) {
                        arrivals.put(
                                origin.terms.running,
                                own.name(
                                        "cameFromState" + (origin.terms.state.place() + 1),
                                        "share that came from " + origin.terms.state.words(),
                                        Unit.FACTOR,
                                        inflow.overOr(state.reaching, ZERO)));
                    }
                });
                state.terms.running.mix(arrivals);
            }
        }
    }

    /** The profit commission of treaties belongs to no one state, so each policy that begins the step has the same part. */
    private List<Model.Posting> commission(Expression going) {
        Expression commission = model.name(
                "commissionOfTreaties",
                "profit commission of the treaties",
                Unit.MONEY,
                Treaties.commission(
                        whole,
                        treaty -> weighted(
                                state -> state.share,
                                place -> states.get(place).step.treaties().profitOn(treaty)),
                        going));
        if (commission.is(0)) {
            return List.of();
        }
        Model.Posting received = new Model.Posting(Treaties.COMMISSION, commission, commission, ONE);
        Expression passedOn = commission.negated();
        return whole.whole.definition().sharia() == null
                ? List.of(received)
                : List.of(received, new Model.Posting(PolicyStep.PAID_BY_TABARRU, passedOn, passedOn, ONE));
    }

    private void post(List<PolicyModel.InState> parts, List<Model.Posting> common) {
        Map<Entry, List<Expression>> amounts = new LinkedHashMap<>();
        BiConsumer<List<Model.Posting>, Expression> add = (postings, share) -> postings.forEach(posting ->
                amounts.computeIfAbsent(new Entry(posting.line(), posting.growth()), unseen -> new ArrayList<>())
                        .add(share.times(posting.expected())));
        states.forEach(state -> add.accept(state.beforeMoves.postings(), state.share));
        parts.forEach(
                part -> add.accept(part.afterMoves(), states.get(part.state().place()).reaching));
        add.accept(common, ONE);
        Map<String, Long> entries =
                amounts.keySet().stream().collect(Collectors.groupingBy(Entry::line, Collectors.counting()));
        Map<String, Integer> posted = new HashMap<>();
        amounts.forEach((entry, ofStates) -> model.post(
                entry.line,
                entries.getOrDefault(entry.line, 0L) == 1
                        ? entry.line
                        : entry.line + "Part" + posted.merge(entry.line, 1, Integer::sum),
                entry.line.equals(PolicyModel.ANNUITY) ? Unit.FACTOR : Unit.MONEY,
                sum(ofStates),
                entry.growth));
        model.totalLines();
    }

    private Expression weighted(Function<State, Expression> weight, IntFunction<Expression> figure) {
        return sum(IntStream.range(0, states.size())
                .mapToObj(place -> weight.apply(states.get(place)).times(figure.apply(place)))
                .toList());
    }

    /** The figures that results read, as means over the policies in force at the point of the step that each belongs to. */
    private final class Means {
        private final List<PolicyModel.InState> parts;
        private final Expression surviving =
                model.line(PolicyModel.SURVIVING, Unit.FACTOR, weighted(state -> state.reaching, place -> ONE));

        Means(List<PolicyModel.InState> parts) {
            this.parts = parts;
        }

        PolicyModel of(Expression solvent, Expression going, Expression begun) {
            PolicyModel sold = parts.get(0).figures();
            Expression q = model.once("q", () -> model.line("q", Unit.FACTOR, atStart(PolicyModel::q)));
            Expression lapseRate = model.line("lapseRate", Unit.RATE, ofSurvivors(PolicyModel::lapseRate));
            PolicyModel.Premiums premiums = each(PolicyModel.Premiums.class, PolicyModel::premiums, this::atStart);
            PolicyModel.Expenses expenses = each(PolicyModel.Expenses.class, PolicyModel::expenses, this::atStart);
            PolicyModel.Benefits benefits = new PolicyModel.Benefits(
                    payment("deathBenefit", PolicyModel.Benefits::death, this::atStart),
                    payment("survivalBenefit", PolicyModel.Benefits::survival, this::ofSurvivors),
                    payment("surrenderValue", PolicyModel.Benefits::surrender, this::atEnd),
                    payment("maturityBenefit", PolicyModel.Benefits::maturity, this::atEnd),
                    sold.benefits().paidUp(),
                    sold.benefits().hasPaidUp());
            PolicyModel.Riders riders = new PolicyModel.Riders(
                    IntStream.range(0, sold.riders().covers().size())
                            .mapToObj(row -> each(
                                    PolicyModel.Cover.class,
                                    figures -> figures.riders().covers().get(row),
                                    this::atStart))
                            .toList(),
                    atStart(figures -> figures.riders().staying()));
            PolicyModel.Units units = new PolicyModel.Units(
                    atStart(figures -> figures.units().allocated()),
                    model.line(
                            "grownFund",
                            Unit.MONEY,
                            atStart(figures -> figures.units().grown())),
                    atStart(figures -> figures.units().charged()),
                    sold.units().afterCharges(),
                    ofSurvivors(figures -> figures.units().loyaltyBonus()),
                    ofSurvivors(figures -> figures.units().withdrawal()),
                    model.line(
                            "withdrawn",
                            Unit.MONEY,
                            ofSurvivors(figures -> figures.units().withdrawn())),
                    ofSurvivors(figures -> figures.units().withdrawalFee()),
                    whole.whole.definition().isUnitLinked()
                            ? model.define(
                                    model.carry("fund", "fund", Unit.MONEY, 0),
                                    atEnd(figures -> figures.units().closing()))
                            : ZERO,
                    solvent,
                    going,
                    begun);
            PolicyModel.Ceded ceded = new PolicyModel.Ceded(
                    model.line(
                            "ceded",
                            Unit.MONEY,
                            atStart(figures -> figures.ceded().onDeath())),
                    atStart(figures -> figures.ceded().excess()),
                    List.copyOf(whole.pooled));
            return new PolicyModel(
                    model.build(whole.contract.steps(), whole.stepsPerYear),
                    sold.issueExpenses(),
                    sold.interest(),
                    sold.growth(),
                    q,
                    lapseRate,
                    premiums,
                    expenses,
                    benefits,
                    riders,
                    units,
                    parts,
                    ceded);
        }

        private PolicyModel.Payment payment(
                String name,
                Function<PolicyModel.Benefits, PolicyModel.Payment> event,
                Function<Function<PolicyModel, Expression>, Expression> mean) {
            PolicyModel.Payment means = each(PolicyModel.Payment.class, event.compose(PolicyModel::benefits), mean);
            return new PolicyModel.Payment(
                    model.line(name, Unit.MONEY, means.whole()), means.beforeGuarantee(), means.guarantee());
        }

        /** A record of figures, with the mean of each. */
        private <R> R each(
                Class<R> type,
                Function<PolicyModel, R> record,
                Function<Function<PolicyModel, Expression>, Expression> mean) {
            return Fields.construct(
                    type,
                    Fields.of(type).stream()
                            .map(field -> mean.apply(
                                    figures -> (Expression) requireNonNull(Fields.value(record.apply(figures), field))))
                            .toArray());
        }

        private Expression atStart(Function<PolicyModel, Expression> figure) {
            return mean(state -> state.share, figure, UnaryOperator.identity());
        }

        private Expression ofSurvivors(Function<PolicyModel, Expression> figure) {
            return mean(state -> state.reaching, figure, total -> total.overOr(surviving, ZERO));
        }

        private Expression atEnd(Function<PolicyModel, Expression> figure) {
            return mean(state -> state.shareAtEnd, figure, UnaryOperator.identity());
        }

        private Expression mean(
                Function<State, Expression> weight,
                Function<PolicyModel, Expression> figure,
                UnaryOperator<Expression> scaled) {
            List<Expression> byState =
                    parts.stream().map(part -> figure.apply(part.figures())).toList();
            return byState.stream().allMatch(byState.get(0)::equals)
                    ? byState.get(0)
                    : scaled.apply(weighted(weight, byState::get));
        }
    }
}
