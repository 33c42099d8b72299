package org.dwiguna.jobs;

import java.util.List;
import org.dwiguna.documents.StoredMessages;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.RejectedRows;
import org.dwiguna.evidence.Replay;
import org.jspecify.annotations.Nullable;

/**
 * What an ended job has to tell, apart from a run.
 *
 * @param errors why it failed, or who cancelled it
 * @param rejectedRows where bad or declined rows made it fail
 * @param replay what a replay found
 * @param moved what a correction's job found
 */
public record JobOutcome(
        @Nullable List<Problem> errors,
        @Nullable RejectedRows rejectedRows,
        @Nullable Replay replay,
        @Nullable MovedRuns moved) {
    static final JobOutcome NONE = new JobOutcome(null, null, null);

    public JobOutcome(@Nullable List<Problem> errors, @Nullable RejectedRows rejectedRows, @Nullable Replay replay) {
        this(errors, rejectedRows, replay, null);
    }

    static JobOutcome of(Refusal refusal) {
        return new JobOutcome(refusal.problems(), refusal.rejectedRows(), null);
    }

    static JobOutcome because(Message reason) {
        return of(Refusal.uncalculable("job", reason));
    }

    static JobOutcome parse(String stored) {
        JobOutcome read = StoredMessages.read(stored, JobOutcome.class);
        Replay replay = read.replay;
        // Release 0.1.0 gave one answer for a replay. It too replayed nothing that was not authentic.
        return replay == null || replay.authentic()
                ? read
                : new JobOutcome(
                        null,
                        null,
                        new Replay(
                                replay.identical(),
                                replay.storedEngineVersion(),
                                replay.engineVersion(),
                                replay.message(),
                                replay.differenceCount(),
                                replay.differences()));
    }
}
