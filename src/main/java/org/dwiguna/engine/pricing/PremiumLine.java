package org.dwiguna.engine.pricing;

import java.util.Optional;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.model.Dependence;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.projection.Assumptions;
import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.projection.Schedule;
import org.dwiguna.engine.projection.Weights;
import org.dwiguna.engine.reserving.Schedules;

/**
 * A gross premium that is a fixed part and a rate on the sum assured, under one set of terms. Where the model shows that it
 * must be, three projections give it for every sum assured, and a search takes more than that for one.
 */
@Internal
public record PremiumLine(double fixed, double rate) {
    /** The line holds from this sum assured upwards. */
    public static final double SMALL_COVER = 0x1p10;

    private static final double LARGE_AMOUNT = 0x1p31;

    /** Up to here the fast path prices a policy sooner than its model is built. */
    private static final int FEW_STEPS = 240;

    /** A premium that leaves less of itself than this is left to the search, which says when none balances. */
    private static final double LEAST_KEPT = 1e-3;

    /** Whether a contract is so slow to project that a line saves time even if it is used once. */
    public static boolean isWorthFinding(Contract contract) {
        return contract.steps() > FEW_STEPS || Schedule.needsModel(contract, Assumptions.of(contract, Purpose.PRICING));
    }

    /** Empty where the premium may bend. The contract's own amounts play no part. */
    public static Optional<PremiumLine> of(Contract contract) {
        Contract priced = Quotation.withoutIdleExits(contract);
        Contract small = priced.withSumAssured(SMALL_COVER);
        Contract large = priced.withSumAssured(LARGE_AMOUNT);
        try {
            // With neither amount at 0, its model has dropped no term.
            Schedule paid = Schedules.of(small.withPremium(LARGE_AMOUNT), Purpose.PRICING);
            if (!Dependence.isLinear(Schedules.model(paid).model())) {
                return Optional.empty();
            }
            double unpaid = Equivalence.surplus(small, 0);
            double kept = (Projection.of(paid).presentValue(Weights.PROFIT) - unpaid) / LARGE_AMOUNT;
            double least = -unpaid / kept;
            double rate = (unpaid - Equivalence.surplus(large, 0)) / (LARGE_AMOUNT - SMALL_COVER) / kept;
            // A premium stops at 0, which would bend the line.
            return kept > LEAST_KEPT && least > 0 && rate >= 0
                    ? Optional.of(new PremiumLine(least - rate * SMALL_COVER, rate))
                    : Optional.empty();
        } catch (Refusal refusal) {
            // The policy's own amounts may have a premium, or else a refusal that speaks of them.
            return Optional.empty();
        }
    }

    public double at(double sumAssured) {
        return fixed + rate * sumAssured;
    }
}
