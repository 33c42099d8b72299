package org.dwiguna.catalog.assumptions;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One version of a table, without its rates.
 *
 * @param originalHash SHA-256 of the file that it was read from
 */
public record TableSummary(
        String code,
        int version,
        TableKind kind,
        String source,
        @Nullable String originalHash,
        String createdBy,
        Instant createdAt) {}
