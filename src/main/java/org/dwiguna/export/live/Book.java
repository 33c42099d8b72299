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
import java.util.function.IntFunction;
import java.util.stream.Stream;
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

    private final Contract contract;
    private final Map<String, Named> inputs = new LinkedHashMap<>();
    private final Map<String, Integer> rowOfInput = new HashMap<>();
    private final List<Named> workings = new ArrayList<>();
    private final Grid yearlyInputs;
    private final List<Grid> sheets = new ArrayList<>();
    private final List<Grid> trials = new ArrayList<>();

    Book(Contract contract) {
        this.contract = contract;
        yearlyInputs = newGrid("Yearly inputs", "Values from the tables and models that the run used. Type over them.");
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

    Grid sheet(String name, String note, boolean trial) {
        Grid grid = newGrid(name, note);
        (trial ? trials : sheets).add(grid);
        return grid;
    }

    /** Gives the input's name. */
    String input(String section, String label, String name, Format format, double value) {
        inputs.putIfAbsent(name, new Named(section, label, name, format, value));
        return name;
    }

    String money(PlacedRow<?> placed, String field, @Nullable Double value) {
        return input(placed, field, Format.MONEY, value);
    }

    String percent(PlacedRow<?> placed, String field, @Nullable Double value) {
        return input(placed, field, Format.PERCENT, value);
    }

    /** One field of a row; 0 when the row leaves it out. */
    String input(PlacedRow<?> placed, String field, Format format, @Nullable Double value) {
        if (value == null) {
            return Formulas.ZERO;
        }
        Years years = placed.row().years();
        String label = requireNonNullElse(placed.row().name(), placed.id())
                + (years == null ? "" : years.first() == years.last() ? ", year " + years : ", years " + years)
                + ": " + Headings.inWords(field.replace('.', ' ')).toLowerCase(Locale.ROOT);
        String name = nameOf(placed) + "_" + field.replace('.', '_');
        rowOfInput.put(name, placed.index());
        return input(sectionOf(placed.table()), label, name, format, value);
    }

    /** One option of a basis. */
    String input(Purpose basis, String field, Format format, double value) {
        return input(sectionOf(basis.path()), Headings.inWords(field), Wording.of(basis) + "_" + field, format, value);
    }

    /** The cell for one year in a column of inputs. */
    String yearlyInput(String key, String heading, Format format, IntFunction<@Nullable Double> values, int t) {
        yearlyInputs.input(key, heading, format, values);
        return yearlyInputs.at("{" + key + "}", t);
    }

    /** Gives the working's name. */
    String working(String section, String label, String name, Format format, String formula) {
        workings.add(new Named(section, label, name, format, formula));
        return name;
    }

    /** A multiple of the sum assured, which is an input only where something uses it. */
    String ofSumAssured(String multiple) {
        return multiple.equals(Formulas.ZERO)
                ? multiple
                : Formulas.times(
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

    <R extends Row> Stream<PlacedRow<R>> rowsIn(int year, String table, Class<R> type) {
        return rows(table, type).stream().filter(placed -> placed.row().span().contains(year));
    }

    /** Such as {@code profit_lapses_0}. */
    static String nameOf(PlacedRow<?> placed) {
        return placed.table().replace("bases.", "").replace('.', '_') + "_" + placed.index();
    }

    private static String sectionOf(String path) {
        return Headings.inWords(path.replaceFirst("bases\\.(\\w+)", "$1 basis").replace(".", ": "));
    }

    private Grid newGrid(String name, String note) {
        return new Grid(name, note, contract.years(), contract.policy().age());
    }
}
