package org.dwiguna.engine.reserving;

import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.lowering.PolicyModel;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Multiples;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.projection.Assumptions;
import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.projection.Schedule;
import org.dwiguna.engine.projection.Workings;

/** Schedules a contract on a basis, first finding the reserves that its surrender and paid-up values depend on. */
public final class Schedules {
    private Schedules() {}

    public static Schedule of(Contract contract, Purpose purpose) {
        return of(contract, purpose, Workings.NONE);
    }

    public static Schedule of(Contract contract, Purpose purpose, Workings workings) {
        return of(contract, Assumptions.of(contract, purpose), workings);
    }

    public static Schedule of(Contract contract, Assumptions assumptions, Workings workings) {
        return Schedule.of(contract, assumptions, reserves(contract), true, workings);
    }

    /** The model of a contract on a basis, whether or not the fast path would project it. */
    @Internal
    public static PolicyModel model(Contract contract, Assumptions assumptions) {
        return PolicyModel.of(contract, assumptions.setting(reserves(contract), true));
    }

    /** The same for one of these schedules, which may have built it already. */
    @Internal
    public static PolicyModel model(Schedule schedule) {
        return schedule.builtModel().orElseGet(() -> model(schedule.contract(), schedule.assumptions()));
    }

    /** Those that a contract's surrender and paid-up values are multiples of; 0 where none is. */
    @Internal
    public static double[] reserves(Contract contract) {
        if (contract.rows("benefits", BenefitRow.class).stream()
                .anyMatch(placed -> placed.row().uses(Multiples::reserve))) {
            Projection kept = withoutLapses(contract);
            // A policy's table of cash values does not change with its state.
            return kept.schedule().hasStates()
                    ? Valuation.of(kept).byState(kept)[0]
                    : Valuation.of(kept).beforeFloor(kept);
        }
        return new double[contract.steps() + 1];
    }

    /** On the guaranteed basis, or else the reserving one. Nobody surrenders, so the reserve does not depend on itself. */
    static Projection withoutLapses(Contract contract) {
        return Projection.of(Schedule.of(
                contract,
                Assumptions.of(contract, GuaranteedValues.basisOf(contract.definition())),
                new double[contract.steps() + 1],
                false,
                Workings.NONE));
    }

    /** The same schedule without its treaties. */
    @Internal
    public static Schedule gross(Schedule schedule) {
        Contract gross = schedule.contract().withoutTreaties();
        return gross == null ? schedule : of(gross, schedule.assumptions(), Workings.NONE);
    }
}
