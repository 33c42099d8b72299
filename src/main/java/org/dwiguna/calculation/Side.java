package org.dwiguna.calculation;

import org.dwiguna.engine.input.Bare;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.SchemaName;

/** This is one of the versions that a request compares. Amounts in two currencies are not compared. */
@SchemaName("ComparedVersion")
public sealed interface Side {
    /** It is the version of the request's {@code product} with this number. */
    @Bare
    record Numbered(@Is(Quantity.VERSION) int version) implements Side {}

    /** It is any product's version or, in a preview, a definition. */
    record Named(@Inline Subject subject) implements Side {}
}
