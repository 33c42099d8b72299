package org.dwiguna.engine.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.lowering.PolicyModel;
import org.dwiguna.engine.mortality.Mortality;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.LapseRow;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.RiderRow;
import org.dwiguna.engine.product.StateSpace;

/**
 * A contract's terms on one basis, as money by step. Where a formula reads the fund, the steps hold the amounts
 * of the expected scenario.
 *
 * @param riders the rows behind each step's rider costs
 */
public record Schedule(
        Contract contract,
        Assumptions assumptions,
        double issueExpenses,
        List<Step> steps,
        List<PlacedRow<RiderRow>> riders) {

    /**
     * Schedules a contract whose premium is known.
     *
     * @param reserves at each step's start and at the end, for surrender and paid-up values that depend on them
     * @param lapses whether the basis's lapses apply
     */
    public static Schedule of(
            Contract contract, Assumptions assumptions, double[] reserves, boolean lapses, Workings workings) {
        if (needsModel(contract, assumptions)) {
            return new ModelledSteps(contract, assumptions, assumptions.setting(reserves, lapses)).schedule();
        }
        double[] q = Mortality.of(contract, assumptions.mortalityTable())
                .yearlyRates(contract.years(), assumptions.mortalityFactor());
        Amounts amounts = new Amounts(contract, assumptions, reserves, workings);
        ChargeSchedule charges = new ChargeSchedule(contract);
        List<PlacedRow<LapseRow>> lapseRows =
                lapses ? contract.rows(assumptions.lapsesTable(), LapseRow.class) : List.of();

        boolean constantForce = contract.definition().deathsWithinYear() == Definition.DeathsWithinYear.CONSTANT_FORCE;
        Step.Lapse lapse = Step.Lapse.NONE;
        double dying = 0;
        for (int index = 0; index < contract.steps(); index++) {
            Moment moment = new Moment(index, contract.stepsPerYear());
            if (!constantForce) {
                dying = Mortality.inStep(q[moment.year() - 1], moment.stepInYear(), moment.stepsPerYear());
            } else if (moment.stepInYear() == 0) {
                dying = level(q[moment.year() - 1], moment);
            }
            if (moment.stepInYear() == 0) {
                lapse = lapse(lapseRows, moment);
            }
            amounts.add(moment, dying, index == contract.steps() - 1 ? Step.Lapse.NONE : lapse, charges.in(moment));
        }
        return amounts.schedule();
    }

    /** Whether the policy is this one but for its sum assured and premium, so that {@link #withAmountsOf} can schedule it. */
    @Internal
    public boolean isLike(Contract other, Assumptions assumed) {
        Policy policy = other.policy();
        return !isModelled()
                && assumed.equals(assumptions)
                && other.equals(
                        contract.withPolicy(contract.policy().withAmounts(policy.sumAssured(), policy.premium())));
    }

    /** It takes over the rates of deaths, lapses and charges, which are most of the work. */
    @Internal
    public Schedule withAmountsOf(Contract like, double[] reserves) {
        Amounts amounts = new Amounts(like, assumptions, reserves, Workings.NONE);
        for (Step step : steps) {
            amounts.add(step.moment(), step.q(), step.lapse(), step.units().charges());
        }
        return amounts.schedule();
    }

    /** Adds each step's money to its rates, in order. */
    private static final class Amounts {
        private final Contract contract;
        private final Assumptions assumptions;
        private final List<Step.Premiums> premiums;
        private final ExpenseSchedule expenses;
        private final BenefitSchedule benefits;
        private final RiderSchedule riders;
        private final UnitSchedule units;
        private final List<Step> steps;

        Amounts(Contract contract, Assumptions assumptions, double[] reserves, Workings workings) {
            this.contract = contract;
            this.assumptions = assumptions;
            premiums = premiums(contract);
            expenses = new ExpenseSchedule(contract, assumptions, workings);
            benefits = new BenefitSchedule(contract, premiums, reserves, workings);
            riders = new RiderSchedule(contract, workings);
            units = new UnitSchedule(contract, workings);
            steps = new ArrayList<>(contract.steps());
        }

        void add(Moment moment, double q, Step.Lapse lapse, List<Charge> charges) {
            Step.Premiums paid = premiums.get(moment.index());
            steps.add(new Step(
                    moment,
                    q,
                    lapse,
                    paid,
                    expenses.in(moment, paid),
                    benefits.in(moment),
                    riders.next(moment, q),
                    units.in(moment, paid, charges)));
        }

        Schedule schedule() {
            return new Schedule(contract, assumptions, expenses.atIssue(), steps, riders.rows());
        }
    }

    /** The same through its model, whether or not the fast path could serve it. */
    @Internal
    public static Schedule modelled(Contract contract, Assumptions assumptions, double[] reserves) {
        return new ModelledSteps(contract, assumptions, assumptions.setting(reserves, true)).schedule();
    }

    /** For one customer, who stays in the first state and claims on no rider. */
    @Internal
    public Schedule customer() {
        return steps instanceof ModelledSteps modelled
                ? modelled.forOneCustomer().schedule().under(assumptions)
                : this;
    }

    /** As {@link #customer}, without first building the model of every state. */
    @Internal
    public static Schedule ofCustomer(Contract contract, Assumptions assumptions, double[] reserves) {
        return needsModel(contract, assumptions) && StateSpace.of(contract).size() > 1
                ? new ModelledSteps(
                                contract,
                                assumptions,
                                assumptions.setting(reserves, true).forOneCustomer())
                        .schedule()
                : of(contract, assumptions, reserves, true, Workings.NONE);
    }

    /** The model that projects it; empty on the fast path. */
    @Internal
    public Optional<PolicyModel> builtModel() {
        return steps instanceof ModelledSteps modelled ? Optional.of(modelled.figures()) : Optional.empty();
    }

    /** Whether a policy can be in more than one state. */
    @Internal
    public boolean hasStates() {
        return steps instanceof ModelledSteps modelled
                && !modelled.figures().states().isEmpty();
    }

    /** Whether its model projects it, and not the fast path. */
    @Internal
    public boolean isModelled() {
        return steps instanceof ModelledSteps;
    }

    /** Whether {@link #of} would leave a contract to its model. */
    @Internal
    public static boolean needsModel(Contract contract, Assumptions assumptions) {
        return assumptions.written() == Purpose.GUARANTEED
                || assumptions.uncertainty() != null
                || !FastPath.serves(contract, assumptions.basis());
    }

    public int stepsPerYear() {
        return contract.stepsPerYear();
    }

    /** The instalments into which a step's premium is split. A monthly step has at most one. */
    public int instalmentsPerStep() {
        return stepsPerYear() == 1 ? contract.policy().instalments() : 1;
    }

    public boolean claimsAtOnce() {
        return contract.definition().claims() == Definition.Claims.IMMEDIATE;
    }

    public boolean claimsAtStart() {
        return contract.definition().claims() == Definition.Claims.START_OF_STEP;
    }

    /** What carries a claim to the end of a step in which money grows by {@code earned}. */
    public Factor claimGrowth(Factor earned) {
        return claimsAtOnce() ? earned.map(WithinStep::evenly) : claimsAtStart() ? earned : Factor.ONE;
    }

    /** The same amounts under other interest or returns. */
    public Schedule under(Assumptions other) {
        return new Schedule(contract, other, issueExpenses, steps, riders);
    }

    private static List<Step.Premiums> premiums(Contract contract) {
        Policy policy = contract.policy();
        int perYear = contract.stepsPerYear();
        int stepsBetween = Math.max(1, perYear / policy.instalments());
        double instalment = stepsBetween * (1.0 / perYear);
        double premium = contract.premium();
        double regularTopUp = policy.regularTopUp();
        List<Step.Premiums> premiums = new ArrayList<>(contract.steps());
        double paid = 0;
        for (int year = 1; year <= contract.years(); year++) {
            boolean paying = contract.isPayingYear(year);
            double singleTopUp = Policy.Movement.total(policy.topUps(), year);
            for (int step = 0; step < perYear; step++) {
                double share = paying && step % stepsBetween == 0 ? instalment : 0;
                double regular = share * premium;
                double topUp = share * regularTopUp + (step == 0 ? singleTopUp : 0);
                paid += regular + topUp;
                premiums.add(new Step.Premiums(share, regular, topUp, paid));
            }
        }
        return premiums;
    }

    /** Twelve months at the monthly rate leave as many in force as a year at the yearly one. */
    private static double level(double yearly, Moment moment) {
        return moment.stepsPerYear() == 1 ? yearly : 1 - StrictMath.pow(1 - yearly, moment.length());
    }

    private static Step.Lapse lapse(List<PlacedRow<LapseRow>> rows, Moment moment) {
        for (PlacedRow<LapseRow> placed : rows) {
            if (moment.isIn(placed)) {
                return new Step.Lapse(level(placed.row().rate(), moment), placed);
            }
        }
        return Step.Lapse.NONE;
    }
}
