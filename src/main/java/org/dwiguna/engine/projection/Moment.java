package org.dwiguna.engine.projection;

import org.dwiguna.engine.product.PlacedRow;

/**
 * A step's place in the term.
 *
 * @param index counted from 0
 */
public record Moment(int index, int stepsPerYear) {
    /** The policy year, counted from 1. */
    public int year() {
        // The compiler turns a division by a constant into a multiplication.
        return (stepsPerYear == 12 ? index / 12 : index / stepsPerYear) + 1;
    }

    /** Counted from 0. */
    public int stepInYear() {
        return index - (year() - 1) * stepsPerYear;
    }

    public boolean endsYear() {
        return stepInYear() == stepsPerYear - 1;
    }

    /** The step's length in years. */
    public double length() {
        return 1.0 / stepsPerYear;
    }

    /** Whether an amount that is level within a year may be copied from the step before. Workings must hear of each. */
    boolean repeats(Workings workings) {
        return stepInYear() > 0 && workings == Workings.NONE;
    }

    boolean isIn(PlacedRow<?> placed) {
        return placed.row().span().contains(year());
    }
}
