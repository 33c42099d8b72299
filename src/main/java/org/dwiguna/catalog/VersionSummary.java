package org.dwiguna.catalog;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.dwiguna.engine.product.Kind;
import org.jspecify.annotations.Nullable;

/**
 * A version without its definition.
 *
 * @param revision goes up with each edit of the draft
 * @param effectiveDate the first day on which it is in force
 * @param retiredDate the first day on which it no longer is
 * @param authors those who wrote, edited or submitted it, none of whom can approve it
 * @param flagged whether its history holds an approval that an auditor should look at
 * @param withdrawn true for a draft that a designer withdrew, whose status is {@code rejected}
 */
public record VersionSummary(
        String code,
        int version,
        int revision,
        Status status,
        String name,
        Kind kind,
        String currency,
        @Nullable LocalDate effectiveDate,
        @Nullable LocalDate retiredDate,
        String createdBy,
        Instant createdAt,
        List<String> authors,
        boolean flagged,
        @Nullable Boolean withdrawn)
        implements Effective.Stored {
    public VersionSummary(
            String code,
            int version,
            int revision,
            Status status,
            String name,
            Kind kind,
            String currency,
            @Nullable LocalDate effectiveDate,
            @Nullable LocalDate retiredDate,
            String createdBy,
            Instant createdAt,
            List<String> authors,
            boolean flagged) {
        this(
                code,
                version,
                revision,
                status,
                name,
                kind,
                currency,
                effectiveDate,
                retiredDate,
                createdBy,
                createdAt,
                authors,
                flagged,
                null);
    }
}
