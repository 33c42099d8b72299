package org.dwiguna.files.policies;

import java.util.List;
import java.util.function.Predicate;
import org.dwiguna.files.cells.Cell;
import org.dwiguna.files.cells.Dates;
import org.dwiguna.files.cells.Figure;
import org.dwiguna.files.cells.Row;
import org.dwiguna.policies.Field;
import org.dwiguna.policies.Labels;

/** A list's first rows, as evidence of what a column holds. */
record ListSample(List<Row> rows, Predicate<String> isProduct) {
    /** Most policies have no exit date, and may well not among the first rows. */
    boolean agrees(ListColumn column, Field field) {
        return mostly(column, cell -> fits(field, cell))
                || (field == Field.EXIT_DATE && cells(column).isEmpty());
    }

    boolean fits(Field field, Cell cell) {
        return switch (field) {
            case ID -> true;
            case PRODUCT -> isProduct.test(cell.text());
            case SEX, SECOND_SEX, PAYOR_SEX ->
                ListWords.sex(cell.text()) != null || cell.text().equalsIgnoreCase("p");
            case SMOKER, SECOND_SMOKER, PAYOR_SMOKER -> Labels.flag(cell.text()) != null;
            case FREQUENCY -> ListWords.frequency(cell.text()) != null;
            case STATUS -> ListWords.status(cell.text()) != null;
            case ISSUE_DATE, DATE_OF_BIRTH, SECOND_DATE_OF_BIRTH, PAYOR_DATE_OF_BIRTH, EXIT_DATE -> Dates.isIn(cell);
            default -> Figure.isIn(cell);
        };
    }

    /** Whether the column's first rows have values, and at least half of them pass. */
    boolean mostly(ListColumn column, Predicate<Cell> test) {
        List<Cell> cells = cells(column);
        return !cells.isEmpty() && 2 * cells.stream().filter(test).count() >= cells.size();
    }

    List<Cell> cells(ListColumn column) {
        return rows.stream().map(column::cell).filter(cell -> !cell.isMissing()).toList();
    }
}
