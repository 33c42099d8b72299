package org.dwiguna.policies;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.dwiguna.engine.input.Cancellation;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.RejectedRow;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.reporting.Cohorts;
import org.dwiguna.engine.reporting.Flows;
import org.dwiguna.engine.reporting.Margins;
import org.dwiguna.engine.reporting.Measurement;

/**
 * A list's rows under PSAK 117, each as at its own issue, whatever has happened to it since. Parts may be measured on any
 * threads, and are added in order.
 */
@Internal
public final class MeasuredRows {
    /** Linear flows take three projections, so smaller cells are projected policy by policy. */
    private static final int FEWEST_SHARING = 3;

    /** About 30 MB. */
    private static final int MOST_NUMBERS = 4_000_000;

    private record CellKey(Book book, Object cell) {}

    /** What some rows come to. */
    public static final class Part {
        private final Cohorts cohorts;
        private final SortedMap<Integer, RejectedRow> rejected = new TreeMap<>();
        private final Map<Book, Set<String>> fired = new HashMap<>();
        private int undated;

        private Part(Measurement measurement) {
            cohorts = new Cohorts(measurement);
        }
    }

    private final Settings settings;
    private final Measurement measurement;
    private final Part total;
    private final Rejections rejections = new Rejections();
    private final Cache<CellKey, Optional<Flows.Linear>> linear = Caffeine.newBuilder()
            .executor(Runnable::run)
            .maximumWeight(MOST_NUMBERS)
            .<CellKey, Optional<Flows.Linear>>weigher(
                    (cell, flows) -> flows.map(Flows.Linear::size).orElse(100))
            .build();

    public MeasuredRows(Settings settings, Measurement measurement) {
        this.settings = settings;
        this.measurement = measurement;
        total = new Part(measurement);
    }

    /** The row as it was sold: a policy that has since ended was part of its group all the same. */
    public static Entry asSold(Entry entry) {
        Holding row = entry.holding();
        return row.status() == null && row.exitDate() == null
                ? entry
                : (Entry)
                        Fields.with(entry, "holding", Fields.with(Fields.with(row, "status", null), "exitDate", null));
    }

    /** Of rows {@link #asSold}. It is safe for many threads. */
    public Part measure(List<Entry> entries) {
        Part part = new Part(measurement);
        PolicyCell.Refused refused =
                (place, refusal) -> part.rejected.put(place, entries.get(place).rejected(refusal));
        for (PolicyCell unpriced :
                PolicyCell.atIssue(Rows.of(entries), settings::bookOf, settings.valuationDate(), refused)) {
            unpriced.priced(refused).forEach(cell -> measure(cell, entries, part, refused));
        }
        return part;
    }

    public void add(Part part) {
        total.cohorts.addAll(part.cohorts);
        part.rejected.values().forEach(rejections::add);
        part.fired.forEach((book, ids) -> fired(book).addAll(ids));
        total.undated += part.undated;
    }

    /** The ids of a product's rows that fired for any policy. */
    public Set<String> fired(Book book) {
        return total.fired.computeIfAbsent(book, unseen -> new HashSet<>());
    }

    /** {@code field} is the request's, which gave so many {@code rows}. */
    public Margins result(List<Definition> products, BadRows badRows, String field, int rows, Messages earlier) {
        if (badRows == BadRows.STOP || total.cohorts.isEmpty()) {
            rejections.refuseIfAny(Refusal.Reason.UNCALCULABLE, field, rows);
        }
        if (total.cohorts.isEmpty()) {
            throw Refusal.uncalculable(
                    field, Message.of("psak117.no-policies", "has no policies: every row's count is 0"));
        }
        Messages warnings = Messages.copyOf(earlier);
        if (rejections.count() > 0) {
            warnings.add(
                    Message.of("policies.left-out", "Rows left out as bad or declined: {rows}.", rejections.count()));
        }
        if (total.undated > 0) {
            warnings.add(Message.of(
                    "psak117.undated",
                    "Rows that are grouped with no year of issue, for want of an `issueDate` or a `valuationDate`: {rows}.",
                    total.undated));
        }
        return total.cohorts.result(products, null, rejections.count(), rejections.listed(), warnings);
    }

    private void measure(PolicyCell cell, List<Entry> entries, Part part, PolicyCell.Refused refused) {
        // A fault in the basis or the request is no row's, so it stops the run.
        Measurement.Cell alike = measurement.cell(cell.any());
        Flows.Linear shared = null;
        boolean any = false;
        for (PolicyCell.Member member : cell.members()) {
            Cancellation.check();
            Holding row = entries.get(member.place()).holding();
            LocalDate issued = row.issuedOn(settings.valuationDate());
            try {
                if (!any && cell.members().size() >= FEWEST_SHARING) {
                    shared = linear.get(new CellKey(cell.book(), cell.key()), unseen -> alike.linear(member.contract()))
                            .orElse(null);
                }
                part.cohorts.add(
                        alike,
                        member.contract(),
                        shared,
                        issued == null ? null : (Integer) issued.getYear(),
                        row.weight());
                part.undated += issued == null ? 1 : 0;
                any = true;
            } catch (Refusal refusal) {
                refused.add(member.place(), refusal);
            }
        }
        if (any) {
            cell.any()
                    .rowsOfBothLives()
                    .forEach(placed -> part.fired
                            .computeIfAbsent(cell.book(), unseen -> new HashSet<>())
                            .add(placed.id()));
        }
    }
}
