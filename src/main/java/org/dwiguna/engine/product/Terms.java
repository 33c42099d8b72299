package org.dwiguna.engine.product;

import java.util.ArrayList;
import java.util.List;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Refusal;

/**
 * The rows that fired for one policy, and the conflicts among them. A conflict refuses a calculation only when that
 * reads the table it is in, so a fault in the profit basis does not stop pricing.
 *
 * @param rows in an order that follows from their contents, so that no sum depends on the order they were written in
 */
public record Terms(List<PlacedRow<?>> rows, List<Conflict> conflicts) {
    /** A gap, an overlap or a condition that cannot be decided, in one table. */
    public record Conflict(String table, Problem problem) {}

    /**
     * The rows of one table.
     *
     * @throws Refusal with every conflict, when this table has one
     */
    public <R extends Row> List<PlacedRow<R>> of(String table, Class<R> type) {
        if (hasConflictIn(table)) {
            throw new Refusal(
                    Refusal.Reason.UNCALCULABLE,
                    conflicts.stream().map(Conflict::problem).distinct().toList());
        }
        List<PlacedRow<R>> found = new ArrayList<>();
        for (PlacedRow<?> placed : rows) {
            if (placed.table().equals(table)) {
                found.add(new PlacedRow<>(table, placed.index(), type.cast(placed.row())));
            }
        }
        return found;
    }

    public boolean hasConflictIn(String table) {
        return conflicts.stream().anyMatch(conflict -> conflict.table().equals(table));
    }
}
