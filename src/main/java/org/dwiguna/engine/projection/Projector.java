package org.dwiguna.engine.projection;

import java.util.Arrays;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Edge;

/**
 * Takes a policy through its steps in a block of scenarios, in the order of events that docs/methods.md gives. Every
 * price, reserve and profit comes from what it posts.
 */
public final class Projector {
    /** Sees the fund between the events of a step, unless the accounts have a pool. */
    interface Watcher {
        Watcher NONE = (stage, fund) -> {};

        void at(Stage stage, double[] fund);
    }

    /** The points at which a watcher sees the fund. */
    enum Stage {
        GROWN,
        CHARGED
    }

    private final Schedule schedule;
    private final Economy economy;
    private final double[] reserves;
    private final boolean unitLinked;
    private final Units units;
    private final Solvency solvency;
    private final Charging charging;
    private final FundGrowth noGrowth;
    private final int instalmentsPerStep;
    private final double[] scratch;
    private final double[] lapsing;
    private boolean endsWhenFundRunsOut;
    private Watcher watcher = Watcher.NONE;

    /** {@code reserves} are those held at each step's start, and 0 at the end of the last. */
    public Projector(Schedule schedule, Economy economy, double[] reserves) {
        Definition definition = schedule.contract().definition();
        this.schedule = schedule;
        this.economy = economy;
        this.reserves = reserves;
        unitLinked = definition.isUnitLinked();
        endsWhenFundRunsOut = definition.whenFundRunsOut() != Definition.WhenFundRunsOut.CONTINUE;
        units = new Units(schedule.contract(), economy.size());
        solvency = new Solvency(economy.size());
        charging = new Charging(units, solvency);
        noGrowth = new FundGrowth(new double[][] {Columns.filled(economy.size(), 1)}, 1);
        instalmentsPerStep = schedule.instalmentsPerStep();
        scratch = new double[economy.size()];
        lapsing = new double[economy.size()];
    }

    /** Keeps cover going when the fund runs out, whatever the product says. */
    public Projector continuingCover() {
        endsWhenFundRunsOut = false;
        return this;
    }

    /** Takes up a policy that is in force with this fund, whatever the steps so far have left. */
    public void resume(double fund) {
        Arrays.fill(units.total(), fund);
        units.apportion();
        solvency.reset();
    }

    void watch(Watcher newWatcher) {
        watcher = newWatcher;
    }

    /** The fund at the end of the latest step. It has no meaning where the policy has ended. */
    public double[] fund() {
        return units.total();
    }

    /** 1 in each scenario whose fund has never run out, else 0. */
    double[] solvent() {
        return solvency.solvent();
    }

    /** How many scenarios have a fund that has never run out. */
    public double solventCount() {
        return solvency.solventCount();
    }

    /** 1 in each scenario whose policy has not been ended by an empty fund, else 0. */
    public double[] going() {
        return endsWhenFundRunsOut ? solvency.solvent() : Columns.filled(economy.size(), 1);
    }

    boolean endsWhenFundRunsOut() {
        return endsWhenFundRunsOut;
    }

    /** The share who surrendered in the latest step, where that depends on the fund. */
    double[] lapsing() {
        return lapsing;
    }

    public void issue(Accounts accounts) {
        accounts.post(Item.ISSUE_EXPENSES, -schedule.issueExpenses());
        accounts.post(Item.CLOSING_RESERVE, -reserves[0]);
    }

    /** Projects the steps of one policy year, counted from 1. */
    public void year(int year, Accounts accounts) {
        for (int index = (year - 1) * schedule.stepsPerYear(); index < year * schedule.stepsPerYear(); index++) {
            step(index, accounts);
        }
    }

    /** Projects one step, counted from 0. */
    public void step(int index, Accounts accounts) {
        Step step = schedule.steps().get(index);
        economy.enter(index);
        Factor earned = economy.earned();
        accounts.open(earned);
        postIfAny(accounts, Item.OPENING_RESERVE, reserves[index], earned);
        collectPremiums(step, earned, accounts);
        if (unitLinked) {
            investAndCharge(step, earned, accounts);
        }
        postIfAny(accounts, Item.END_EXPENSES, -step.expenses().end(), Factor.ONE);
        payClaims(step, schedule.claimGrowth(earned), accounts);
        if (endsWhenFundRunsOut) {
            solvency.endPolicies(accounts);
        }
        accounts.keep((1 - step.q()) * (1 - step.riders().exit()));
        paySurvivors(step, accounts);
        Payoff maturity = step.benefits().maturity();
        if (maturity != null) {
            pay(maturity, 1, Item.MATURITIES, Item.MATURITY_GUARANTEE, Factor.ONE, accounts);
        } else {
            surrender(step, accounts);
        }
        postIfAny(accounts, Item.CLOSING_RESERVE, -reserves[index + 1], Factor.ONE);
    }

    private void collectPremiums(Step step, Factor earned, Accounts accounts) {
        int count = instalmentsPerStep;
        // Those who die pay no later instalments.
        double collected = count == 1 ? 1 : WithinStep.instalments(count, step.q(), 1, 0);
        Factor growth = count == 1
                ? earned
                : earned.map(factor -> WithinStep.instalments(count, step.q(), factor, 0) / collected);
        accounts.post(Item.PREMIUMS, collected * step.premiums().total(), growth);
        accounts.post(Item.ANNUITY, collected * step.premiums().share(), growth);
        postIfAny(accounts, Item.PREMIUM_EXPENSES, -collected * step.expenses().onPremium(), growth);
        accounts.post(Item.START_EXPENSES, -step.expenses().start(), earned);
    }

    private void investAndCharge(Step step, Factor earned, Accounts accounts) {
        double unbought = step.units().allocated();
        accounts.post(Item.ALLOCATED, -unbought, earned);
        if (step.units().hasChargesAtStart()) {
            if (!charging.growAndTake(unbought, noGrowth, step, Edge.START, accounts, earned)) {
                units.buy(unbought);
                charging.take(step, Edge.START, accounts, earned);
            }
            unbought = 0;
        }
        if (!charging.growAndTake(unbought, economy.fundGrowth(), step, Edge.END, accounts, Factor.ONE)) {
            units.buyAndGrow(unbought, economy.fundGrowth());
            watcher.at(Stage.GROWN, units.total());
            charging.take(step, Edge.END, accounts, Factor.ONE);
            watcher.at(Stage.CHARGED, units.total());
        }
    }

    private void payClaims(Step step, Factor growth, Accounts accounts) {
        pay(step.benefits().death(), step.q(), Item.DEATHS, Item.DEATH_GUARANTEE, growth, accounts);
        postIfAny(accounts, Item.CLAIM_EXPENSES, -step.q() * step.expenses().onClaim(), growth);
        postIfAny(accounts, Item.RIDERS, -step.riders().total(), growth);
    }

    private void paySurvivors(Step step, Accounts accounts) {
        double[] fund = units.total();
        Payoff survival = step.benefits().survival();
        if (survival.ofFund() == 0 && survival.options().isEmpty()) {
            postIfAny(accounts, Item.SURVIVALS, -survival.fixed(), Factor.ONE);
        } else {
            survival.at(fund, scratch);
            accounts.post(Item.SURVIVALS, -1, scratch);
        }
        Step.UnitMovements moved = step.units();
        if (moved.loyaltyBonus() > 0 || moved.loyaltyOfFund() > 0 || moved.withdrawal() > 0) {
            accounts.post(Item.LOYALTY_BONUSES, -moved.loyaltyBonus());
            accounts.post(Item.LOYALTY_BONUSES, -moved.loyaltyOfFund(), fund);
            Columns.positivePart(moved.loyaltyBonus() - moved.withdrawal(), 1 + moved.loyaltyOfFund(), fund, fund);
            units.apportion();
        }
    }

    private void surrender(Step step, Accounts accounts) {
        Payoff payoff = step.benefits().surrender();
        if (!step.lapse().dependsOnFund()) {
            pay(payoff, step.lapse().rate(), Item.SURRENDERS, Item.SURRENDER_GUARANTEE, Factor.ONE, accounts);
            accounts.keep(1 - step.lapse().rate());
            return;
        }
        double[] fund = units.total();
        DynamicLapses.rates(step, fund, lapsing);
        Columns.line(payoff.fixed(), payoff.ofFund() - 1, fund, scratch);
        Columns.multiply(scratch, lapsing, scratch);
        accounts.post(Item.SURRENDERS, -1, scratch);
        for (Payoff.Option option : payoff.options()) {
            Columns.multiply(value(option), lapsing, scratch);
            accounts.post(option.guarantee() ? Item.SURRENDER_GUARANTEE : Item.SURRENDERS, -1, scratch);
        }
        Columns.line(1, -1, lapsing, scratch);
        accounts.keep(scratch);
    }

    /** An exit costs the insurer what is paid, less the fund that it releases. */
    private void pay(Payoff payoff, double share, Item item, Item guarantee, Factor growth, Accounts accounts) {
        postIfAny(accounts, item, -share * payoff.fixed(), growth);
        if (unitLinked && share > 0) {
            if (payoff.ofFund() != 1) {
                accounts.post(item, share * (1 - payoff.ofFund()), units.total(), growth);
            }
            // These lists are of several classes, so an iterator would be allocated in every step.
            for (int place = 0; place < payoff.options().size(); place++) {
                Payoff.Option option = payoff.options().get(place);
                accounts.post(option.guarantee() ? guarantee : item, -share, option, units.total(), growth);
            }
        }
    }

    /** For lines that most steps lack, where the test costs less than the call. */
    private static void postIfAny(Accounts accounts, Item item, double amount, Factor growth) {
        if (amount != 0) {
            accounts.post(item, amount, growth);
        }
    }

    private double[] value(Payoff.Option option) {
        Columns.positivePart(option.fixed(), option.ofFund(), units.total(), scratch);
        return scratch;
    }
}
