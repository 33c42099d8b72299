package org.dwiguna.engine.projection;

import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.PlacedRow;
import org.jspecify.annotations.Nullable;

/** Adds up one scheduled amount from its rows. */
final class Tally {
    private final Workings workings;
    private final int step;
    private final String amount;
    private double total;

    Tally(Workings workings, int step, String amount) {
        this.workings = workings;
        this.step = step;
        this.amount = amount;
    }

    /** Adds {@code factor} x {@code value}, where the row gives a factor. */
    void add(PlacedRow<?> row, @Nullable Double factor, String base, double value) {
        if (factor != null && factor != 0 && value != 0) {
            total += factor * value;
            workings.part(step, amount, row, factor, base, value);
        }
    }

    /** Adds a multiple of the scaled sum assured, which the policy needs to have only if the factor is not 0. */
    void addSumAssured(PlacedRow<?> row, @Nullable Double factor, Contract contract, double scale) {
        if (factor != null && factor != 0) {
            // The row is named only for a refusal, since that costs more than the sum.
            Double given = contract.policy().sumAssured();
            double sumAssured = given != null ? given : contract.sumAssured(row.id());
            add(row, factor, scale == 1 ? "sum assured" : "sum assured, scaled", sumAssured * scale);
        }
    }

    double total() {
        return total;
    }
}
