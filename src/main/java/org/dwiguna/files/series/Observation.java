package org.dwiguna.files.series;

import java.time.LocalDate;
import java.time.YearMonth;
import org.dwiguna.files.cells.Cell;

/** One dated value of a history. */
record Observation(Cell cell, LocalDate date, double value) {
    YearMonth month() {
        return YearMonth.from(date);
    }
}
