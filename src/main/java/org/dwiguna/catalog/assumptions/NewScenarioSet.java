package org.dwiguna.catalog.assumptions;

import java.util.List;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.product.ScenarioSet;
import org.jspecify.annotations.Nullable;

/**
 * A scenario set to store as the next version of its code.
 *
 * @param returns a list for each scenario, holding the simple return of each period
 */
public record NewScenarioSet(
        String code,
        String source,
        @Nullable String originalHash,
        @Is(Quantity.PERIODS_PER_YEAR) int periodsPerYear,
        @Is(Quantity.RETURN) List<List<Double>> returns)
        implements Checked {
    @Override
    public void check(Problems problems) {
        Edition.check(code, source, originalHash, problems);
        new ScenarioSet(code, 1, periodsPerYear, returns).check(problems);
    }
}
