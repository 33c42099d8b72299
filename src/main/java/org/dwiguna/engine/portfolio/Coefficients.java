package org.dwiguna.engine.portfolio;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.lowering.PolicyModel;
import org.dwiguna.engine.lowering.Setting;
import org.dwiguna.engine.model.Dependence;
import org.dwiguna.engine.pricing.Equivalence;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Interest;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.ReinsuranceRow;
import org.dwiguna.engine.product.ReservesHeld;
import org.dwiguna.engine.product.StateSpace;
import org.dwiguna.engine.profit.RequiredCapital;
import org.dwiguna.engine.projection.Schedule;
import org.dwiguna.engine.projection.Workings;
import org.dwiguna.engine.reserving.HeldReserves;
import org.dwiguna.engine.reserving.Schedules;

/**
 * The cash flows of traditional policies that differ only in their amounts and durations. Each flow is a + b x sum
 * assured + c x premium, so three projections give those of any number of policies.
 */
public final class Coefficients {
    /** So large that the fixed part takes no digits from a coefficient, and a power of 2, which divides exactly. */
    private static final double PROBE = 0x1p50;

    /** With fewer left, a policy is projected from its own duration: nobody may reach it from issue. */
    private static final double FEWEST_IN_FORCE = 1e-100;

    private static final double[] NONE = {};

    private final List<Flow> flows = new ArrayList<>();
    private final double[] inForce;
    private final double[] fixedReserves;
    private final double[] reservesOfSumAssured;
    private final double[] reservesOfPremium;
    private final boolean floored;

    /** What a death costs, by step: the fixed part, and then for each 1 of sum assured and of premium. For capital only. */
    private final List<double[]> retained = new ArrayList<>();

    /** The same of what the treaties pay on it; empty when there are none. */
    private final List<double[]> ceded = new ArrayList<>();

    private final double[] instalments;

    /** For a contract that {@link #holdFor} allows. Its own amounts play no part. */
    public Coefficients(Contract contract, Outlook outlook) {
        outlook.reach(contract.steps());
        Contract bare = at(contract, 0, 0);
        Contract covered = at(contract, PROBE, 0);
        Contract paying = at(contract, 0, PROBE);
        Schedule schedule = Schedules.of(bare, outlook.assumptions(), Workings.NONE);
        CashFlows fixed = project(schedule, outlook);
        inForce = fixed.inForce();
        flows.addAll(fixed.flows(Flow.Term.FIXED));
        instalments = fixed.instalments();
        noteDeaths(fixed, contract);
        for (Flow.Term term : List.of(Flow.Term.SUM_ASSURED, Flow.Term.PREMIUM)) {
            Schedule probed =
                    Schedules.of(term == Flow.Term.PREMIUM ? paying : covered, outlook.assumptions(), Workings.NONE);
            CashFlows more = project(probed, outlook);
            flows.addAll(more.per(PROBE, fixed).flows(term));
            noteDeaths(more, contract);
        }
        ReservesHeld held = HeldReserves.chosen(contract.definition(), outlook.assumptions());
        floored = held.equals(new ReservesHeld.Named(ReservesHeld.Name.RESERVING));
        fixedReserves = floored
                ? HeldReserves.beforeFloor(bare)
                : held instanceof ReservesHeld.Named ? NONE : HeldReserves.of(schedule);
        reservesOfSumAssured = floored ? slope(HeldReserves.beforeFloor(covered)) : NONE;
        reservesOfPremium = floored ? slope(HeldReserves.beforeFloor(paying)) : NONE;
    }

    /** Whether the model on every basis is a plain sum of multiples, which makes the gross premium linear as well. */
    public static boolean isLinear(Contract contract) {
        Contract priced = at(contract, 0, 0);
        return Stream.of(Purpose.values()).allMatch(purpose -> {
            Basis basis = contract.definition().basis(purpose);
            return basis == null || isLinear(priced, new Setting(purpose, basis, 0, true, NONE));
        });
    }

    private static boolean isLinear(Contract contract, Setting setting) {
        try {
            return Dependence.isLinear(PolicyModel.of(contract, setting).model());
        } catch (Refusal unfinished) {
            // A basis with a gap in its rows refuses whatever reads it, and does not stop what reads only the others.
            return true;
        }
    }

    /** Zeroised reserves are not linear, and a payment within a step keeps its value at one rate of interest only. */
    public static boolean holdFor(Contract contract, Outlook outlook) {
        return holdFor(contract, outlook, () -> isLinear(contract));
    }

    /** The same, for a caller who remembers what {@link #isLinear} gave. */
    @Internal
    public static boolean holdFor(Contract contract, Outlook outlook, BooleanSupplier isLinear) {

        boolean withinStep = contract.definition().claims() == Definition.Claims.IMMEDIATE
                || (contract.stepsPerYear() == 1 && contract.policy().instalments() > 1);
        // The fixed expenses are moved to the valuation date's prices, which would be wrong for those of a formula.
        boolean repriced =
                outlook.assumptions().inflatesEachStep() && Schedule.needsModel(contract, outlook.assumptions());
        // A policy in force is known to be in one state, and one projected from issue is spread over them.
        return !outlook.simulates()
                && StateSpace.of(contract).size() == 1
                && !repriced
                && isLinear.getAsBoolean()
                && (!withinStep || outlook.assumptions().basis().interest() instanceof Interest.Level)
                && !HeldReserves.chosen(contract.definition(), outlook.assumptions())
                        .equals(new ReservesHeld.Named(ReservesHeld.Name.ZEROISED));
    }

    /** The gross premium of a linear contract, as a function of its sum assured. */
    public static DoubleUnaryOperator grossPremium(Contract contract) {
        double fixed = Equivalence.grossPremium(at(contract, 0, 0));
        double rate = (Equivalence.grossPremium(at(contract, PROBE / 1024, 0)) - fixed) / (PROBE / 1024);
        return sumAssured -> fixed + rate * sumAssured;
    }

    /** A measure of the memory that it takes. */
    public int steps() {
        return inForce.length;
    }

    boolean covers(Standing standing) {
        return inForce[standing.firstStep()] >= FEWEST_IN_FORCE
                && standing.claimed().isEmpty();
    }

    Remainder remainder(Standing standing, Outlook outlook, int stepsPerPeriod) {
        return new Remainder(flows, inForce, standing, outlook.discount(), stepsPerPeriod);
    }

    /** Room for what multiplies each flow. */
    double[] newWeights() {
        return new double[flows.size()];
    }

    /** {@code prices} are those of the valuation date, against 1 at issue. */
    void weigh(double sumAssured, double premium, double prices, double[] weights) {
        for (int place = 0; place < weights.length; place++) {
            Flow flow = flows.get(place);
            weights[place] = flow.term() == Flow.Term.SUM_ASSURED
                    ? sumAssured
                    : flow.term() == Flow.Term.PREMIUM ? premium : flow.line() == Line.OTHER_EXPENSES ? prices : 1;
        }
    }

    /** Whether policies with other amounts differ only in their weights, and not in reserves or capital. */
    boolean differInWeightsAlone(Outlook outlook) {
        return !floored && outlook.capital() == null;
    }

    /** The amounts of {@code like} play no part. */
    ExpectedFlows expected(
            Contract like, double sumAssured, double premium, double[] weights, Standing standing, Outlook outlook) {
        double[] reserves = floored ? new double[fixedReserves.length] : fixedReserves;
        for (int step = standing.firstStep(); floored && step < reserves.length; step++) {
            reserves[step] = Math.max(
                    0,
                    fixedReserves[step] + sumAssured * reservesOfSumAssured[step] + premium * reservesOfPremium[step]);
        }
        Basis.Capital required = outlook.capital();
        RequiredCapital capital = null;
        RequiredCapital gross = null;
        if (required != null) {
            int first = standing.firstStep();
            capital = new RequiredCapital(
                    at(like, sumAssured, premium),
                    required,
                    new RequiredCapital.Exposure(reserves, NONE, combined(retained, first, sumAssured, premium)),
                    first);
            gross = ceded.isEmpty() ? null : capital.without(combined(ceded, first, sumAssured, premium));
        }
        return new ExpectedFlows(flows, weights, inForce, reserves, NONE, capital, gross, instalments);
    }

    private static double[] combined(List<double[]> terms, int first, double sumAssured, double premium) {
        double[] amounts = terms.get(0).clone();
        double[] ofSumAssured = terms.get(1);
        double[] ofPremium = terms.get(2);
        for (int step = first; step < amounts.length; step++) {
            amounts[step] += sumAssured * ofSumAssured[step] + premium * ofPremium[step];
        }
        return amounts;
    }

    private void noteDeaths(CashFlows projected, Contract contract) {
        addTerm(projected.exposure(NONE).retained(), retained);
        if (!contract.rows(ReinsuranceRow.TABLE, ReinsuranceRow.class).isEmpty()) {
            addTerm(projected.ceded(), ceded);
        }
    }

    private static void addTerm(double[] probed, List<double[]> terms) {
        if (!terms.isEmpty()) {
            Arrays.setAll(probed, step -> (probed[step] - terms.get(0)[step]) / PROBE);
        }
        terms.add(probed);
    }

    /** A sum assured that the policy lacks stays missing, so that a row which needs it still refuses. */
    private static Contract at(Contract contract, double sumAssured, double premium) {
        Policy policy = contract.policy();
        return contract.withPolicy(
                policy.withAmounts(policy.sumAssured() == null ? null : (Double) sumAssured, premium));
    }

    private static CashFlows project(Schedule schedule, Outlook outlook) {
        return new CashFlows(schedule, outlook.expected().seenBy(Standing.AT_ISSUE), Standing.AT_ISSUE, outlook);
    }

    private double[] slope(double[] probed) {
        Arrays.setAll(probed, step -> (probed[step] - fixedReserves[step]) / PROBE);
        return probed;
    }
}
