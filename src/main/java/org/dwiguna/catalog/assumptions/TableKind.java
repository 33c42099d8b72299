package org.dwiguna.catalog.assumptions;

import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.product.RateKind;

/** What a table's rates are the chances of. */
public enum TableKind {
    MORTALITY,
    INCIDENCE,
    CHARGE;

    @Internal
    public RateKind inEngine() {
        return RateKind.valueOf(name());
    }
}
