package org.dwiguna.export.live;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dwiguna.engine.formula.Operation;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.model.Reference;
import org.dwiguna.engine.product.Lookup;
import org.dwiguna.engine.product.LookupRow;
import org.dwiguna.engine.product.LookupRows;

/**
 * Lookups in a workbook. Where the keys follow from the year and the life, the formula reads the one row's figure as an
 * input. Where they follow an amount, the rows that the policy could reach get a sheet, and the formula searches it.
 */
final class LookupSheets {
    private static final double NO_END = 1e300;

    /** A lookup as one formula calls it. */
    private record Use(String name, List<Set<Object>> fixedKeys, List<String> texts) {}

    private final Book book;
    private final Reference clock;
    private final Map<Use, Grid> sheets = new LinkedHashMap<>();
    private final IdentityHashMap<List<Expression>, Grid> sheetOfKeys = new IdentityHashMap<>();

    LookupSheets(Book book) {
        this.book = book;
        clock = new Reference(new Model.Builder()
                .build(book.contract().steps(), book.contract().stepsPerYear()));
    }

    List<Grid> sheets() {
        return List.copyOf(sheets.values());
    }

    /** The formula of a lookup's figure in a step. {@code print} writes a key. */
    String figure(Expression.Look look, int step, Function<Expression, String> print) {
        List<Expression> keys = look.arguments();
        if (keys.stream().allMatch(LookupSheets::isFixed)) {
            List<Integer> rows =
                    keysIn(look, keys, step).map(look.rows()::matching).orElse(List.of());
            return rows.size() == 1 ? input(look, rows.get(0)) : "NA()";
        }
        Grid sheet =
                sheetOfKeys.computeIfAbsent(keys, unseen -> sheets.computeIfAbsent(use(look), use -> sheet(look, use)));
        List<String> tests = new ArrayList<>();
        for (int key = 0; key < keys.size(); key++) {
            String value = FormulaText.enclosed(print.apply(byCode(keys.get(key))), "+-*/");
            tests.add(sheet.at("{from" + key + ":},\"<=\"&", 0) + value + "," + sheet.at("{to" + key + ":},\">=\"&", 0)
                    + value);
        }
        String all = String.join(",", tests);
        return "IF(COUNTIFS(" + all + ")=1,SUMIFS(" + sheet.at("{figure:}", 0) + "," + all + "),NA())";
    }

    /** Whether no input of the workbook can move it. */
    private static boolean isFixed(Expression part) {
        return part instanceof Expression.Applied
                ? part.arguments().stream().allMatch(LookupSheets::isFixed)
                : part instanceof Expression.Constant
                        || part instanceof Expression.Clock
                        || part instanceof Expression.Text;
    }

    /** Empty where a key has no value. */
    private Optional<List<Object>> keysIn(Expression.Look look, List<Expression> keys, int step) {
        double[] values = clock.values(keys, step);
        return Arrays.stream(values).anyMatch(Double::isNaN)
                ? Optional.empty()
                : Optional.of(new Expression.Look(look.lookup(), look.rows(), keys, look.texts()).keys(values));
    }

    private String input(Expression.Look look, int row) {
        Lookup lookup = look.lookup();
        LookupRow found = look.rows().get(row);
        int place = requireNonNull(book.contract().definition().lookups()).stream()
                .map(Lookup::name)
                .toList()
                .indexOf(lookup.name());
        String label = IntStream.range(0, lookup.keys().size())
                .mapToObj(key -> lookup.keys().get(key) + " "
                        + (found.keys().get(key) instanceof Double number
                                ? Wording.number(number)
                                : found.keys().get(key)))
                .collect(Collectors.joining(", "));
        String name = "lookups_" + place + "_rows_" + row + "_" + lookup.keys().size();
        return book.input("Lookup: " + lookup.name(), label, name, Format.FACTOR, found.figure(), row);
    }

    /** With every value that each fixed key takes in the term; none for a key that is not fixed. */
    private Use use(Expression.Look look) {
        List<Set<Object>> fixed = look.arguments().stream()
                .map(key -> IntStream.range(0, isFixed(key) ? book.contract().steps() : 0)
                        .mapToObj(step -> keysIn(look, List.of(key), step))
                        .flatMap(values -> values.stream().flatMap(List::stream))
                        .collect(Collectors.toSet()))
                .toList();
        return new Use(look.lookup().name(), fixed, look.texts());
    }

    /** A text stands in it as its place among the formula's texts, so that no spreadsheet reads it as a pattern. */
    private Grid sheet(Expression.Look look, Use use) {
        int count = look.arguments().size();
        List<LookupRow> rows = look.rows().stream()
                .filter(row -> IntStream.range(0, count).allMatch(key -> {
                    LookupRows.Key cell = LookupRows.Key.of(row.keys().get(key));
                    return Expression.Look.isText(look.arguments().get(key))
                            ? use.texts.contains(cell.text())
                            : !Double.isNaN(cell.from())
                                    && (use.fixedKeys.get(key).isEmpty()
                                            || use.fixedKeys.get(key).stream().anyMatch(cell::matches));
                }))
                .toList();
        Grid sheet = book.table(
                "Lookup " + (sheets.size() + 1),
                "The rows of " + use.name
                        + " that this policy could reach. A text key is a number here. Type over the figures.",
                rows.size());
        for (int index = 0; index < count; index++) {
            int key = index;
            boolean isText = Expression.Look.isText(look.arguments().get(key));
            IntFunction<LookupRows.Key> cell =
                    row -> LookupRows.Key.of(rows.get(row).keys().get(key));
            IntFunction<Double> code =
                    row -> (double) use.texts.indexOf(cell.apply(row).text());
            String name = look.lookup().keys().get(key);
            sheet.values(
                    "from" + key,
                    name + " from",
                    Format.FLAG,
                    row -> isText ? code.apply(row) : cell.apply(row).from());
            sheet.values(
                    "to" + key,
                    name + " to",
                    Format.FLAG,
                    row -> isText
                            ? code.apply(row)
                            : Math.min(NO_END, cell.apply(row).to()));
        }
        IntStream.range(0, rows.size())
                .forEach(row -> sheet.input(
                        "figure", "Figure", Format.FACTOR, row, rows.get(row).figure()));
        return sheet;
    }

    private static Expression byCode(Expression key) {
        if (key instanceof Expression.Text text) {
            return Expression.of(text.code());
        }
        List<Expression> parts = key.arguments();
        return Expression.Look.isText(key)
                ? Expression.apply(Operation.IF, parts.get(0), byCode(parts.get(1)), byCode(parts.get(2)))
                : key;
    }
}
