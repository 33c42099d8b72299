package org.dwiguna.engine.pricing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.RoundingRow;
import org.jspecify.annotations.Nullable;

/** One rounding point of a quotation. The result is that of decimal arithmetic. */
final class Rounding {
    /** Fewer digits than a double holds, so that 7.000000000000001 is not rounded up to 8. */
    private static final MathContext TRUSTED_DIGITS = new MathContext(14);

    /** Below this, whole numbers and their products with an instalment count are exact in doubles. */
    private static final double EXACT = 1e14;

    private final RoundingMode mode;
    private final BigDecimal unit;

    // The unit is digits / scale, both whole numbers.
    private final double digits;
    private final double scale;

    private Rounding(RoundingRow row) {
        mode = switch (requireNonNullElse(row.direction(), RoundingRow.Direction.NEAREST)) {
            case NEAREST -> RoundingMode.HALF_UP;
            case UP -> RoundingMode.CEILING;
            case DOWN -> RoundingMode.FLOOR;
        };
        unit = new BigDecimal(row.to(), TRUSTED_DIGITS).stripTrailingZeros();
        int decimals = Math.max(0, unit.scale());
        digits = unit.movePointRight(decimals).doubleValue();
        scale = BigDecimal.ONE.movePointRight(decimals).doubleValue();
    }

    /** Null when no row rounds at that point. */
    static @Nullable Rounding at(RoundingRow.Point point, List<PlacedRow<RoundingRow>> rows) {
        return rows.stream()
                .filter(placed -> placed.row().of() == point)
                .findFirst()
                .map(placed -> new Rounding(placed.row()))
                .orElse(null);
    }

    double of(double amount) {
        return times(1, amount);
    }

    /** A count of the rounded amount. Doubles decide unless the amount is very near to where the answer changes. */
    double times(int count, double amount) {
        double units = amount * scale / digits + (mode == RoundingMode.HALF_UP ? 0.5 : 0);
        if (amount > 0
                && amount * scale + digits < EXACT
                && scale < EXACT
                && Math.abs(units - Math.rint(units)) > 1e-12 * units) {
            return (Math.floor(units) + (mode == RoundingMode.CEILING ? 1 : 0)) * digits * count / scale;
        }
        return new BigDecimal(amount, TRUSTED_DIGITS)
                .divide(unit, 0, mode)
                .multiply(unit)
                .multiply(BigDecimal.valueOf(count))
                .doubleValue();
    }
}
