package org.dwiguna.catalog.assumptions;

/** What a table's rates are the chances of. */
public enum TableKind {
    MORTALITY
}
