package org.dwiguna.engine.lowering;

import static java.util.Objects.requireNonNullElse;
import static org.dwiguna.engine.model.Expression.ONE;
import static org.dwiguna.engine.model.Expression.ZERO;
import static org.dwiguna.engine.model.Expression.sum;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dwiguna.engine.formula.Operation;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.model.Unit;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.PolicyState;
import org.dwiguna.engine.product.StateSpace;

/** One step of a policy in one state, in the order of events that docs/explanation/methods.md gives. */
final class PolicyStep {
    /** The lines that a sharia plan's tabarru' fund bears in the insurer's place, but for the moves between states. */
    private static final Set<String> OF_TABARRU = Set.of(
            "deaths",
            "deathGuarantee",
            "riders",
            "waivedPremiums",
            "reinsurancePremiums",
            "reinsuranceRecoveries",
            "reinsuranceCommission");

    static final String PAID_BY_TABARRU = "paidByTabarru";

    private final Lowering terms;
    private final Contract contract;
    private final Model.Builder model;
    private final Decrements decrements;
    private final Expression interest;
    private final PolicyModel.Premiums premiums;
    private final Expression issueExpenses;
    private final Benefits benefits;
    private final UnitAccounts units;
    private final Expenses expenses;
    private final Function<Expression, PolicyModel.Expenses> spentWithClawback;
    private final PolicyModel.Payment death;
    private final PolicyModel.Riders covers;
    private final Treaties treaties;
    private final Map<String, Expression> moves;
    private final Map<String, Expression> keeping;

    /** States the step up to the moves between states. */
    PolicyStep(Lowering terms) {
        this.terms = terms;
        contract = terms.contract;
        model = terms.model;
        decrements = new Decrements(terms);
        Expression q = decrements.q();
        interest =
                terms.shared.once("interestRate", Unit.RATE, () -> new Expression.Market(Expression.Market.INTEREST));
        Expression growth = ONE.plus(interest);

        premiums = premiumsDue();
        Scope atIssue = new Scope(terms, decrements.yearlyQ());
        expenses = new Expenses(terms, premiums);
        issueExpenses = terms.state.place() > 0
                ? ZERO
                : terms.shared.line(
                        "issueExpenses", Unit.MONEY, expenses.atIssue(atIssue).negated());
        benefits = new Benefits(terms, premiums);
        Expression onPremium = expenses.onPremium();
        collect(premiums, onPremium, q, growth);

        Riders riders = new Riders(terms);
        units = new UnitAccounts(terms, atIssue, benefits, riders);
        Scope invested = units.invest(premiums, growth);
        Expression startExpenses = expenses.atStart(invested);
        model.post("startExpenses", startExpenses.negated(), growth);
        treaties = new Treaties(terms, units.chargeAtStart(growth), benefits, riders, growth);
        Scope grown = units.grow();
        Expression endExpenses = expenses.atEnd(grown);
        expenses.addUpCommission(atIssue, invested, grown);
        Scope charged = units.charge();
        model.post("endExpenses", endExpenses.negated(), ONE);

        Expression claimGrowth = claimGrowth(interest);
        death = benefits.on(BenefitRow.Event.DEATH, "deathBenefit", ONE, charged);
        pay("deaths", "deathGuarantee", q, death, charged, claimGrowth);
        Expression onClaim = expenses.onClaim(charged);
        model.post("claimExpenses", q.times(onClaim).negated(), claimGrowth);
        spentWithClawback =
                clawback -> new PolicyModel.Expenses(startExpenses, onPremium, endExpenses, onClaim, clawback);
        covers = riders.claims(charged, q);
        keeping = riders.keeping();
        model.post("riders", sum(covers.costs()).negated(), claimGrowth);
        treaties.recover(q, covers, claimGrowth);
        if (terms.anyBegun == null) {
            model.post(Treaties.COMMISSION, Treaties.commission(terms, treaties::profitOn, units.going()), ONE);
        }
        boolean sharia = contract.definition().sharia() != null;
        if (sharia) {
            model.recharge(OF_TABARRU, PAID_BY_TABARRU, "claimsOnTabarru");
        }
        model.keep(PolicyModel.SURVIVING, units.going(), ONE.minus(q), covers.staying());

        Scope movers = charged.onlyWhere(units.going());
        moves = terms.anyBegun == null ? Map.of() : decrements.moves(movers);
        model.post(
                "transitions",
                sum(moves.entrySet().stream()
                                .filter(move -> !move.getKey().equals(terms.state.name()))
                                .map(move -> move.getValue().times(benefits.onMove(move.getKey(), movers)))
                                .toList())
                        .negated(),
                ONE);
        if (sharia) {
            model.recharge(Set.of("transitions"), PAID_BY_TABARRU, "movesOnTabarru");
            model.totalLines();
        }
    }

    Treaties treaties() {
        return treaties;
    }

    /** 1 unless the fund has run out and ended those who began the step here. */
    Expression going() {
        return units.going();
    }

    /** The chance that a survivor is next in a state. Moves between named states and riders' claims are independent. */
    Expression chanceOf(StateSpace.State next) {
        StateSpace.State own = terms.state;
        if (!next.claimed().containsAll(own.claimed())) {
            return ZERO;
        }
        Expression chance = moves.isEmpty()
                ? (Objects.equals(next.name(), own.name()) ? ONE : ZERO)
                : moves.getOrDefault(next.name(), ZERO);
        for (Map.Entry<String, Expression> rider : keeping.entrySet()) {
            chance = chance.times(
                    next.claimed().contains(rider.getKey()) ? ONE.minus(rider.getValue()) : rider.getValue());
        }
        return chance;
    }

    /**
     * States the rest of the step, for those who are in this state after the moves.
     *
     * @param anyLeft 1 unless an empty fund has ended every policy
     */
    PolicyModel finish(Expression anyLeft, Supplier<Model> built) {
        Scope survivors = units.afterMoves(anyLeft);
        PolicyModel.Payment survival =
                benefits.on(BenefitRow.Event.SURVIVAL, "survivalBenefit", terms.endsYear, survivors);
        model.post("survivals", survival.whole().negated(), ONE);

        Scope leaving = units.close(survivors);
        Expression earlier = ONE.minus(terms.lastStep);
        PolicyModel.Payment surrender = benefits.on(BenefitRow.Event.SURRENDER, "surrenderValue", earlier, leaving);
        PolicyModel.Payment maturity =
                benefits.on(BenefitRow.Event.MATURITY, "maturityBenefit", terms.lastStep, leaving);
        Expression paidUp = benefits.on(BenefitRow.Event.PAID_UP, "paidUpValue", earlier, leaving)
                .whole();
        Expression lapseRate = decrements.lapseRate(leaving, earlier);
        pay("surrenders", "surrenderGuarantee", lapseRate, surrender, leaving, ONE);
        Expression clawback = model.name("clawbackOnLapse", Unit.MONEY, expenses.clawback());
        model.post("clawback", lapseRate.times(clawback), ONE);
        pay("maturities", "maturityGuarantee", terms.lastStep, maturity, leaving, ONE);
        Expression staying = model.keep(PolicyModel.STAYING, ONE.minus(lapseRate));
        if (terms.anyBegun == null) {
            terms.carryInForce(staying);
        }

        return new PolicyModel(
                built.get(),
                issueExpenses,
                interest,
                ONE.plus(interest),
                decrements.q(),
                lapseRate,
                premiums,
                spentWithClawback.apply(clawback),
                new PolicyModel.Benefits(
                        death,
                        survival,
                        surrender,
                        maturity,
                        paidUp,
                        benefits.isGiven(BenefitRow.Event.PAID_UP).times(earlier)),
                covers,
                units.figures(),
                List.of(),
                treaties.figures());
    }

    /** An annual step takes the year's instalments together. A monthly one has an instalment in each month that is due one. */
    private PolicyModel.Premiums premiumsDue() {
        Policy policy = contract.policy();
        int inYear = Math.min(terms.stepsPerYear, policy.instalments());
        int stepsBetween = terms.stepsPerYear / inYear;
        Expression due = terms.inSteps(step -> step % stepsBetween == 0 && contract.isPayingYear(terms.year(step)));
        Expression paying = terms.state.premiums() == PolicyState.Premiums.PAID ? due : ZERO;
        Expression waiving = terms.state.premiums() == PolicyState.Premiums.WAIVED ? due : ZERO;
        Expression instalment = terms.premium().over(inYear);
        Expression ofTopUp = terms.regularTopUp().over(inYear);
        Expression regular = model.name("regularPremium", Unit.MONEY, instalment.where(paying));
        Expression topUp = model.name(
                "topUp",
                "top-up",
                Unit.MONEY,
                ofTopUp.where(paying)
                        .plus(terms.movements("topUps", "single top-up", policy.topUps())
                                .where(terms.startsYear)));
        Expression waived = model.name("waivedPremium", Unit.MONEY, instalment.where(waiving));
        Expression waivedTopUp = model.name("waivedTopUp", "waived top-up", Unit.MONEY, ofTopUp.where(waiving));
        Expression paid = terms.running.roll(
                Running.PREMIUMS_PAID,
                "premiums paid",
                before -> before.plus(regular.plus(topUp).plus(waived.plus(waivedTopUp))));
        return new PolicyModel.Premiums(ONE.over(inYear).where(paying), regular, topUp, paid, waived, waivedTopUp);
    }

    /** Those who die pay no later instalments. */
    private void collect(PolicyModel.Premiums premiums, Expression expenses, Expression q, Expression growth) {
        int count = terms.stepsPerYear == 1 ? contract.policy().instalments() : 1;
        Expression collected =
                model.name("shareOfInstalmentsPaid", Unit.FACTOR, PolicyModel.instalments(count, q, ONE));
        Expression toStepEnd = count == 1
                ? growth
                : model.name(
                        "growthOfInstalments",
                        Unit.FACTOR,
                        PolicyModel.instalments(count, q, growth).over(collected));
        model.post("premiums", premiums.total().times(collected), toStepEnd);
        model.post(
                PolicyModel.ANNUITY,
                PolicyModel.ANNUITY,
                Unit.FACTOR,
                premiums.share().times(collected),
                toStepEnd);
        model.post("waivedPremiums", premiums.waived().times(collected).negated(), toStepEnd);
        model.post("premiumExpenses", expenses.times(collected).negated(), toStepEnd);
    }

    /** A claim that is paid at once falls evenly over the step: i ÷ δ. */
    private Expression claimGrowth(Expression interest) {
        Expression growth = ONE.plus(interest);
        return switch (requireNonNullElse(contract.definition().claims(), Definition.Claims.END_OF_STEP)) {
            case END_OF_STEP -> ONE;
            case START_OF_STEP -> growth;
            case IMMEDIATE ->
                terms.shared.once(
                        "growthOfClaims",
                        Unit.FACTOR,
                        () -> interest.overOr(Expression.apply(Operation.LN, growth), ONE));
        };
    }

    /** An exit costs the insurer what is paid, less the fund that it releases. */
    private void pay(
            String line,
            String guaranteeLine,
            Expression share,
            PolicyModel.Payment payment,
            Scope scope,
            Expression growth) {
        model.post(
                line, share.times(payment.beforeGuarantee().minus(scope.fund())).negated(), growth);
        model.post(guaranteeLine, share.times(payment.guarantee()).negated(), growth);
    }
}
