package org.dwiguna.jobs;

import static java.util.Objects.requireNonNull;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.sql.DataSource;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.platform.Statements;
import org.jspecify.annotations.Nullable;

/** Jobs, their progress and their chunks. Every change is one statement that does nothing to a job that has ended. */
final class JobTables {
    /** The merge is still to come when every chunk is done. */
    private static final double ALMOST = 0.99;

    private static final String STATUS = """
            select id, type, status, done, total, engine_version, created_by, created_at, started_at, ended_at, run, errors,
                extract(epoch from now() - started_at) as seconds
            from job join job_state on job = id
            """;

    private final Statements sql;

    JobTables(DataSource source) {
        sql = new Statements(source);
    }

    long nextId() {
        return sql.next("job_id");
    }

    void add(JobOrder order, int chunks) {
        sql.update(
                "insert into job values (?, ?, ?, ?, ?, cast(? as json), cast(? as json))",
                order.id(),
                order.type(),
                order.engineVersion(),
                order.createdBy(),
                order.createdAt(),
                order.request(),
                order.inputs());
        sql.update("insert into job_state (job, total) values (?, ?)", order.id(), chunks);
    }

    Optional<JobOrder> order(long id) {
        return sql.first(
                "select * from job where id = ?",
                row -> new JobOrder(
                        id,
                        row.getString("type"),
                        row.getString("engine_version"),
                        row.getString("created_by"),
                        requireNonNull(time(row, "created_at")),
                        row.getString("request"),
                        row.getString("inputs")),
                id);
    }

    Optional<JobStatus> status(long id) {
        return sql.first(STATUS + "where id = ?", JobTables::status, id);
    }

    List<JobStatus> newest(long before, int limit) {
        return sql.list(STATUS + "where id < ? order by id desc limit ?", JobTables::status, before, limit);
    }

    List<Long> unfinished(String engineVersion) {
        return sql.list(
                "select id from job join job_state on job = id where ended_at is null and engine_version = ?",
                row -> row.getLong(1),
                engineVersion);
    }

    /** Marks a job as running; false when it has ended, or is another engine's. */
    boolean proceed(long id, String engineVersion) {
        return sql.update("""
                update job_state set status = 'running', started_at = coalesce(started_at, now())
                from job where job = id and id = ? and ended_at is null and engine_version = ?
                """, id, engineVersion) == 1;
    }

    /** False when the job has ended. */
    boolean report(long id, long done, long total) {
        return sql.update(
                        "update job_state set done = ?, total = ? where job = ? and ended_at is null", done, total, id)
                == 1;
    }

    /** Stores a chunk and counts it, unless it is already there. Tells whether the job now has them all. */
    boolean addChunk(long id, int index, byte[] sums) {
        return sql.first("""
                with open as (select job from job_state where job = ? and ended_at is null for update),
                added as (insert into job_chunk select job, ?, ? from open on conflict do nothing returning 1)
                update job_state set done = done + (select count(*) from added)
                where job in (table open) returning done = total
                """, row -> row.getBoolean(1), id, index, sums).orElse(false);
    }

    Optional<byte[]> chunk(long id, int index) {
        return sql.first("select sums from job_chunk where job = ? and index = ?", row -> row.getBytes(1), id, index);
    }

    /** False when the job had already ended. */
    boolean end(long id, JobStatus.State state, @Nullable List<Problem> errors) {
        int ended = sql.update(
                "update job_state set status = ?, ended_at = now(), errors = cast(? as json) where job = ? and ended_at is null",
                Wording.of(state),
                errors == null ? null : Documents.toJson(errors),
                id);
        sql.update("delete from job_chunk where job = ?", id);
        return ended == 1;
    }

    void setRun(long id, long run) {
        sql.update("update job_state set run = ? where job = ?", run, id);
    }

    private static JobStatus status(ResultSet row) throws SQLException {
        JobStatus.State state = JobStatus.State.valueOf(row.getString("status").toUpperCase(Locale.ROOT));
        double share = (double) row.getLong("done") / Math.max(1, row.getLong("total"));
        String errors = row.getString("errors");
        return new JobStatus(
                row.getLong("id"),
                row.getString("type"),
                state,
                state == JobStatus.State.SUCCEEDED ? 1 : Math.min(ALMOST, share),
                state == JobStatus.State.RUNNING && share > 0
                        ? (Long) Math.round(row.getDouble("seconds") * (1 - share) / share)
                        : null,
                row.getString("engine_version"),
                row.getString("created_by"),
                requireNonNull(time(row, "created_at")),
                time(row, "started_at"),
                time(row, "ended_at"),
                row.getObject("run", Long.class),
                errors == null
                        ? null
                        : Documents.parse(errors)
                                .valueStream()
                                .map(error -> new Problem(
                                        error.path("field").asText(),
                                        error.path("message").asText()))
                                .toList());
    }

    private static @Nullable Instant time(ResultSet row, String column) throws SQLException {
        OffsetDateTime time = row.getObject(column, OffsetDateTime.class);
        return time == null ? null : time.toInstant();
    }
}
