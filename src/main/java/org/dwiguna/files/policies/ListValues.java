package org.dwiguna.files.policies;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.Codes;
import org.dwiguna.files.cells.Cell;
import org.dwiguna.files.cells.ColumnMeaning;
import org.dwiguna.files.cells.DateOrder;
import org.dwiguna.files.cells.Dates;
import org.dwiguna.files.cells.DecimalMark;
import org.dwiguna.files.cells.Figure;
import org.dwiguna.files.cells.TabularFile;
import org.dwiguna.files.cells.Unit;
import org.dwiguna.policies.Field;
import org.dwiguna.policies.Labels;
import org.jspecify.annotations.Nullable;

/** Turns the cells of an uploaded list into their stored text. */
final class ListValues {
    static final int LONGEST_TEXT = 200;

    /** About 20 MB, with each entry's own room counted as so many characters. */
    private static final int MOST_REMEMBERED = 20_000_000;

    private static final int ENTRY_CHARACTERS = 120;

    private static final Pattern PLAIN_DECIMAL = Pattern.compile("-?\\d+\\.\\d+");

    /** A day, a month and a year, apart or as eight digits. */
    private static final Pattern FULL_DATE = Pattern.compile(
            "(\\d{1,4}[-/. ]+(\\d\\d?|\\p{L}{3,})[-/. ]+\\d{1,4}|\\p{L}{3,}[-/. ]+\\d\\d?[-/., ]+\\d{2,4})([ T].*)?|(19|20)\\d{6}");

    /** A spreadsheet's count of days, which is a date only in a column that is known to hold them. */
    private static final Pattern SERIAL = Pattern.compile("(\\d{5}|\\d{8})([.,]0+)?");

    /** What some systems write for a policy that has not ended. */
    private static final Pattern NEVER = Pattern.compile("[-0/.]+|9999[-/.]?12[-/.]?31|(31[-/.]12|12[-/.]31)[-/.]9999");

    private static final Set<@Nullable Field> AMOUNTS = EnumSet.of(Field.SUM_ASSURED, Field.PREMIUM, Field.FUND);

    /** A whole number of so many digits is within the range of an amount. */
    private static final int AMOUNT_DIGITS =
            Long.toString((long) Quantity.AMOUNT.max()).length() - 1;

    private final Notation notation;
    private final @Nullable DateOrder givenOrder;
    private final Messages warnings;
    private final Messages cautions;
    private final Set<String> warnedOf = new HashSet<>();

    /** A long list repeats its ages, dates and words, and each is read once. */
    private final IdentityHashMap<ListColumn, Map<String, String>> seenInColumn = new IdentityHashMap<>();

    private int rememberedCharacters;

    /** {@code cautions} takes the warnings that a run must repeat. */
    ListValues(TabularFile file, ListHeadings headings, Messages warnings, Messages cautions) {
        this.notation = new Notation(file, headings);
        this.givenOrder = file.corrections().dateOrder();
        this.warnings = warnings;
        this.cautions = cautions;
    }

    /** The mark that its numbers have been read with. */
    DecimalMark markSoFar() {
        return notation.markSoFar();
    }

    /** Whether it looks like a date wherever it stands. */
    static boolean isFullDate(Cell cell) {
        return cell.type() == Cell.Type.DATE || (FULL_DATE.matcher(cell.text()).matches() && Dates.isIn(cell));
    }

    /**
     * The stored text of a cell. An instalment is not yet multiplied by the row's frequency.
     *
     * @throws Refusal naming the column
     */
    String of(Cell cell, ListColumn column) {
        if (cell.type() != Cell.Type.TEXT || column.field() == Field.ID) {
            return read(cell, column);
        }
        if (AMOUNTS.contains(column.field()) && isStoredAmount(cell.text(), column)) {
            return cell.text();
        }
        Map<String, String> seen = seenInColumn.computeIfAbsent(column, unseen -> new HashMap<>());
        String stored = seen.get(cell.text());
        if (stored == null) {
            stored = read(cell, column);
            if (rememberedCharacters < MOST_REMEMBERED) {
                rememberedCharacters += ENTRY_CHARACTERS + cell.text().length() + stored.length();
                seen.put(cell.text(), stored);
            }
        }
        return stored;
    }

    private String read(Cell cell, ListColumn column) {

        Field field = column.field();
        String name = column.name();
        if (cell.text().length() > LONGEST_TEXT) {
            throw Refusal.malformed(
                    name, Message.of("lists.long-cell", "is longer than {most} characters", LONGEST_TEXT));
        }
        if (field == null) {
            return column.isClaim() ? claim(cell, column) : label(cell, column);
        }
        if (cell.isError()) {
            throw Refusal.malformed(
                    name,
                    Message.of(
                            "lists.failed-formula",
                            "cell {cell} holds a formula that failed or was saved without its result: {error}",
                            cell.columnName() + cell.line(),
                            cell.text()));
        }
        if (cell.isMissing()
                || (field == Field.EXIT_DATE && NEVER.matcher(cell.text()).matches())) {
            if (field == Field.COUNT) {
                throw Refusal.malformed(name, missing());
            }
            if (!cell.isBlank() && warnedOf.add(name)) {
                warnings.add(Message.of(
                        "lists.placeholders",
                        "The column {column} has cells such as {text:quoted}, first on line {line:text}. They are read as blank.",
                        name,
                        cell.text(),
                        cell.line()));
            }
            return "";
        }
        String stored = switch (field) {
            case ID -> cell.isTotal() ? null : oneLine(cell);
            case PRODUCT -> Codes.isValid(cell.text()) ? cell.text() : null;
            case SEX, SECOND_SEX, PAYOR_SEX ->
                cell.text().equalsIgnoreCase("p") ? notation.sexOfP() : ListWords.sex(cell.text());
            case SMOKER, SECOND_SMOKER, PAYOR_SMOKER -> text(Labels.flag(cell.text()));
            case STATUS -> ListWords.status(cell.text());
            case FREQUENCY -> frequency(cell);
            case ISSUE_DATE -> text(date(cell));
            // A year or a month alone would be read as its first day, and could give the wrong age.
            case DATE_OF_BIRTH, SECOND_DATE_OF_BIRTH, PAYOR_DATE_OF_BIRTH, EXIT_DATE -> day(cell);
            case AGE, SECOND_AGE, PAYOR_AGE -> whole(cell, column, Quantity.AGE);
            case TERM, PREMIUM_TERM -> whole(cell, column, Quantity.YEARS);
            case VERSION -> whole(cell, column, Quantity.VERSION);
            case DURATION_MONTHS -> months(cell, column);
            case COUNT -> number(cell, column, Quantity.AMOUNT);
            case SUM_ASSURED, PREMIUM, TOP_UP, FUND -> amount(cell, column);
        };
        if (stored == null) {
            throw isNot(cell, column, wanted(field));
        }
        return stored;
    }

    static Message missing() {
        return Message.of("lists.missing", "is missing");
    }

    /** A stored number, multiplied exactly. */
    static String times(String number, BigDecimal factor, String name, Quantity range) {
        return within(
                new BigDecimal(number).multiply(factor).stripTrailingZeros().toPlainString(), name, range);
    }

    static String oneLine(Cell cell) {
        return cell.text().replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
    }

    private static Message wanted(Field field) {
        return switch (field) {
            case ID -> Message.of("lists.want-policy", "a policy: delete the row of totals");
            case PRODUCT -> Message.of("lists.want-product", "a product's code");
            case SEX, SECOND_SEX, PAYOR_SEX -> Message.of("lists.want-sex", "male or female");
            case SMOKER, SECOND_SMOKER, PAYOR_SMOKER -> Message.of("lists.want-flag", "yes or no");
            case STATUS -> Message.of("lists.want-status", "active, death, lapse, surrender or maturity");
            case FREQUENCY -> Message.of("lists.want-frequency", "1, 2, 4 or 12");
            case DURATION_MONTHS -> Message.of("lists.want-months", "a number of months");
            default -> Message.of("lists.want-date", "a date that reads one way only, such as 2030-01-31");
        };
    }

    private static Refusal isNot(Cell cell, ListColumn column, Message wanted) {
        return Refusal.malformed(
                column.name(), Message.of("lists.is-not", "{text:quoted} is not {wanted}", cell.text(), wanted));
    }

    private static @Nullable String text(@Nullable Object value) {
        return value == null ? null : value.toString();
    }

    private @Nullable String frequency(Cell cell) {
        String known = ListWords.frequency(cell.text());
        String number = known == null ? decimal(cell, false, Unit.DECIMAL) : null;
        return number == null ? known : ListWords.frequency(number);
    }

    private @Nullable String months(Cell cell, ListColumn column) {
        String months = whole(cell, column, Quantity.NUMBER);
        return months.length() < 6 ? months : null;
    }

    private String amount(Cell cell, ListColumn column) {
        if (cell.type() == Cell.Type.PERCENTAGE || cell.text().endsWith("%")) {
            throw Refusal.malformed(
                    column.name(), Message.of("lists.percentage", "is a percentage, and must be an amount"));
        }
        String amount = number(cell, column, Quantity.AMOUNT);
        ColumnMeaning.Period period = column.meaning().period();
        return period == null
                ? amount
                : times(amount, BigDecimal.valueOf(period.inAYear()), column.name(), Quantity.AMOUNT);
    }

    private String whole(Cell cell, ListColumn column, Quantity range) {
        String number = number(cell, column, range);
        if (number.contains(".")) {
            throw isNot(cell, column, Message.of("lists.want-whole", "a whole number"));
        }
        return number;
    }

    private String number(Cell cell, ListColumn column, Quantity range) {
        String text = isPlainWhole(cell.text()) ? cell.text() : decimal(cell, false, Unit.DECIMAL);
        if (text == null) {
            throw isNot(
                    cell,
                    column,
                    Figure.isIn(cell)
                            ? Message.of("lists.want-marked", "a number when the decimal mark is a {mark}", markSoFar())
                            : Message.of("lists.want-number", "a number"));
        }
        Double scale = column.meaning().scale();
        return scale == null
                ? within(text, column.name(), range)
                : times(text, BigDecimal.valueOf(scale), column.name(), range);
    }

    private static String within(String number, String name, Quantity range) {
        Message fault = range.fault(Double.parseDouble(number));
        if (fault != null) {
            throw Refusal.malformed(name, fault);
        }
        return number;
    }

    /** Whether an amount is stored just as it is written. Amounts seldom repeat, so those are not remembered. */
    private static boolean isStoredAmount(String text, ListColumn column) {
        return !text.isEmpty()
                && text.length() <= AMOUNT_DIGITS
                && column.meaning().scale() == null
                && column.meaning().period() == null
                && isPlainWhole(text);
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

    private @Nullable String decimal(Cell cell, boolean isLabel, Unit unit) {
        DecimalMark mark = Notation.isMarked(cell) ? notation.mark(isLabel) : DecimalMark.POINT;
        if (mark == null && DecimalMark.matters(cell)) {
            throw new Unsettled(Refusal.malformed("decimalMark", DecimalMark.questionOf("", cell)));
        }
        Figure figure = Figure.of(cell, requireNonNullElse(mark, DecimalMark.POINT));
        return figure == null ? null : figure.decimal(unit).stripTrailingZeros().toPlainString();
    }

    /**
     * A label that is a number with a mark in it may be an attribute's value, so it is stored with a decimal point and no
     * other mark. One that is already so keeps its zeros, since it may as well be a code.
     */
    private String label(Cell cell, ListColumn column) {
        String text = cell.text();
        if (column.place() == 0 && cell.isTotal() && warnedOf.add("")) {
            cautions.add(Message.of(
                    "lists.totals",
                    "Line {line:text} starts with {text:quoted}. If it is a row of totals, delete it: it is not told from a policy.",
                    cell.line(),
                    text));
        }
        if (cell.isError() && warnedOf.add(column.name())) {
            cautions.add(Message.of(
                    "lists.failed-label",
                    "The column {column:quoted} has formulas that failed or have no result, first on line {line:text}. They are"
                            + " kept as text.",
                    column.name(),
                    cell.line()));
        }
        Double scale = column.meaning().scale();
        Unit unit = column.meaning().unit();
        boolean converted = scale != null || unit != null;
        boolean notated = converted || text.indexOf('.') >= 0 || text.indexOf(',') >= 0 || text.endsWith("%");
        String number =
                notated && Figure.isIn(cell) ? decimal(cell, true, requireNonNullElse(unit, Unit.DECIMAL)) : null;
        if (number != null && converted) {
            return times(number, BigDecimal.valueOf(requireNonNullElse(scale, 1.0)), column.name(), Quantity.NUMBER);
        }
        boolean stays = number == null
                || (cell.type() == Cell.Type.TEXT
                        && PLAIN_DECIMAL.matcher(text).matches()
                        && new BigDecimal(text).compareTo(new BigDecimal(number)) == 0);
        return stays ? oneLine(cell) : requireNonNull(number);
    }

    /** A yes or a no, or the date of the claim. */
    private String claim(Cell cell, ListColumn column) {
        if (!cell.isError() && (cell.isMissing() || NEVER.matcher(cell.text()).matches())) {
            return "";
        }
        Boolean flag = Labels.flag(cell.text());
        String stored = flag != null ? flag.toString() : day(cell);
        if (stored == null) {
            throw isNot(cell, column, Message.of("lists.want-claim", "yes, no or the date of the claim"));
        }
        return stored;
    }

    private @Nullable String day(Cell cell) {
        return cell.type() == Cell.Type.DATE
                        || FULL_DATE.matcher(cell.text()).matches()
                        || SERIAL.matcher(cell.text()).matches()
                ? text(date(cell))
                : null;
    }

    private @Nullable LocalDate date(Cell cell) {
        if (givenOrder != null) {
            return Dates.of(cell, givenOrder);
        }
        LocalDate dayFirst = Dates.of(cell, DateOrder.DAY_FIRST);
        LocalDate monthFirst = Dates.of(cell, DateOrder.MONTH_FIRST);
        if (dayFirst == null || monthFirst == null || dayFirst.equals(monthFirst)) {
            return dayFirst != null ? dayFirst : monthFirst;
        }
        DateOrder order = notation.dateOrder();
        if (order == null) {
            throw new Unsettled(Refusal.malformed(
                    "dateOrder",
                    Message.of(
                            "lists.ask-date-order",
                            "line {line:text}, column {column}: {text:quoted} reads two ways. Set `dateOrder` to day-first or month-first",
                            cell.line(),
                            cell.columnName(),
                            cell.text())));
        }
        return order == DateOrder.DAY_FIRST ? dayFirst : monthFirst;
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
