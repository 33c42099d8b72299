package org.dwiguna.jobs;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import javax.sql.DataSource;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.policies.GroupLimits;
import org.dwiguna.policies.Sums;
import org.dwiguna.storage.Statements;

/** The sums of a portfolio job's chunks, and how far the job has come with them. */
final class ChunkTable {
    private static final int MOST_READ = 100;
    private static final int MOST_BYTES_READ = 1 << 20;

    /** Chunks go to the queue in order, so the first {@code queued} have gone. */
    record Count(int total, int queued, int done) {}

    private record Size(int groups, int periods) {}

    private final Statements sql;

    ChunkTable(DataSource source) {
        sql = new Statements(source);
    }

    /**
     * Stores chunks that follow each other and counts them, but for any that is already there. It does nothing once the job
     * has ended or passed to a later engine.
     */
    void add(long job, int first, byte[]... sums) {
        sql.update("""
                with open as (select job, engine from job_state where job = ? and engine = ? and ended_at is null for update),
                     added as (insert into job_chunk select job, ? + place - 1, sums, engine
                               from open, unnest(?) with ordinality given (sums, place) on conflict do nothing returning 1)
                update job_state set done = done + (select count(*) from added) where job in (select job from open)
                """, job, Calculation.ENGINE_VERSION, first, sums);
    }

    /** Refuses a job once its chunks so far have too many groups between them. The merge has the last word. */
    void checkGroups(long job, Sums chunk, int scenarios) {
        int[] hashes = chunk.groups().stream()
                .mapToInt(group ->
                        Attribute.folded(String.join("\t", group.key())).hashCode())
                .toArray();
        sql.first("""
                update job_state set groups = array(select distinct unnest(groups || ?)), periods = greatest(periods, ?)
                where job = ? returning cardinality(groups), periods
                """, row -> new Size(row.getInt(1), row.getInt(2)), hashes, chunk.periods(), job)
                .ifPresent(size -> GroupLimits.check(size.groups(), size.periods(), scenarios));
    }

    /** Reads a job's chunks, which are asked for in order, several at a time.  */
    IntFunction<Optional<byte[]>> reader(long job) {
        Map<Integer, byte[]> ahead = new HashMap<>();
        return index -> {
            if (!ahead.containsKey(index)) {
                ahead.clear();
                sql.list(
                                """
                        select index, sums from (
                            select index, sums, sum(length(sums)) over (order by index) as bytes from job_chunk
                            where job = ? and index between ? and ?) next
                        where index = ? or bytes <= ?
                        """,
                                row -> Map.entry(row.getInt(1), row.getBytes(2)),
                                job,
                                index,
                                index + MOST_READ - 1,
                                index,
                                MOST_BYTES_READ)
                        .forEach(chunk -> ahead.put(chunk.getKey(), chunk.getValue()));
            }
            return Optional.ofNullable(ahead.remove(index));
        };
    }

    /** Empty once the job has ended. */
    Optional<Count> count(long job) {
        return sql.first(
                "select total, queued, done from job_state where job = ? and ended_at is null",
                row -> new Count(row.getInt(1), row.getInt(2), row.getInt(3)),
                job);
    }

    void noteQueued(long job, int queued) {
        sql.update("update job_state set queued = greatest(queued, ?) where job = ?", queued, job);
    }
}
