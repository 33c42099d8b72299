package org.dwiguna.files.tables;

import java.util.Comparator;
import java.util.List;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.files.cells.Cell;
import org.dwiguna.files.cells.Figure;
import org.dwiguna.files.cells.Findings;
import org.dwiguna.files.cells.Heading;

/** A column of values, each with the age or year of its row, in rising order of those. */
record Column(Heading heading, List<Entry> entries) {
    /** One value and what labels it. */
    record Entry(Key key, Cell value) {}

    Column {
        entries = entries.stream()
                .sorted(Comparator.comparingInt(entry -> entry.key().first()))
                .toList();
    }

    List<Cell> cells() {
        return entries.stream().map(Entry::value).toList();
    }

    /** Whether most of what it holds is numbers. */
    boolean isNumeric() {
        long numbers = cells().stream().filter(Figure::isIn).count();
        return numbers > 0
                && numbers * 2
                        >= cells().stream().filter(cell -> !cell.isMissing()).count();
    }

    int firstKey() {
        return entries.get(0).key().first();
    }

    int lastKey() {
        return entries.get(entries.size() - 1).key().first();
    }

    /** Without the rows at either end that have no value. */
    Column trimmed() {
        int from = 0;
        int to = entries.size();
        while (from < to && entries.get(from).value().isMissing()) {
            from++;
        }
        while (from < to && entries.get(to - 1).value().isMissing()) {
            to--;
        }
        return new Column(heading, entries.subList(from, to));
    }

    /** Objects to ages or years that are repeated, left out or too high. */
    void checkKeys(String sheet, Axis axis, Findings findings) {
        Key before = null;
        for (Entry entry : entries) {
            Key key = entry.key();
            // National life tables label the year of age 40 as 40-41.
            int last = axis == Axis.AGE || key.isOpen() ? key.first() : key.last();
            String name = axis.noun() + " " + key.first();
            if (last > (axis == Axis.AGE ? Quantity.AGE : Quantity.YEARS).max()) {
                findings.error(sheet, key.cell(), axis.noun() + " " + last + " is past the limit");
                continue;
            }
            if (axis == Axis.AGE && !key.isOpen() && key.last() > key.first() + 1) {
                findings.error(sheet, key.cell(), key.cell().text() + " is a band of ages: give a row for each age");
            } else if (before != null) {
                int expected = (axis == Axis.AGE ? before.first() : before.last()) + 1;
                if (key.first() < expected) {
                    findings.error(
                            sheet,
                            key.cell(),
                            name + " is repeated from line " + before.cell().line());
                } else if (key.first() > expected) {
                    String missing = key.first() == expected + 1
                            ? " " + expected + " is"
                            : "s " + expected + " to " + (key.first() - 1) + " are";
                    findings.error(sheet, key.cell(), axis.noun() + missing + " missing before " + name);
                }
            }
            before = key;
        }
    }
}
