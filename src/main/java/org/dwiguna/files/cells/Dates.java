package org.dwiguna.files.cells;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Dates as people and spreadsheets write them. A month, quarter or year alone stands for its first day. */
public final class Dates {
    private static final int LONGEST = 40;
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final Pattern TIME =
            Pattern.compile("[ t]\\d{1,2}:\\d\\d(:\\d\\d(\\.\\d+)?)? ?([ap]m|z|wib|utc|[-+]\\d\\d:?\\d\\d)?$");
    private static final Pattern QUARTER = Pattern.compile("(\\d{4})[- ]?q([1-4])|q([1-4])[- ]?(\\d{4})");
    private static final Pattern SEPARATORS = Pattern.compile("[-/., ]+|(?<=\\d{4})m(?=\\d)");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,8}");

    // English and Indonesian; any start of three letters or more names the month.
    private static final List<String> MONTHS = List.of(
            "january januari",
            "february februari pebruari",
            "march maret mrt",
            "april",
            "may mei",
            "june juni",
            "july juli",
            "august agustus agt ags",
            "september",
            "october oktober",
            "november nopember",
            "december desember");

    private Dates() {}

    /**
     * The date in a cell, or null. A bare number is read as 2024, 202401, 20240131 or a spreadsheet's serial number,
     * so the caller must know that the column holds dates.
     */
    public static @Nullable LocalDate of(Cell cell, DateOrder order) {
        if (cell.isBlank() || cell.text().length() > LONGEST) {
            return null;
        }
        String text = TIME.matcher(cell.text().toLowerCase(Locale.ROOT)).replaceFirst("");
        try {
            LocalDate date = parse(text.replaceFirst("^(\\d{4,8})[.,]0+$", "$1"), order);
            return date != null && date.getYear() >= 1700 && date.getYear() <= 2300 ? date : null;
        } catch (DateTimeException noSuchDay) {
            return null;
        }
    }

    /** Whether the cell holds a date in either order. */
    public static boolean isIn(Cell cell) {
        return of(cell, DateOrder.DAY_FIRST) != null || of(cell, DateOrder.MONTH_FIRST) != null;
    }

    private static @Nullable LocalDate parse(String text, DateOrder order) {
        Matcher quarter = QUARTER.matcher(text);
        if (quarter.matches()) {
            boolean yearFirst = quarter.group(1) != null;
            int number = Integer.parseInt(quarter.group(yearFirst ? 2 : 3));
            return LocalDate.of(Integer.parseInt(quarter.group(yearFirst ? 1 : 4)), 3 * number - 2, 1);
        }
        List<String> numbers = new ArrayList<>();
        int month = 0;
        for (String part : SEPARATORS.split(text, -1)) {
            if (DIGITS.matcher(part).matches()) {
                numbers.add(part);
            } else if (month == 0 && month(part) > 0) {
                month = month(part);
            } else {
                return null;
            }
        }
        return month > 0 ? withMonthName(month, numbers) : ofNumbers(numbers, order);
    }

    private static @Nullable LocalDate withMonthName(int month, List<String> numbers) {
        if (numbers.isEmpty() || numbers.size() > 2) {
            return null;
        }
        int yearAt = numbers.get(0).length() == 4 ? 0 : numbers.size() - 1;
        int day = numbers.size() == 1 ? 1 : Integer.parseInt(numbers.get(1 - yearAt));
        return LocalDate.of(year(numbers.get(yearAt)), month, day);
    }

    private static @Nullable LocalDate ofNumbers(List<String> numbers, DateOrder order) {
        int[] part = numbers.stream().mapToInt(Integer::parseInt).toArray();
        boolean yearFirst = numbers.get(0).length() == 4;
        return switch (part.length) {
            case 1 -> ofNumber(part[0]);
            case 2 -> yearFirst ? LocalDate.of(part[0], part[1], 1) : LocalDate.of(part[1], part[0], 1);
            case 3 -> {
                int dayAt = order == DateOrder.DAY_FIRST ? 0 : 1;
                yield yearFirst
                        ? LocalDate.of(part[0], part[1], part[2])
                        : LocalDate.of(year(numbers.get(2)), part[1 - dayAt], part[dayAt]);
            }
            default -> null;
        };
    }

    private static LocalDate ofNumber(int number) {
        if (number >= 10_000_000) {
            return LocalDate.of(number / 10_000, number / 100 % 100, number % 100);
        }
        if (number >= 100_000) {
            return LocalDate.of(number / 100, number % 100, 1);
        }
        return number > 2300 ? SERIAL_ZERO.plusDays(number) : LocalDate.of(number, 1, 1);
    }

    /** Two digits stand for 1950 to 2049. */
    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() != 2 ? year : year + (year < 50 ? 2000 : 1900);
    }

    private static int month(String name) {
        for (int index = 0; index < MONTHS.size() && name.length() >= 3; index++) {
            if ((" " + MONTHS.get(index)).contains(" " + name)) {
                return index + 1;
            }
        }
        return 0;
    }
}
