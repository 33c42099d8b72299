package org.dwiguna.jobs;

import java.time.Instant;
import java.util.List;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.SchemaName;
import org.jspecify.annotations.Nullable;

/**
 * A run in the background.
 *
 * @param engineVersion only nodes of this version work on it
 * @param progress from 0 to 1
 * @param secondsLeft at the pace so far; known once some of the work is done
 * @param run the stored run, once it has succeeded
 * @param errors why it failed, or who cancelled it
 */
public record JobStatus(
        long id,
        String type,
        State status,
        double progress,
        @Nullable Long secondsLeft,
        String engineVersion,
        String createdBy,
        Instant createdAt,
        @Nullable Instant startedAt,
        @Nullable Instant endedAt,
        @Nullable Long run,
        @Nullable List<Problem> errors) {
    /** The last three are final. */
    public enum State {
        QUEUED,
        RUNNING,
        SUCCEEDED,
        FAILED,
        CANCELLED
    }

    /** Newest first. {@code next} is the {@code before} of the next page. */
    @SchemaName("JobPage")
    public record JobPage(List<JobStatus> items, @Nullable Long next) {}
}
