package org.dwiguna.files.cells;

import java.io.IOException;
import java.io.Reader;
import org.apache.commons.io.input.ProxyReader;

/** Keeps a stray quotation mark or a file with no line ends from filling the memory with one record. */
final class RecordLimit extends ProxyReader {
    static final int LONGEST = 1_000_000;

    private long characters;

    RecordLimit(Reader text) {
        super(text);
    }

    void startRecord() {
        characters = 0;
    }

    @Override
    protected void afterRead(int count) throws IOException {
        characters += count;
        if (characters > LONGEST) {
            throw new IOException("A record is too long");
        }
    }
}
