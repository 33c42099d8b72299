package org.dwiguna.export.print;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dwiguna.export.print.Paper.Column;
import org.dwiguna.export.print.Paper.Table;

/**
 * A table that fits between the margins. Type is never made smaller: what does not fit goes to another table.
 *
 * @param widths of the columns, in points
 */
record FittedTable(Table table, List<Float> widths) {
    // A4, in points.
    static final float PAGE_WIDTH = 595.28f;
    static final float PAGE_HEIGHT = 841.89f;
    static final float MARGIN = 45;
    static final float ROOM = PAGE_WIDTH - 2 * MARGIN;

    /** On each side of a cell's text. */
    static final float PADDING = 4;

    /** A word that is wider than this may be broken, and so may a figure that is wider than half the page. */
    private static final float WIDEST_WORD = 110;

    private static final float NAME_OF_FACT = 0.32f;

    static List<FittedTable> of(Table table) {
        if (!table.hasTitles()) {
            return List.of(new FittedTable(table, List.of(ROOM * NAME_OF_FACT, ROOM * (1 - NAME_OF_FACT))));
        }
        int count = table.columns().size();
        float[] least = new float[count];
        float[] most = new float[count];
        for (int place = 0; place < count; place++) {
            Column column = table.columns().get(place);
            float title = Math.min(WIDEST_WORD, TextStyle.CELL_TITLE.widest(column.title(), "[ \n]"));
            float word = 0;
            float line = 0;
            for (List<String> row : table.rows()) {
                word = Math.max(word, TextStyle.CELL.widest(row.get(place), "[ \n]"));
                line = Math.max(line, TextStyle.CELL.widest(row.get(place), "\n"));
            }
            float cell = column.figures() ? Math.min(line, ROOM / 2) : Math.min(word, WIDEST_WORD);
            // A word processor's measures differ a little from these.
            least[place] = Math.max(title, cell) + 2 * PADDING + 1;
            most[place] = Math.max(least[place], Math.min(line, ROOM * 0.7f) + 2 * PADDING + 1);
        }
        List<FittedTable> parts = new ArrayList<>();
        int next = table.keys();
        do {
            List<Integer> places =
                    new ArrayList<>(IntStream.range(0, table.keys()).boxed().toList());
            while (next < count) {
                List<Integer> more =
                        IntStream.range(next, table.endOfGroup(next)).boxed().toList();
                boolean first = places.size() == table.keys();
                if (sum(least, places) + sum(least, more) > ROOM) {
                    if (!first) {
                        break;
                    }
                    more = more.subList(0, 1);
                }
                places.addAll(more);
                next += more.size();
            }
            parts.add(fitted(table, places, least, most));
        } while (next < count);
        return parts;
    }

    /** Columns of words get what they want first, and any room that is left goes to all in proportion. */
    private static FittedTable fitted(Table table, List<Integer> places, float[] least, float[] most) {
        float needed = sum(least, places);
        float wanted = sum(most, places);
        float share = wanted <= ROOM ? 1 : needed >= ROOM ? 0 : (ROOM - needed) / (wanted - needed);
        float scale = ROOM / (needed + share * (wanted - needed));
        return new FittedTable(
                new Table(
                        places.stream().map(table.columns()::get).toList(),
                        table.keys(),
                        table.rows().stream()
                                .map(row -> places.stream().map(row::get).toList())
                                .toList()),
                places.stream()
                        .map(place -> scale * (least[place] + share * (most[place] - least[place])))
                        .toList());
    }

    private static float sum(float[] widths, List<Integer> places) {
        return (float) places.stream().mapToDouble(place -> widths[place]).sum();
    }

    /** Where a cell's text is set. */
    enum Align {
        LEFT,
        CENTER,
        RIGHT
    }

    /** {@code span} counts the columns that it covers. */
    record Cell(String text, TextStyle type, Align align, int span, float width) {}

    /** The rows that head each page: that of the groups, if there are any, and that of the titles. */
    List<List<Cell>> headings() {
        List<List<Cell>> rows = new ArrayList<>();
        if (table.hasGroups()) {
            List<Cell> groups = new ArrayList<>();
            int first = 0;
            while (first < widths.size()) {
                int end = table.endOfGroup(first);
                float width = widths.subList(first, end).stream().reduce(0f, Float::sum);
                groups.add(new Cell(
                        table.columns().get(first).group(), TextStyle.CELL_TITLE, Align.CENTER, end - first, width));
                first = end;
            }
            rows.add(groups);
        }
        if (table.hasTitles()) {
            rows.add(cells(table.columns().stream().map(Column::title).toList(), widths.size()));
        }
        return rows;
    }

    List<List<Cell>> body() {
        return table.rows().stream()
                .map(row -> cells(row, table.hasTitles() ? 0 : 1))
                .toList();
    }

    private List<Cell> cells(List<String> texts, int bold) {
        return IntStream.range(0, texts.size())
                .mapToObj(place -> new Cell(
                        texts.get(place),
                        place < bold ? TextStyle.CELL_TITLE : TextStyle.CELL,
                        table.columns().get(place).figures() ? Align.RIGHT : Align.LEFT,
                        1,
                        widths.get(place)))
                .toList();
    }
}
