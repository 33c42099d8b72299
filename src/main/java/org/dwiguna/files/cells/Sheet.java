package org.dwiguna.files.cells;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a worksheet or a text file that are not blank.
 *
 * @param name empty for a text file
 * @param separator null for a worksheet
 */
public record Sheet(String name, List<Row> rows, @Nullable Separator separator) {
    public int width() {
        return rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    /** Rows as columns. Each cell keeps its place in the file. */
    public Sheet transposed() {
        List<Row> turned = IntStream.range(0, width())
                .mapToObj(column -> new Row(
                        name,
                        column + 1,
                        rows.stream().map(row -> row.cell(column)).toList()))
                .filter(row -> !row.isBlank())
                .toList();
        return new Sheet(name, turned, null);
    }

    /**
     * Objects to a row whose values may have slipped into the wrong columns.
     *
     * @param headed how many columns the headings cover
     */
    public void checkAlignment(Row row, int headed, Findings findings) {
        int size = row.cells().size();
        if (separator == Separator.COMMA && row.cell(headed).text().matches("\\d+ ?[%\u2030]?")) {
            findings.error(
                    name,
                    row.cell(headed),
                    "there are more values than headings. If the commas are decimal commas, put the numbers in quotes"
                            + " or separate the columns with semicolons");
        } else if (separator == Separator.SPACES && size != headed) {
            findings.error(
                    name,
                    row.cell(Math.min(size, headed)),
                    "there are " + size + " values where " + headed + " are expected, and spaces do not show which"
                            + " column each is in. Separate the columns with tabs");
        }
    }
}
