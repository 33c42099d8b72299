package org.dwiguna.engine.lowering;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.dwiguna.engine.model.Expression.ONE;
import static org.dwiguna.engine.model.Expression.ZERO;
import static org.dwiguna.engine.model.Expression.choose;
import static org.dwiguna.engine.model.Expression.sum;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.model.Unit;
import org.dwiguna.engine.model.Variable;
import org.dwiguna.engine.mortality.LifeMortality;
import org.dwiguna.engine.mortality.Mortality;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.ExperienceRow;
import org.dwiguna.engine.product.LapseRow;
import org.dwiguna.engine.product.MortalityRow;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.StateSpace;
import org.dwiguna.engine.product.TransitionRow;

/** The chances of death, of a move to another state and of surrender. They are independent of each other. */
final class Decrements {
    private final Lowering terms;
    private final Model.Builder model;
    private final Expression yearlyQ;
    private final Expression q;

    Decrements(Lowering terms) {
        this.terms = terms;
        model = terms.model;
        String table =
                terms.table(Mortality.PRODUCT_TABLE, terms.setting().basis().mortality());
        List<Expression> rates = terms.deathRates.computeIfAbsent(
                terms.contract.rows(table, MortalityRow.class), rows -> deathRates(table));
        yearlyQ = rates.get(0);
        q = DrawnRates.ofClaims(terms, model, "deaths", rates.get(1), terms.share);
    }

    private List<Expression> deathRates(String table) {
        Expression factor = terms.ofBasis(
                "mortalityFactor",
                "mortality factor",
                Unit.FACTOR,
                requireNonNullElse(terms.setting().basis().mortalityFactor(), 1.0));
        Expression yearly = terms.onExperience(ofPolicy(table, factor), ExperienceRow.MORTALITY, null);
        boolean byState = terms.whole.rows(table, MortalityRow.class).stream()
                .anyMatch(placed -> placed.row().inStates() != null);
        Model.Builder owner = byState ? model : terms.shared;
        Expression named = owner.line(terms.stepsPerYear == 1 ? "q" : "yearlyQ", Unit.FACTOR, yearly);
        // Formulas read the basis's own rate, and so know nothing of a drawn level.
        Expression atLevel = DrawnRates.atLevel(terms, Uncertainty.Source.MORTALITY, named);
        if (terms.stepsPerYear == 1) {
            return List.of(named, model.name("qAtLevel", Unit.FACTOR, atLevel));
        }
        boolean level = terms.contract.definition().deathsWithinYear() == Definition.DeathsWithinYear.CONSTANT_FORCE;
        return List.of(
                named,
                owner.line(
                        "q",
                        Unit.FACTOR,
                        new Expression.Cited(
                                level ? terms.levelOverYear(atLevel) : terms.uniformOverYear(atLevel),
                                yearly instanceof Expression.Cited cited ? cited.rows() : List.of())));
    }

    /** The product's own yearly q, with no basis, which a cost of insurance multiplies. Nobody is re-rated for a change of state. */
    static Expression productQ(Lowering terms) {
        return ofLife(
                terms,
                terms.whole.withRows(StateSpace.rowsIn(null, terms.whole.terms().rows())),
                Mortality.PRODUCT_TABLE,
                0,
                ONE);
    }

    Expression yearlyQ() {
        return yearlyQ;
    }

    /** The chance of a death claim in the step. */
    Expression q() {
        return q;
    }

    private Expression ofPolicy(String table, Expression factor) {
        Expression first = ofLife(terms, terms.contract, table, 0, factor);
        if (!terms.contract.definition().isJointLife()) {
            return first;
        }
        Expression qx = model.name("qOfFirstLife", Unit.FACTOR, first);
        Expression qy = model.name("qOfSecondLife", Unit.FACTOR, ofLife(terms, terms.contract, table, 1, factor));
        return terms.contract.definition().lives() == Definition.Lives.LAST_SURVIVOR
                ? ofLastSurvivor(qx, qy)
                : ONE.minus(ONE.minus(qx).times(ONE.minus(qy)));
    }

    /** The chance that the last of the two dies in the year, given that at least one began it. */
    private Expression ofLastSurvivor(Expression qx, Expression qy) {
        Variable both = model.carry("bothAlive", "chance that both are alive", Unit.FACTOR, 1);
        Variable onlyX = model.carry("onlyFirstAlive", "chance that only the first is alive", Unit.FACTOR, 0);
        Variable onlyY = model.carry("onlySecondAlive", "chance that only the second is alive", Unit.FACTOR, 0);
        Expression wereBoth = both.broughtForward();
        Expression wasX = onlyX.broughtForward();
        Expression wasY = onlyY.broughtForward();
        model.define(both, choose(terms.endsYear, wereBoth.times(ONE.minus(qx)).times(ONE.minus(qy)), wereBoth));
        model.define(onlyX, choose(terms.endsYear, wasX.plus(wereBoth.times(qy)).times(ONE.minus(qx)), wasX));
        model.define(onlyY, choose(terms.endsYear, wasY.plus(wereBoth.times(qx)).times(ONE.minus(qy)), wasY));
        Expression dying = wereBoth.times(qx).times(qy).plus(wasX.times(qx)).plus(wasY.times(qy));
        return ONE.atMost(dying.overOr(wereBoth.plus(wasX).plus(wasY), ONE));
    }

    /** min(1, (source × multipliers × improvement + flat extras) × the basis's factor). Nothing moves a source of 1. */
    private static Expression ofLife(Lowering terms, Contract contract, String table, int which, Expression factor) {
        LifeMortality life = Mortality.of(contract, table).lives().get(which);
        boolean ofState = which == 0
                && !terms.whole.rows(table, MortalityRow.class).containsAll(contract.rows(table, MortalityRow.class));
        String key = which != 0 ? ".secondLife" : ofState ? ".state" + terms.state.place() : "";
        String whose = (which != 0 ? ", second life" : ofState ? ", " + terms.state.name() : "")
                + (table.equals(Mortality.PRODUCT_TABLE) ? "" : " (" + table + ")");
        Expression source =
                new Expression.Series(table + key, "q from the table" + whose, Unit.FACTOR, true, life::sourceRate);
        List<PlacedRow<MortalityRow>> rows = (which == 0
                        ? contract.terms()
                        : requireNonNull(contract.secondLifeTerms()))
                .of(table, MortalityRow.class);
        Expression rate = source;
        for (PlacedRow<MortalityRow> placed : rows) {
            MortalityRow row = placed.row();
            Expression multiplier =
                    row.multiplier() == null ? ONE : terms.given(placed, "multiplier", Unit.FACTOR, row.multiplier());
            Expression improvement = row.improvement() == null
                    ? ONE
                    : new Expression.Series(
                            placed.id() + ".improvement" + key,
                            "improvement factor of " + placed.id() + whose,
                            Unit.FACTOR,
                            true,
                            year -> life.improvement(placed, year));
            rate = rate.times(choose(terms.during(placed), multiplier.times(improvement), ONE));
        }
        Expression extras = terms.total(
                rows,
                placed -> terms.given(
                        placed, "flatExtra", Unit.FACTOR, placed.row().flatExtra()));
        return new Expression.Cited(
                choose(source.equalTo(1), source, ONE.atMost(rate.plus(extras).times(factor))), rows);
    }

    /** The chance that a survivor moves in the step to each other named state. */
    Map<String, Expression> moves(Scope scope) {
        List<PlacedRow<TransitionRow>> rows = terms.rows(
                terms.table("transitions", terms.setting().basis().transitions()),
                TransitionRow.class,
                row -> row.fromState().equals(terms.state.name()));
        Map<String, Expression> chances = new LinkedHashMap<>();
        if (rows.isEmpty()) {
            return chances;
        }
        List<String> names = terms.contract.definition().stateNames();
        boolean annual = terms.stepsPerYear == 1;
        for (String to : names) {
            Expression yearly = terms.total(
                    rows.stream()
                            .filter(placed -> placed.row().toState().equals(to))
                            .toList(),
                    placed -> yearlyMoves(placed, scope));
            if (!yearly.is(0)) {
                chances.put(
                        to,
                        model.name(
                                (annual ? "chanceOfState" : "yearlyChanceOfState") + (names.indexOf(to) + 1),
                                (annual ? "" : "yearly ") + "chance of moving to " + to,
                                Unit.RATE,
                                yearly));
            }
        }
        Expression total = model.name("yearlyChancesOfMoving", Unit.RATE, sum(List.copyOf(chances.values())));
        Expression checked = rows.size() == 1
                ? total
                : new Expression.Written(total, rows.get(0), Expression.Written.MOVES_OUT, 0, 1, ONE);
        // A month's moves are split in proportion to the yearly chances.
        Expression leaving = model.name(
                annual ? "checkedChanceOfMoving" : "chanceOfMoving",
                "chance of moving",
                Unit.RATE,
                terms.levelOverYear(checked));
        if (!annual) {
            chances.replaceAll((to, yearly) -> chances.size() == 1
                    ? leaving
                    : model.name(
                            "chanceOfState" + (names.indexOf(to) + 1),
                            "chance of moving to " + to,
                            Unit.RATE,
                            leaving.times(yearly.overOr(total, ZERO))));
        }
        chances.put(requireNonNull(terms.state.name()), ONE.minus(leaving));
        return chances;
    }

    private Expression yearlyMoves(PlacedRow<TransitionRow> placed, Scope scope) {
        TransitionRow row = placed.row();
        Expression rate = row.formula() != null
                ? scope.rate(placed, Quantity.PROBABILITY)
                : row.rate() != null
                        ? terms.given(placed, "rate", Unit.RATE, row.rate())
                        : new Expression.Cited(terms.ratesOf(placed, row.byAge()), List.of(placed));
        return row.multiplier() == null
                ? rate
                : ONE.atMost(rate.times(terms.given(placed, "multiplier", Unit.FACTOR, row.multiplier())));
    }

    /** The share of the step's survivors who surrender, in the steps where {@code possible} is 1. */
    Expression lapseRate(Scope scope, Expression possible) {
        List<PlacedRow<LapseRow>> rows = terms.setting().lapses()
                ? terms.contract.rows(terms.setting().written().path() + ".lapses", LapseRow.class)
                : List.of();
        Expression rate = terms.total(
                rows,
                placed -> terms.levelOverYear(DrawnRates.atLevel(
                        terms,
                        Uncertainty.Source.LAPSES,
                        terms.onExperience(yearlyLapses(placed, scope), ExperienceRow.LAPSES, null))));
        return model.line("lapseRate", Unit.RATE, rate.where(possible));
    }

    private Expression yearlyLapses(PlacedRow<LapseRow> placed, Scope scope) {
        LapseRow row = placed.row();
        if (row.formula() != null) {
            return scope.rate(placed, Quantity.PROBABILITY);
        }
        Expression rate = terms.given(placed, "rate", Unit.RATE, row.rate());
        LapseRow.Dynamic dynamic = row.dynamic();
        if (dynamic == null) {
            return rate;
        }
        Expression lost = ONE.minus(scope.fund().overOr(scope.premiumsPaid(), ONE));
        Expression sensitivity = new Expression.Given(
                placed.id() + ".dynamic.sensitivity", "sensitivity", Unit.FACTOR, dynamic.sensitivity(), placed);
        return terms.option(placed, "dynamic.max", "greatest rate", requireNonNullElse(dynamic.max(), 1.0))
                .atMost(terms.option(placed, "dynamic.min", "least rate", dynamic.min())
                        .atLeast(rate.times(ONE.plus(sensitivity.times(lost)))));
    }
}
