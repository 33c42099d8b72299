package org.dwiguna.engine.reserving;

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
        double[] reserves = new double[contract.steps() + 1];
        if (contract.rows("benefits", BenefitRow.class).stream()
                .anyMatch(placed -> placed.row().uses(Multiples::reserve))) {
            Projection kept = withoutLapses(contract);
            reserves = Valuation.of(kept).beforeFloor(kept);
        }
        return Schedule.of(contract, assumptions, reserves, true, workings);
    }

    /** On the reserving basis. Nobody surrenders, so the reserve does not depend on itself. */
    static Projection withoutLapses(Contract contract) {
        return Projection.of(Schedule.of(
                contract,
                Assumptions.of(contract, Purpose.RESERVING),
                new double[contract.steps() + 1],
                false,
                Workings.NONE));
    }
}
