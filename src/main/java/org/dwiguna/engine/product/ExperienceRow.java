package org.dwiguna.engine.product;

import java.util.List;
import java.util.Map;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Years;
import org.jspecify.annotations.Nullable;

/**
 * The row multiplies a basis's yearly death, lapse or claim rates, in some years and for some policies.
 *
 * @param rider In the riders' experience, the row moves only the rider of this name. By default it moves every rider.
 * @param multiplier This multiplies the yearly rate, so 1.1 means a tenth more than the basis would expect.
 */
public record ExperienceRow(
        @Nullable String name,
        @Nullable Years years,
        @Nullable Map<String, Condition> when,
        @Is(Quantity.AGE) @Nullable Years ages,
        @Nullable String rider,
        @Is(Quantity.MULTIPLE) double multiplier)
        implements Row {

    @Internal
    public static final String MORTALITY = "mortalityExperience";

    @Internal
    public static final String LAPSES = "lapseExperience";

    @Internal
    public static final String RIDERS = "riderExperience";

    /** Those of one of a basis's tables that fired for a policy. {@code rider} is null outside {@link #RIDERS}. */
    @Internal
    public static List<PlacedRow<ExperienceRow>> of(
            Contract contract, Purpose basis, String table, @Nullable String rider) {
        return contract.rows(basis.path() + "." + table, ExperienceRow.class).stream()
                .filter(placed ->
                        placed.row().rider == null || placed.row().rider.equalsIgnoreCase(rider))
                .toList();
    }

    static void forbidRiders(@Nullable List<ExperienceRow> rows, Problems problems) {
        for (int index = 0; rows != null && index < rows.size(); index++) {
            problems.at(index)
                    .forbid(
                            rows.get(index).rider,
                            "rider",
                            Message.of("experience.only-riders", "applies only in `riderExperience`"));
        }
    }
}
