package org.dwiguna.calculation;

import java.util.List;
import org.dwiguna.analysis.Plan;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Problems;
import org.jspecify.annotations.Nullable;

/**
 * These are the two versions of a comparison.
 *
 * @param product A version that is given by its number alone is of the stored product with this code.
 * @param from The change is measured from this version.
 * @param to The change is measured to this version.
 */
public record Sides(@Nullable String product, Side from, Side to) implements Checked {
    @Override
    public void check(Problems problems) {
        Plans.checkProduct(product, List.of(from, to), problems);
    }

    /** {@code from}, then {@code to}. */
    List<Plan> plans(Context context) {
        return Plans.of(product, List.of(from, to), List.of("from", "to"), context);
    }
}
