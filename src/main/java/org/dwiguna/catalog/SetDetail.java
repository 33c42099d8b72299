package org.dwiguna.catalog;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.dwiguna.calculation.Pins;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.product.AssumptionSet;
import org.jspecify.annotations.Nullable;

/**
 * A version of an assumption set in full.
 *
 * @param pins the versions of its tables, scenario sets and lookups, fixed at submission
 * @param review what its impact showed at submission; absent from a draft
 * @param impactRuns the stored impact runs that lead to this very revision and leave no product out, newest first
 * @param impactJob the newest job for its impact on a stored list, such as the one that its submission sent
 */
@Internal
public record SetDetail(
        @Inline Summary summary,
        AssumptionSet content,
        Pins pins,
        List<VersionEvent> history,
        @Nullable Review review,
        List<Long> impactRuns,
        @Nullable Long impactJob) {
    /** A version without its content. The fields are those of a {@link VersionSummary}. */
    @SchemaName("SetVersionSummary")
    public record Summary(
            String code,
            int version,
            int revision,
            Status status,
            String name,
            @Nullable LocalDate effectiveDate,
            @Nullable LocalDate retiredDate,
            String createdBy,
            Instant createdAt,
            List<String> authors,
            boolean flagged,
            @Nullable Boolean withdrawn)
            implements Effective.Stored {}
}
