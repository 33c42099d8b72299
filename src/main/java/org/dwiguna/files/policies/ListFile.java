package org.dwiguna.files.policies;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.input.Coded;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.RejectedRow;
import org.dwiguna.engine.product.AgeBasis;
import org.dwiguna.engine.product.Codes;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.files.cells.Cell;
import org.dwiguna.files.cells.ColumnMeaning;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.files.cells.FileLimits;
import org.dwiguna.files.cells.Heading;
import org.dwiguna.files.cells.Row;
import org.dwiguna.files.cells.TabularFile;
import org.dwiguna.files.cells.Understood;
import org.dwiguna.files.cells.Unit;
import org.dwiguna.policies.BadRows;
import org.dwiguna.policies.Book;
import org.dwiguna.policies.Entry;
import org.dwiguna.policies.Field;
import org.dwiguna.policies.Holding;
import org.dwiguna.policies.PartText;
import org.dwiguna.policies.ProductKey;
import org.dwiguna.policies.Rejections;
import org.dwiguna.policies.Rows;
import org.dwiguna.policies.Screening;
import org.jspecify.annotations.Nullable;

/** Reads an uploaded list as a stream, checks every row, and cuts the good ones and the bad ones into parts. */
public final class ListFile {
    public static final FileLimits LIMITS = new FileLimits(1L << 30, 4L << 30, 10_000_020, 1_000_000_000L);

    /** Few enough that they are still in the processor's cache. */
    private static final int SCREENED_TOGETHER = 2000;

    /** The room that a cell takes beside its text. */
    private static final int CELL_CHARACTERS = 80;

    private static final int PREVIEWED_ROWS = 20_000;
    private static final int SAMPLE_ROWS = 20;

    /** Keeps a part, and gives its hash. */
    public interface Store {
        String add(byte[] part);
    }

    /**
     * What a file holds.
     *
     * @param skippedParts lines of a line number, an id, a reason and the row's cells
     * @param labels the columns that have no meaning of their own
     * @param headings the file's own, of every column
     * @param cautions those of the warnings that every run must repeat
     * @param skippedMapping reads the rows left out, when they are sent again; null when there are none
     */
    public record Contents(
            List<String> columns,
            int rows,
            List<ProductKey> products,
            List<String> parts,
            Rejections rejections,
            List<String> skippedParts,
            @Coded List<String> warnings,
            @Nullable List<String> labels,
            List<String> headings,
            List<Message> cautions,
            @Nullable Corrections skippedMapping) {

        public Contents(
                List<String> columns,
                int rows,
                List<ProductKey> products,
                List<String> parts,
                Rejections rejections,
                List<String> skippedParts,
                List<String> warnings) {
            this(columns, rows, products, parts, rejections, skippedParts, warnings, null, List.of(), List.of(), null);
        }
    }

    private final TabularFile file;
    private final Function<ProductKey, Book> books;
    private final ListStart start;
    private final boolean isSentAgain;
    private final ListHeadings headings;

    private final ListValues values;

    private final RowReader reader;
    private final PartText text;
    private final Messages warnings = new Messages();
    private final Messages cautions = new Messages();
    private final Set<String> otherSheets = new LinkedHashSet<>();
    private final Rejections rejections = new Rejections();
    private final Set<ProductKey> products = new LinkedHashSet<>();
    private final PartWriter good;
    private final PartWriter bad;
    private final RepeatedIds ids = new RepeatedIds();
    private final List<RowReader.Read> waiting = new ArrayList<>();

    /** The stored lines of those that have no fault so far. */
    private final ByteArrayOutputStream lines = new ByteArrayOutputStream();

    private final List<List<String>> sample = new ArrayList<>();
    private long waitingCharacters;
    private int lastLine;
    private int repeatedHeadings;
    private int inInstalments;
    private int ended;
    private double sumAssured;
    private double premium;

    private ListFile(TabularFile file, Function<ProductKey, Book> books, Store store) {
        this.file = file;
        this.books = books;
        good = new PartWriter(store);
        bad = new PartWriter(store);
        start = ListStart.of(file);
        isSentAgain = start.isSentAgain();

        headings = new ListHeadings(start, file.corrections(), this::isProduct);
        values = new ListValues(file, headings, warnings, cautions);
        reader = new RowReader(headings, values, file.dialect().separator() != null);
        text = reader.text();
    }

    /**
     * Reads a list. Rows that name a product are screened by its rules, and the others when a run gives them one.
     *
     * @throws Refusal when the file as a whole is wrong, or a row is and {@code choice} is to stop
     */
    public static Contents read(TabularFile file, BadRows choice, Function<ProductKey, Book> books, Store store) {
        ListFile list = new ListFile(file, books, store);
        List<Problem> problems = list.readRows(Integer.MAX_VALUE);
        if (!problems.isEmpty()) {
            throw new Refusal(Refusal.Reason.MALFORMED, problems);
        }
        if (choice == BadRows.STOP || list.good.rows() == 0) {
            list.rejections.refuseIfAny(Refusal.Reason.MALFORMED, "file", list.good.rows() + list.bad.rows());
        }
        return list.contents();
    }

    /** Reads the start of a list, and keeps nothing. What the mapping can put right is in the answer, and no refusal. */
    @Internal
    public static ListPreview preview(TabularFile file, Function<ProductKey, Book> books) {
        ListFile list = new ListFile(file, books, part -> "");
        List<Problem> problems = list.readRows(PREVIEWED_ROWS);
        boolean read = problems.isEmpty();
        return new ListPreview(
                list.understood(),
                problems,
                list.questions(),
                list.reader.names(),
                read ? list.sample : List.of(),
                list.good.rows() + list.bad.rows() < PREVIEWED_ROWS,
                read ? list.good.rows() : 0,
                read ? list.ended : 0,
                read ? list.sumAssured : 0,
                read ? list.premium : 0,
                read ? list.rejections.count() : 0,
                read ? list.rejections.listed() : List.of(),
                list.warnings());
    }

    /** Gives what stops the file as a whole. */
    private List<Problem> readRows(int most) {
        if (!headings.checks().problems().isEmpty()) {
            return headings.checks().problems();
        }
        try {
            file.forEachRow(row -> {
                if (good.rows() + bad.rows() + waiting.size() == most) {
                    throw new ListStart.Enough();
                }
                accept(row);
            });
        } catch (ListValues.Unsettled unsettled) {
            return unsettled.question.problems();
        } catch (ListStart.Enough enough) {
            // A preview answers while the user waits.
        }
        screen();
        long repeats = ids.count();
        if (repeats > 0) {
            cautions.add(Message.of(
                    "lists.repeated-ids",
                    "Rows that repeat an earlier row's id: {rows}. Each of them is counted.",
                    repeats));
        }
        Messages.copyOf(file.unseen().warnings()).coded().forEach(cautions::add);
        return good.rows() + bad.rows() > 0
                ? List.of()
                : List.of(new Problem("file", Message.of("lists.no-policies", "has headings but no policies")));
    }

    private void accept(Row row) {
        if (!row.sheet().equals(start.sheet())) {
            if (otherSheets.add(row.sheet())) {
                cautions.add(Message.of(
                        "lists.other-sheet",
                        "The sheet {sheet:quoted} was not read. Choose another with `sheet`.",
                        row.sheet()));
            }
        } else if (headings.areAbove(row) && repeatsHeadings(row)) {
            repeatedHeadings++;
        } else if (headings.areAbove(row)) {
            RowReader.Read read = reader.read(isSentAgain ? LeftOutRows.unguarded(row) : row);
            lastLine = row.line();
            waiting.add(read);
            if (read.fault() == null) {
                lines.writeBytes(read.line());
            }
            for (Cell cell : row.cells()) {
                waitingCharacters += CELL_CHARACTERS + cell.text().length();
            }
            if (waiting.size() == SCREENED_TOGETHER || waitingCharacters > PartWriter.MOST_CHARACTERS) {
                screen();
            }
        }
    }

    /** As a report does at the top of each page. */
    private boolean repeatsHeadings(Row row) {
        Row first = start.headings().isEmpty() ? null : start.headings().get(0);
        return first != null
                && row.cell(0).text().equals(first.cell(0).text())
                && row.text().equals(first.text());
    }

    private void screen() {
        Rows rows = text.rows(lines.toByteArray(), 0, waiting.size());
        Map<Integer, RejectedRow> declined = Screening.undated(rows, row -> row.product() != null, books);
        int place = 0;
        for (RowReader.Read row : waiting) {
            RejectedRow fault = row.fault();
            if (fault == null) {
                fault = declined.isEmpty() ? null : declined.get(place);
                try {
                    if (fault == null) {
                        keep(row, rows, place);
                    }
                } catch (Refusal refusal) {
                    fault = rows.entry(place).rejected(refusal);
                }
                place++;
            }
            if (fault != null) {
                rejections.add(fault);
                bad.addOfAnyLength(
                        LeftOutRows.stored(fault, LeftOutRows.cells(row.cells(), start.width(), headings::isOwn)));
            }
        }
        waiting.clear();
        lines.reset();
        waitingCharacters = 0;
    }

    private void keep(RowReader.Read read, Rows rows, int place) {
        // It has all of this row but its id and the size of its amounts.
        Entry entry = rows.entry(rows.kind(place));
        Holding row = entry.holding();
        String[] stored = read.values();
        if (row.exitDate() != null || row.version() != null) {
            Problems problems = new Problems();
            row.check(problems);
            problems.refuseIfAny(Refusal.Reason.MALFORMED);
            row.requireExitAfterIssue();
        }
        if (row.policy().issueDate() != null && (entry.dateOfBirth() != null || entry.secondDateOfBirth() != null)) {
            Policy aged = entry.policy(
                    row.product() == null
                            ? AgeBasis.LAST_BIRTHDAY
                            : books.apply(row.key()).ageBasis(),
                    null);
            reader.show(aged.life(), Field.AGE, stored);
            reader.show(aged.secondLife(), Field.SECOND_AGE, stored);
            good.add(PartText.line(stored));
        } else {
            good.add(read.line());
        }
        products.add(row.key());
        String id = reader.value(stored, Field.ID);
        if (!id.isEmpty()) {
            ids.add(id);
        }
        if (sample.size() < SAMPLE_ROWS) {
            sample.add(text.shown(stored));
        }
        Policy policy = row.policy();
        inInstalments += policy.instalments() > 1 && policy.premium() != null ? 1 : 0;
        if (row.hasEnded(null)) {
            ended++;
        } else {
            sumAssured += policy.sumAssured() == null ? 0 : rows.weight(place) * rows.sumAssured(place);
            premium += policy.premium() == null ? 0 : rows.weight(place) * rows.premium(place);
        }
    }

    private boolean isProduct(String code) {
        try {
            return Codes.isValid(code)
                    && books.apply(new ProductKey(code, null)).code().equals(code);
        } catch (Refusal unknown) {
            return false;
        }
    }

    /** An administration system's premium is often one instalment, and only the name {@code premium} is known not to be. */
    private List<ListQuestion> questions() {
        List<ListQuestion> questions = new ArrayList<>(headings.checks().questions());
        ListColumn column = inInstalments == 0 ? null : headings.columns().get(headings.indexOf(Field.PREMIUM));
        if (column != null
                && column.meaning().period() == null
                && !column.heading().has(ListWords.YEARLY)
                && !column.heading().text().equals(Field.PREMIUM.column())) {
            questions.add(new ListQuestion(
                    column.heading().letter(),
                    ListQuestion.About.PERIOD,
                    Message.of(
                            "lists.yearly-or-instalment",
                            "{column} is read as the premium for a year. Is it one instalment? Rows that pay more often: {rows}.",
                            column.named(),
                            inInstalments)));
        }
        return questions;
    }

    private Messages warnings() {
        Messages all = new Messages();
        for (Row title : file.corrections().headingLine() == null ? start.titles() : List.<Row>of()) {
            all.add(Message.of(
                    "lists.title", "Line {line:text} comes before the headings, and was not read.", title.line()));
        }
        all.addAll(headings.checks().warnings());
        all.addAll(warnings);
        all.addAll(cautions);
        if (repeatedHeadings > 0) {
            all.add(Message.of(
                    "lists.repeated-headings",
                    "Lines that repeat the headings, and were not read: {lines}.",
                    repeatedHeadings));
        }
        String encoding = file.dialect().encoding();
        if (encoding != null
                && !encoding.startsWith("UTF")
                && file.corrections().encoding() == null) {
            all.add(Message.of(
                    "lists.encoding",
                    "The file is not UTF-8, and was read as {encoding}. If its names look wrong, upload it again with"
                            + " another encoding.",
                    encoding));
        }
        return all;
    }

    private Contents contents() {
        Messages all = warnings();
        Messages doubts = Messages.copyOf(cautions);
        for (ListQuestion open : questions()) {
            all.add(open.question());
            doubts.add(open.question());
        }
        return new Contents(
                reader.names(),
                good.rows(),
                List.copyOf(products),
                good.flush(),
                rejections,
                bad.flush(),
                all,
                text.labels(),
                headings.own(),
                doubts.coded(),
                bad.rows() == 0 ? null : skippedMapping());
    }

    /** A few rows may not show how the whole file wrote its numbers. A workbook's come back in the user's own format. */
    private Corrections skippedMapping() {
        Map<String, Object> mapping = new HashMap<>(Map.of(ListHeadings.MEANINGS, headings.meaningsSentAgain()));
        Optional.ofNullable(file.corrections().dateOrder()).ifPresent(order -> mapping.put("dateOrder", order));
        Optional.ofNullable(file.corrections().decimalMark())
                .filter(mark -> file.dialect().separator() != null)
                .ifPresent(mark -> mapping.put("decimalMark", mark));
        return Binder.bind(Trees.of(mapping), Corrections.class, "mapping");
    }

    private Understood understood() {
        List<Heading> kept =
                headings.columns().stream().map(ListColumn::heading).toList();
        return new Understood(
                start.sheet().isEmpty() ? null : start.sheet(),
                null,
                kept.stream().map(Heading::name).toList(),
                headings.all().stream()
                        .filter(heading -> !kept.contains(heading))
                        .map(Heading::name)
                        .toList(),
                start.firstLine(),
                Math.max(
                        lastLine,
                        start.sample().isEmpty()
                                ? 0
                                : start.sample().get(start.sample().size() - 1).line()),
                Unit.DECIMAL,
                values.markSoFar(),
                start.headings().isEmpty() ? null : start.headings().get(0).line(),
                headings.columns().stream()
                        .map(column -> ColumnMeaning.of(
                                column.heading().letter(), column.field() == null ? ListHeadings.LABEL : column.name()))
                        .toList());
    }
}
