package org.dwiguna.calculation;

import org.dwiguna.engine.input.Bare;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.SchemaName;

/** One of the versions that a request compares: a number among its product's versions, or any product. */
@SchemaName("ComparedVersion")
public sealed interface Side {
    @Bare
    record Numbered(@Is(Quantity.VERSION) int version) implements Side {}

    /** Another product's version or, in a preview, a definition. */
    record Named(@Inline Subject subject) implements Side {}
}
