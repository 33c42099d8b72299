package org.dwiguna.engine.reserving;

import java.util.List;
import java.util.stream.Stream;
import org.dwiguna.engine.economy.YearlyRates;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.BonusRow;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Interest;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.projection.Assumptions;
import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.projection.Schedule;
import org.dwiguna.engine.projection.StepResult;

/** What a traditional policy promises at issue: its benefits with no bonus, and with none that is not guaranteed. */
@Internal
public final class GuaranteedValues {
    private GuaranteedValues() {}

    /** The basis of the reserve that surrender and paid-up values are multiples of. */
    public static Purpose basisOf(Definition definition) {
        return definition.basis(Purpose.GUARANTEED) == null ? Purpose.RESERVING : Purpose.GUARANTEED;
    }

    /** Whether a row is a bonus or a benefit at the insurer's discretion. */
    public static boolean isDiscretionary(PlacedRow<?> placed) {
        return placed.row() instanceof BonusRow
                || (placed.row() instanceof BenefitRow benefit && benefit.isDiscretionary());
    }

    /** The same policy at the same premium, without those rows. */
    public static Contract only(Contract contract) {
        return contract.withRows(contract.terms().rows().stream()
                .filter(placed -> !isDiscretionary(placed))
                .toList());
    }

    /** For the amounts alone, which are the same on any basis, of one who stays in the first state at a known premium. */
    public static Projection projection(Contract contract) {
        Assumptions any = Stream.of(Purpose.GUARANTEED, Purpose.RESERVING, Purpose.PRICING, Purpose.PROFIT)
                .filter(purpose -> contract.definition().basis(purpose) != null)
                .findFirst()
                .map(purpose -> Assumptions.of(contract, purpose))
                .orElseGet(GuaranteedValues::withoutBasis);
        Contract promised = only(contract);
        return Projection.of(Schedule.ofCustomer(promised, any, Schedules.reserves(promised)));
    }

    /** At t = 0..n: the surrender value after any survival benefit, and at the end the maturity benefit. */
    public static List<Double> cashValues(Contract contract) {
        Projection projection = projection(contract);
        return projection.yearly(projection.series(0, StepResult::exitValue));
    }

    /** A product with a tariff need have no basis at all. */
    private static Assumptions withoutBasis() {
        Basis nothing = Fields.construct(
                Basis.class,
                Fields.of(Basis.class).stream()
                        .map(field -> field.getType() == Interest.class ? new Interest.Level(0) : null)
                        .toArray());
        return new Assumptions(Purpose.GUARANTEED, nothing, YearlyRates.level(0), null, 0);
    }
}
