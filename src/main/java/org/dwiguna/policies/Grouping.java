package org.dwiguna.policies;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Life;

/** The columns that a run's figures are split by. */
public final class Grouping {
    private final List<String> columns;
    private final boolean ignoresCase;
    private final boolean splitsKinds;
    private final List<BiFunction<Entry, PolicyCell.Member, String>> readers;

    public Grouping(List<String> columns) {
        this(columns, true);
    }

    @Internal
    public Grouping(List<String> columns, boolean ignoresCase) {
        this.ignoresCase = ignoresCase;
        this.columns = columns;
        splitsKinds = Stream.of(Field.ID, Field.COUNT, Field.SUM_ASSURED, Field.PREMIUM)
                .map(Field::column)
                .anyMatch(columns::contains);
        readers = columns.stream().map(Grouping::reader).toList();
    }

    List<String> columns() {
        return columns;
    }

    /** Whether rows of one kind may be in different groups. */
    boolean splitsKinds() {
        return splitsKinds;
    }

    /** What the keys of one group have in common, however each row spells them. */
    List<String> identityOf(List<String> key) {
        return ignoresCase && !key.isEmpty()
                ? key.stream().map(Attribute::folded).toList()
                : key;
    }

    List<String> keyOf(Entry row, Book book, PolicyCell.Member member) {
        if (columns.isEmpty()) {
            return List.of();
        }
        String[] key = new String[columns.size()];
        for (int place = 0; place < key.length; place++) {
            key[place] = switch (columns.get(place)) {
                case "product" -> book.code();
                case "version" -> book.version() == 0 ? "" : Integer.toString(book.version());
                default -> readers.get(place).apply(row, member);
            };
        }
        return List.of(key);
    }

    /** Column by column; numbers by size, and before texts. */
    @Internal
    public static int compare(List<String> one, List<String> other) {
        Comparator<String> order = Comparator.<String>comparingDouble(
                        text -> requireNonNullElse(Labels.number(text), Double.MAX_VALUE))
                .thenComparing(Comparator.naturalOrder());
        return Arrays.compare(one.toArray(String[]::new), other.toArray(String[]::new), order);
    }

    /** What a row may leave to the product, to pricing or to its issue date is grouped by the value that it got. */
    private static BiFunction<Entry, PolicyCell.Member, String> reader(String column) {
        Field field = Field.named(column).orElse(null);
        if (field == null) {
            return (row, member) -> label(row.holding(), member.alike().contract(), column);
        }
        if (field.mayNameLabel()) {
            return (row, member) -> field.text(row).isEmpty()
                    ? label(row.holding(), member.alike().contract(), column)
                    : field.text(row);
        }
        return switch (field) {
            case AGE ->
                (row, member) ->
                        Integer.toString(member.alike().contract().policy().age());
            case SECOND_AGE ->
                (row, member) -> {
                    Life second = member.alike().contract().policy().secondLife();
                    return second == null ? "" : Integer.toString(second.age());
                };
            case SMOKER ->
                (row, member) -> Boolean.toString(
                        Boolean.TRUE.equals(row.holding().policy().life().smoker()));
            case FREQUENCY ->
                (row, member) -> Integer.toString(row.holding().policy().instalments());
            case TERM ->
                (row, member) -> Integer.toString(member.alike().contract().years());
            case PREMIUM_TERM ->
                (row, member) -> Integer.toString(member.alike().contract().premiumYears());
            case PREMIUM ->
                (row, member) -> Wording.number(
                        requireNonNullElse(member.contract().policy().premium(), 0.0));
            case DURATION_MONTHS ->
                (row, member) -> Integer.toString(member.alike().months());
            default -> (row, member) -> field.text(row);
        };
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
