package org.dwiguna.engine.product;

import org.dwiguna.engine.input.SchemaName;

/** The start or the end of a step. */
@SchemaName("StepEdge")
public enum Edge {
    START,
    END
}
