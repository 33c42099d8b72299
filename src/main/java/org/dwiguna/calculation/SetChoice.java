package org.dwiguna.calculation;

import java.util.Map;
import org.dwiguna.engine.input.Bare;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Quantity;
import org.jspecify.annotations.Nullable;

/** A run can ask for another version of an assumption set than the one that a product was submitted on. */
public sealed interface SetChoice {
    /** The choices that have a name. */
    enum Name {
        /** On the request's {@code date}, or else today. */
        IN_FORCE
    }

    /** It is the version in force on the request's {@code date}, or else today. */
    @Bare
    record Named(Name name) implements SetChoice {}

    /** It is the version with this number. */
    @Bare
    record Numbered(@Is(Quantity.VERSION) int version) implements SetChoice {}

    /**
     * Any request may choose versions of assumption sets.
     *
     * @param assumptionSets Each set, by its code, is taken in this version. By default a product uses the one that it
     *     was submitted on. A set that no basis in the run uses is refused.
     */
    record InRequest(@Nullable Map<String, SetChoice> assumptionSets) {}
}
