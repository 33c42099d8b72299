package org.dwiguna.engine.lowering;

import static org.dwiguna.engine.model.Expression.ONE;
import static org.dwiguna.engine.model.Expression.ZERO;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.model.Unit;
import org.dwiguna.engine.model.Variable;
import org.dwiguna.engine.product.ExperienceRow;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.RiderRow;

/** The riders' claims and charges in one state. Rows of one name are one rider, and riders are independent of each other. */
final class Riders {
    private final Lowering terms;
    private final Model.Builder shared;
    private final List<PlacedRow<RiderRow>> rows;
    private final Map<String, Expression> keeping = new LinkedHashMap<>();
    private List<Expression> charges;

    Riders(Lowering terms) {
        this.terms = terms;
        shared = terms.shared;
        rows = terms.contract.rows("riders", RiderRow.class);
        charges = Collections.nCopies(rows.size(), ZERO);
    }

    /** What each row takes from the fund in the step. */
    List<Expression> charges(Scope scope) {
        charges = rows.stream()
                .map(placed -> isClaimed(placed)
                        ? ZERO
                        : terms.model.name(
                                Lowering.nameOf(placed) + "Charge",
                                "charge for " + placed.row().name(),
                                Unit.MONEY,
                                scope.amount(placed, Formulas.CHARGE)
                                        .over(terms.stepsPerYear)
                                        .where(terms.during(placed))))
                .toList();
        return charges;
    }

    /** The step's claims, which are paid with its deaths. */
    PolicyModel.Riders claims(Scope scope, Expression q) {
        List<PolicyModel.Cover> covers = new ArrayList<>();
        Expression staying = ONE;
        for (PlacedRow<RiderRow> placed : rows) {
            RiderRow row = placed.row();
            if (isClaimed(placed)) {
                covers.add(PolicyModel.Cover.NONE);
                continue;
            }
            Expression incidence = claimRate(placed);
            Expression claiming = incidence.times(unclaimed(row.name()));
            if (row.onClaim() == RiderRow.OnClaim.END_POLICY) {
                // A life that dies in the step gets the death benefit instead.
                claiming = claiming.times(ONE.minus(q));
                staying = staying.times(ONE.minus(incidence));
            } else if (row.endsOnClaim() && terms.ridersWithStates.contains(row.name())) {
                keeping.merge(row.name(), ONE.minus(incidence), Expression::times);
            }
            Expression benefit = benefit(placed, scope);
            Expression during = terms.during(placed);
            covers.add(new PolicyModel.Cover(
                    claiming,
                    benefit.where(during),
                    claiming.times(benefit).where(during),
                    charges.get(covers.size())));
        }
        return new PolicyModel.Riders(covers, staying);
    }

    /** By name, the share of the survivors who have still not claimed each rider that has states and is open to them. */
    Map<String, Expression> keeping() {
        return keeping;
    }

    boolean isClaimed(PlacedRow<RiderRow> placed) {
        return terms.state.claimed().contains(placed.row().name());
    }

    /** A rider that pays once and changes nothing else needs no state: the share that has not claimed is the same in all. */
    Expression unclaimed(String rider) {
        List<PlacedRow<RiderRow>> ending = rows.stream()
                .filter(placed ->
                        placed.row().name().equals(rider) && placed.row().endsOnClaim())
                .toList();
        if (ending.isEmpty() || terms.ridersWithStates.contains(rider)) {
            return ONE;
        }
        String name = Lowering.nameOf(ending.get(0)) + "Unclaimed";
        return ((Variable) shared.once(name, () -> {
                    Variable left = shared.carry(name, "share that has not claimed " + rider, Unit.FACTOR, 1);
                    Expression still = ending.stream()
                            .map(placed -> ONE.minus(sharedClaimRate(placed, left.broughtForward())))
                            .reduce(ONE, Expression::times);
                    return shared.define(left, left.broughtForward().times(still));
                }))
                .broughtForward();
    }

    /** The share of those exposed who claim: the incidence, unless claims are drawn. */
    private Expression claimRate(PlacedRow<RiderRow> placed) {
        return terms.ridersWithStates.contains(placed.row().name())
                ? DrawnRates.ofClaims(terms, terms.model, Lowering.nameOf(placed), incidence(placed), terms.share)
                : sharedClaimRate(placed, unclaimed(placed.row().name()));
    }

    private Expression sharedClaimRate(PlacedRow<RiderRow> placed, Expression exposed) {
        return DrawnRates.ofClaims(terms, shared, Lowering.nameOf(placed), incidence(placed), exposed);
    }

    private Expression incidence(PlacedRow<RiderRow> placed) {
        String name = Lowering.nameOf(placed) + "Incidence";
        return shared.once(
                name,
                () -> shared.name(
                        name,
                        "incidence of " + placed.row().name(),
                        Unit.FACTOR,
                        terms.uniformOverYear(DrawnRates.atLevel(
                                        terms,
                                        Uncertainty.Source.INCIDENCE,
                                        terms.onExperience(
                                                yearlyIncidence(placed),
                                                ExperienceRow.RIDERS,
                                                placed.row().name())))
                                .where(terms.during(placed))));
    }

    private Expression yearlyIncidence(PlacedRow<RiderRow> placed) {
        RiderRow row = placed.row();
        Double ofBasis = terms.setting().basis().incidenceFactor();
        Expression rate = row.rate() == null
                ? new Expression.Cited(terms.ratesOf(placed, row.incidence()), List.of(placed))
                : terms.given(placed, "rate", Unit.FACTOR, row.rate());
        Expression multiplier =
                row.multiplier() == null ? ONE : terms.given(placed, "multiplier", Unit.FACTOR, row.multiplier());
        Expression factor =
                ofBasis == null ? ONE : terms.ofBasis("incidenceFactor", "incidence factor", Unit.FACTOR, ofBasis);
        return multiplier.is(1) && factor.is(1)
                ? rate
                : ONE.atMost(rate.times(multiplier).times(factor));
    }

    Expression benefit(PlacedRow<RiderRow> placed, Scope scope) {
        RiderRow.Pays pays = placed.row().pays();
        return pays == null
                ? scope.amount(placed)
                : terms.ofSumAssured(placed, "pays.sumAssured", Unit.FACTOR, pays.sumAssured())
                        .plus(terms.given(placed, "pays.amount", Unit.MONEY, pays.amount()));
    }
}
