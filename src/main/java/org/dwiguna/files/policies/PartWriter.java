package org.dwiguna.files.policies;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.dwiguna.policies.PartText;

/** Stores lines in parts. */
final class PartWriter {
    /** As many as a part of good rows can have. */
    static final int MOST_CHARACTERS = 15_000_000;

    private final ListFile.Store store;
    private final List<String> hashes = new ArrayList<>();
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();
    private int rows;

    PartWriter(ListFile.Store store) {
        this.store = store;
    }

    /** For lines that nobody looks up by their number, so that a part may end early. */
    void addOfAnyLength(String... values) {
        add(PartText.line(values));
        if (text.size() > MOST_CHARACTERS) {
            flush();
        }
    }

    /** Every part but the last has the same number of these. */
    void add(byte[] line) {
        text.writeBytes(line);
        if (++rows % PartText.ROWS == 0) {
            flush();
        }
    }

    int rows() {
        return rows;
    }

    /** Stores the lines that wait, and gives the hashes of all the parts so far. */
    List<String> flush() {
        if (text.size() > 0) {
            hashes.add(store.add(text.toByteArray()));
            text.reset();
        }
        return hashes;
    }
}
