package org.dwiguna.jobs;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import javax.sql.DataSource;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.SplitRun;
import org.dwiguna.engine.input.Cancellation;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.platform.Outages;
import org.dwiguna.policies.Sums;
import org.jboss.logging.Logger;

/**
 * A process's part in background work: it calculates chunks, from nothing but the database. A worker is a node and no
 * more. A server also takes the tasks that need its keys.
 */
public final class Node implements AutoCloseable {
    /**
     * A job has this many tasks out for each thread of all the nodes: one in hand and one waiting. JobRunr takes the
     * oldest task first, so jobs take turns, and a thread that ends one finds the next at once.
     */
    private static final int TASKS_FOR_A_THREAD = 2;

    /** The queue takes longer over a task than a quick chunk does, so a task has as many chunks as fit into this time. */
    private static final long TASK_NANOS = 250_000_000;

    private static final int MOST_CHUNKS_IN_A_TASK = 50;

    /** Of a task's sums, beyond which they are stored before it goes on. */
    private static final int MOST_BYTES_HELD = 1 << 20;

    /** Jobs take turns, so a node works on several at a time. */
    private static final int MOST_PLANS = 6;

    /** A chunk with as many groups as are allowed needs about half of this to be stored. */
    private static final long HEAP_FOR_A_THREAD = 120L << 20;

    private static final int WAKE_MILLIS = 200;
    private static final int CHECK_MILLIS = 2000;
    private static final Logger LOG = Logger.getLogger(Node.class);

    final JobTables tables;
    final ChunkTable sums;

    // A long run of one policy has a queue of its own, so that it holds up no portfolio.
    final Queue chunks;
    final Queue portfolios;
    final Queue wholeRuns;

    private final String engineVersion;
    private final Consumer<String> log;
    private final LoadingCache<Long, SplitRun> plans;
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
        sums = new ChunkTable(source);
        chunks = new Queue(source, "chunks", engineVersion);
        portfolios = new Queue(source, "portfolios", engineVersion);
        wholeRuns = new Queue(source, "runs", engineVersion);
        plans = Caffeine.newBuilder()
                .maximumSize(MOST_PLANS)
                .expireAfterAccess(Duration.ofMinutes(1))
                .build(job -> {
                    log.accept("Working on job " + job + ".");
                    return tables.order(job).orElseThrow().split(calculator);
                });
        repeat(this::wakeIdleThreads, WAKE_MILLIS);
    }

    /** Takes chunks from now on, and again after each outage of the database. */
    public void calculateChunks(int threads) {
        int fitting = (int) Math.max(1, Math.min(threads, Runtime.getRuntime().maxMemory() / HEAP_FOR_A_THREAD));
        if (fitting < threads) {
            log.accept("The heap has room for chunks on " + fitting + " of " + threads + " threads.");
        }
        keep(chunks, fitting, this::calculate, job -> {});
    }

    /** {@code resume} hears of each unfinished job whenever the queue has to be started. */
    void keep(Queue queue, int threads, Consumer<Task> work, Consumer<JobStatus> resume) {
        // JobRunr starts new threads after an outage, whether or not its old ones have ended.
        Semaphore room = new Semaphore(threads);
        Consumer<Task> inTurn = task -> {
            room.acquireUninterruptibly();
            try {
                attempt(task, work);
            } finally {
                room.release();
            }
        };
        repeat(
                () -> queue.keepWorking(
                        threads,
                        inTurn,
                        this::abandon,
                        () -> tables.unfinished(engineVersion).forEach(resume)),
                CHECK_MILLIS);
    }

    /** Hands out a portfolio's first chunks, one to a task until their pace is known. */
    void begin(long job) {
        advance(job, 1);
        chunks.wake();
    }

    /**
     * Queues a portfolio's next chunks, or at the end its merge. After a crash half way, doing it again is safe: tasks may
     * then overlap, but they leave no gap.
     */
    private synchronized void advance(long job, int inATask) {
        sums.count(job).ifPresent(count -> {
            if (count.done() == count.total()) {
                portfolios.add(new Task(Task.Kind.MERGE, job, 0));
                portfolios.wake();
                return;
            }
            int threads = Math.max(1, chunks.threads());
            int next = count.queued();
            while (next < count.total() && next - count.done() <= (TASKS_FOR_A_THREAD * threads - 1) * inATask) {
                int taken = Math.min(inATask, (count.total() - next - 1) / threads + 1);
                chunks.add(new Task(Task.Kind.CHUNK, job, next, taken));
                next += taken;
            }
            sums.noteQueued(job, next);
        });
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
        queues().forEach(Queue::close);
    }

    private List<Queue> queues() {
        return List.of(chunks, portfolios, wholeRuns);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It throws nothing, and ends with the keeper.
    private void repeat(Runnable upkeep, int millis) {
        Runnable guarded = () -> {
            try {
                upkeep.run();
            } catch (RuntimeException failure) {
                if (!Outages.explain(failure)) {
                    log.accept("Background work cannot start: " + failure);
                }
            }
        };
        keeper.scheduleWithFixedDelay(guarded, 0, millis, TimeUnit.MILLISECONDS);
    }

    private void wakeIdleThreads() {
        if (queues().stream().anyMatch(Queue::isWorking) && tables.anyUnfinished()) {
            queues().forEach(Queue::wakeIfIdle);
        }
    }

    private void calculate(Task task) {
        SplitRun run = plans.get(task.job());
        long start = System.nanoTime();
        int end = task.chunk() + task.count();
        List<byte[]> held = new ArrayList<>();
        for (int index = task.chunk(); index < end; index++) {
            Sums chunk = run.plan().chunk(index);
            if (chunk.firstScenario() == 0 && !run.request().path("groupBy").isEmpty()) {
                sums.checkGroups(
                        task.job(),
                        chunk,
                        run.request().at("/simulation/scenarios").asInt());
            }
            held.add(chunk.bytes());
            // Later rows may be slower than those that set the pace, and progress must still show.
            if (index == end - 1
                    || System.nanoTime() - start > 4 * TASK_NANOS
                    || held.stream().mapToInt(bytes -> bytes.length).sum() > MOST_BYTES_HELD) {
                sums.add(task.job(), index + 1 - held.size(), held.toArray(byte[][]::new));
                held.clear();
                if (index < end - 1 && !tables.isUnfinished(task.job())) {
                    return;
                }
            }
        }
        long fitting = TASK_NANOS * task.count() / Math.max(1, System.nanoTime() - start);
        advance(task.job(), (int) Math.max(1, Math.min(MOST_CHUNKS_IN_A_TASK, fitting)));
    }

    /**
     * An outage or an interrupt goes back to JobRunr, which tries again. Anything else would only happen again, so it ends
     * the job.
     */
    void attempt(Task task, Consumer<Task> work) {
        try {
            if (tables.proceed(task.job(), engineVersion)) {
                untilInterrupted(() -> work.accept(task));
            }
        } catch (Refusal refusal) {
            tables.end(task.job(), JobState.FAILED, JobOutcome.of(refusal));
        } catch (CancellationException ended) {
            LOG.debugf("Job %d has ended elsewhere", task.job());
        } catch (RuntimeException | OutOfMemoryError failure) {
            if (Outages.explain(failure) || failure.getCause() instanceof InterruptedException) {
                throw failure;
            }
            log.accept("Job " + task.job() + " failed: " + ExceptionUtils.getStackTrace(failure));
            fail(
                    task,
                    failure instanceof OutOfMemoryError
                            ? Message.of(
                                    "job.out-of-memory",
                                    "A node ran out of memory. Give it a larger heap or fewer threads, or ask for fewer groups.")
                            : Message.of(
                                    "job.fault",
                                    "A fault in Dwiguna ({fault}). The node's log has the details.",
                                    failure.getClass().getSimpleName()));
        }
    }

    /** JobRunr interrupts a task when its node stops, or when another node has taken the task over. */
    private static void untilInterrupted(Runnable work) {
        try {
            Cancellation.when(Thread.currentThread()::isInterrupted, Executors.callable(work));
        } catch (Exception failure) {
            if (Thread.interrupted()) {
                throw new IllegalStateException(new InterruptedException());
            }
            throw ExceptionUtils.asRuntimeException(failure);
        }
    }

    private void abandon(Task task) {
        fail(
                task,
                Message.of(
                        "job.never-finished",
                        "Part of the work was started many times and never finished. Check the nodes' logs and"
                                + " the database."));
    }

    private void fail(Task task, Message reason) {
        tables.end(task.job(), JobState.FAILED, JobOutcome.because(reason));
    }
}
