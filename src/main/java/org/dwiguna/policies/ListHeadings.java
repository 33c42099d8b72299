package org.dwiguna.policies;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.files.cells.Cell;
import org.dwiguna.files.cells.Findings;
import org.dwiguna.files.cells.Row;
import org.dwiguna.files.cells.Words;

/**
 * The columns of an uploaded list.
 *
 * @param places in the file, counted from 0
 * @param fields empty for a label
 */
record ListHeadings(List<String> names, List<Integer> places, List<Optional<Field>> fields, int width) {
    private static final int MOST_COLUMNS = 100;
    private static final Words VAGUE_DURATION = new Words("duration( years?| yrs?)?|durasi");

    /** Whether a row is the headings, and not a title above them. */
    static boolean areIn(Row row) {
        return row.filled().anyMatch(cell -> Field.headed(cell.text()).equals(Optional.of(Field.AGE)));
    }

    static ListHeadings of(Row row, Findings findings) {
        var headings = new ListHeadings(
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                row.cells().size());
        for (Cell cell : row.filled().limit(MOST_COLUMNS + 1).toList()) {
            Optional<Field> field = Field.headed(cell.text());
            String name = field.map(Field::column).orElse(cell.text());
            if (headings.names.contains(name)) {
                findings.error(row.sheet(), cell, "there is already a column for " + name);
            } else if (VAGUE_DURATION.match(name)) {
                findings.error(row.sheet(), cell, "give the duration in months, under the heading durationMonths");
            } else if (headings.names.size() == MOST_COLUMNS || name.length() > ListValues.LONGEST_TEXT) {
                findings.error(
                        row.sheet(), cell, "a list has at most " + MOST_COLUMNS + " columns, with short headings");
            } else if (field.isEmpty()) {
                String hint = Wording.suggestion(
                        name, Field.ALL.stream().map(Field::column).toList());
                findings.warn("The column " + Wording.quoted(name)
                        + " is kept as a label: it counts only for grouping, or as an attribute that a product declares."
                        + (hint.startsWith("Did") ? " " + hint : ""));
            }
            headings.names.add(name);
            headings.places.add(cell.column());
            headings.fields.add(field);
        }
        findings.refuseIfAny();
        return headings;
    }
}
