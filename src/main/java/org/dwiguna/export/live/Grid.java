package org.dwiguna.export.live;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;
import org.dwiguna.engine.input.Internal;
import org.jspecify.annotations.Nullable;

/**
 * A sheet with a row for each t from 0, at issue, to the last step. In its formulas {@code {key}} stands for a column's cell
 * in the same row, {@code {key<}} for the one above,
 * {@code {key>}} for the one below and {@code {key:}} for them all.
 */
public final class Grid {
    /** The rows above t = 0: the title, a note and the headings. */
    public static final int HEAD = 3;

    private static final Pattern CELL = Pattern.compile("\\{(\\w+)([<>:]?)}");

    /** Each cell is a formula as text, a number, a {@link Label}, or null when blank. */
    public record Column(String heading, Format format, boolean input, List<@Nullable Object> cells) {}

    /** Words, which are never read as a formula. */
    @Internal
    public record Label(String text) {}

    private final String name;
    private final String note;
    private final int last;
    private final List<Column> columns = new ArrayList<>();
    private final Map<String, String> letters = new HashMap<>();

    /** With no columns yet. */
    Grid(String name, String note, int rows) {
        this.name = name;
        this.note = note;
        last = rows - 1;
    }

    /** With the year, any month, and the age of each step. */
    Grid(String name, String note, int years, int stepsPerYear, int age) {
        this(name, note, years * stepsPerYear + 1);
        put("year", new Column("Year", Format.WHOLE, false, cells(t -> (t + stepsPerYear - 1) / stepsPerYear)));
        if (stepsPerYear > 1) {
            values("month", "Month from issue", Format.WHOLE, t -> (double) t);
        }
        put(
                "age",
                new Column(
                        "Age at its start",
                        Format.WHOLE,
                        false,
                        cells(t -> t == 0 ? null : age + (t - 1) / stepsPerYear)));
    }

    public String name() {
        return name;
    }

    public String note() {
        return note;
    }

    /** With every formula in A1 notation. */
    public List<Column> columns() {
        return columns.stream()
                .map(column -> new Column(
                        column.heading,
                        column.format,
                        column.input,
                        cells(t -> column.cells.get(t) instanceof String formula
                                ? resolve(formula, t)
                                : column.cells.get(t))))
                .toList();
    }

    /** A column for the steps, blank at issue. Gives its cell, or the constant if it is 0 or 1 throughout. */
    String bySteps(String key, String heading, Format format, IntFunction<String> formula) {
        List<@Nullable Object> cells = cells(t -> t == 0 ? null : formula.apply(t));
        for (String constant : List.of(FormulaText.ZERO, FormulaText.ONE)) {
            if (cells.subList(1, last + 1).stream().allMatch(constant::equals)) {
                return constant;
            }
        }
        return put(key, new Column(heading, format, false, cells));
    }

    /** A column with a value at issue too. */
    String fromIssue(String key, String heading, Format format, IntFunction<String> formula) {
        return put(key, new Column(heading, format, false, cells(formula::apply)));
    }

    /** A column of numbers that are not inputs. */
    String values(String key, String heading, Format format, IntFunction<Double> value) {
        return put(key, new Column(heading, format, false, cells(value::apply)));
    }

    /** A number to type over. Its column is added when it is first needed, and is blank in rows that nothing reads. */
    String input(String key, String heading, Format format, int t, double value) {
        if (!letters.containsKey(key)) {
            put(key, new Column(heading, format, true, cells(row -> null)));
        }
        columns.get(CellReference.convertColStringToIndex(letters.get(key)))
                .cells
                .set(t, value);
        return at("{" + key + "}", t);
    }

    void labels(String key, String heading, IntFunction<String> text) {
        put(key, new Column(heading, Format.FLAG, false, cells(t -> new Label(text.apply(t)))));
    }

    /** Makes a column's first cell the sum of those below it. */
    void addUpInFirstRow(String key) {
        String letter = requireNonNull(letters.get(key));
        columns.get(CellReference.convertColStringToIndex(letter))
                .cells
                .set(0, "SUM(" + letter + (HEAD + 2) + ":" + letter + (HEAD + 1 + last) + ")");
    }

    int cellCount() {
        return columns.size() * (last + 1);
    }

    /** A formula of this sheet in row t, as another sheet writes it. */
    String at(String formula, int t) {
        return CELL.matcher(formula)
                .replaceAll(cell -> Matcher.quoteReplacement("'" + name + "'!" + resolve(cell.group(), t)));
    }

    /** The same formula a row earlier. */
    static String previous(String formula) {
        return formula.replace("}", "<}");
    }

    static String next(String formula) {
        return formula.replace("}", ">}").replace("<>}", "}");
    }

    private String put(String key, Column column) {
        if (letters.put(key, CellReference.convertNumToColString(columns.size())) != null) {
            throw new IllegalStateException(name + " already has the column " + key);
        }
        columns.add(column);
        return "{" + key + "}";
    }

    private String resolve(String formula, int t) {
        return CELL.matcher(formula).replaceAll(cell -> {
            String letter = requireNonNull(letters.get(cell.group(1)), cell.group(1));
            int row = HEAD + 1 + t;
            return switch (cell.group(2)) {
                case "<" -> letter + (row - 1);
                case ">" -> letter + (row + 1);
                case ":" -> letter + (HEAD + 1) + ":" + letter + (HEAD + 1 + last);
                default -> letter + row;
            };
        });
    }

    private List<@Nullable Object> cells(IntFunction<@Nullable Object> cell) {
        List<@Nullable Object> cells = new ArrayList<>();
        IntStream.rangeClosed(0, last).forEach(t -> cells.add(cell.apply(t)));
        return cells;
    }
}
