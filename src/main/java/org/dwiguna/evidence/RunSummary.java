package org.dwiguna.evidence;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * Who ran what, and when.
 *
 * @param product with {@code version}, the first stored version that the run read
 * @param release the release of Dwiguna that made it
 */
public record RunSummary(
        long id,
        String type,
        @Nullable String product,
        @Nullable Integer version,
        @Nullable Long seed,
        String engineVersion,
        String release,
        String createdBy,
        Instant createdAt) {}
