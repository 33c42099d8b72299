package org.dwiguna.files.cells;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.function.IOSupplier;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.dwiguna.engine.input.Cancellation;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;

/** A file of rows in any dialect. Text and xlsx are read as a stream, so a long list takes little memory. */
public final class TabularFile {
    private static final int SAMPLE_BYTES = 32_768;
    private static final Pattern NOT_DATA = Pattern.compile("(?i)```\\w*|sep=.?");

    private final IOSupplier<InputStream> source;
    private final Corrections corrections;
    private final FileLimits limits;
    private final Dialect dialect;
    private final Findings unseen = new Findings();

    private TabularFile(IOSupplier<InputStream> source, long size, Corrections corrections, FileLimits limits) {
        if (size == 0) {
            throw Refusal.malformed("file", Message.of("file.empty", "is empty"));
        }
        if (size > limits.bytes()) {
            throw FileLimits.exceeded(FileLimits.size(limits.bytes()));
        }
        this.source = source;
        this.corrections = corrections;
        this.limits = limits;
        try (InputStream bytes = source.get()) {
            dialect = detect(bytes.readNBytes(SAMPLE_BYTES), source, corrections);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static TabularFile of(byte[] bytes, Corrections corrections) {
        return new TabularFile(() -> new ByteArrayInputStream(bytes), bytes.length, corrections, FileLimits.IN_MEMORY);
    }

    public static TabularFile of(Path path, Corrections corrections, FileLimits limits) throws IOException {
        return new TabularFile(() -> Files.newInputStream(path), Files.size(path), corrections, limits);
    }

    public Dialect dialect() {
        return dialect;
    }

    public Corrections corrections() {
        return corrections;
    }

    /**
     * Hands over each row that is not blank, in order, from the chosen sheet or else from all that are not hidden. It
     * stops at the mapping's last line, and leaves out hidden rows if the mapping says so.
     */
    public void forEachRow(Consumer<Row> reader) {
        int lastLine = Objects.requireNonNullElse(corrections.lastLine(), Integer.MAX_VALUE);
        Map<String, IntSummaryStatistics> hidden = new LinkedHashMap<>();
        Map<String, Boolean> sheets = forEachWritten(row -> {
            if (row.line() <= lastLine && !(row.hidden() && corrections.hiddenRows() == Corrections.HiddenRows.SKIP)) {
                if (row.hidden() && corrections.hiddenRows() == null) {
                    hidden.computeIfAbsent(row.sheet(), sheet -> new IntSummaryStatistics())
                            .accept(row.line());
                }
                reader.accept(row);
            }
        });
        sheets.forEach((sheet, isHidden) -> {
            if (isHidden && corrections.sheet() == null) {
                unseen.warn(Message.of(
                        "file.hidden-sheet",
                        "The sheet {sheet:quoted} is hidden, and was not read. To read it, set `sheet`.",
                        sheet));
            }
        });
        hidden.forEach((sheet, lines) -> unseen.warn(Message.of(
                "file.hidden-rows",
                "The sheet {sheet:quoted} has hidden rows, which were read: {count}, the first at line {line:text}. To leave them out, set `hiddenRows` to skip.",
                sheet,
                lines.getCount(),
                lines.getMin())));
    }

    /** Warnings of what a workbook hides, once it has been read. */
    @Internal
    public Findings unseen() {
        return unseen;
    }

    /** As {@link #forEachRow}, but every line. Gives the names of all the sheets, each with whether it is hidden. */
    Map<String, Boolean> forEachWritten(Consumer<Row> reader) {
        Counter counter = new Counter(reader);
        try {
            switch (dialect.format()) {
                case XLSX -> XlsxRows.read(source, limits, counter);
                case XLS -> XlsRows.read(source, counter);
                case XML ->
                    throw Refusal.malformed(
                            "file", Message.of("file.xml", "is XML or a web page: save it as CSV or xlsx"));
                case TEXT -> {
                    try (Reader text = text()) {
                        if (counter.opens("", false)) {
                            Objects.requireNonNull(dialect.separator()).split(text, counter);
                        }
                    }
                }
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        counter.requireRows();
        counter.sheets.remove("");
        return counter.sheets;
    }

    /** All of {@link #forEachRow} in memory. */
    public List<Sheet> sheets() {
        Map<String, List<Row>> rows = new LinkedHashMap<>();
        forEachRow(row ->
                rows.computeIfAbsent(row.sheet(), name -> new ArrayList<>()).add(row));
        return rows.entrySet().stream()
                .map(sheet -> new Sheet(sheet.getKey(), sheet.getValue(), dialect.separator()))
                .toList();
    }

    /** The characters of a text or XML file, after any byte order mark. */
    public Reader text() throws IOException {
        Charset charset = Charset.forName(Objects.requireNonNull(dialect.encoding()));
        Reader text = new BufferedReader(new InputStreamReader(source.get(), charset));
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
        return text;
    }

    private static Dialect detect(byte[] start, IOSupplier<InputStream> source, Corrections corrections)
            throws IOException {
        FileMagic magic = FileMagic.valueOf(start);
        if (magic == FileMagic.OOXML || magic == FileMagic.OLE2) {
            return new Dialect(magic == FileMagic.OOXML ? Dialect.Format.XLSX : Dialect.Format.XLS, null, null);
        }
        Charset charset = corrections.encoding() == null
                ? Encodings.detect(start, source)
                : Encodings.named(corrections.encoding());
        String sample = new String(start, charset).replace("\uFEFF", "");
        if (magic == FileMagic.PDF || sample.indexOf('\0') >= 0) {
            throw Refusal.malformed(
                    "file",
                    magic == FileMagic.PDF
                            ? Message.of("file.pdf", "is a PDF: send CSV, xlsx or xls")
                            : Message.of("file.binary", "is not text or a workbook: send CSV, xlsx or xls"));
        }
        if (sample.stripLeading().matches("(?s)<[?!A-Za-z].*")) {
            return new Dialect(Dialect.Format.XML, charset.name(), null);
        }
        Separator separator = corrections.separator() == null ? Separator.detect(sample) : corrections.separator();
        return new Dialect(Dialect.Format.TEXT, charset.name(), separator);
    }

    /** Passes on the wanted rows, and stops at the limits. */
    private final class Counter implements Worksheets {
        private final Consumer<Row> reader;
        private final Map<String, Boolean> sheets = new LinkedHashMap<>();
        private final Matcher notData = NOT_DATA.matcher("");
        private int rows;

        private long cellsOfEarlierSheets;
        private long sheetRows;
        private int sheetWidth;

        Counter(Consumer<Row> reader) {
            this.reader = reader;
        }

        @Override
        public boolean opens(String sheet, boolean hidden) {
            sheets.put(sheet, hidden);
            cellsOfEarlierSheets += sheetRows * sheetWidth;
            sheetRows = 0;
            sheetWidth = 0;
            String wanted = corrections.sheet();
            return wanted == null ? !hidden : wanted.strip().equalsIgnoreCase(sheet.strip());
        }

        @Override
        public void accept(Row row) {
            Cancellation.check();
            if (row.isBlank() || isNotData(row.cell(0).text())) {
                return;
            }
            if (++rows > limits.rows()) {
                throw FileLimits.exceeded(Message.of("file.limit-rows", "{count:count} rows", limits.rows()));
            }
            sheetWidth = Math.max(sheetWidth, row.cells().size());
            if (cellsOfEarlierSheets + ++sheetRows * sheetWidth > limits.cells()) {
                throw FileLimits.exceeded(Message.of("file.limit-cells", "{count:count} cells", limits.cells()));
            }
            reader.accept(row);
        }

        private boolean isNotData(String text) {
            return (text.startsWith("`") || text.startsWith("=", "sep".length()))
                    && notData.reset(text).matches();
        }

        void requireRows() {
            String wanted = corrections.sheet();
            if (rows == 0 && wanted != null) {
                sheets.remove("");
                throw Refusal.malformed(
                        "sheet",
                        Message.of(
                                "file.no-sheet",
                                "no sheet with values is called {name:quoted}. {suggestion}",
                                wanted,
                                Wording.suggest(wanted, sheets.keySet())));
            }
            if (rows == 0 && sheets.containsValue(true)) {
                throw Refusal.malformed(
                        "sheet",
                        Message.of(
                                "file.only-hidden",
                                "only hidden sheets hold anything. Set `sheet` to one of {sheets:quoted}",
                                sheets.keySet()));
            }
            if (rows == 0) {
                throw Refusal.malformed("file", Message.of("file.empty", "is empty"));
            }
        }
    }
}
