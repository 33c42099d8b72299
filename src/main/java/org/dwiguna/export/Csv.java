package org.dwiguna.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.dwiguna.engine.input.Wording;
import org.jspecify.annotations.Nullable;

/** Writes a table as RFC 4180 CSV, with every digit of each number. */
public final class Csv {
    private Csv() {}

    public static String of(ResultTable table) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            printer.printRecord(table.columns().stream().map(Csv::asText));
            for (List<JsonNode> row : table.rows()) {
                printer.printRecord(row.stream().<@Nullable String>map(Csv::cell));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static @Nullable String cell(JsonNode value) {
        if (value.isNumber()) {
            return value.isIntegralNumber() ? value.asText() : Wording.number(value.doubleValue());
        }
        return value.isNull() || value.isMissingNode() ? null : asText(value.asText());
    }

    private static String asText(String text) {
        return ResultTable.looksLikeFormula(text) ? "'" + text : text;
    }
}
