package org.dwiguna.engine.projection;

import org.dwiguna.engine.product.ChargeRow;
import org.dwiguna.engine.product.Edge;
import org.dwiguna.engine.product.PlacedRow;

/**
 * One charge on the fund in one step.
 *
 * @param rate money for a policy fee, a share of the fund for a fund fee, and of the sum at risk for insurance
 * @param fund the place of the one fund that it applies to, or {@link #ALL_FUNDS}
 * @param dueStep the step at whose end a deferred charge is taken, or {@link #AT_ONCE}
 * @param accumulation what 1 grows to by then
 */
public record Charge(
        PlacedRow<ChargeRow> row, Item item, Edge edge, double rate, int fund, int dueStep, double accumulation) {
    public static final int ALL_FUNDS = -1;
    public static final int AT_ONCE = -1;

    Charge withRate(double other) {
        return new Charge(row, item, edge, other, fund, dueStep, accumulation);
    }
}
