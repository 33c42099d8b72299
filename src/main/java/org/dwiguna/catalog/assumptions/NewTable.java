package org.dwiguna.catalog.assumptions;

import java.util.List;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.product.MortalityTable;
import org.jspecify.annotations.Nullable;

/**
 * A table to store as the next version of its code.
 *
 * @param kind mortality when left out
 * @param originalHash SHA-256 of the file that it was read from
 */
public record NewTable(
        String code,
        @Nullable TableKind kind,
        String source,
        @Nullable String originalHash,
        @Is(Quantity.AGE) int fromAge,
        @Is(Quantity.PROBABILITY) List<Double> rates,
        MortalityTable.@Nullable Select select)
        implements Checked {
    @Override
    public void check(Problems problems) {
        Edition.check(code, source, originalHash, problems);
        MortalityTable.checkAges(fromAge, rates.size(), problems);
    }
}
