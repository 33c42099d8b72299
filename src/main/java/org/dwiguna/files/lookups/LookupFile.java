package org.dwiguna.files.lookups;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Coded;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.LookupRow;
import org.dwiguna.engine.product.LookupRows;
import org.dwiguna.engine.product.StoredLookup;
import org.dwiguna.files.cells.Cell;
import org.dwiguna.files.cells.ColumnMeaning;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.files.cells.DecimalMark;
import org.dwiguna.files.cells.Dialect;
import org.dwiguna.files.cells.Figure;
import org.dwiguna.files.cells.Findings;
import org.dwiguna.files.cells.Heading;
import org.dwiguna.files.cells.Row;
import org.dwiguna.files.cells.Sheet;
import org.dwiguna.files.cells.TabularFile;
import org.dwiguna.files.cells.Understood;
import org.dwiguna.files.cells.Unit;
import org.jspecify.annotations.Nullable;

/** A lookup, read from a list with a line for each figure, or from a grid whose headings give keys too. */
public record LookupFile(
        List<String> keys,
        List<LookupRow> rows,
        Understood understood,
        @Coded List<String> warnings,
        Dialect dialect) {

    /**
     * Reads the chosen sheet, or else the first.
     *
     * @throws Refusal listing each cell that is wrong, and what the mapping must still say
     */
    public static LookupFile read(byte[] bytes, Corrections mapping) {
        TabularFile file = TabularFile.of(bytes, mapping);
        Reading reading = new Reading(file);
        file.forEachRow(reading::add);
        return reading.end();
    }

    /** Takes the rows as a stream and keeps each different key once: a sheet of 200,000 rows would fill a small heap. */
    private static final class Reading {
        /** How many lines of values the layout is worked out from. */
        private static final int SAMPLE = 200;

        private static final int LONGEST_KEY = 200;

        /** A code such as 007 stays text. */
        private static final Pattern NUMBER = Pattern.compile("(?!0\\d)-?[\\d.,]+( ?[%\u2030])?");

        private record Entry(List<Cell> keys, Cell figure) {}

        private final TabularFile file;
        private final Corrections mapping;
        private final Findings findings = new Findings();
        private final List<Row> top = new ArrayList<>();
        private final Set<String> otherSheets = new LinkedHashSet<>();
        private final Map<Integer, UnaryOperator<Cell>> translations = new HashMap<>();

        /** The first cell to hold each value of a key, by its column, type and text. */
        private final Map<Cell, Cell> keyCells = new LinkedHashMap<>();

        private final List<Entry> entries = new ArrayList<>();
        private final List<Row> withoutFigure = new ArrayList<>();
        private @Nullable LookupLayout layout;
        private @Nullable Cell firstGap;
        private int gaps;
        private int sampled;

        Reading(TabularFile file) {
            this.file = file;
            mapping = file.corrections();
        }

        void add(Row row) {
            if (!top.isEmpty() && !row.sheet().equals(sheet())) {
                otherSheets.add(row.sheet());
            } else if (layout != null) {
                take(row, layout);
            } else {
                top.add(row);
                if (row.line() >= mapping.firstValueLine() && ++sampled > SAMPLE) {
                    layOut();
                }
            }
        }

        private String sheet() {
            return top.get(0).sheet();
        }

        private LookupLayout layOut() {
            if (top.isEmpty()) {
                throw Refusal.malformed(
                        "file",
                        Message.of(
                                "mapping.nothing-left", "has nothing in the lines and columns that the mapping keeps"));
            }
            var found = new LookupLayout(new Sheet(sheet(), top, file.dialect().separator()), mapping, findings);
            layout = found;
            for (int column = 0; column < found.headings.size(); column++) {
                ColumnMeaning meaning = found.meaningOf(column);
                translations.put(column, meaning == null ? UnaryOperator.identity() : meaning.translation());
            }
            top.stream().filter(row -> row.line() >= found.firstLine).forEach(row -> take(row, found));
            return found;
        }

        private Cell cell(Row row, int column) {
            return translations.getOrDefault(column, UnaryOperator.identity()).apply(row.cell(column));
        }

        private void take(Row row, LookupLayout layout) {
            if (layout.figureColumns.keySet().stream()
                            .allMatch(column -> cell(row, column).isBlank())
                    && row.filled().count() == 1) {
                // It is a note, unless figures follow it.
                withoutFigure.add(row);
                return;
            }
            withoutFigure.forEach(earlier -> takeFigures(earlier, layout));
            withoutFigure.clear();
            takeFigures(row, layout);
        }

        private void takeFigures(Row row, LookupLayout layout) {
            if (!layout.headerRows.isEmpty()) {
                layout.top.checkAlignment(
                        row,
                        layout.headerRows
                                .get(layout.headerRows.size() - 1)
                                .cells()
                                .size(),
                        findings);
            }
            layout.figureColumns.forEach((column, above) -> {
                Cell figure = cell(row, column);
                if (layout.isGrid() && figure.isMissing()) {
                    firstGap = gaps++ == 0 ? figure : firstGap;
                    return;
                }
                if (entries.size() == StoredLookup.MOST_ROWS) {
                    throw Refusal.malformed(
                            "file",
                            Findings.about(
                                    sheet(),
                                    figure,
                                    Message.of(
                                            "lookup-file.too-long",
                                            "a lookup has up to {limit:count} figures, and this is one more",
                                            StoredLookup.MOST_ROWS)));
                }
                List<Cell> keys = new ArrayList<>();
                layout.keyColumns.keySet().forEach(key -> keys.add(known(cell(row, key))));
                layout.keys.stream()
                        .skip(keys.size())
                        .forEach(name -> keys.add(known(Objects.requireNonNull(above.get(name)))));
                entries.add(new Entry(List.copyOf(keys), figure));
            });
        }

        private Cell known(Cell key) {
            if (key.isBlank()) {
                findings.error(sheet(), key, Message.of("lookup-file.key-missing", "the key is missing"));
            } else if (key.isError() || key.type() == Cell.Type.DATE) {
                findings.error(
                        sheet(),
                        key,
                        Message.of(
                                "lookup-file.key-unusable",
                                "{text:quoted} is a date or an error, and a key is a number, a text or a span. Type a span such as 1-5 as text",
                                key.text()));
            }
            return keyCells.computeIfAbsent(new Cell(0, key.column(), key.text(), key.type()), unseen -> key);
        }

        LookupFile end() {
            LookupLayout found = layout == null ? layOut() : layout;
            if (entries.isEmpty()) {
                findings.error(Message.of("lookup-file.no-figures", "has no column of figures under its headings"));
            }
            findings.refuseIfAny();
            List<Cell> cells = entries.stream().map(Entry::figure).toList();
            DecimalMark mark = DecimalMark.settle(
                    found.top,
                    Stream.concat(cells.stream(), keyCells.values().stream().filter(Reading::isNumber))
                            .toList(),
                    mapping,
                    findings);
            List<Figure> figures = Figure.allOf(sheet(), cells, mark, findings);
            Figure.checkSigns(sheet(), figures, findings);
            findings.refuseIfAny();
            List<LookupRow> rows = rows(found, figures, mark);
            checkKeys(found, rows);
            findings.refuseIfAny();
            warn(found);
            return new LookupFile(
                    List.copyOf(found.keys),
                    LookupRows.of(rows),
                    understood(found, mark),
                    findings.warnings(),
                    file.dialect());
        }

        private static boolean isNumber(Cell key) {
            return key.type() != Cell.Type.TEXT || NUMBER.matcher(key.text()).matches();
        }

        private List<LookupRow> rows(LookupLayout layout, List<Figure> figures, DecimalMark mark) {
            Map<Cell, Object> values = new HashMap<>();
            keyCells.values().forEach(key -> values.put(key, keyOf(key, mark)));
            Map<Integer, BigDecimal> factors = new HashMap<>();
            Map<Integer, Unit> units = new HashMap<>();
            for (int column : layout.figureColumns.keySet()) {
                ColumnMeaning meaning = layout.meaningOf(column);
                factors.put(
                        column,
                        meaning == null || meaning.scale() == null
                                ? BigDecimal.ONE
                                : BigDecimal.valueOf(meaning.scale()));
                units.put(
                        column, Objects.requireNonNullElse(mapping.unitOf(layout.headings.get(column)), Unit.DECIMAL));
            }
            List<LookupRow> rows = new ArrayList<>();
            for (Figure figure : figures) {
                int column = figure.cell().column();
                List<Object> row = new ArrayList<>(layout.keys.size() + 1);
                entries.get(rows.size()).keys().forEach(key -> row.add(Objects.requireNonNull(values.get(key))));
                row.add(inRange(
                        figure.decimal(units.getOrDefault(column, Unit.DECIMAL)).multiply(factors.get(column)),
                        figure.cell()));
                rows.add(new LookupRow(row));
            }
            return rows;
        }

        private Object keyOf(Cell key, DecimalMark mark) {
            Figure number = isNumber(key) ? Figure.of(key, mark) : null;
            if (number != null && number.written().precision() <= 15) {
                return inRange(number.decimal(Unit.DECIMAL), key);
            }
            if (key.text().length() > LONGEST_KEY) {
                findings.error(
                        sheet(), key, Message.of("text.too-long", "is longer than {limit} characters", LONGEST_KEY));
            }
            return key.text();
        }

        private double inRange(BigDecimal number, Cell cell) {
            Message fault = Quantity.NUMBER.fault(number.doubleValue());
            if (fault != null) {
                findings.error(sheet(), cell, Message.of("file.value-wrong", "the value {fault}", fault));
            }
            return number.doubleValue();
        }

        /** Objects to keys that come twice, and asks about a column of numbers that may be figures and not a key. */
        private void checkKeys(LookupLayout layout, List<LookupRow> rows) {
            LookupRows.of(rows)
                    .forEachTwin((place, twin) -> findings.error(
                            sheet(),
                            entries.get(place).figure(),
                            Message.of(
                                    "lookup-file.same-keys",
                                    "this figure has the same keys as the one at {place}",
                                    Findings.at(sheet(), entries.get(twin).figure()))));
            int last = layout.keyColumns.size() - 1;
            if (last > 0
                    && !layout.isGrid()
                    && mapping.valueColumns() == null
                    && !layout.isSaidKey(layout.keyColumns.lastKey())
                    && rows.stream().allMatch(row -> row.cells().get(last) instanceof Double)
                    && rows.stream()
                                    .map(row -> row.cells().subList(0, last))
                                    .distinct()
                                    .count()
                            == rows.size()) {
                findings.ask(
                        "across",
                        Findings.about(
                                sheet(),
                                layout.headingCell(layout.keyColumns.lastKey()),
                                Message.of(
                                        "lookup-file.key-or-figures",
                                        "this column may hold a key or figures. For a key, say so in `meanings`. For a grid, name the key that its headings give in `across`")));
            }
        }

        private void warn(LookupLayout layout) {
            findings.addAll(file.unseen());
            if (firstGap != null) {
                findings.warn(Message.of(
                        "lookup-file.gaps",
                        "Cells of the grid with no figure give no row, so a policy that needs one is refused: {count:count}, the first at {place}.",
                        gaps,
                        Findings.at(sheet(), firstGap)));
            }
            withoutFigure.forEach(row -> findings.warn(Message.of(
                    "lookup-file.note",
                    "Line {line:text} has no figure, and was not read: {text:quoted}.",
                    row.line(),
                    row.text())));
            keyCells.values().stream()
                    .filter(Cell::isTotal)
                    .forEach(key -> findings.warn(Message.of(
                            "lookup-file.total",
                            "{text:quoted} at {place} was read as a key. If it is a total, remove it from the file.",
                            key.text(),
                            Findings.at(sheet(), key))));
            if (!layout.unread.isEmpty()) {
                findings.warn(Message.of(
                        "lookup-file.columns-unread", "These columns were not read: {columns:quoted}.", layout.unread));
            }
            if (!otherSheets.isEmpty()) {
                findings.warn(Message.of(
                        "lookup-file.sheets-unread",
                        "These sheets were not read: {sheets:quoted}. To read one, set `sheet`.",
                        otherSheets));
            }
            for (int column : layout.figureColumns.keySet()) {
                Heading heading = layout.headings.get(column);
                if (mapping.unitOf(heading) == null && Unit.namedIn(heading.text()) != null) {
                    findings.warn(Message.of(
                            "lookup-file.unit",
                            "The heading {heading:quoted} names a unit, but a figure with no sign of its own is stored as it is written. To store decimals, set `unit`.",
                            heading.text()));
                }
            }
        }

        private Understood understood(LookupLayout layout, DecimalMark mark) {
            List<ColumnMeaning> meanings = new ArrayList<>();
            layout.keyColumns.forEach((column, key) ->
                    meanings.add(ColumnMeaning.of(layout.headings.get(column).letter(), key)));
            List<Heading> figures = layout.figureColumns.keySet().stream()
                    .map(layout.headings::get)
                    .toList();
            figures.forEach(heading -> meanings.add(ColumnMeaning.of(heading.letter(), ColumnMeaning.VALUE)));
            return new Understood(
                    sheet().isEmpty() ? null : sheet(),
                    layout.keyColumns.isEmpty() ? null : String.join(", ", layout.keyColumns.values()),
                    figures.stream().map(Heading::name).toList(),
                    layout.unread,
                    entries.get(0).figure().line(),
                    entries.get(entries.size() - 1).figure().line(),
                    Objects.requireNonNullElse(mapping.unitOf(figures.get(0)), Unit.DECIMAL),
                    mark,
                    layout.headerRows.isEmpty()
                            ? null
                            : layout.headerRows.get(0).line(),
                    meanings);
        }
    }
}
