package org.dwiguna.engine.product;

import java.util.Map;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Spelled;
import org.dwiguna.engine.input.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The row rounds one amount of a quotation.
 *
 * @param of The row rounds the rate for each 1,000 assured before any adjustment, the yearly premium after them, the
 *     instalment, or a sum assured that was solved for.
 * @param to The amount becomes a multiple of this, such as 0.01 or 1,000. It must be above 0.
 * @param direction By default the amount goes to the nearest multiple, with halves going up. It can instead always go
 *     up or down.
 */
public record RoundingRow(
        @Nullable String name,
        @Nullable Map<String, Condition> when,
        Point of,
        @Is(Quantity.AMOUNT) double to,
        @Nullable Direction direction)
        implements Row, Checked {

    /** The amounts that can be rounded, in the order in which they are worked out. */
    public enum Point {
        /** The premium for each 1,000 of sum assured, before adjustments. */
        RATE,
        PREMIUM,
        INSTALMENT,
        /** A sum assured that was solved from a premium. */
        @Spelled("sumAssured")
        SUM_ASSURED;

        public String slot() {
            return "rounding of the " + Wording.of(this);
        }
    }

    /** Which way to round. */
    public enum Direction {
        NEAREST,
        UP,
        DOWN
    }

    @Override
    public String slot() {
        return of.slot();
    }

    @Override
    public void check(Problems problems) {
        problems.addIf(
                to < 1e-9,
                "to",
                Message.of("rounding.not-positive", "must be above 0, such as {small} or {large}", 0.01, 1000));
    }
}
