package org.dwiguna.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Workbook;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.files.cells.Corrections;

/** Builds small files, and reads back the refusals that they meet. */
public final class Samples {
    private Samples() {}

    /** A number that a workbook shows in a format. */
    public record Formatted(double value, String format) {}

    /** Text in which | stands for a line end. */
    public static byte[] text(String lines) {
        return lines.replace('|', '\n').getBytes(StandardCharsets.UTF_8);
    }

    /** Corrections written as in YAML, such as {@code "unit: percent, sheet: B"}. */
    public static Corrections corrections(String fields) {
        return Binder.bind(Documents.parse("{" + Objects.requireNonNullElse(fields, "") + "}"), Corrections.class, "");
    }

    /** Each problem as "field: message". */
    public static List<String> problems(ThrowingCallable reading) {
        Refusal refusal = catchThrowableOfType(Refusal.class, reading);
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal.problems().stream()
                .map(problem -> problem.field() + ": " + problem.message())
                .toList();
    }

    /** Adds a sheet of texts, numbers and {@link Formatted} numbers. */
    public static Workbook sheet(Workbook workbook, String name, List<? extends List<?>> rows) {
        var sheet = workbook.createSheet(name);
        for (int line = 0; line < rows.size(); line++) {
            var row = sheet.createRow(line);
            for (int column = 0; column < rows.get(line).size(); column++) {
                Object value = rows.get(line).get(column);
                var cell = row.createCell(column);
                if (value instanceof Formatted formatted) {
                    CellStyle style = workbook.createCellStyle();
                    style.setDataFormat(workbook.createDataFormat().getFormat(formatted.format()));
                    cell.setCellStyle(style);
                    cell.setCellValue(formatted.value());
                } else if (value instanceof Number number) {
                    cell.setCellValue(number.doubleValue());
                } else {
                    cell.setCellValue(value.toString());
                }
            }
        }
        return workbook;
    }

    public static byte[] bytes(Workbook workbook) {
        try (workbook) {
            var bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return bytes.toByteArray();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
