package org.dwiguna.engine.product;

import org.jspecify.annotations.Nullable;

/**
 * A policy in force can be in this state, such as sick or on a premium holiday.
 *
 * @param name Rows and policy lists refer to the state by this name, of up to 40 characters.
 * @param premiums The regular premium and top-up are paid by default, and must be in the first state. When
 *     {@code waived}, they are not received and carry no expense, but count as paid and buy units at the insurer's
 *     cost. When {@code stopped}, which only a unit link allows, nothing is paid, bought or counted.
 */
public record PolicyState(String name, @Nullable Premiums premiums) {

    /** What becomes of the regular premium and top-up in a state; they are paid when it is left out. */
    public enum Premiums {
        PAID,
        /** The insurer gets nothing, but they count as paid, and buy units at its cost. */
        WAIVED,
        /** Nothing is paid, bought or counted. */
        STOPPED
    }
}
