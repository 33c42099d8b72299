package org.dwiguna.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.LongFunction;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.projection.Progress;
import org.dwiguna.engine.version.Correction;
import org.dwiguna.evidence.Difference;
import org.dwiguna.evidence.Replay;
import org.dwiguna.evidence.RunRecord;
import org.dwiguna.evidence.Today;
import org.jspecify.annotations.Nullable;

/**
 * The stored runs that one correction moves.
 *
 * @param change what the correction changes
 * @param examined how many runs were made by an engine version without it
 * @param unchecked those of them that are not authentic or not reproduced, of which nothing can be said
 */
@Internal
public record MovedRuns(
        String correction, String change, int examined, List<MovedRun> runs, List<UncheckedRun> unchecked) {
    /**
     * One run that it moves.
     *
     * @param errors why the corrected engine refuses the request, if it does
     * @param differences the first headline figure that moves; the run's replay has more
     */
    @SchemaName("MovedRun")
    public record MovedRun(
            long run,
            String type,
            @Nullable String product,
            @Nullable Integer version,
            @Nullable List<Problem> errors,
            int differenceCount,
            List<Difference> differences) {}

    @SchemaName("UncheckedRun")
    public record UncheckedRun(long run, List<Problem> errors) {}

    /** Replays each run in turn, and counts it as one step of {@code progress}. */
    static MovedRuns of(
            Correction correction,
            List<Long> ids,
            LongFunction<RunRecord> reader,
            Function<RunRecord, Replay> replayer,
            Progress progress) {
        var found = new MovedRuns(
                Wording.of(correction), correction.change(), ids.size(), new ArrayList<>(), new ArrayList<>());
        progress.expect(ids.size());
        for (long id : ids) {
            try {
                RunRecord run = reader.apply(id);
                found.add(run, replayer.apply(run));
            } catch (Refusal refusal) {
                found.unchecked.add(new UncheckedRun(id, refusal.problems()));
            }
            progress.completed(1);
        }
        return found;
    }

    private void add(RunRecord run, Replay replay) {
        Today today = replay.today();
        if (today == null) {
            throw Refusal.uncalculable(
                    "id",
                    Message.of(
                            "correction.not-reproduced", "The run is not reproduced. Replay it to see what differs."));
        }
        today.corrections().stream()
                .filter(cause -> cause.name().equals(correction))
                .forEach(cause -> runs.add(new MovedRun(
                        run.summary().id(),
                        run.summary().type(),
                        run.summary().product(),
                        run.summary().version(),
                        cause.errors(),
                        cause.differenceCount(),
                        cause.differences().stream().limit(1).toList())));
    }
}
