package org.dwiguna.engine.projection;

import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.lowering.Setting;
import org.dwiguna.engine.product.AllocationRow;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.BonusRow;
import org.dwiguna.engine.product.ChargeRow;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Edge;
import org.dwiguna.engine.product.EligibilityRow;
import org.dwiguna.engine.product.ExpenseRow;
import org.dwiguna.engine.product.LapseRow;
import org.dwiguna.engine.product.LoyaltyBonusRow;
import org.dwiguna.engine.product.MortalityRow;
import org.dwiguna.engine.product.Multiples;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.PremiumAdjustmentRow;
import org.dwiguna.engine.product.PremiumRateRow;
import org.dwiguna.engine.product.RiderRow;
import org.dwiguna.engine.product.RoundingRow;

/**
 * The projection of release 0.1.0, kept because stored runs must keep their bits and their speed. It serves the contracts
 * that use only the fields listed here, and gains no feature: any other goes through its model. Property tests hold the
 * two equal.
 */
final class FastPath implements Stepper {
    /** The fields that it projects, and those that play no part once the rules have fired. */
    private static final Map<Class<?>, String> KNOWN = Map.ofEntries(
            Map.entry(
                    Definition.class,
                    "code name description kind currency step term premiumTerm claims deathsWithinYear lives whenFundRunsOut"
                            + " attributes funds eligibility mortality allocation charges loyaltyBonuses benefits bonuses riders expenses"
                            + " premiumRates premiumAdjustments rounding bases packs sales ageBasis lookups"),
            Map.entry(
                    Basis.class,
                    "interest mortalityFactor expenseInflation inflationClock method zillmer riskDiscount fundReturn"
                            + " riskAdjustment fundReturns correlations reserves capital tax shareholdersShare mortality expenses lapses"),
            Map.entry(
                    Policy.class,
                    "life sumAssured premium topUp frequency term premiumTerm issueDate attributes secondLife topUps"
                            + " withdrawals premiumHolidays funds"),
            Map.entry(MortalityRow.class, "source select law multiplier ageShift flatExtra improvement"),
            Map.entry(AllocationRow.class, "premium rate bidOfferSpread"),
            Map.entry(
                    ChargeRow.class,
                    "perPolicy perMonth accumulationInterest ofFund fund costOfInsurance insuranceRates timing deferTo"
                            + " deferralInterest"),
            Map.entry(LoyaltyBonusRow.class, "perPolicy ofPremium ofFund"),
            Map.entry(
                    BenefitRow.class, "event pays atLeast less growth increase refundInterest loanInterest loanYears"),
            Map.entry(Multiples.class, "sumAssured fund premiumsPaid amount premium bonus reserve loanBalance"),
            Map.entry(BonusRow.class, "rate compound vests"),
            Map.entry(RiderRow.class, "rate incidence multiplier pays onClaim"),
            Map.entry(ExpenseRow.class, "attributable timing perPolicy ofPremium ofTopUp ofSumAssured category"),
            Map.entry(LapseRow.class, "rate dynamic"));

    /** Rows that decide whether a policy is sold and at what premium, and have no part in its projection. */
    private static final Set<Class<?>> OF_THE_SALE =
            Set.of(EligibilityRow.class, PremiumRateRow.class, PremiumAdjustmentRow.class, RoundingRow.class);

    /** A record's fields that it does not know, or that hold multiples of which it may not know some. */
    private static final ClassValue<List<RecordComponent>> DOUBTED = new ClassValue<>() {
        @Override
        protected List<RecordComponent> computeValue(Class<?> type) {
            List<String> known = List.of((KNOWN.getOrDefault(type, "") + " name years ages when").split(" "));
            return Fields.of(type).stream()
                    .filter(field -> !OF_THE_SALE.contains(type))
                    .filter(field -> !known.contains(field.getName())
                            || (field.getType() == Multiples.class
                                    && !get(Multiples.class).isEmpty()))
                    .toList();
        }
    };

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
    private final boolean chargesAtStart;
    private int taken;

    // The first scenario's fund before and after the latest end charges, unless the accounts had a pool.
    private double grown;
    private double charged;

    FastPath(Schedule schedule, Economy economy, double[] reserves) {
        Definition definition = schedule.contract().definition();
        this.schedule = schedule;
        this.economy = economy;
        this.reserves = reserves;
        unitLinked = definition.isUnitLinked();
        chargesAtStart = schedule.contract().rows("charges", ChargeRow.class).stream()
                .anyMatch(placed -> placed.row().timing() == Edge.START);
        units = new Units(schedule.contract(), economy.size());
        solvency = new Solvency(economy.size(), definition.whenFundRunsOut() != Definition.WhenFundRunsOut.CONTINUE);
        charging = new Charging(units, solvency);
        noGrowth = new FundGrowth(new double[][] {Columns.filled(economy.size(), 1)}, 1);
        instalmentsPerStep = schedule.instalmentsPerStep();
        scratch = new double[economy.size()];
        lapsing = new double[economy.size()];
    }

    static boolean serves(Contract contract, Basis basis) {
        for (PlacedRow<?> placed : contract.terms().rows()) {
            if (!knows(placed.row())
                    || (placed.row() instanceof RiderRow rider
                            && (contract.definition().isUnitLinked()
                                    || rider.onClaim() == RiderRow.OnClaim.WAIVE_PREMIUMS))) {
                return false;
            }
        }
        return knows(contract.definition()) && knows(basis) && knows(contract.policy());
    }

    private static boolean knows(Object record) {
        for (RecordComponent field : DOUBTED.get(record.getClass())) {
            Object value = Fields.value(record, field);
            if (value instanceof Multiples ? !knows(value) : value != null) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void continueCover() {
        solvency.continueCover();
    }

    /** The past is projected only to find the charges that it deferred. */
    @Override
    public void resume(Setting.Resumed policy) {
        int step = policy.step();
        double fund = policy.fund();
        if (schedule.contract().rows("charges", ChargeRow.class).stream()
                .anyMatch(placed -> requireNonNullElse(placed.row().deferTo(), 0) * schedule.stepsPerYear() > step)) {
            Accounts unread = new PresentValues(economy.size(), item -> 0, 1.0);
            IntStream.range(taken, step).forEach(past -> step(past, unread));
        }
        Arrays.fill(units.total(), fund);
        units.apportion();
        solvency.reset();
    }

    @Override
    public double[] fund() {
        return units.total();
    }

    @Override
    public double solventCount() {
        return solvency.solventCount();
    }

    @Override
    public boolean hasEndedCover(int scenario) {
        return solvency.hasEnded(scenario);
    }

    @Override
    public double[] going() {
        return solvency.going();
    }

    @Override
    public void exitValues(double[] out) {
        Step.Benefits benefits = schedule.steps().get(taken - 1).benefits();
        requireNonNullElse(benefits.maturity(), benefits.surrender()).at(units.total(), out);
    }

    @Override
    public StepResult record(int index, boolean begun) {
        Step step = schedule.steps().get(index);
        StepResult result = new StepResult(step, begun);
        step(index, result);
        boolean solvent = solvency.solvent()[0] == 1;
        result.saw(grown, charged);
        result.close(
                solvent,
                !solvency.hasEnded(0),
                units.total()[0],
                step.lapse().dependsOnFund() ? lapsing[0] : step.lapse().rate(),
                StepResult.fundGrowth(economy));
        return result;
    }

    @Override
    public void step(int index, Accounts accounts) {
        Step step = schedule.steps().get(index);
        taken = index + 1;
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
        solvency.endPolicies(accounts);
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
        if (chargesAtStart && step.units().hasChargesAtStart()) {
            if (!charging.growAndTake(unbought, noGrowth, step, Edge.START, accounts, earned)) {
                units.buy(unbought);
                charging.take(step, Edge.START, accounts, earned);
            }
            unbought = 0;
        }
        if (!charging.growAndTake(unbought, economy.fundGrowth(), step, Edge.END, accounts, Factor.ONE)) {
            units.buyAndGrow(unbought, economy.fundGrowth());
            grown = units.total()[0];
            charging.take(step, Edge.END, accounts, Factor.ONE);
            charged = units.total()[0];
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

    @Override
    public double retained(int index, boolean begun) {
        double fund = begun ? charged : 0;
        return schedule.steps().get(index).benefits().death().at(fund) - fund;
    }
}
