package org.dwiguna.files.cells;

import org.dwiguna.engine.input.SchemaName;
import org.jspecify.annotations.Nullable;

/**
 * How a file is written.
 *
 * @param encoding null for a workbook
 * @param separator null unless it is text
 */
@SchemaName("FileDialect")
public record Dialect(
        Format format, @Nullable String encoding, @Nullable Separator separator) {
    /** Told from the content, never from the file's name. */
    public enum Format {
        TEXT,
        XLSX,
        XLS,
        XML
    }
}
