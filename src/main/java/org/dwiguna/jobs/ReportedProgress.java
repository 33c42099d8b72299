package org.dwiguna.jobs;

import java.util.concurrent.CancellationException;
import org.dwiguna.engine.projection.Progress;

/** Writes a whole run's progress a few times a second, and stops the run once its job has ended. One thread uses it. */
final class ReportedProgress implements Progress {
    private static final long NANOS_BETWEEN = 250_000_000;

    private final JobTables tables;
    private final long job;
    private long done;
    private long total;
    private long reported = System.nanoTime();

    ReportedProgress(JobTables tables, long job) {
        this.tables = tables;
        this.job = job;
    }

    @Override
    public int allowance() {
        return IN_BACKGROUND;
    }

    @Override
    public void expect(int scenarios) {
        total += scenarios;
    }

    @Override
    public void completed(int scenarios) {
        done += scenarios;
        if (System.nanoTime() - reported > NANOS_BETWEEN) {
            reported = System.nanoTime();
            if (!tables.report(job, done, total)) {
                throw new CancellationException();
            }
        }
    }
}
