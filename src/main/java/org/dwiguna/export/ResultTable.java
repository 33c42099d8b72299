package org.dwiguna.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * One table of a result.
 *
 * @param name of letters, digits, dots, hyphens and underscores only, so that it is safe in an address or a header
 * @param rows a cell for each column; one that a row lacks is a missing node
 */
public record ResultTable(String name, List<String> columns, List<List<JsonNode>> rows) {
    /** Spreadsheets take text that starts with one of these for a formula. */
    public static boolean looksLikeFormula(String text) {
        String visible = text.stripLeading();
        return text.startsWith("\t")
                || text.startsWith("\r")
                || (!visible.isEmpty() && "=+-@".indexOf(visible.charAt(0)) >= 0);
    }
}
