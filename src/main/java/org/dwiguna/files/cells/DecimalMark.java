package org.dwiguna.files.cells;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.jspecify.annotations.Nullable;

/** The sign between a number's whole part and its fraction. The other one may group thousands. */
public enum DecimalMark {
    POINT('.'),
    COMMA(',');

    private static final Pattern POINT_NUMBER = notation('.', ',');
    private static final Pattern COMMA_NUMBER = notation(',', '.');

    private final char mark;

    DecimalMark(char mark) {
        this.mark = mark;
    }

    private static Pattern notation(char mark, char grouping) {
        String whole = "(?:\\d+|[1-9]\\d{0,2}([" + grouping + " '])\\d{3}(?:\\1\\d{3})*)";
        return Pattern.compile(
                "[-+]?(?:" + whole + "(?:[" + mark + "]\\d*)?|[" + mark + "]\\d+)(?:[eE][-+]?0?\\d{1,2})?");
    }

    @Nullable
    BigDecimal parse(String text) {
        Matcher number = (this == POINT ? POINT_NUMBER : COMMA_NUMBER).matcher(text);
        if (!number.matches()) {
            return null;
        }
        String ungrouped = number.group(1) == null ? text : text.replace(number.group(1), "");
        return new BigDecimal(ungrouped.replace(mark, '.'));
    }

    /** The mark that most of the cells prove, as 0,5 and 1.234,5 do and 1.234 does not; null when none does. */
    public static @Nullable DecimalMark shownBy(Stream<Cell> cells) {
        int lead = cells.mapToInt(
                        cell -> (Figure.of(cell, POINT) == null ? 0 : 1) - (Figure.of(cell, COMMA) == null ? 0 : 1))
                .sum();
        return lead > 0 ? POINT : lead < 0 ? COMMA : null;
    }

    /** Whether the cell is one number under one mark and another under the other. */
    public static boolean matters(Cell cell) {
        Figure point = Figure.of(cell, POINT);
        Figure comma = Figure.of(cell, COMMA);
        return point != null && comma != null && point.written().compareTo(comma.written()) != 0;
    }

    /** The question to ask about a cell for which the mark {@link #matters}. */
    public static String question(String sheet, Cell cell) {
        return questionOf(sheet, cell).text();
    }

    /** As {@link #question}, with its code. */
    @Internal
    public static Message questionOf(String sheet, Cell cell) {
        return Findings.about(
                sheet,
                cell,
                Message.of(
                        "file.decimal-mark-open",
                        "{text:quoted} may have a decimal mark or a thousands separator, and no other number shows which. Set `decimalMark` to point or comma",
                        cell.text()));
    }

    /**
     * The mark of some values: the user's, else the one that they prove, else the one that their neighbours prove.
     * Asks when that leaves a value open.
     */
    public static DecimalMark settle(Sheet sheet, List<Cell> values, Corrections corrections, Findings findings) {
        DecimalMark mark = provenFor(sheet, values, corrections);
        if (mark == null) {
            values.stream()
                    .filter(DecimalMark::matters)
                    .findFirst()
                    .ifPresent(cell -> findings.ask("decimalMark", questionOf(sheet.name(), cell)));
        }
        return mark == null ? POINT : mark;
    }

    /** As {@link #settle}, but null in place of the question. */
    public static @Nullable DecimalMark provenFor(Sheet sheet, List<Cell> values, Corrections corrections) {
        DecimalMark mark = corrections.decimalMark() != null ? corrections.decimalMark() : shownBy(values.stream());
        if (mark != null || values.stream().noneMatch(DecimalMark::matters)) {
            return mark == null ? POINT : mark;
        }
        Set<Integer> lines = values.stream().map(Cell::line).collect(Collectors.toSet());
        return shownBy(sheet.rows().stream().flatMap(Row::filled).filter(cell -> lines.contains(cell.line())));
    }
}
