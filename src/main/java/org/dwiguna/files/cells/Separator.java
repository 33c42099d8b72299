package org.dwiguna.files.cells;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;

/** What parts the columns of a text file. When two fit equally well, the earlier one here is taken. */
public enum Separator {
    /** The file has one column. */
    NONE('\0'),
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(','),
    /** One space or more, as in text pasted from a document. */
    SPACES('\0');

    private static final Pattern GAPS = Pattern.compile("[\\s\u00a0]++(?![%\u2030])");
    private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=(.)\"?[\r\n]");

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    /** The separator that leaves the most cells of a file's start readable as numbers or dates. */
    static Separator detect(String start) {
        Matcher hint = EXCEL_HINT.matcher(start);
        Separator best = COMMA;
        long bestScore = 0;
        for (Separator candidate : values()) {
            if (hint.lookingAt() && hint.group(1).charAt(0) == candidate.character) {
                return candidate;
            }
            long score = candidate.score(start);
            if (score > bestScore) {
                best = candidate;
                bestScore = score;
            }
        }
        return best;
    }

    private long score(String start) {
        List<Row> rows = new ArrayList<>();
        try {
            split(new StringReader(start), rows::add);
        } catch (IOException | Refusal cutInsideQuotes) {
            // The sample may end anywhere, and the rows before that point are evidence enough.
            rows.removeIf(Row::isBlank);
        }
        if (this == NONE) {
            // A lone 0,5 or 31 Jan 2024 would count twice if it were split, unless a heading is split as well.
            boolean headed = rows.stream().anyMatch(row -> row.text().contains(",") && !isValue(row.cell(0)));
            return headed
                    ? 0
                    : 2 * rows.stream().filter(row -> isValue(row.cell(0))).count();
        }
        long values = rows.stream()
                .filter(row -> row.cells().size() > 1)
                .mapToLong(row -> row.filled().filter(Separator::isValue).count())
                .sum();
        if (this != SPACES) {
            return values;
        }
        // Spaces also part the words of "Year 1" and "Rp 1 000", so they must do clearly better than the others.
        long tabbed = start.lines().filter(line -> line.strip().contains("\t")).count();
        return tabbed * 2 > rows.size() ? 0 : values * 2 / 3;
    }

    private static boolean isValue(Cell cell) {
        return Figure.isIn(cell) || Dates.isIn(cell);
    }

    /** Hands over each row of a text, blank ones included. */
    void split(Reader text, Consumer<Row> reader) throws IOException {
        PlainLines plain = new PlainLines(text, character);
        for (Row row; this != NONE && this != SPACES && (row = plain.next()) != null; ) {
            reader.accept(row);
        }
        int before = plain.lines();
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(character)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(this != TAB)
                .setTrailingData(true)
                .get();
        RecordLimit limited = new RecordLimit(plain.rest());
        try (CSVParser parser = format.parse(limited)) {
            Iterator<CSVRecord> records = parser.iterator();
            for (int line = before + 1;
                    hasNext(records, line);
                    line = before + (int) parser.getCurrentLineNumber() + 1) {
                String[] fields = records.next().values();
                limited.startRecord();
                reader.accept(row(line, this == SPACES ? GAPS.split(fields[0].strip(), -1) : fields));
            }
        }
    }

    private static boolean hasNext(Iterator<CSVRecord> records, int line) {
        try {
            return records.hasNext();
        } catch (UncheckedIOException failure) {
            throw Refusal.malformed(
                    "file",
                    failure.getCause() instanceof CharacterCodingException
                            ? Message.of(
                                    "file.encoding-changes",
                                    "line {line:text}: from here on, the text is not in the encoding that the file begins in. Save it as UTF-8",
                                    line)
                            : Message.of(
                                    "file.quote-open",
                                    "line {line:text}: a quotation mark opens here and is never closed, or the line is longer than {limit} characters",
                                    line,
                                    RecordLimit.LONGEST));
        }
    }

    private static Row row(int line, String[] fields) {
        if (fields.length > FileLimits.COLUMNS) {
            throw FileLimits.tooWide(line);
        }
        List<Cell> cells = new ArrayList<>(fields.length);
        for (String field : fields) {
            cells.add(Cell.of(line, cells.size(), field));
        }
        return new Row("", line, cells);
    }
}
