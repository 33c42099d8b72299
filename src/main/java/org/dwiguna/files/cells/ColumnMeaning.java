package org.dwiguna.files.cells;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * What the user says of one column.
 *
 * @param column its heading or its letter
 * @param is "value" for the figures to read, "ignored", or else the name of the key or field that it holds,
 *     such as {@code age}, {@code date} or an attribute of a product
 * @param unit of a column of rates; it comes before the unit of the file
 * @param scale what its numbers are multiplied by: 1000 for amounts in thousands
 * @param values what its words stand for, such as {@code Tahunan: 1}, in any letter case
 * @param keys those that hold for all the figures of the column, such as {@code sex: male}
 * @param period what one premium in a policy list pays for; a year when left out
 */
@Internal
public record ColumnMeaning(
        String column,
        @Nullable String is,
        @Nullable Unit unit,
        @Is(Quantity.AMOUNT) @Nullable Double scale,
        @Nullable Map<String, Object> values,
        @Nullable Map<String, Object> keys,
        @Nullable Period period)
        implements Checked {
    public static final String VALUE = "value";
    public static final String IGNORED = "ignored";

    private static final int MOST_VALUES = 1000;

    /** How long a premium pays for. */
    public enum Period {
        YEAR(1),
        HALF_YEAR(2),
        QUARTER(4),
        MONTH(12),
        /** Until the next is due, at the row's own frequency. */
        INSTALMENT(1);

        private final int inAYear;

        Period(int inAYear) {
            this.inAYear = inAYear;
        }

        /** 1 for an instalment, which has yet to be multiplied by its frequency. */
        @Internal
        public int inAYear() {
            return inAYear;
        }
    }

    @Internal
    public static ColumnMeaning of(String column, String is) {
        return new ColumnMeaning(column, is, null, null, null, null, null);
    }

    /** The name of the key or field that it holds; null for values, and for a column that is ignored. */
    @Internal
    public @Nullable String key() {
        return VALUE.equals(is) || IGNORED.equals(is) ? null : is;
    }

    @Override
    public void check(Problems problems) {
        problems.addIf(
                column.isBlank(),
                "column",
                Message.of("mapping.column-blank", "cannot be blank: give a heading or a letter"));
        problems.addIf(scale != null && scale == 0, "scale", Message.of("mapping.scale-zero", "must be above 0"));
        problems.limit(values == null ? null : values.keySet(), MOST_VALUES, "values");
    }

    /** Turns a cell into the one that it stands for: its word replaced, if it is among the {@code values}. */
    @Internal
    public UnaryOperator<Cell> translation() {
        if (values == null) {
            return UnaryOperator.identity();
        }
        Map<String, Object> byWord = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        values.forEach((word, value) -> byWord.put(Cell.of(0, 0, word).text(), value));
        return cell -> {
            Object value = byWord.get(cell.text());
            return value == null ? cell : cell.holding(value);
        };
    }
}
