package org.dwiguna.files.policies;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.dwiguna.policies.PartText;

/** Stores lines in parts of equal length. */
final class PartWriter {
    private final ListFile.Store store;
    private final List<String> hashes = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();
    private int rows;

    PartWriter(ListFile.Store store) {
        this.store = store;
    }

    void add(String... values) {
        PartText.append(values, text);
        if (++rows % PartText.ROWS == 0) {
            flush();
        }
    }

    int rows() {
        return rows;
    }

    /** Stores the lines that wait, and gives the hashes of all the parts so far. */
    List<String> flush() {
        if (!text.isEmpty()) {
            hashes.add(store.add(text.toString().getBytes(StandardCharsets.UTF_8)));
            text.setLength(0);
        }
        return hashes;
    }
}
