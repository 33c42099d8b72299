package org.dwiguna.files.series;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.files.cells.Cell;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.files.cells.DateOrder;
import org.dwiguna.files.cells.Dates;
import org.dwiguna.files.cells.Findings;

/** Reads a column of dates, all in one order of day and month. */
final class DateColumn {
    private DateColumn() {}

    /** The user's order; else the one that reads more cells; else the one that spaces the dates evenly. */
    static DateOrder order(String sheet, List<Cell> cells, Corrections corrections, Findings findings) {
        if (corrections.dateOrder() != null) {
            return corrections.dateOrder();
        }
        List<LocalDate> dayFirst = read(cells, DateOrder.DAY_FIRST);
        List<LocalDate> monthFirst = read(cells, DateOrder.MONTH_FIRST);
        if (dayFirst.equals(monthFirst) || dayFirst.size() != monthFirst.size()) {
            return dayFirst.size() >= monthFirst.size() ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
        }
        if (isEven(dayFirst) == isEven(monthFirst)) {
            Cell example = cells.stream()
                    .filter(cell ->
                            !Objects.equals(Dates.of(cell, DateOrder.DAY_FIRST), Dates.of(cell, DateOrder.MONTH_FIRST)))
                    .findFirst()
                    .orElseThrow();
            findings.ask(
                    "dateOrder",
                    Findings.place(sheet, example) + ": " + Wording.quoted(example.text())
                            + " may have the day or the month first, and no other date shows which. Set dateOrder to day-first or month-first");
            findings.refuseIfAny();
        }
        return isEven(dayFirst) ? DateOrder.DAY_FIRST : DateOrder.MONTH_FIRST;
    }

    private static List<LocalDate> read(List<Cell> cells, DateOrder order) {
        return cells.stream()
                .map(cell -> Dates.of(cell, order))
                .filter(Objects::nonNull)
                .toList();
    }

    /** Allows for weekends, and for a period or two that is missing. */
    private static boolean isEven(List<LocalDate> dates) {
        long[] gaps = gapsInDays(dates);
        return gaps.length > 0 && gaps[gaps.length - 1] <= 3 * gaps[(gaps.length - 1) / 2] + 4;
    }

    /** The gaps between dates that follow one another, shortest first. */
    static long[] gapsInDays(List<LocalDate> dates) {
        long[] days = dates.stream()
                .mapToLong(LocalDate::toEpochDay)
                .sorted()
                .distinct()
                .toArray();
        return IntStream.range(1, days.length)
                .mapToLong(index -> days[index] - days[index - 1])
                .sorted()
                .toArray();
    }
}
