package org.dwiguna.files.cells;

import java.io.CharArrayReader;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.input.SequenceReader;
import org.jspecify.annotations.Nullable;

/**
 * The lines at a text's start that need no rule of CSV but its separator. Most long lists have no others, and splitting
 * them here takes a fraction of the library's time. The library reads the {@link #rest}.
 */
final class PlainLines {
    private static final int LONGEST = 1 << 15;

    private final Reader text;
    private final char separator;
    private final char[] buffer = new char[LONGEST];
    private int line;
    private int width;
    private int start;
    private int end;

    PlainLines(Reader text, char separator) {
        this.text = text;
        this.separator = separator;
    }

    /** The next line. Null at one that has a quotation mark, is very long or wide, or does not end in a line feed. */
    @Nullable
    Row next() throws IOException {
        do {
            List<Cell> cells = new ArrayList<>(width);
            int from = start;
            boolean clean = true;
            for (int at = start; at < end && cells.size() < FileLimits.COLUMNS; at++) {
                char letter = buffer[at];
                if (letter > '"' && letter <= '~' && letter != separator) {
                    continue;
                }
                boolean pair = letter == '\r' && at + 1 < end && buffer[at + 1] == '\n';
                if (letter == separator || letter == '\n' || pair) {
                    String written = new String(buffer, from, at - from);
                    cells.add(
                            clean
                                    ? new Cell(line + 1, cells.size(), written, Cell.Type.TEXT)
                                    : Cell.of(line + 1, cells.size(), written));
                    from = at + 1;
                    clean = true;
                    if (letter != separator) {
                        start = at + (pair ? 2 : 1);
                        width = cells.size();
                        return new Row("", ++line, cells);
                    }
                } else if (letter == '"' || (letter == '\r' && at + 1 < end)) {
                    return null;
                } else {
                    clean = false;
                }
            }
        } while (fill());
        return null;
    }

    /** How many have been read. */
    int lines() {
        return line;
    }

    /** From the line at which {@link #next} gave null. */
    Reader rest() {
        return new SequenceReader(new CharArrayReader(buffer, start, end - start), text);
    }

    /** False when no more can be read. */
    private boolean fill() throws IOException {
        System.arraycopy(buffer, start, buffer, 0, end - start);
        end -= start;
        start = 0;
        int read = text.read(buffer, end, buffer.length - end);
        end += Math.max(0, read);
        return read > 0;
    }
}
