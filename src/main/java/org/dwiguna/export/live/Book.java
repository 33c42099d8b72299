package org.dwiguna.export.live;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.Row;
import org.jspecify.annotations.Nullable;

/** The sheets of one policy's model, as they are being built. */
public final class Book {
    /** A named cell: a number to type over, or a formula. */
    public record Named(String section, String label, String name, Format format, Object content) {}

    /** The working that is TRUE once a search for the premium has converged, where one is needed. */
    public static final String SETTLED = "trialsSettled";

    static final String POLICY = "Policy";

    private static final String INPUTS_NOTE = "Values from the tables and models that the run used. Type over them.";

    /** A cell takes about a kilobyte until the file is written. */
    private static final int MOST_CELLS = 150_000;

    /** Thrown when a model would have more cells than a server should hold. */
    @Internal
    public static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Contract contract;
    private final Map<String, Named> inputs = new LinkedHashMap<>();
    private final Map<String, Integer> rowOfInput = new HashMap<>();
    private final List<Named> workings = new ArrayList<>();
    private final Grid yearlyInputs;
    private final LookupSheets lookups;
    private @Nullable Grid monthlyInputs;
    private final List<Grid> sheets = new ArrayList<>();
    private final List<Grid> trials = new ArrayList<>();

    Book(Contract contract) {
        this.contract = contract;
        yearlyInputs = new Grid(
                "Yearly inputs",
                INPUTS_NOTE,
                contract.years(),
                1,
                contract.policy().age());
        lookups = new LookupSheets(this);
    }

    /** The policy's first, then the bases', then each table's. */
    public List<Named> inputs() {
        Comparator<Named> bySection = Comparator.comparing((Named input) -> !input.section.equals(POLICY))
                .thenComparing(input -> !input.section.contains("basis"))
                .thenComparing(Named::section)
                .thenComparing(input -> rowOfInput.getOrDefault(input.name, 0));
        return inputs.values().stream().sorted(bySection).toList();
    }

    public List<Named> workings() {
        return workings;
    }

    public Grid yearlyInputs() {
        return yearlyInputs;
    }

    /** Further sheets of inputs: rates that change within a year, and lookups that formulas search. */
    @Internal
    public List<Grid> otherInputs() {
        return Stream.concat(Stream.ofNullable(monthlyInputs), lookups.sheets().stream())
                .toList();
    }

    /** The run's own projection first, then those that it draws on. */
    public List<Grid> sheets() {
        List<Grid> latestFirst = new ArrayList<>(sheets);
        Collections.reverse(latestFirst);
        return latestFirst;
    }

    /** The projections at the premiums that were tried on the way to the answer. */
    public List<Grid> trials() {
        return trials;
    }

    Contract contract() {
        return contract;
    }

    LookupSheets lookups() {
        return lookups;
    }

    /** What a row of a projection is called. */
    String step() {
        return contract.stepsPerYear() == 1 ? "year" : "month";
    }

    /** Refuses to go on when the sheets so far, and so many more cells, are too many. */
    void checkRoom(int more) {
        if (more
                        + Stream.of(sheets, trials, otherInputs())
                                .flatMap(List::stream)
                                .mapToLong(Grid::cellCount)
                                .sum()
                > MOST_CELLS) {
            throw new TooLarge();
        }
    }

    /** A sheet whose rows are not steps. */
    Grid table(String name, String note, int rows) {
        checkRoom(3 * rows);
        return new Grid(name, note, rows);
    }

    Grid sheet(String name, String note, boolean trial) {
        checkRoom(0);
        Grid grid = newGrid(name, note);
        (trial ? trials : sheets).add(grid);
        return grid;
    }

    /** Gives the input's name. */
    String input(String section, String label, String name, Format format, double value) {
        inputs.putIfAbsent(name, new Named(section, label, name, format, value));
        return name;
    }

    /** The same, at a place among those of its section. */
    String input(String section, String label, String name, Format format, double value, int place) {
        rowOfInput.put(name, place);
        return input(section, label, name, format, value);
    }

    String money(PlacedRow<?> placed, String field, @Nullable Double value) {
        return input(placed, field, Format.MONEY, value);
    }

    /** One field of a row; 0 when the row leaves it out. */
    String input(PlacedRow<?> placed, String field, Format format, @Nullable Double value) {
        if (value == null) {
            return FormulaText.ZERO;
        }
        Years years = placed.row().years();
        String label = requireNonNullElse(placed.row().name(), placed.id())
                + (years == null ? "" : years.first() == years.last() ? ", year " + years : ", years " + years)
                + ": " + Headings.inWords(field.replace('.', ' ')).toLowerCase(Locale.ROOT);
        String name = nameOf(placed) + "_" + field.replace('.', '_');
        return input(sectionOf(placed.table()), label, name, format, value, placed.index());
    }

    /** One option of a basis. */
    String input(Purpose basis, String field, Format format, double value) {
        return input(sectionOf(basis.path()), Headings.inWords(field), Wording.of(basis) + "_" + field, format, value);
    }

    /** The cell for one year in a column of inputs. */
    String yearlyInput(String key, String heading, Format format, int t, double value) {
        return yearlyInputs.input(key.replaceAll("\\W", "_"), heading, format, t, value);
    }

    String monthlyInput(String key, String heading, Format format, int t, double value) {
        if (monthlyInputs == null) {
            monthlyInputs = newGrid("Monthly inputs", INPUTS_NOTE);
        }
        return monthlyInputs.input(key, heading, format, t, value);
    }

    /** Gives the working's name. */
    String working(String section, String label, String name, Format format, String formula) {
        workings.add(new Named(section, label, name, format, formula));
        return name;
    }

    /** A multiple of the sum assured, which is an input only where something uses it. */
    String ofSumAssured(String multiple) {
        return multiple.equals(FormulaText.ZERO)
                ? multiple
                : FormulaText.times(
                        multiple,
                        input(
                                POLICY,
                                "Sum assured",
                                "sumAssured",
                                Format.MONEY,
                                requireNonNullElse(contract.policy().sumAssured(), 0.0)));
    }

    /** A table's rows that fired, in the order of the definition. */
    <R extends Row> List<PlacedRow<R>> rows(String table, Class<R> type) {
        return contract.rows(table, type).stream()
                .sorted(Comparator.comparingInt(PlacedRow::index))
                .toList();
    }

    /** Such as {@code profit_lapses_0}. */
    static String nameOf(PlacedRow<?> placed) {
        return placed.table().replace("bases.", "").replace('.', '_') + "_" + placed.index();
    }

    private static String sectionOf(String path) {
        return Headings.inWords(path.replaceFirst("bases\\.(\\w+)", "$1 basis").replace(".", ": "));
    }

    private Grid newGrid(String name, String note) {
        return new Grid(
                name,
                note,
                contract.years(),
                contract.stepsPerYear(),
                contract.policy().age());
    }
}
