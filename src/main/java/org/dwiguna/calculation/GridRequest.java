package org.dwiguna.calculation;

import java.time.LocalDate;
import java.util.List;
import org.dwiguna.analysis.Axis;
import org.dwiguna.analysis.Grid;
import org.dwiguna.analysis.Plan;
import org.dwiguna.analysis.Yardstick;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Policy;
import org.jspecify.annotations.Nullable;

/**
 * This request takes a measure over two of a policy's numbers, for one version or as the difference between two.
 *
 * @param product {@link Subject#product}
 * @param version {@link Subject#version}
 * @param date {@link Subject#date}
 * @param definition {@link Subject#definition}
 * @param from Each cell is the change from this version. It goes together with {@code to}, in place of one version.
 * @param to Each cell is the change to this version. It goes together with {@code from}.
 * @param policy Each cell is for this policy, with the two axes' numbers in place of its own.
 * @param rows This number of the policy varies down the side of the grid.
 * @param columns This number of the policy varies across the top of the grid. It must differ from the one down the
 *     side.
 * @param simulation {@link ComparisonRequest#simulation}
 */
@Tagged(field = "type", value = "grid")
public record GridRequest(
        @Nullable String product,
        @Is(Quantity.VERSION) @Nullable Integer version,
        @Nullable LocalDate date,
        @Nullable Definition definition,
        @Nullable Side from,
        @Nullable Side to,
        Policy policy,
        Axis rows,
        Axis columns,
        @Inline Yardstick yardstick,
        @Nullable SimulationRequest simulation)
        implements Request, Checked {
    @Override
    public void check(Problems problems) {
        if (from == null && to == null) {
            subject().check(problems);
        } else if (from == null || to == null) {
            problems.add(
                    from == null ? "from" : "to",
                    Message.of("grid.from-and-to", "is required: from and to go together"));
        } else {
            new Sides(product, from, to).check(problems);
            problems.addIf(
                    version != null || date != null || definition != null,
                    "from",
                    Message.of("grid.version-or-pair", "give one version, or from and to, not both"));
        }
        checkAxes(rows, columns, problems);
        yardstick.checkSimulation(simulation != null, problems);
    }

    static void checkAxes(Axis rows, Axis columns, Problems problems) {
        problems.addIf(
                rows.by() == columns.by(), "columns.by", Message.of("grid.same-axes", "must differ from rows.by"));
        int cells = rows.values().size() * columns.values().size();
        problems.addIf(
                cells > Grid.MOST_CELLS,
                "rows",
                Message.of(
                        "grid.too-large",
                        "the grid would have {cells} cells, and the limit is {limit}",
                        cells,
                        Grid.MOST_CELLS));
    }

    @Override
    public Grid run(Context context) {
        return Grid.of(plans(context), policy, rows, columns, Plans.gauge(yardstick, simulation, context));
    }

    List<Plan> plans(Context context) {
        return from == null || to == null
                ? List.of(Plans.of(subject(), context))
                : new Sides(product, from, to).plans(context);
    }

    private Subject subject() {
        return new Subject(product, version, date, definition);
    }
}
