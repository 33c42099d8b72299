package org.dwiguna.files.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.product.MortalityTable;
import org.dwiguna.files.cells.Corrections.SelectLayout;
import org.dwiguna.files.cells.Figure;
import org.dwiguna.files.cells.Findings;
import org.jspecify.annotations.Nullable;

/** Select rates as a file lays them out, before it is known which age labels the rows. */
final class SelectGrid {
    private static final int FEWEST_TO_JUDGE = 3;

    private final List<NavigableMap<Integer, Double>> byYearAndRow = new ArrayList<>();

    SelectGrid(Block block, SelectColumns columns, DeathRates ultimate, Findings findings) {
        String sheet = block.sheet().name();
        for (Column whole : columns.select()) {
            whole.checkKeys(sheet, Axis.AGE, findings);
            NavigableMap<Integer, Double> byRow = new TreeMap<>();
            for (Column.Entry entry : whole.trimmed().entries()) {
                for (Figure figure : Figure.allOf(sheet, List.of(entry.value()), ultimate.mark(), findings)) {
                    byRow.put(entry.key().first(), DeathRates.chance(sheet, figure, ultimate.meaning(), findings));
                }
            }
            byYearAndRow.add(byRow);
        }
    }

    int years() {
        return byYearAndRow.size();
    }

    /** The rates of each age at issue that has one for its first year, as far as they go; null when no age has. */
    MortalityTable.@Nullable Select byIssueAge(SelectLayout layout) {
        NavigableMap<Integer, Double> firstYear = byYearAndRow.get(0);
        List<List<Double>> rates = new ArrayList<>();
        for (int issueAge : firstYear.keySet()) {
            rates.add(IntStream.range(0, years())
                    .mapToObj(year -> rate(layout, issueAge, year))
                    .takeWhile(Objects::nonNull)
                    .toList());
        }
        return firstYear.isEmpty() ? null : new MortalityTable.Select(firstYear.firstKey(), rates);
    }

    /**
     * The layout that the rates themselves point to, or null. Of two lives of one age, the one accepted longer ago
     * dies at least as often; the wrong layout breaks this again and again.
     *
     * @param issueShift how much older than its row an ultimate rate is, if the rows are ages at issue
     */
    @Nullable
    SelectLayout looksLike(DeathRates ultimate, int issueShift) {
        int asIssue = breaches(SelectLayout.ISSUE_AGE, ultimate, issueShift);
        int asAttained = breaches(SelectLayout.ATTAINED_AGE, ultimate, 0);
        if (Math.max(asIssue, asAttained) < FEWEST_TO_JUDGE + 5 * Math.min(asIssue, asAttained)) {
            return null;
        }
        return asIssue < asAttained ? SelectLayout.ISSUE_AGE : SelectLayout.ATTAINED_AGE;
    }

    /** How many rates of the last select year exceed the ultimate rate in their own row. */
    int lastYearAbove(DeathRates ultimate) {
        return (int) byYearAndRow.get(years() - 1).entrySet().stream()
                .filter(entry -> exceeds(entry.getValue(), at(ultimate, entry.getKey())))
                .count();
    }

    private int breaches(SelectLayout layout, DeathRates ultimate, int shift) {
        int breaches = 0;
        for (int age = 0; age <= Quantity.AGE.max(); age++) {
            for (int year = 0; year < years(); year++) {
                Double longerAgo =
                        year + 1 < years() ? rate(layout, age - year - 1, year + 1) : at(ultimate, age - shift);
                breaches += exceeds(rate(layout, age - year, year), longerAgo) ? 1 : 0;
            }
        }
        return breaches;
    }

    private static boolean exceeds(@Nullable Double rate, @Nullable Double other) {
        return rate != null && other != null && rate > other;
    }

    private static @Nullable Double at(DeathRates ultimate, int row) {
        int index = row - ultimate.fromAge();
        return index >= 0 && index < ultimate.rates().size() ? ultimate.rates().get(index) : null;
    }

    private @Nullable Double rate(SelectLayout layout, int issueAge, int year) {
        return byYearAndRow.get(year).get(layout == SelectLayout.ISSUE_AGE ? issueAge : issueAge + year);
    }
}
