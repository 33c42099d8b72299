package org.dwiguna.jobs;

import static org.jobrunr.server.BackgroundJobServerConfiguration.usingStandardBackgroundJobServerConfiguration;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.dwiguna.platform.Outages;
import org.dwiguna.storage.Statements;
import org.jboss.logging.Logger;
import org.jobrunr.jobs.Job;
import org.jobrunr.jobs.filters.ApplyStateFilter;
import org.jobrunr.jobs.states.JobState;
import org.jobrunr.jobs.states.StateName;
import org.jobrunr.server.BackgroundJobServer;
import org.jobrunr.server.JobActivator;
import org.jobrunr.storage.BackgroundJobServerStatus;
import org.jobrunr.storage.ConcurrentJobModificationException;
import org.jobrunr.storage.Paging;
import org.jobrunr.storage.StorageProvider;
import org.jobrunr.storage.sql.postgres.PostgresStorageProvider;
import org.jspecify.annotations.Nullable;

/** One set of JobRunr's tables. Each engine version has its own, so nodes that differ never see each other's tasks. */
final class Queue implements AutoCloseable {
    /** The shortest that JobRunr allows. It gives a silent node's tasks to another after four. */
    private static final Duration POLL = Duration.ofSeconds(5);

    /** JobRunr waits 3, 9, 27 and 81 seconds before these. Its default of ten would wait for a day. */
    static final int RETRIES = 4;

    private static final int MOST_FAILED = 100;

    private static final Logger LOG = Logger.getLogger(Queue.class);

    private final DataSource source;
    private final String prefix;
    private @Nullable StorageProvider storage;
    private volatile @Nullable BackgroundJobServer server;
    private boolean idle;

    Queue(DataSource source, String name, String engineVersion) {
        this.source = source;
        prefix = name + "_" + engineVersion + "_";
    }

    void add(Task task) {
        try {
            Job job = new Job(task.id(), Entrance.call(task.text()));
            job.setAmountOfRetries(RETRIES);
            storage().save(job);
        } catch (ConcurrentJobModificationException alreadyThere) {
            LOG.debugf("%s was added before", task);
        }
    }

    /**
     * Has this node look for tasks now, and not at its next poll, if a thread has been idle since the last call. A
     * thread that is only between two tasks seems idle too, and would be given a second one. One thread calls this.
     */
    void wakeIfIdle() {
        boolean wasIdle = idle;
        idle = withIdleThread() != null;
        if (idle && wasIdle) {
            wake();
        }
    }

    /** The same without the wait, for a task that none of this node's threads is about to look for. */
    void wake() {
        BackgroundJobServer running = withIdleThread();
        if (running != null) {
            // JobRunr looks whenever a thread falls idle.
            running.getJobSteward().notifyThreadOccupied();
            running.getJobSteward().notifyThreadIdle();
        }
    }

    private @Nullable BackgroundJobServer withIdleThread() {
        BackgroundJobServer running = server;
        return running != null
                        && running.isRunning()
                        && !running.isNotReadyToProcessJobs()
                        && running.getJobSteward().getOccupiedWorkerCount()
                                < running.getWorkDistributionStrategy().getWorkerCount()
                ? running
                : null;
    }

    boolean isWorking() {
        BackgroundJobServer running = server;
        return running != null && running.isRunning();
    }

    /** Of all the nodes that take tasks from this queue. */
    int threads() {
        return storage().getBackgroundJobServers().stream()
                .mapToInt(BackgroundJobServerStatus::getWorkerPoolSize)
                .sum();
    }

    /**
     * Takes tasks on this node, unless it already does. JobRunr stops itself when the database goes away.
     *
     * @param abandoned hears of a task that was tried as often as JobRunr will
     * @param beforeStart runs first, and must throw while the database is away
     */
    void keepWorking(int threads, Consumer<Task> work, Consumer<Task> abandoned, Runnable beforeStart) {
        if (isWorking()) {
            return;
        }
        close();
        beforeStart.run();
        // The node that gave up on one of these may have lost the database before it could end the job.
        storage()
                .getJobList(StateName.FAILED, Paging.AmountBasedList.descOnUpdatedAt(MOST_FAILED))
                .forEach(job -> taskOf(job).ifPresent(abandoned));
        Entrance entrance = new Entrance(work);
        JobActivator activator = new JobActivator() {
            @Override
            public <T> T activateJob(Class<T> type) {
                return type.cast(entrance);
            }
        };
        var started = new BackgroundJobServer(
                storage(),
                OwnTasksOnly.JSON,
                activator,
                usingStandardBackgroundJobServerConfiguration()
                        .andWorkerCount(threads)
                        .andPollInterval(POLL)
                        .andInterruptJobsAwaitDurationOnStopBackgroundJobServer(POLL));
        started.setJobFilters(List.of((ApplyStateFilter) (Job job, JobState before, JobState after) -> {
            if (job.hasState(StateName.FAILED)) {
                taskOf(job).ifPresent(abandoned);
            }
        }));
        started.start();
        server = started;
    }

    @Override
    public void close() {
        BackgroundJobServer running = server;
        if (running != null) {
            try {
                running.stop();
            } catch (RuntimeException failure) {
                // It has stopped its threads by then, and only failed to tell a database that is away.
                if (!Outages.explain(failure)) {
                    throw failure;
                }
            }
        }
    }

    private static Optional<Task> taskOf(Job job) {
        return Task.parse(String.valueOf(job.getJobDetails().getJobParameterValues()[0]));
    }

    /**
     * The start of the tables' names. An installation outside the schema {@code public} keeps them in its own schema, since
     * it may share the database with another. JobRunr quotes no names, and looks for its tables in every schema, so the
     * name holds a hash of the schema's in place of the schema's own.
     */
    private String home() {
        return new Statements(source).first("""
        select case current_schema() when 'public' then 'queues.'
            else 'q' || left(encode(sha256(convert_to(current_schema(), 'UTF8')), 'hex'), 8) || '_' end
        """, row -> row.getString(1)).orElseThrow();
    }

    /** Makes the tables on first use. */
    private synchronized StorageProvider storage() {
        if (storage == null) {
            storage = new PostgresStorageProvider(source, home() + prefix);
            storage.setJobMapper(new OwnTasksOnly());
        }
        return storage;
    }
}
