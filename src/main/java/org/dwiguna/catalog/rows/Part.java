package org.dwiguna.catalog.rows;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dwiguna.documents.Documents;

/** One row of one of a definition's tables. {@code cells} holds the columns that are not null. */
record Part(String table, ObjectNode cells) {
    static final String PLACE = "place";
    static final String OWNER = "owner";
    static final String FIELD = "field";
    static final String POSITION = "position";
    static final String KEY = "key";
    static final String GIVEN_EMPTY = "given_empty";

    String place() {
        return cells.path(PLACE).asText();
    }

    /** Its table, then each column's name and JSON value by name. A column added later leaves this as it was. */
    List<String> canonical() {
        List<String> texts = new ArrayList<>(List.of(table));
        cells.properties().stream().sorted(Map.Entry.comparingByKey()).forEach(cell -> {
            texts.add(cell.getKey());
            texts.add(Documents.toJson(cell.getValue()));
        });
        return texts;
    }
}
