package org.dwiguna.files.cells;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a file. Each one given overrides what the reader would work out.
 *
 * @param keyColumn the column of ages, policy years or dates, by heading or letter
 * @param columns the columns of values to read, by heading or letter
 * @param per the sum assured that a premium rate buys
 */
public record Corrections(
        @Nullable String encoding,
        @Nullable Separator separator,
        @Nullable String sheet,
        @Nullable String keyColumn,
        @Nullable List<String> columns,
        @Nullable Unit unit,
        @Nullable ValuesAre valuesAre,
        @Nullable DecimalMark decimalMark,
        @Nullable DateOrder dateOrder,
        @Nullable SelectLayout selectLayout,
        @Nullable ScenariosIn scenariosIn,
        @Is(Quantity.PERIODS_PER_YEAR) @Nullable Integer periodsPerYear,
        @Is(Quantity.AMOUNT) @Nullable Double per) {

    public static final Corrections NONE =
            new Corrections(null, null, null, null, null, null, null, null, null, null, null, null, null);

    /** Which age labels a row of select rates. */
    public enum SelectLayout {
        ISSUE_AGE,
        ATTAINED_AGE
    }

    /** Whether a scenario runs along a row or down a column. */
    public enum ScenariosIn {
        ROWS,
        COLUMNS
    }

    /** Objects to a {@code valuesAre} that belongs to another kind of file. */
    public void allowValues(ValuesAre... allowed) {
        if (valuesAre != null && !Arrays.asList(allowed).contains(valuesAre)) {
            String choices = Arrays.stream(allowed).map(Wording::of).collect(Collectors.joining(", "));
            throw Refusal.malformed(
                    "valuesAre",
                    "for this kind of file, must be " + (choices.isEmpty() ? "left out" : "one of " + choices));
        }
    }
}
