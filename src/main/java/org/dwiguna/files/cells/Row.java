package org.dwiguna.files.cells;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A line of a text file or a row of a worksheet.
 *
 * @param sheet empty in a text file
 * @param hidden whether the worksheet hides it
 */
public record Row(String sheet, int line, List<Cell> cells, boolean hidden) {
    public Row(String sheet, int line, List<Cell> cells) {
        this(sheet, line, cells, false);
    }

    /** The cell of a column, counted from 0; blank past the end of the row. */
    public Cell cell(int column) {
        return column < cells.size() ? cells.get(column) : new Cell(line, column, "", Cell.Type.TEXT);
    }

    public Stream<Cell> filled() {
        return cells.stream().filter(cell -> !cell.isBlank());
    }

    public boolean isBlank() {
        return cell(0).isBlank() && cells.stream().allMatch(Cell::isBlank);
    }

    /** All its text on one line. */
    public String text() {
        return filled().map(Cell::text).collect(Collectors.joining(" "));
    }
}
