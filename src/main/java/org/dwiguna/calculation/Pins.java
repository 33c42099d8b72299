package org.dwiguna.calculation;

import java.util.Map;
import org.dwiguna.engine.input.SchemaName;

/** The versions, by code, that stand for tables and scenario sets named without one. */
@SchemaName("PinnedVersions")
public record Pins(Map<String, Integer> tables, Map<String, Integer> scenarioSets) {
    /** Pins nothing, so the latest versions are used. */
    public static final Pins NONE = new Pins(Map.of(), Map.of());
}
