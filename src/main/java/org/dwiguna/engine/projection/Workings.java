package org.dwiguna.engine.projection;

import org.dwiguna.engine.product.PlacedRow;

/** Hears how each scheduled amount is made up from rows, so that an explanation comes from the calculation itself. */
@FunctionalInterface
public interface Workings {
    Workings NONE = (step, amount, row, factor, base, value) -> {};

    /**
     * One part of an amount: {@code factor} times {@code value}.
     *
     * @param step counted from 0; issue is -1
     * @param amount the name of the amount that it is a part of
     * @param base what {@code value} is, in words
     */
    void part(int step, String amount, PlacedRow<?> row, double factor, String base, double value);
}
