package org.dwiguna.files.cells;

import java.util.List;
import org.dwiguna.engine.input.SchemaName;
import org.jspecify.annotations.Nullable;

/**
 * Where some values were found and how they were read, for the user to check.
 *
 * @param keyColumn the column of ages, policy years or dates
 * @param otherColumns the columns beside them that are no part of these values
 */
@SchemaName("FileUnderstanding")
public record Understood(
        @Nullable String sheet,
        @Nullable String keyColumn,
        List<String> columns,
        List<String> otherColumns,
        int firstLine,
        int lastLine,
        Unit unit,
        DecimalMark decimalMark) {}
