package org.dwiguna.engine.lowering;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.dwiguna.engine.model.Expression.ONE;
import static org.dwiguna.engine.model.Expression.ZERO;
import static org.dwiguna.engine.model.Expression.choose;
import static org.dwiguna.engine.model.Expression.sum;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.model.Unit;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.ReinsuranceRow;
import org.dwiguna.engine.product.RiderRow;

/** The basis's reinsurance in one state. Each row is worked out by itself, on amounts that are fixed at the step's start. */
final class Treaties {

    /** What one row cedes of one claim: a death, or the rider row at a place among those that fired. */
    private record Cession(PlacedRow<ReinsuranceRow> treaty, int cover, Expression amount, Expression premium) {}

    static final String COMMISSION = "reinsuranceCommission";

    private static final int DEATH = -1;

    private final Lowering terms;
    private final Model.Builder model;
    private final Expression cededOnDeath;
    private final List<Cession> cessions = new ArrayList<>();
    private final Map<Integer, Expression> atRisk = new LinkedHashMap<>();
    private final Map<PlacedRow<ReinsuranceRow>, Expression> profits = new LinkedHashMap<>();

    /** Cedes, and pays the premiums. {@code scope} sees the fund after the start charges. */
    Treaties(Lowering terms, Scope scope, Benefits benefits, Riders riders, Expression growth) {
        this.terms = terms;
        model = terms.model;
        List<PlacedRow<RiderRow>> covers = terms.contract.rows("riders", RiderRow.class);
        for (PlacedRow<ReinsuranceRow> treaty :
                terms.contract.rows(terms.setting().written().path() + ".reinsurance", ReinsuranceRow.class)) {
            if (treaty.row().rider() == null) {
                atRisk.computeIfAbsent(DEATH, unseen -> {
                    Expression benefit = benefits.whole(BenefitRow.Event.DEATH, scope);
                    return model.name(
                            "sumAtRiskForTreaties",
                            Unit.MONEY,
                            scope.fund().is(0) ? benefit : ZERO.atLeast(benefit.minus(scope.fund())));
                });
                cede(treaty, DEATH, "", terms.during(treaty), ONE, scope);
            }
            for (int place = 0; place < covers.size(); place++) {
                PlacedRow<RiderRow> cover = covers.get(place);
                if (cover.row().name().equals(treaty.row().rider()) && !riders.isClaimed(cover)) {
                    atRisk.computeIfAbsent(
                            place, unseen -> riders.benefit(cover, scope).where(terms.during(cover)));
                    cede(
                            treaty,
                            place,
                            Lowering.nameOf(cover),
                            terms.during(treaty).times(terms.during(cover)),
                            riders.unclaimed(cover.row().name()),
                            scope);
                }
            }
        }
        cededOnDeath = model.line("ceded", Unit.MONEY, ceded(DEATH));
        model.post(
                "reinsurancePremiums",
                sum(cessions.stream().map(Cession::premium).toList()).negated(),
                growth);
    }

    /** {@code exposed} is the share of the policies that can still claim. */
    private void cede(
            PlacedRow<ReinsuranceRow> treaty,
            int cover,
            String ofCover,
            Expression applies,
            Expression exposed,
            Scope scope) {
        ReinsuranceRow row = treaty.row();
        String name = Lowering.nameOf(treaty) + ofCover;
        String words = requireNonNullElse(row.name(), treaty.id());
        Expression above = requireNonNull(atRisk.get(cover));
        if (row.retention() != null) {
            above = ZERO.atLeast(above.minus(new Expression.Given(
                    treaty.id() + ".retention", "retention", Unit.MONEY, row.retention(), treaty)));
        }
        Expression share = row.share() == null ? ONE : terms.option(treaty, "share", "share", row.share());
        Expression amount = model.name(
                name + "Ceded",
                "ceded to " + words,
                Unit.MONEY,
                (row.formula() == null ? share.times(above) : scope.amount(treaty)).where(applies));
        Expression rate = row.rate() == null
                ? new Expression.Cited(terms.ratesOf(treaty, row.riskRates()), List.of(treaty))
                : terms.option(treaty, "rate", "yearly rate", row.rate());
        Expression multiplier = row.multiplier() == null
                ? ONE
                : new Expression.Given(
                        treaty.id() + ".multiplier", "multiplier", Unit.FACTOR, row.multiplier(), treaty);
        Expression charged =
                ONE.minus(terms.option(treaty, "firstYearDiscount", "first-year discount", row.firstYearDiscount())
                        .where(terms.inYears(year -> year == 1)));
        Expression premium = model.name(
                name + "Premium",
                "premium for " + words,
                Unit.MONEY,
                amount.times(rate)
                        .times(multiplier)
                        .times(charged)
                        .times(exposed)
                        .over(terms.stepsPerYear)
                        .where(applies));
        cessions.add(new Cession(treaty, cover, amount, premium));
    }

    /** Posts the recoveries, which come with the claims. */
    void recover(Expression q, PolicyModel.Riders riders, Expression claimGrowth) {
        List<Expression> recoveries = new ArrayList<>();
        for (Cession cession : cessions) {
            Expression chance = cession.cover == DEATH
                    ? q
                    : riders.covers().get(cession.cover).chance();
            Expression recovery = chance.times(cession.amount);
            recoveries.add(recovery);
            Expression kept = ONE.minus(terms.option(
                    cession.treaty,
                    "reinsurerExpenses",
                    "reinsurer's expenses",
                    cession.treaty.row().reinsurerExpenses()));
            profits.merge(cession.treaty, cession.premium.times(kept).minus(recovery), Expression::plus);
        }
        model.post("reinsuranceRecoveries", sum(recoveries), claimGrowth);
    }

    /** What the reinsurer makes on a treaty in the step, from a policy that begins it here. */
    Expression profitOn(PlacedRow<ReinsuranceRow> treaty) {
        return profits.getOrDefault(treaty, ZERO);
    }

    PolicyModel.Ceded figures() {
        Expression excess = ZERO;
        for (Map.Entry<Integer, Expression> cover : atRisk.entrySet()) {
            // Shares that add up to 1 may pass it by a rounding.
            excess = excess.plus(
                    ZERO.atLeast(ceded(cover.getKey()).minus(cover.getValue().times(Expression.of(1 + 1e-9)))));
        }
        return new PolicyModel.Ceded(cededOnDeath, excess, List.copyOf(terms.pooled));
    }

    private Expression ceded(int cover) {
        return sum(cessions.stream()
                .filter(cession -> cession.cover == cover)
                .map(Cession::amount)
                .toList());
    }

    /**
     * The share of each treaty's profit that comes back at the end of a policy year, or sooner if the fund has run
     * out. It is worked out over all the states together, and a loss is not carried to the next year. A part of a pooled
     * book gets none, and only reports the profit.
     *
     * @param profit the reinsurer's in the step, for each policy that begins it
     */
    static Expression commission(
            Lowering terms, Function<PlacedRow<ReinsuranceRow>, Expression> profit, Expression going) {
        Model.Builder model = terms.shared;
        List<Expression> commissions = new ArrayList<>();
        Uncertainty drawn = terms.setting().uncertainty();
        for (PlacedRow<ReinsuranceRow> treaty : terms.rows(
                terms.setting().written().path() + ".reinsurance",
                ReinsuranceRow.class,
                row -> row.profitCommission() != null)) {
            Expression ofYear = profit.apply(treaty);
            if (drawn != null && drawn.pooled()) {
                Expression inForce =
                        terms.inForceSince(Math.max(0, terms.setting().stepsPast()));
                terms.pooled.add(new PolicyModel.Pooled(
                        treaty, model.name(Lowering.nameOf(treaty) + "Profit", Unit.MONEY, inForce.times(ofYear))));
                continue;
            }
            if (terms.stepsPerYear > 1) {
                Expression inForce = terms.inForceSince(0);
                Expression ofStep = inForce.times(ofYear);
                ofYear = model.roll(
                                Lowering.nameOf(treaty) + "Account",
                                "reinsurer's profit in the year on "
                                        + requireNonNullElse(treaty.row().name(), treaty.id())
                                        + ", for each policy sold",
                                Unit.MONEY,
                                0,
                                before -> before.where(ONE.minus(terms.startsYear))
                                        .plus(ofStep))
                        .overOr(inForce, ZERO)
                        .times(choose(terms.endsYear, ONE, ONE.minus(going)));
            }
            commissions.add(terms.option(
                            treaty,
                            "profitCommission",
                            "profit commission",
                            treaty.row().profitCommission())
                    .times(ZERO.atLeast(ofYear)));
        }
        return sum(commissions);
    }
}
