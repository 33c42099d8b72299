package org.dwiguna.engine.portfolio;

import java.util.Arrays;
import java.util.List;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.profit.RequiredCapital;
import org.dwiguna.engine.projection.Economy;
import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.projection.Projector;
import org.dwiguna.engine.projection.Schedule;
import org.dwiguna.engine.reserving.HeldReserves;
import org.jspecify.annotations.Nullable;

/**
 * What is expected of one policy, by policy step.
 *
 * @param weights what multiplies each of the flows
 * @param inForce at each step's start; it need not be 1 at the first step to come
 * @param reserves held for each policy in force at each step's start; empty when there are none
 * @param funds the units of the policies in force; empty for a traditional policy
 * @param capital null when the basis requires none
 * @param grossCapital the same without the treaties; null too when they cede nothing
 * @param instalments what 1 of a step's premiums becomes by its end at the risk discount rate; empty when each step has one
 *     instalment, and for a policy in force
 */
@SuppressWarnings("ArrayRecordComponent")
record ExpectedFlows(
        List<Flow> flows,
        double[] weights,
        double[] inForce,
        double[] reserves,
        double[] funds,
        @Nullable RequiredCapital capital,
        @Nullable RequiredCapital grossCapital,
        double[] instalments) {
    /** By a projection of the policy itself. */
    static ExpectedFlows of(Schedule schedule, Standing standing, Outlook outlook) {
        CashFlows recorded = new CashFlows(schedule, outlook.expected().seenBy(standing), standing, outlook);
        List<Flow> flows = recorded.flows(Flow.Term.POLICY);
        double[] weights = new double[flows.size()];
        Arrays.fill(weights, 1);
        double[] reserves = HeldReserves.of(schedule, onBasis -> {
            // The reserving basis runs from issue, and the profit basis from the valuation date.
            Economy economy = onBasis.assumptions().written() == Purpose.PROFIT
                    ? outlook.expected().seenBy(standing)
                    : new Economy.Source(onBasis).expected();
            Projector projector = standing.projector(
                    onBasis, economy, new double[onBasis.steps().size() + 1]);
            return Projection.rest(onBasis, economy, projector, standing.firstStep());
        });
        Basis.Capital required = outlook.capital();
        RequiredCapital capital = required == null
                ? null
                : new RequiredCapital(schedule.contract(), required, recorded.exposure(reserves), standing.firstStep());
        return new ExpectedFlows(
                flows,
                weights,
                recorded.inForce(),
                reserves,
                recorded.funds(),
                capital,
                capital == null ? null : capital.without(recorded.ceded()),
                recorded.instalments());
    }

    int steps() {
        return inForce.length - 1;
    }

    double capitalAt(int step) {
        return capital == null ? 0 : inForce[step] * capital.amounts()[step];
    }

    /** How much less capital the treaties leave to hold. */
    double capitalFreedAt(int step) {
        return grossCapital == null ? 0 : inForce[step] * grossCapital.amounts()[step] - capitalAt(step);
    }

    /** For the policies in force at a step's start. */
    double reserveAt(int step) {
        return reserves.length == 0 ? 0 : inForce[step] * reserves[step];
    }
}
