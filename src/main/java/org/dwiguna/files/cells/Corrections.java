package org.dwiguna.files.cells;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.product.RateKind;
import org.jspecify.annotations.Nullable;

/**
 * A file's mapping: what the user says about it. Each field given overrides what the reader would work out.
 *
 * @param keyColumn the column of ages, policy years or dates, by heading or letter
 * @param columns the columns of values to read, by heading or letter
 * @param per the sum assured that a premium rate buys
 * @param headingLine the first line of headings; 0 when there are none
 * @param firstLine the first line of values; the headings reach down to it. By default the line after headingLine.
 * @param lastLine the last line of values
 * @param across the keys that the headings of a grid give, one for each of its lowest lines of headings, from the top
 * @param kind of the tables by age
 */
@SchemaName("FileMapping")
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
        @Is(Quantity.AMOUNT) @Nullable Double per,
        @Is(Quantity.AMOUNT) @Nullable Integer headingLine,
        @Is(Quantity.VERSION) @Nullable Integer firstLine,
        @Is(Quantity.VERSION) @Nullable Integer lastLine,
        @Nullable HiddenRows hiddenRows,
        @Nullable List<ColumnMeaning> meanings,
        @Nullable List<String> across,
        @Nullable RateKind kind)
        implements Checked {
    public static final Corrections NONE =
            new Corrections(null, null, null, null, null, null, null, null, null, null, null, null, null);

    private static final int MOST_MEANINGS = 200;
    private static final int MOST_HEADING_LINES = 20;

    /** With nothing pointed at. */
    public Corrections(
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
            @Nullable Integer periodsPerYear,
            @Nullable Double per) {
        this(
                encoding,
                separator,
                sheet,
                keyColumn,
                columns,
                unit,
                valuesAre,
                decimalMark,
                dateOrder,
                selectLayout,
                scenariosIn,
                periodsPerYear,
                per,
                null,
                null,
                null,
                null,
                null,
                null,
                null);
    }

    /** What becomes of the rows that a workbook hides, as a filter does. */
    @Internal
    public enum HiddenRows {
        READ,
        SKIP
    }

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
            throw Refusal.malformed(
                    "valuesAre",
                    allowed.length == 0
                            ? Message.of("mapping.no-values-are", "for this kind of file, must be left out")
                            : Message.of(
                                    "mapping.values-are",
                                    "for this kind of file, must be one of {choices}",
                                    List.of(allowed)));
        }
    }

    @Override
    public void check(Problems problems) {
        problems.addIf(
                headingLine != null && firstLine != null && firstLine <= headingLine,
                "firstLine",
                Message.of("mapping.first-line", "must come after `headingLine`"));
        problems.addIf(
                lastLine != null && lastLine < firstValueLine(),
                "lastLine",
                Message.of("mapping.last-line", "must not come before the first line of values"));
        problems.addIf(
                headingLine != null && headingLine > 0 && firstValueLine() - headingLine > MOST_HEADING_LINES,
                "firstLine",
                Message.of(
                        "mapping.heading-lines", "must be within {limit} lines of `headingLine`", MOST_HEADING_LINES));
        problems.limit(meanings, MOST_MEANINGS, "meanings");
    }

    /** The first line that may hold values: 1 when the user has pointed at none. */
    @Internal
    public int firstValueLine() {
        return firstLine != null ? firstLine : headingLine != null ? headingLine + 1 : 1;
    }

    @Internal
    public List<ColumnMeaning> allMeanings() {
        return meanings == null ? List.of() : meanings;
    }

    /** What the user says of a column, or null. Of two sayings the later holds. */
    @Internal
    public @Nullable ColumnMeaning meaningOf(Heading heading) {
        return allMeanings().stream()
                .filter(meaning -> heading.isCalled(meaning.column()))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    /** The columns that the user says are this, by heading or letter. */
    @Internal
    public List<String> columnsThatAre(String what) {
        return allMeanings().stream()
                .filter(meaning -> what.equals(meaning.is()))
                .map(ColumnMeaning::column)
                .toList();
    }

    /** Whether the user has said where the headings or the values begin. */
    @Internal
    public boolean pointsAtLines() {
        return headingLine != null || firstLine != null;
    }

    /** The column that labels the rows, which a meaning may call by the name given. Null when the user does not say. */
    @Internal
    public @Nullable String keyColumn(String key) {
        return keyColumn != null
                ? keyColumn
                : columnsThatAre(key).stream().findFirst().orElse(null);
    }

    /** The columns of values that the user chose in either way, or null. */
    @Internal
    public @Nullable List<String> valueColumns() {
        List<String> meant = columnsThatAre(ColumnMeaning.VALUE);
        return columns != null ? columns : meant.isEmpty() ? null : meant;
    }

    /** The unit that the user gives for a column, or else for the file. */
    @Internal
    public @Nullable Unit unitOf(Heading heading) {
        ColumnMeaning meaning = meaningOf(heading);
        return meaning != null && meaning.unit() != null ? meaning.unit() : unit;
    }

    /**
     * Objects to meanings that a file of rates or a series cannot use, since they would be passed over in silence.
     *
     * @param keys all that its columns can be, besides values; any, if none is given
     */
    @Internal
    public void allowMeanings(String... keys) {
        Problems problems = new Problems();
        List<String> known = Stream.concat(Stream.of(keys), Stream.of(ColumnMeaning.VALUE, ColumnMeaning.IGNORED))
                .toList();
        for (int index = 0; index < allMeanings().size(); index++) {
            ColumnMeaning meaning = allMeanings().get(index);
            Problems place = problems.at("meanings").at(index);
            place.forbid(
                    meaning.scale(),
                    "scale",
                    Message.of("mapping.scale-of-rates", "is for amounts. For this kind of file, set `unit` or `per`"));
            if (keys.length > 0 && meaning.is() != null && !known.contains(meaning.is())) {
                place.add(
                        "is",
                        Message.of(
                                "mapping.meaning-unknown",
                                "for this kind of file, must be one of {choices:choice}",
                                known));
            }
        }
        problems.refuseIfAny(Refusal.Reason.MALFORMED);
    }
}
