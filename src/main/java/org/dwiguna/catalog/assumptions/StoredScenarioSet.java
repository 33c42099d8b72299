package org.dwiguna.catalog.assumptions;

import java.util.List;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.product.ScenarioSet;

/** One version of a scenario set. */
public record StoredScenarioSet(@Inline ScenarioSetSummary summary, List<List<Double>> returns) {
    public ScenarioSet toSet() {
        return new ScenarioSet(summary.code(), summary.version(), summary.periodsPerYear(), returns);
    }
}
