package org.dwiguna.engine.product;

/** The start or the end of a step. */
public enum Edge {
    START,
    END
}
