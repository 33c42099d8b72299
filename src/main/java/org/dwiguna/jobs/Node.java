package org.dwiguna.jobs;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.PortfolioPlan;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.platform.Outages;
import org.jboss.logging.Logger;

/**
 * A process's part in background work: it calculates chunks, from nothing but the database. A worker is a node and no
 * more. A server also takes the tasks that need its keys.
 */
public final class Node implements AutoCloseable {
    /** A job has this many chunks queued at once, so that it neither starves later jobs nor lingers when cancelled. */
    static final int CHUNKS_QUEUED = 256;

    private static final int CHECK_SECONDS = 2;
    private static final Logger LOG = Logger.getLogger(Node.class);

    final JobTables tables;
    final Queue forServers;
    final Queue forAll;

    private final String engineVersion;
    private final Consumer<String> log;
    private final LoadingCache<Long, PortfolioPlan> plans;
    private final ScheduledExecutorService keeper = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "job-keeper");
        thread.setDaemon(true);
        return thread;
    });

    /** {@code log} hears of each job that this node joins, and of faults. */
    public Node(DataSource source, Calculator calculator, Consumer<String> log) {
        this(source, calculator, log, Calculation.ENGINE_VERSION);
    }

    Node(DataSource source, Calculator calculator, Consumer<String> log, String engineVersion) {
        this.engineVersion = engineVersion;
        this.log = log;
        tables = new JobTables(source);
        forServers = new Queue(source, "servers", engineVersion);
        forAll = new Queue(source, "chunks", engineVersion);
        plans = Caffeine.newBuilder()
                .maximumSize(3)
                .expireAfterAccess(Duration.ofMinutes(1))
                .build(job -> {
                    log.accept("Working on job " + job + ".");
                    return tables.order(job).orElseThrow().split(calculator).plan();
                });
    }

    /** Takes chunks from now on, and again after each outage of the database. */
    public void calculateChunks(int threads) {
        keep(forAll, threads, this::calculate, job -> {});
    }

    /** {@code resume} hears of each unfinished job whenever the queue has to be started. */
    @SuppressWarnings("FutureReturnValueIgnored") // It throws nothing, and ends with the keeper.
    void keep(Queue queue, int threads, Consumer<Task> work, Consumer<Long> resume) {
        Runnable check = () -> {
            try {
                queue.keepWorking(
                        threads,
                        task -> attempt(task, work),
                        this::abandon,
                        () -> tables.unfinished(engineVersion).forEach(resume));
            } catch (RuntimeException failure) {
                if (!Outages.explain(failure)) {
                    log.accept("Background work cannot start: " + failure);
                }
            }
        };
        keeper.scheduleWithFixedDelay(check, 0, CHECK_SECONDS, TimeUnit.SECONDS);
    }

    @Override
    public void close() {
        keeper.shutdown();
        try {
            if (!keeper.awaitTermination(1, TimeUnit.MINUTES)) {
                log.accept("Background work is slow to stop.");
            }
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
        }
        forAll.close();
        forServers.close();
    }

    private void calculate(Task task) {
        PortfolioPlan plan = plans.get(task.job());
        boolean complete = tables.addChunk(
                task.job(), task.chunk(), plan.chunk(task.chunk()).bytes());
        if (task.chunk() + CHUNKS_QUEUED < plan.chunks()) {
            forAll.add(new Task(Task.Kind.CHUNK, task.job(), task.chunk() + CHUNKS_QUEUED));
        }
        if (complete) {
            forServers.add(new Task(Task.Kind.MERGE, task.job(), 0));
            forServers.wake();
        }
    }

    /** An outage goes back to JobRunr, which tries again. Anything else would only happen again, so it ends the job. */
    private void attempt(Task task, Consumer<Task> work) {
        try {
            if (tables.proceed(task.job(), engineVersion)) {
                work.accept(task);
            }
        } catch (Refusal refusal) {
            tables.end(task.job(), JobStatus.State.FAILED, refusal.problems());
        } catch (CancellationException ended) {
            LOG.debugf("Job %d has ended elsewhere", task.job());
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (Outages.explain(failure)) {
                throw failure;
            }
            log.accept("Job " + task.job() + " failed: " + ExceptionUtils.getStackTrace(failure));
            fail(
                    task,
                    failure instanceof OutOfMemoryError
                            ? "A node ran out of memory. Give it a larger heap or fewer threads, or ask for fewer groups."
                            : "A fault in Dwiguna (" + failure.getClass().getSimpleName()
                                    + "). The node's log has the details.");
        }
    }

    private void abandon(Task task) {
        fail(
                task,
                "Part of the work was started many times and never finished. Check the nodes' logs and the database.");
    }

    private void fail(Task task, String reason) {
        tables.end(task.job(), JobStatus.State.FAILED, List.of(new Problem("job", reason)));
    }
}
