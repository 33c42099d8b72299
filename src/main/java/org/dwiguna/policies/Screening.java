package org.dwiguna.policies;

import java.time.LocalDate;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.dwiguna.engine.input.RejectedRow;
import org.jspecify.annotations.Nullable;

/** The checks that need no projection: each row's product, eligibility, term and duration, and that it lacks nothing. */
public final class Screening {
    private Screening() {}

    /** For an upload. A duration that follows from the valuation date is not known until there is a run. */
    public static SortedMap<Integer, RejectedRow> undated(List<Entry> entries, Function<ProductKey, Book> books) {
        return of(entries.stream().map(Screening::atIssueIfDated).toList(), books, null);
    }

    /** Those that fail, by their place among the entries. */
    public static SortedMap<Integer, RejectedRow> of(
            List<Entry> entries, Function<ProductKey, Book> books, @Nullable LocalDate valuationDate) {
        SortedMap<Integer, RejectedRow> rejected = new TreeMap<>();
        PolicyCell.Refused refused =
                (place, refusal) -> rejected.put(place, entries.get(place).rejected(refusal));
        for (PolicyCell cell : PolicyCell.of(entries, books, valuationDate, refused)) {
            cell.book()
                    .flaw(cell.key(), cell.any())
                    .ifPresent(flaw -> cell.members().forEach(member -> refused.add(member.place(), flaw)));
        }
        return rejected;
    }

    private static Entry atIssueIfDated(Entry entry) {
        Holding row = entry.holding();
        return row.durationMonths() != null || row.policy().issueDate() == null
                ? entry
                : new Entry(
                        entry.line(),
                        new Holding(
                                row.id(),
                                row.product(),
                                row.version(),
                                row.count(),
                                0,
                                null,
                                row.labels(),
                                row.policy()));
    }
}
