package org.dwiguna.engine.lowering;

import static java.util.Objects.requireNonNullElse;
import static org.dwiguna.engine.model.Expression.ONE;
import static org.dwiguna.engine.model.Expression.ZERO;
import static org.dwiguna.engine.model.Expression.choose;
import static org.dwiguna.engine.model.Expression.sum;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.model.Unit;
import org.dwiguna.engine.model.Variable;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Edge;
import org.dwiguna.engine.product.Formulas;

/**
 * The policy's units through a step: bought, charged, grown, charged again, added to and drawn on. They are split two
 * ways, by fund and into the basic and top-up accounts. A traditional policy has none, and all its figures here are 0.
 */
final class UnitAccounts {
    /** The units at one point, with the value of each fund if there are several. */
    private record Units(Scope.Holding holding, List<Expression> byFund) {
        Expression fund() {
            return holding.fund();
        }
    }

    private final Lowering terms;
    private final Model.Builder model;
    private final Scope scope;
    private final Charges charges;
    private final LoyaltyBonuses bonuses;
    private final boolean unitLinked;
    private final boolean overdraws;
    private final List<Expression> shares = new ArrayList<>();

    /** The top-up account and the total withdrawn are kept only if some formula reads them. */
    private final boolean byAccount;

    private final boolean countsWithdrawals;

    private final Variable fund;
    private final Variable topUpFund;
    private final Variable withdrawnSoFar;
    private final Variable arrears;
    private final Variable tabarruInArrears;

    private final List<Variable> funds = new ArrayList<>();

    private final List<Expression> shortfalls = new ArrayList<>();
    private final List<Expression> unpaidTabarru = new ArrayList<>();
    private final List<Expression> afterCharges = new ArrayList<>();
    private Units units = new Units(Scope.Holding.NONE, List.of());
    private Expression solvent = ONE;
    private final Variable hasLasted;
    private Expression allocated = ZERO;
    private Expression grown = ZERO;
    private Expression charged = ZERO;
    private Expression loyaltyBonus = ZERO;
    private Withdrawal withdrawal = Withdrawal.NONE;

    UnitAccounts(Lowering terms, Scope scope, Benefits benefits, Riders riders) {
        this.terms = terms;
        this.scope = scope;
        model = terms.model;
        charges = new Charges(terms, benefits, riders);
        bonuses = new LoyaltyBonuses(terms);
        unitLinked = terms.contract.definition().isUnitLinked();
        overdraws = terms.setting().whenShort() == Setting.WhenShort.OVERDRAW;
        byAccount = anyReads(Formulas.BASIC_FUND, Formulas.TOP_UP_FUND);
        countsWithdrawals = anyReads(Formulas.WITHDRAWN);
        fund = model.carry("fund", "fund", Unit.MONEY, 0);
        topUpFund = model.carry("topUpFund", "top-up account", Unit.MONEY, 0);
        withdrawnSoFar = model.carry("withdrawnSoFar", "withdrawn so far", Unit.MONEY, 0);
        arrears = model.carry("arrears", "charges in arrears", Unit.MONEY, 0);
        tabarruInArrears = model.carry("tabarruInArrears", "tabarru' in arrears", Unit.MONEY, 0);
        hasLasted = model.carry("fundHasLasted", "fund has lasted", Unit.FLAG, 1);
        double[] chosen = terms.contract.fundShares();
        for (int place = 0; chosen.length > 1 && place < chosen.length; place++) {
            shares.add(new Expression.Given(
                    "policy.funds[" + place + "]", "share of " + fundName(place), Unit.RATE, chosen[place], null));
            funds.add(model.carry("fund" + (place + 1), fundName(place) + " at the end", Unit.MONEY, 0));
        }
    }

    /** Buys units with the premium. Gives what formulas see before the start charges. */
    Scope invest(PolicyModel.Premiums premiums, Expression growth) {
        if (!unitLinked) {
            return scope;
        }
        Units before = broughtForward();
        Allocation.Bought bought =
                new Allocation(terms, charges).post(premiums, scope.at(before.holding, begun()), growth);
        allocated = bought.total();
        units = named(
                "Invested",
                model.name("investedFund", Unit.MONEY, before.fund().plus(allocated)),
                before.holding.topUp().plus(bought.topUp()),
                place -> before.byFund.get(place).plus(allocated.times(shares.get(place))));
        return now();
    }

    /** Takes the start charges. Gives what the formulas of treaties see. */
    Scope chargeAtStart(Expression growth) {
        if (!unitLinked) {
            return scope;
        }
        if (charges.anyAt(Edge.START)) {
            take(Edge.START, "AfterStartCharges", new Charges.Due(ZERO, ZERO), growth);
        }
        return now();
    }

    /** Grows each fund. Gives what formulas see before the end charges. */
    Scope grow() {
        if (!unitLinked) {
            return scope;
        }
        Units before = units;
        if (funds.isEmpty()) {
            Expression factor = ONE.plus(returnOf(0));
            grown = model.line("grownFund", Unit.MONEY, before.fund().times(factor));
            units = named("Grown", grown, before.holding.topUp().times(factor), place -> ZERO);
            return now();
        }
        List<Expression> byFund =
                eachFund("Grown", place -> before.byFund.get(place).times(ONE.plus(returnOf(place))));
        grown = model.line("grownFund", Unit.MONEY, sum(byFund));
        // Both accounts hold the same mix of funds.
        units = new Units(
                holding(
                        "Grown",
                        grown,
                        before.holding.topUp().overOr(before.fund(), ZERO).times(grown)),
                byFund);
        return now();
    }

    /** Takes the end charges, with any arrears. Gives what formulas see of a death. */
    Scope charge() {
        if (!unitLinked) {
            return scope;
        }
        Definition.NoLapse noLapse = terms.contract.definition().noLapse();
        boolean recovers = noLapse != null && Boolean.TRUE.equals(noLapse.recover()) && !overdraws;
        Expression owed = recovers ? terms.resumed(ZERO, arrears.broughtForward()) : ZERO;
        boolean splitsArrears = recovers && terms.contract.definition().sharia() != null;
        Expression owedToTabarru = splitsArrears ? terms.resumed(ZERO, tabarruInArrears.broughtForward()) : ZERO;
        take(Edge.END, "AfterCharges", new Charges.Due(owed, owedToTabarru), ONE);
        model.totalLines();
        charged = units.fund();
        Expression shortfall = sum(shortfalls);
        Expression guaranteed = noLapse == null ? ZERO : terms.inYears(noLapse.years()::contains);
        if (recovers) {
            // After the guaranteed years nothing more is added, and the step's own charges are met first.
            Expression stillOwed = terms.running.leave(
                    arrears, choose(guaranteed, shortfall, owed.atMost(shortfalls.get(shortfalls.size() - 1))));
            if (splitsArrears) {
                terms.running.leave(
                        tabarruInArrears,
                        choose(guaranteed, sum(unpaidTabarru), owedToTabarru.times(stillOwed.overOr(owed, ZERO))));
            }
        }
        if (!overdraws) {
            // Others go on arriving in a state whose fund has run out, so with several it is asked afresh in each step.
            Expression lasted = (terms.anyBegun == null ? hasLasted.broughtForward() : ONE)
                    .times(ONE.minus(shortfall.above(ZERO).where(ONE.minus(guaranteed))));
            Setting.Resumed resumed = terms.setting().resumed();
            solvent = model.define(
                    hasLasted,
                    resumed == null ? lasted : choose(terms.inSteps(step -> step < resumed.step()), ONE, lasted));
        }
        bonuses.addToWindows(charged);
        terms.running.hold("fund", "fund", charged);
        terms.running.hold("topUpFund", "top-up account", units.holding.topUp());
        terms.running.hold("withdrawnSoFar", "withdrawn so far", units.holding.withdrawn());
        for (int place = 0; place < funds.size(); place++) {
            terms.running.hold("fund" + (place + 1), fundName(place), units.byFund.get(place));
        }
        return now();
    }

    /** Takes up the units of those who are in the state after the moves. Gives what formulas see of them. */
    Scope afterMoves(Expression anyLeft) {
        Running running = terms.running;
        if (unitLinked && terms.anyBegun != null) {
            units = new Units(
                    new Scope.Holding(
                            "AfterMoves", running.now("fund"), running.now("topUpFund"), running.now("withdrawnSoFar")),
                    IntStream.range(0, funds.size())
                            .mapToObj(place -> running.now("fund" + (place + 1)))
                            .toList());
        }
        return scope.at(units.holding, anyLeft);
    }

    /** 1 until an empty fund has ended the policy. */
    Expression going() {
        return terms.lapsesWhenShort() ? solvent : ONE;
    }

    /** Adds loyalty bonuses and pays withdrawals, at a year's end. Gives what formulas see of one who then leaves. */
    Scope close(Scope survivors) {
        if (!unitLinked) {
            return survivors;
        }
        loyaltyBonus = bonuses.post(units.fund(), survivors);
        Expression available = units.fund().plus(loyaltyBonus);
        withdrawal = Withdrawal.post(terms, survivors, units.holding, available);
        Expression withdrawn = withdrawal.taken();
        model.define(fund, available.minus(withdrawn));
        Units before = units;
        Expression rebalances =
                terms.contract.definition().rebalancing() == Definition.Rebalancing.YEARLY ? terms.endsYear : ZERO;
        for (int place = 0; place < funds.size(); place++) {
            Expression drifted = before.byFund.get(place).overOr(before.fund(), shares.get(place));
            model.define(funds.get(place), fund.times(choose(rebalances, shares.get(place), drifted)));
        }
        if (byAccount) {
            Expression topUp = before.holding.topUp();
            model.define(topUpFund, withdrawn.is(0) ? topUp : ZERO.atLeast(topUp.minus(withdrawn)));
        }
        if (countsWithdrawals) {
            model.define(withdrawnSoFar, before.holding.withdrawn().plus(withdrawn));
        }
        return survivors.at(new Scope.Holding(
                "AtEnd", fund, byAccount ? topUpFund : ZERO, countsWithdrawals ? withdrawnSoFar : ZERO));
    }

    PolicyModel.Units figures() {
        return new PolicyModel.Units(
                allocated,
                grown,
                charged,
                List.copyOf(afterCharges),
                loyaltyBonus,
                withdrawal.asked(),
                withdrawal.taken(),
                withdrawal.fee(),
                unitLinked ? fund : ZERO,
                solvent,
                going(),
                begun());
    }

    private Expression returnOf(int place) {
        Model.Builder shared = terms.shared;
        String name = "fundReturn" + (place + 1);
        return funds.isEmpty() || terms.setting().basis().fundReturns() == null
                ? shared.once("fundReturn", Unit.RATE, () -> new Expression.Market(0))
                : shared.once(
                        name,
                        () -> shared.name(
                                name, "return of " + fundName(place), Unit.RATE, new Expression.Market(place)));
    }

    private Units broughtForward() {
        Setting.Resumed known = terms.setting().resumed();
        Expression today = known == null
                ? ZERO
                : new Expression.Given("policy.fund", "fund at the valuation date", Unit.MONEY, known.fund(), null);
        Expression topUp = !byAccount
                ? ZERO
                : terms.resumed(
                        topUpFund
                                .broughtForward()
                                .overOr(fund.broughtForward(), ZERO)
                                .times(today),
                        topUpFund.broughtForward());
        return new Units(
                new Scope.Holding(
                        "BroughtForward", terms.resumed(today, fund.broughtForward()), topUp, withdrawnBefore()),
                IntStream.range(0, funds.size())
                        .mapToObj(place -> terms.resumed(
                                today.times(shares.get(place)), funds.get(place).broughtForward()))
                        .toList());
    }

    /** The insurer takes what is there. Fund fees come from each account, and other charges from the basic one first. */
    private void take(Edge edge, String after, Charges.Due inArrears, Expression growth) {
        Units before = units;
        String when = edge == Edge.START ? "AtStart" : charges.anyAt(Edge.START) ? "AtEnd" : "";
        Charges.Due ofStep = charges.due(edge, now(), before.byFund, growth);
        Expression owed = inArrears.total();
        Expression due = ofStep.total().plus(owed);
        if (due.is(0)) {
            shortfalls.add(ZERO);
            return;
        }
        Expression shortfall =
                overdraws ? ZERO : model.name("shortfall" + when, Unit.MONEY, ZERO.atLeast(due.minus(before.fund())));
        shortfalls.add(shortfall);
        model.post("uncollectedCharges", "uncollectedCharges" + when, Unit.MONEY, owed.minus(shortfall), growth);
        // Units that cannot pay every charge pay the same share of each.
        Expression tabarru = model.name(
                "tabarruDue" + when,
                "tabarru' in the charges",
                Unit.MONEY,
                ofStep.tabarru().plus(inArrears.tabarru()));
        Expression unpaid = tabarru.times(shortfall.overOr(due, ZERO));
        unpaidTabarru.add(unpaid);
        model.post("tabarru", "tabarruOfCharges" + when, Unit.MONEY, unpaid.minus(tabarru), growth);
        Expression balance = before.fund().minus(due);
        Expression left = model.line("fund" + after, Unit.MONEY, overdraws ? balance : ZERO.atLeast(balance));
        afterCharges.add(left);
        List<Expression> kept = IntStream.range(0, funds.size())
                .mapToObj(place -> before.byFund.get(place).times(charges.keptOf(place, edge)))
                .toList();
        Expression topUp =
                before.holding.topUp().times(ONE.minus(charges.shareInFees(edge, before.fund(), before.byFund)));
        units = named(
                after,
                left,
                topUp.is(0) ? ZERO : left.atMost(ZERO.atLeast(topUp)),
                place -> left.times(kept.get(place).overOr(sum(kept), ZERO)));
    }

    private Units named(String when, Expression total, Expression topUp, IntFunction<Expression> ofFund) {
        return new Units(holding(when, total, topUp), eachFund(when, ofFund));
    }

    private Scope.Holding holding(String when, Expression total, Expression topUp) {
        String words = "top-up account," + Model.inWords(when);
        return new Scope.Holding(
                when,
                total,
                byAccount ? model.name("topUpFund" + when, words, Unit.MONEY, topUp) : ZERO,
                withdrawnBefore());
    }

    private List<Expression> eachFund(String when, IntFunction<Expression> ofFund) {
        return IntStream.range(0, funds.size())
                .mapToObj(place -> model.name(
                        "fund" + (place + 1) + when,
                        fundName(place) + "," + Model.inWords(when),
                        Unit.MONEY,
                        ofFund.apply(place)))
                .toList();
    }

    private Scope now() {
        return scope.at(units.holding, begun());
    }

    private Expression withdrawnBefore() {
        return countsWithdrawals ? withdrawnSoFar.broughtForward() : ZERO;
    }

    private Expression begun() {
        return requireNonNullElse(terms.anyBegun, terms.lapsesWhenShort() ? hasLasted.broughtForward() : ONE);
    }

    private boolean anyReads(String... names) {
        return unitLinked
                && terms.whole.terms().rows().stream().anyMatch(placed -> terms.formulas.reads(placed.row(), names));
    }

    private String fundName(int place) {
        return terms.contract.definition().fundNames().get(place);
    }
}
