package org.dwiguna.files.policies;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.RejectedRow;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.files.cells.FileLimits;
import org.dwiguna.files.cells.Findings;
import org.dwiguna.files.cells.Row;
import org.dwiguna.files.cells.TabularFile;
import org.dwiguna.policies.BadRows;
import org.dwiguna.policies.Book;
import org.dwiguna.policies.Entry;
import org.dwiguna.policies.Field;
import org.dwiguna.policies.Holding;
import org.dwiguna.policies.PartText;
import org.dwiguna.policies.ProductKey;
import org.dwiguna.policies.Rejections;
import org.dwiguna.policies.Screening;
import org.jspecify.annotations.Nullable;

/** Reads an uploaded list as a stream, checks every row, and cuts the good ones and the bad ones into parts. */
public final class ListFile {
    public static final FileLimits LIMITS = new FileLimits(1L << 30, 4L << 30, 10_000_020, 1_000_000_000L);

    /** A part's rows are in memory together. */
    private static final int LONGEST_ROW = 1500;

    /** Keeps a part, and gives its hash. */
    public interface Store {
        String add(byte[] part);
    }

    /**
     * What a file holds.
     *
     * @param skippedParts lines of a line number, an id and a reason
     */
    public record Contents(
            List<String> columns,
            int rows,
            List<ProductKey> products,
            List<String> parts,
            Rejections rejections,
            List<String> skippedParts,
            List<String> warnings) {}

    private final TabularFile file;
    private final Function<ProductKey, Book> books;
    private final Findings findings = new Findings();
    private final Rejections rejections = new Rejections();
    private final Set<ProductKey> products = new LinkedHashSet<>();
    private final PartWriter good;
    private final PartWriter bad;
    private final RepeatedIds ids = new RepeatedIds();

    // The rows that wait to be screened together.
    private final List<String[]> waiting = new ArrayList<>();
    private final List<RejectedRow> malformed = new ArrayList<>();
    private @Nullable Table table;

    private record Table(ListHeadings headings, ListValues values, PartText text) {}

    private ListFile(TabularFile file, Function<ProductKey, Book> books, Store store) {
        this.file = file;
        this.books = books;
        good = new PartWriter(store);
        bad = new PartWriter(store);
    }

    /**
     * Reads a list. Rows that name a product are screened by its rules, and the others when a run gives them one.
     *
     * @throws Refusal when the file as a whole is wrong, or a row is and {@code choice} is to stop
     */
    public static Contents read(TabularFile file, BadRows choice, Function<ProductKey, Book> books, Store store) {
        ListFile reader = new ListFile(file, books, store);
        try {
            file.forEachRow(reader::accept);
        } catch (ListValues.Unsettled unsettled) {
            throw unsettled.question;
        }
        return reader.finish(choice);
    }

    private void accept(Row row) {
        if (table == null && ListHeadings.areIn(row)) {
            ListHeadings headings = ListHeadings.of(row, findings);
            table = new Table(headings, new ListValues(file, headings, findings), new PartText(headings.names()));
        } else if (table == null || !table.headings().areAbove(row)) {
            findings.warn(
                    table == null
                            ? "Line " + row.line() + " comes before the headings, and was not read."
                            : "The sheet " + Wording.quoted(row.sheet()) + " was not read. Choose another with sheet.");
        } else {
            readRow(row, table);
            if (waiting.size() + malformed.size() == PartText.ROWS) {
                screen(table);
            }
        }
    }

    private void readRow(Row row, Table of) {
        ListHeadings headings = of.headings();
        String[] values = new String[headings.names().size() + 1];
        values[0] = Integer.toString(row.line());
        List<String> faults = new ArrayList<>();
        for (int column = 0; column < headings.names().size(); column++) {
            try {
                values[column + 1] = of.values().of(row.cell(headings.places().get(column)), column);
            } catch (Refusal refusal) {
                faults.add(refusal.getMessage());
            }
        }
        if (faults.isEmpty() && has(values, headings, Field.SECOND_SEX) && !has(values, headings, Field.SECOND_AGE)) {
            faults.add(Field.SECOND_AGE.column() + ": is missing, though the row describes a second life");
        }
        if (faults.isEmpty() && Arrays.stream(values).mapToInt(String::length).sum() > LONGEST_ROW) {
            faults.add("has more than " + LONGEST_ROW + " characters: leave out the columns that no run needs");
        }
        boolean cutShort = file.dialect().separator() != null
                && row.cells().size() <= headings.places().get(headings.places().size() - 1);
        if (cutShort
                || (row.cells().size() > headings.names().size()
                        && row.filled().anyMatch(cell -> !headings.places().contains(cell.column())))) {
            faults.add(
                    0,
                    "has " + (cutShort ? "fewer" : "more")
                            + " values than there are headings, so some may be in the wrong columns");
        }
        if (faults.isEmpty()) {
            waiting.add(values);
        } else {
            int idAt = headings.names().indexOf(Field.ID.column());
            malformed.add(new RejectedRow(row.line(), idAt < 0 ? null : values[idAt + 1], String.join("; ", faults)));
        }
    }

    private static boolean has(String[] values, ListHeadings headings, Field field) {
        int column = headings.names().indexOf(field.column());
        return column >= 0 && !values[column + 1].isEmpty();
    }

    private void screen(Table of) {
        List<Entry> entries = waiting.stream().map(of.text()::entry).toList();
        Map<Integer, RejectedRow> byLine = new TreeMap<>();
        malformed.forEach(row -> byLine.put(row.line(), row));
        Screening.undated(
                        entries.stream()
                                .filter(entry -> entry.holding().product() != null)
                                .toList(),
                        books)
                .values()
                .forEach(row -> byLine.put(row.line(), row));
        for (int place = 0; place < entries.size(); place++) {
            Entry entry = entries.get(place);
            Holding row = entry.holding();
            if (row.product() == null && row.version() != null) {
                byLine.put(
                        entry.line(), new RejectedRow(entry.line(), row.id(), "version: applies only with a product"));
            } else if (!byLine.containsKey(entry.line())) {
                good.add(waiting.get(place));
                products.add(row.key());
                if (row.id() != null) {
                    ids.add(row.id());
                }
            }
        }
        for (RejectedRow row : byLine.values()) {
            rejections.add(row);
            bad.add(
                    Integer.toString(row.line()),
                    requireNonNullElse(row.id(), ""),
                    row.reason().replaceAll("\\s", " "));
        }
        waiting.clear();
        malformed.clear();
    }

    private Contents finish(BadRows choice) {
        if (table == null) {
            throw Refusal.malformed("file", "has no row of headings with a column called age");
        }
        screen(table);
        if (choice == BadRows.STOP || good.rows() == 0) {
            rejections.refuseIfAny(Refusal.Reason.MALFORMED, "file", good.rows() + bad.rows());
        }
        if (good.rows() == 0) {
            throw Refusal.malformed("file", "has headings but no policies");
        }
        long repeats = ids.count();
        if (repeats > 0) {
            findings.warn("Rows that repeat an earlier row's id: " + repeats + ". Each of them is counted.");
        }
        String encoding = file.dialect().encoding();
        if (encoding != null
                && !encoding.startsWith("UTF")
                && file.corrections().encoding() == null) {
            findings.warn("The file is not UTF-8, and was read as " + encoding
                    + ". If its names look wrong, upload it again with another encoding.");
        }
        return new Contents(
                table.headings().names(),
                good.rows(),
                List.copyOf(products),
                good.flush(),
                rejections,
                bad.flush(),
                findings.warnings());
    }
}
