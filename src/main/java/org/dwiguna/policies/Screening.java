package org.dwiguna.policies;

import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.RejectedRow;
import org.jspecify.annotations.Nullable;

/** The checks that need no projection: each row's product, eligibility, term and duration, and that it lacks nothing. */
public final class Screening {
    /** How an upload tries a row. */
    private enum Trial {
        NONE,
        AT_DURATION,
        /** A dated row's fund, state and claims are those of a day that is not known yet. */
        AS_SOLD
    }

    private Screening() {}

    /**
     * For an upload. What follows from the valuation date is not known until there is a run: a duration, an age, or
     * whether a policy that has ended is to be valued at all.
     */
    public static SortedMap<Integer, RejectedRow> undated(List<Entry> entries, Function<ProductKey, Book> books) {
        return undated(Rows.of(entries), row -> true, books);
    }

    /** The same, of the rows whose kind is {@code wanted}. */
    @Internal
    public static SortedMap<Integer, RejectedRow> undated(
            Rows rows, Predicate<Holding> wanted, Function<ProductKey, Book> books) {
        SortedMap<Integer, RejectedRow> rejected = new TreeMap<>();
        @Nullable Trial[] trials = new Trial[rows.size()];
        for (int place = 0; place < trials.length; place++) {
            try {
                Trial ofKind = trials[rows.kind(place)];
                trials[place] = ofKind != null
                        ? ofKind
                        : wanted.test(rows.entry(place).holding()) ? trialOf(rows.entry(place), books) : Trial.NONE;
            } catch (Refusal refusal) {
                rejected.put(place, rows.entry(place).rejected(refusal));
            }
        }
        Function<Holding, Book> bookOf = row -> books.apply(row.key());
        for (Trial trial : List.of(Trial.AT_DURATION, Trial.AS_SOLD)) {
            int[] places = IntStream.range(0, trials.length)
                    .filter(place -> trials[place] == trial)
                    .toArray();
            failing(
                            rows.only(places),
                            (some, refused) -> trial == Trial.AS_SOLD
                                    ? PolicyCell.atIssue(some, bookOf, null, refused)
                                    : PolicyCell.of(some, bookOf, null, refused))
                    .forEach((place, row) -> rejected.put(places[place], row));
        }
        return rejected;
    }

    private static Trial trialOf(Entry entry, Function<ProductKey, Book> books) {
        Holding row = entry.holding();
        Book book = books.apply(row.key());
        if (row.exitDate() != null || entry.needsValuationDate() || row.hasEnded(null)) {
            return Trial.NONE;
        }
        if (row.durationMonths() != null || row.policy().issueDate() == null) {
            return Trial.AT_DURATION;
        }
        row.requireKnownNames(book.definition());
        return Trial.AS_SOLD;
    }

    /** Those that fail, by their place among the entries. */
    public static SortedMap<Integer, RejectedRow> of(
            List<Entry> entries, Function<ProductKey, Book> books, @Nullable LocalDate valuationDate) {
        return failing(
                Rows.of(entries),
                (rows, refused) -> PolicyCell.of(rows, row -> books.apply(row.key()), valuationDate, refused));
    }

    /** Those that fail in a run. */
    @Internal
    public static SortedMap<Integer, RejectedRow> of(Rows all, Settings settings) {
        return failing(
                all, (rows, refused) -> PolicyCell.of(rows, settings::bookOf, settings.valuationDate(), refused));
    }

    private static SortedMap<Integer, RejectedRow> failing(
            Rows rows, BiFunction<Rows, PolicyCell.Refused, Collection<PolicyCell>> sorter) {
        SortedMap<Integer, RejectedRow> rejected = new TreeMap<>();
        PolicyCell.Refused refused =
                (place, refusal) -> rejected.put(place, rows.entry(place).rejected(refusal));
        for (PolicyCell cell : sorter.apply(rows, refused)) {
            cell.book()
                    .flaw(cell.key(), cell.any())
                    .ifPresent(flaw -> cell.members().forEach(member -> refused.add(member.place(), flaw)));
        }
        return rejected;
    }
}
