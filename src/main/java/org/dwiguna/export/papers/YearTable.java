package org.dwiguna.export.papers;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.dwiguna.export.print.Paper;

/** A table with a row for each year, built a column at a time. */
final class YearTable {
    private final Words words;
    private final int first;
    private final int last;
    private final List<Paper.Column> columns = new ArrayList<>();
    private final List<IntFunction<String>> cells = new ArrayList<>();
    private int keys;
    private IntPredicate shown = year -> true;

    YearTable(Words words, int first, int last) {
        this.words = words;
        this.first = first;
        this.last = last;
        key(words.say("Year", "Tahun"), Integer::toString);
    }

    /** A column that tells the rows apart. */
    YearTable key(String title, IntFunction<String> cell) {
        keys++;
        return column("", title, cell);
    }

    YearTable column(String group, String title, IntFunction<String> cell) {
        columns.add(new Paper.Column(group, title, true));
        cells.add(cell);
        return this;
    }

    YearTable amounts(String group, String title, IntToDoubleFunction amount) {
        return column(group, title, year -> words.amount(amount.applyAsDouble(year)));
    }

    /** The same, unless it would show nothing but 0. */
    YearTable ifAny(String group, String title, IntToDoubleFunction amount) {
        return any(amount) ? amounts(group, title, amount) : this;
    }

    boolean any(IntToDoubleFunction amount) {
        return IntStream.rangeClosed(first, last)
                .anyMatch(year -> !words.amount(amount.applyAsDouble(year)).equals(words.amount(0)));
    }

    YearTable only(IntPredicate years) {
        shown = years;
        return this;
    }

    boolean isEmpty() {
        return columns.size() == keys;
    }

    void addTo(Paper.Body body) {
        if (!isEmpty()) {
            body.table(
                    columns,
                    keys,
                    IntStream.rangeClosed(first, last)
                            .filter(shown)
                            .mapToObj(year ->
                                    cells.stream().map(cell -> cell.apply(year)).toList())
                            .toList());
        }
    }
}
