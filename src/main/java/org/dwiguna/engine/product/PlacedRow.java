package org.dwiguna.engine.product;

import java.util.ArrayList;
import java.util.List;
import org.dwiguna.engine.input.Argument;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A row and its place in the definition.
 *
 * @param table its path, such as {@code charges} or {@code bases.profit.lapses}
 * @param index negative for a formula that stands alone, and in no table
 */
public record PlacedRow<R extends Row>(String table, int index, R row) {
    /** Every row of every table of a definition or an assumption set, in the order written. */
    static List<PlacedRow<?>> allIn(Record owner) {
        List<PlacedRow<?>> rows = new ArrayList<>();
        Fields.walk(owner, "", (path, field, value) -> {
            if (value instanceof List<?> list) {
                for (int index = 0; index < list.size() && list.get(index) instanceof Row row; index++) {
                    rows.add(new PlacedRow<>(path, index, row));
                }
            }
        });
        return rows;
    }

    /** Such as {@code charges[1]}. */
    public String id() {
        return index < 0 ? table : table + "[" + index + "]";
    }

    /** The field that a refusal names for this row. */
    public String field() {
        return "definition." + id();
    }

    /** The same place, with another value in one of the row's fields. */
    @Internal
    public PlacedRow<?> with(String field, @Nullable Object value) {
        return new PlacedRow<>(table, index, (Row) Fields.with(row, field, value));
    }

    /** The id, with the row's name where it has one. */
    public String label() {
        String name = row.name();
        return name == null ? id() : id() + " " + Wording.quoted(name);
    }

    /** The label, as an argument of a message. */
    public Argument named() {
        String name = row.name();
        return name == null
                ? Argument.field(id())
                : Argument.of(Message.of("row.named", "{row:field} {name:quoted}", id(), name), "");
    }
}
