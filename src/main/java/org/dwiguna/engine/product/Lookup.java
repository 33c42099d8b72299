package org.dwiguna.engine.product;

import java.util.List;
import java.util.Set;
import org.dwiguna.engine.formula.Formula;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A lookup is a table of figures that formulas call by name, with an argument for each key.
 *
 * @param name Formulas call the lookup by this name. It has up to 40 letters, digits and underscores, starts with a
 *     letter, and is not that of a function.
 * @param keys These name the arguments in order, and there are one to six. With a stored lookup they must be its own
 *     keys, spelled alike and in the same order.
 * @param rows A key is a number, a text, a flag, or a span such as {@code 0-17} or {@code 60+}. A call must match
 *     exactly one of up to 2,000 rows. Give rows or a stored lookup, not both.
 * @param table The rows come from the stored lookup with this code.
 * @param tableVersion {@link AgeRates#tableVersion}
 */
public record Lookup(
        String name,
        List<String> keys,
        @Nullable List<LookupRow> rows,
        @Nullable String table,
        @Is(Quantity.VERSION) @Nullable Integer tableVersion)
        implements Checked {

    public static final int MOST_KEYS = 6;

    /** In a definition. A stored lookup may have more. */
    public static final int MOST_ROWS = 2000;

    public Lookup {
        rows = rows == null ? null : LookupRows.of(rows);
    }

    /** Objects to too few or too many keys, and to one that is named twice. */
    public static void checkKeys(List<String> keys, Problems problems) {
        problems.addIf(
                keys.isEmpty() || keys.size() > MOST_KEYS,
                "keys",
                Message.of("lookup.key-count", "must name 1 to {limit} keys", MOST_KEYS));
        problems.addIf(
                Set.copyOf(keys).size() < keys.size() || keys.stream().anyMatch(String::isBlank),
                "keys",
                Message.of("lookup.key-names", "each key needs a name of its own"));
    }

    @Override
    public void check(Problems problems) {
        Attribute.checkName(name, problems);
        problems.addIf(
                Formula.isFunction(name),
                "name",
                Message.of("lookup.named-as-function", "{name} is already a function", name));
        checkKeys(keys, problems);
        Codes.check(table, "table", problems);
        problems.addIf(
                (table == null) == (rows == null) || (rows != null && rows.isEmpty()),
                "rows",
                Message.of("lookup.rows-or-table", "give either some rows or a stored `table`"));
        problems.addIf(
                table == null && tableVersion != null,
                "tableVersion",
                Message.of("lookup.version-without-table", "applies only with a stored `table`"));
        problems.limit(rows, MOST_ROWS, "rows");
        if (rows != null) {
            LookupRows.of(rows).check(keys.size(), problems.at("rows"));
        }
    }
}
