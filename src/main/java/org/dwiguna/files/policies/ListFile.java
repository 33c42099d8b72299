package org.dwiguna.files.policies;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.RejectedRow;
import org.dwiguna.engine.product.AgeBasis;
import org.dwiguna.engine.product.Codes;
import org.dwiguna.engine.product.Life;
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
import org.dwiguna.policies.Screening;
import org.jspecify.annotations.Nullable;

/** Reads an uploaded list as a stream, checks every row, and cuts the good ones and the bad ones into parts. */
public final class ListFile {
    public static final FileLimits LIMITS = new FileLimits(1L << 30, 4L << 30, 10_000_020, 1_000_000_000L);

    /** A part's rows are in memory together. */
    private static final int LONGEST_ROW = 1500;

    /** Few enough that they are still in the processor's cache. */
    private static final int SCREENED_TOGETHER = 500;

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

    /** A row that waits to be screened with others: its values apart and as a line, why it has none, and its cells in case it is left out. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Waiting(
            String[] values, byte[] line, @Nullable RejectedRow fault, Row cells) {}

    private final TabularFile file;
    private final Function<ProductKey, Book> books;
    private final ListStart start;
    private final boolean isSentAgain;
    private final ListHeadings headings;

    private final ListValues values;

    /** The stored columns: those of the file, and then an age for each life that has only a date of birth. */
    private final List<String> names = new ArrayList<>();

    private final List<String> labels;
    private final PartText text;
    private final int[] places = new int[Field.ALL.size()];
    private final Messages warnings = new Messages();
    private final Messages cautions = new Messages();
    private final Set<String> otherSheets = new LinkedHashSet<>();
    private final Rejections rejections = new Rejections();
    private final Set<ProductKey> products = new LinkedHashSet<>();
    private final PartWriter good;
    private final PartWriter bad;
    private final RepeatedIds ids = new RepeatedIds();
    private final List<Waiting> waiting = new ArrayList<>();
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
        headings.columns().forEach(column -> names.add(column.name()));
        Map.of(Field.DATE_OF_BIRTH, Field.AGE, Field.SECOND_DATE_OF_BIRTH, Field.SECOND_AGE).entrySet().stream()
                .filter(pair -> headings.indexOf(pair.getKey()) >= 0 && headings.indexOf(pair.getValue()) < 0)
                .map(Map.Entry::getValue)
                .sorted()
                .forEach(age -> names.add(age.column()));
        labels = headings.columns().stream()
                .filter(column -> column.field() == null)
                .map(ListColumn::name)
                .toList();
        text = new PartText(names, labels);
        text.fields().forEach(field -> places[field.ordinal()] = names.indexOf(field.column()) + 1);
    }

    /**
     * Reads a list. Rows that name a product are screened by its rules, and the others when a run gives them one.
     *
     * @throws Refusal when the file as a whole is wrong, or a row is and {@code choice} is to stop
     */
    public static Contents read(TabularFile file, BadRows choice, Function<ProductKey, Book> books, Store store) {
        ListFile reader = new ListFile(file, books, store);
        List<Problem> problems = reader.readRows(Integer.MAX_VALUE);
        if (!problems.isEmpty()) {
            throw new Refusal(Refusal.Reason.MALFORMED, problems);
        }
        if (choice == BadRows.STOP || reader.good.rows() == 0) {
            reader.rejections.refuseIfAny(Refusal.Reason.MALFORMED, "file", reader.good.rows() + reader.bad.rows());
        }
        return reader.contents();
    }

    /** Reads the start of a list, and keeps nothing. What the mapping can put right is in the answer, and no refusal. */
    @Internal
    public static ListPreview preview(TabularFile file, Function<ProductKey, Book> books) {
        ListFile reader = new ListFile(file, books, part -> "");
        List<Problem> problems = reader.readRows(PREVIEWED_ROWS);
        boolean read = problems.isEmpty();
        return new ListPreview(
                reader.understood(),
                problems,
                reader.questions(),
                reader.names,
                read ? reader.sample : List.of(),
                reader.good.rows() + reader.bad.rows() < PREVIEWED_ROWS,
                read ? reader.good.rows() : 0,
                read ? reader.ended : 0,
                read ? reader.sumAssured : 0,
                read ? reader.premium : 0,
                read ? reader.rejections.count() : 0,
                read ? reader.rejections.listed() : List.of(),
                reader.warnings());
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
            Waiting read = readRow(isSentAgain ? LeftOutRows.unguarded(row) : row);
            lastLine = row.line();
            waiting.add(read);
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

    private Waiting readRow(Row row) {
        List<ListColumn> columns = headings.columns();
        String[] stored = new String[names.size() + 1];
        Arrays.fill(stored, "");
        stored[0] = Integer.toString(row.line());
        List<Message> faults = new ArrayList<>();
        for (int index = 0; index < columns.size(); index++) {
            try {
                stored[index + 1] = values.of(columns.get(index).cell(row), columns.get(index));
            } catch (Refusal refusal) {
                refusal.problems().forEach(problem -> faults.add(problem.withField()));
                stored[index + 1] = "?";
            }
        }
        try {
            complete(stored, faults.isEmpty());
        } catch (Refusal refusal) {
            refusal.problems().forEach(problem -> faults.add(problem.withField()));
        }
        if (faults.isEmpty() && lengthOf(stored) > LONGEST_ROW) {
            faults.add(Message.of(
                    "lists.long-row",
                    "has more than {most} characters: leave out the columns that no run needs",
                    LONGEST_ROW));
        }
        if (file.dialect().separator() != null
                && row.cells().size() <= columns.get(columns.size() - 1).place()) {
            faults.add(
                    0,
                    Message.of(
                            "lists.fewer-values",
                            "has fewer values than there are headings, so some may be in the wrong columns"));
        } else if (row.cells().size() > columns.size()
                && row.filled().anyMatch(cell -> !headings.isHeaded(cell.column()))) {
            faults.add(
                    0,
                    Message.of(
                            "lists.more-values",
                            "has more values than there are headings, so some may be in the wrong columns"));
        }
        String id = value(stored, Field.ID);
        return new Waiting(
                stored,
                PartText.line(stored),
                faults.isEmpty()
                        ? null
                        : new RejectedRow(row.line(), id.isEmpty() || id.equals("?") ? null : id, faults),
                row);
    }

    private static int lengthOf(String[] stored) {
        int length = 0;
        for (String value : stored) {
            length += value.length();
        }
        return length;
    }

    /** What one cell needs of the others in its row. */
    private void complete(String[] stored, boolean sound) {
        if (value(stored, Field.AGE).isEmpty()
                && value(stored, Field.DATE_OF_BIRTH).isEmpty()) {
            Field given = headings.indexOf(Field.AGE) >= 0 ? Field.AGE : Field.DATE_OF_BIRTH;
            throw Refusal.malformed(given.column(), ListValues.missing());
        }
        if (!value(stored, Field.SECOND_SEX).isEmpty()
                && value(stored, Field.SECOND_AGE).isEmpty()
                && value(stored, Field.SECOND_DATE_OF_BIRTH).isEmpty()) {
            throw Refusal.malformed(
                    Field.SECOND_AGE.column(),
                    Message.of("lists.second-age", "is missing, though the row describes a second life"));
        }
        if (!value(stored, Field.PAYOR_SEX).isEmpty()
                && value(stored, Field.PAYOR_AGE).isEmpty()
                && value(stored, Field.PAYOR_DATE_OF_BIRTH).isEmpty()) {
            throw Refusal.malformed(
                    Field.PAYOR_AGE.column(),
                    Message.of("lists.payor-age", "is missing, though the row describes a payor"));
        }
        for (int index = 0; sound && index < headings.columns().size(); index++) {
            ListColumn column = headings.columns().get(index);
            if (column.meaning().period() == ColumnMeaning.Period.INSTALMENT && !stored[index + 1].isEmpty()) {
                String frequency = value(stored, Field.FREQUENCY);
                if (frequency.isEmpty()) {
                    throw Refusal.malformed(
                            Field.FREQUENCY.column(),
                            Message.of("lists.instalment-alone", "is missing, and the premium is an instalment"));
                }
                stored[index + 1] =
                        ListValues.times(stored[index + 1], new BigDecimal(frequency), column.name(), Quantity.AMOUNT);
            }
        }
    }

    private String value(String[] stored, Field field) {
        return places[field.ordinal()] == 0 ? "" : stored[places[field.ordinal()]];
    }

    private void screen() {
        List<@Nullable Entry> entries = new ArrayList<>();
        List<Entry> named = new ArrayList<>();
        for (Waiting row : waiting) {
            Entry entry = row.fault() == null ? text.entry(row.line()) : null;
            entries.add(entry);
            if (entry != null && entry.holding().product() != null) {
                named.add(entry);
            }
        }
        Map<Integer, RejectedRow> declined = new HashMap<>();
        Screening.undated(named, books).values().forEach(row -> declined.put(row.line(), row));
        for (int place = 0; place < waiting.size(); place++) {
            Waiting row = waiting.get(place);
            Entry entry = entries.get(place);
            RejectedRow fault = entry == null ? row.fault() : declined.get(entry.line());
            if (entry != null && fault == null) {
                try {
                    keep(entry, row.values(), row.line());
                } catch (Refusal refusal) {
                    fault = entry.rejected(refusal);
                }
            }
            if (fault != null) {
                rejections.add(fault);
                bad.addOfAnyLength(
                        LeftOutRows.stored(fault, LeftOutRows.cells(row.cells(), start.width(), headings::isOwn)));
            }
        }
        waiting.clear();
        waitingCharacters = 0;
    }

    private void keep(Entry entry, String[] stored, byte[] line) {
        Holding row = entry.holding();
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
            show(aged.life(), Field.AGE, stored);
            show(aged.secondLife(), Field.SECOND_AGE, stored);
            good.add(PartText.line(stored));
        } else {
            good.add(line);
        }
        products.add(row.key());
        if (row.id() != null) {
            ids.add(row.id());
        }
        if (sample.size() < SAMPLE_ROWS) {
            sample.add(text.shown(stored));
        }
        Policy policy = row.policy();
        inInstalments += policy.instalments() > 1 && policy.premium() != null ? 1 : 0;
        if (row.hasEnded(null)) {
            ended++;
        } else {
            sumAssured += row.weight() * requireNonNullElse(policy.sumAssured(), 0.0);
            premium += row.weight() * requireNonNullElse(policy.premium(), 0.0);
        }
    }

    /** Lets the user see the age that a date of birth gives. */
    private void show(@Nullable Life life, Field age, String[] stored) {
        if (life != null && value(stored, age).isEmpty()) {
            stored[places[age.ordinal()]] = PartText.DERIVED + life.age();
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
                names,
                good.rows(),
                List.copyOf(products),
                good.flush(),
                rejections,
                bad.flush(),
                all,
                labels,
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
