package org.dwiguna.files.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.files.cells.Cell;
import org.dwiguna.files.cells.Figure;
import org.dwiguna.files.cells.Heading;
import org.dwiguna.files.cells.Words;

/** Turns a list with a row for each age and sex (or term, duration or year) into a column for each. */
final class LongForm {
    private static final Words GROUPS = new Words(
            "sex|gender|kelamin|jk|smoker|smoking|perokok|class|table|tabel|year|tahun|duration|durasi|term|masa|tenor");

    private LongForm() {}

    static Block widen(Block block) {
        List<Column.Entry> rows = block.columns().get(0).entries();
        long keys = rows.stream().map(entry -> entry.key().first()).distinct().count();
        if (keys * 3 > rows.size() * 2L) {
            return block;
        }
        List<Column> groups =
                block.columns().stream().filter(LongForm::groupsRows).toList();
        if (groups.isEmpty() || groups.size() == block.columns().size()) {
            return block;
        }
        Map<List<String>, List<Integer>> rowsByGroup = IntStream.range(0, rows.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        row -> groups.stream().map(group -> label(group, row)).toList(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        List<Column> columns = new ArrayList<>();
        for (Column values :
                block.columns().stream().filter(column -> !groupsRows(column)).toList()) {
            rowsByGroup.forEach((labels, members) -> {
                List<String> parts = Stream.concat(values.heading().parts().stream(), labels.stream())
                        .toList();
                columns.add(new Column(
                        new Heading(parts, values.heading().letter()),
                        members.stream().map(values.entries()::get).toList()));
            });
        }
        return block.with(columns);
    }

    private static boolean groupsRows(Column column) {
        long labels = column.cells().stream().map(Cell::text).distinct().count();
        return column.heading().has(GROUPS)
                && labels * 2 <= column.entries().size()
                && column.cells().stream().noneMatch(Cell::isBlank);
    }

    private static String label(Column group, int row) {
        Cell cell = group.entries().get(row).value();
        return Figure.isIn(cell) ? group.heading().text() + " " + cell.text() : cell.text();
    }
}
