package org.dwiguna.files.policies;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Codes;
import org.dwiguna.files.cells.Cell;
import org.dwiguna.files.cells.DateOrder;
import org.dwiguna.files.cells.Dates;
import org.dwiguna.files.cells.DecimalMark;
import org.dwiguna.files.cells.Figure;
import org.dwiguna.files.cells.Findings;
import org.dwiguna.files.cells.TabularFile;
import org.dwiguna.files.cells.Unit;
import org.dwiguna.policies.Field;
import org.dwiguna.policies.Labels;
import org.jspecify.annotations.Nullable;

/** Turns the cells of an uploaded list into their stored text. */
final class ListValues {
    static final int LONGEST_TEXT = 200;

    /** How many cells may vote on a notation that one cell leaves open. */
    private static final int VOTERS = 1000;

    private static final Set<String> MALE = Set.of("male", "m", "l", "laki-laki", "pria");
    private static final Set<String> FEMALE = Set.of("female", "f", "w", "wanita", "perempuan");
    private static final Set<Field> TEXTS = EnumSet.of(Field.ID, Field.PRODUCT, Field.SEX, Field.ISSUE_DATE);

    private final TabularFile file;
    private final ListHeadings headings;
    private @Nullable Notation notation;

    /** What the whole file shows: its decimal mark, and whether P is perempuan (beside L) or pria (beside W). */
    private record Notation(
            @Nullable DecimalMark mark, @Nullable String sexOfP) {}

    ListValues(TabularFile file, ListHeadings headings) {
        this.file = file;
        this.headings = headings;
    }

    /**
     * The stored text of a cell.
     *
     * @throws Refusal naming the column
     */
    String of(Cell cell, int column) {
        Field field = headings.fields().get(column).orElse(null);
        String name = headings.names().get(column);
        if (cell.text().length() > LONGEST_TEXT) {
            throw Refusal.malformed(name, "is longer than " + LONGEST_TEXT + " characters");
        }
        if (field == null) {
            return label(cell);
        }
        if (cell.isMissing()) {
            if (field == Field.AGE || field == Field.COUNT) {
                throw Refusal.malformed(name, "is missing");
            }
            return "";
        }
        return switch (field) {
            case ID -> oneLine(cell);
            case PRODUCT -> expect(Codes.isValid(cell.text()) ? cell.text() : null, cell, name, "a product's code");
            case SEX, SECOND_SEX -> expect(sex(cell), cell, name, "male or female");
            case SMOKER, SECOND_SMOKER -> expect(Labels.flag(cell.text()), cell, name, "yes or no");
            case ISSUE_DATE -> expect(date(cell), cell, name, "a date that reads one way only, such as 2030-01-31");
            case AGE, SECOND_AGE -> whole(cell, name, Quantity.AGE);
            case TERM, PREMIUM_TERM -> whole(cell, name, Quantity.YEARS);
            case VERSION -> whole(cell, name, Quantity.VERSION);
            case DURATION_MONTHS ->
                expect(
                        Optional.of(whole(cell, name, Quantity.NUMBER))
                                .filter(months -> months.length() < 6)
                                .orElse(null),
                        cell,
                        name,
                        "a number of months");
            case FREQUENCY ->
                expect(
                        Optional.of(whole(cell, name, Quantity.NUMBER))
                                .filter(Set.of("1", "2", "4", "12")::contains)
                                .orElse(null),
                        cell,
                        name,
                        "1, 2, 4 or 12");
            case COUNT, SUM_ASSURED, PREMIUM, TOP_UP, FUND -> number(cell, name, Quantity.AMOUNT);
        };
    }

    private static String expect(@Nullable Object value, Cell cell, String name, String wanted) {
        if (value == null) {
            throw Refusal.malformed(name, Wording.quoted(cell.text()) + " is not " + wanted);
        }
        return value.toString();
    }

    private String whole(Cell cell, String name, Quantity range) {
        String number = number(cell, name, range);
        return expect(number.contains(".") ? null : number, cell, name, "a whole number");
    }

    private String number(Cell cell, String name, Quantity range) {
        String text = isPlainWhole(cell.text()) ? cell.text() : expect(decimal(cell), cell, name, "a number");
        String objection = range.objection(Double.parseDouble(text));
        if (objection != null) {
            throw Refusal.malformed(name, objection);
        }
        return text;
    }

    /** Most cells are, and need no pattern. */
    private static boolean isPlainWhole(String text) {
        for (int place = 0; place < text.length(); place++) {
            if (text.charAt(place) < (place == 0 && text.length() > 1 ? '1' : '0') || text.charAt(place) > '9') {
                return false;
            }
        }
        return true;
    }

    private @Nullable String decimal(Cell cell) {
        boolean marked = cell.type() == Cell.Type.TEXT
                && (cell.text().contains(".") || cell.text().contains(","));
        DecimalMark mark = !marked
                ? DecimalMark.POINT
                : file.corrections().decimalMark() != null
                        ? file.corrections().decimalMark()
                        : notation().mark();
        if (mark == null && DecimalMark.matters(cell)) {
            throw new Unsettled(Refusal.malformed("decimalMark", DecimalMark.question("", cell)));
        }
        Figure figure = Figure.of(cell, requireNonNullElse(mark, DecimalMark.POINT));
        return figure == null
                ? null
                : figure.decimal(Unit.DECIMAL).stripTrailingZeros().toPlainString();
    }

    /** A label that is a number with a mark in it may be an attribute's value, so it is stored as numbers are. */
    private String label(Cell cell) {
        boolean notated = cell.text().indexOf('.') >= 0
                || cell.text().indexOf(',') >= 0
                || cell.text().endsWith("%");
        return notated && Figure.isIn(cell) ? requireNonNullElse(decimal(cell), oneLine(cell)) : oneLine(cell);
    }

    private static String oneLine(Cell cell) {
        return cell.text().replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
    }

    private @Nullable String sex(Cell cell) {
        String text = Attribute.folded(cell.text());
        return MALE.contains(text)
                ? "male"
                : FEMALE.contains(text)
                        ? "female"
                        : text.equals("p") ? notation().sexOfP() : null;
    }

    private @Nullable LocalDate date(Cell cell) {
        DateOrder order = file.corrections().dateOrder();
        if (order != null) {
            return Dates.of(cell, order);
        }
        LocalDate dayFirst = Dates.of(cell, DateOrder.DAY_FIRST);
        LocalDate monthFirst = Dates.of(cell, DateOrder.MONTH_FIRST);
        if (dayFirst != null && monthFirst != null && !dayFirst.equals(monthFirst)) {
            throw new Unsettled(Refusal.malformed(
                    "dateOrder",
                    Findings.place("", cell) + ": " + Wording.quoted(cell.text())
                            + " reads two ways. Set dateOrder to day-first or month-first"));
        }
        return dayFirst != null ? dayFirst : monthFirst;
    }

    /** Reads the file once more, the first time that a cell needs it. */
    private Notation notation() {
        if (notation == null) {
            List<Cell> voters = new ArrayList<>();
            Set<String> sexes = new HashSet<>();
            file.forEachRow(row -> {
                for (int column = 0; column < headings.names().size(); column++) {
                    Cell cell = row.cell(headings.places().get(column));
                    Field field = headings.fields().get(column).orElse(null);
                    if (field == Field.SEX && cell.text().length() == 1) {
                        sexes.add(Attribute.folded(cell.text()));
                    } else if (voters.size() < VOTERS
                            && !TEXTS.contains(field)
                            && !isPlainWhole(cell.text())
                            && cell.text().chars().anyMatch(Character::isDigit)
                            && DecimalMark.shownBy(Stream.of(cell)) != null) {
                        voters.add(cell);
                    }
                }
            });
            notation = new Notation(
                    DecimalMark.shownBy(voters.stream()),
                    sexes.contains("l") == sexes.contains("w") ? null : sexes.contains("l") ? "female" : "male");
        }
        return notation;
    }

    /** A question about the whole file, which skipping a row would not answer. */
    static final class Unsettled extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final Refusal question;

        Unsettled(Refusal question) {
            super(question);
            this.question = question;
        }
    }
}
