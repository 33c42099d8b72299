package org.dwiguna.policies;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Contract;

/** The columns that a run's figures are split by. */
public final class Grouping {
    static final int MOST_GROUPS = 1000;

    private final List<String> columns;
    private final List<BiFunction<Holding, Contract, String>> readers;

    public Grouping(List<String> columns) {
        this.columns = columns;
        readers = columns.stream().map(Grouping::reader).toList();
    }

    List<String> columns() {
        return columns;
    }

    List<String> keyOf(Holding row, Book book, Contract contract) {
        if (columns.isEmpty()) {
            return List.of();
        }
        String[] key = new String[columns.size()];
        for (int place = 0; place < key.length; place++) {
            key[place] = switch (columns.get(place)) {
                case "product" -> book.code();
                case "version" -> book.version() == 0 ? "" : Integer.toString(book.version());
                default -> readers.get(place).apply(row, contract);
            };
        }
        return List.of(key);
    }

    static void checkCount(int groups) {
        if (groups > MOST_GROUPS) {
            throw Refusal.uncalculable(
                    "groupBy",
                    "makes more than " + MOST_GROUPS
                            + " groups. Add a column of bands, or download the results by policy.");
        }
    }

    /** Column by column; numbers by size, and before texts. */
    static int compare(List<String> one, List<String> other) {
        Comparator<String> order = Comparator.<String>comparingDouble(
                        text -> text.matches("-?\\d{1,18}(\\.\\d+)?") ? Double.parseDouble(text) : Double.MAX_VALUE)
                .thenComparing(Comparator.naturalOrder());
        return Arrays.compare(one.toArray(String[]::new), other.toArray(String[]::new), order);
    }

    private static BiFunction<Holding, Contract, String> reader(String column) {
        Field field = Field.named(column).orElse(null);
        if (field == Field.TERM || field == Field.PREMIUM_TERM) {
            return (row, contract) ->
                    Integer.toString(field == Field.TERM ? contract.years() : contract.premiumYears());
        }
        return field != null ? (row, contract) -> field.text(row) : (row, contract) -> label(row, contract, column);
    }

    private static String label(Holding row, Contract contract, String column) {
        Object value = requireNonNullElse(contract.policy().attributes(), Map.<String, Object>of())
                .get(column);
        if (value == null) {
            value = requireNonNullElse(row.labels(), Map.<String, String>of()).get(column);
        }
        if (value == null) {
            value = requireNonNullElse(contract.definition().attributes(), List.<Attribute>of()).stream()
                    .filter(attribute -> attribute.name().equals(column))
                    .findFirst()
                    .map(Attribute::byDefault)
                    .orElse("");
        }
        return value instanceof Double number ? Wording.number(number) : value.toString();
    }
}
