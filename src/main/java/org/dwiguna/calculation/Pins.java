package org.dwiguna.calculation;

import java.util.Map;

/** The versions, by code, that stand for tables and scenario sets named without one. */
public record Pins(Map<String, Integer> tables, Map<String, Integer> scenarioSets) {
    /** Pins nothing, so the latest versions are used. */
    public static final Pins NONE = new Pins(Map.of(), Map.of());
}
