package org.dwiguna.calculation;

import org.dwiguna.engine.input.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Where one assumption came from, in a basis that uses a set.
 *
 * @param basis {@code pricing}, {@code reserving} or {@code profit}
 * @param assumption the field of the basis, such as {@code lapses}
 * @param part of the set, with its source, reason and run; absent where the product gives the assumption itself
 */
@Internal
public record AssumptionSource(
        String product,
        String basis,
        String assumption,
        String set,
        int setVersion,
        @Nullable String part,
        @Nullable String source,
        @Nullable String reason,
        @Nullable Long run) {
    /** The field of any result that lists them. */
    public static final String FIELD = "assumptionSources";
}
