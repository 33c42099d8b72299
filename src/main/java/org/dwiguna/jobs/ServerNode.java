package org.dwiguna.jobs;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import javax.sql.DataSource;
import org.dwiguna.audit.Ledger;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.Library;
import org.dwiguna.calculation.PortfolioRequest;
import org.dwiguna.calculation.SplitRun;
import org.dwiguna.catalog.StoredLibrary;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.projection.Progress;
import org.dwiguna.engine.version.Correction;
import org.dwiguna.engine.version.Engine;
import org.dwiguna.evidence.Replay;
import org.dwiguna.evidence.RunRecord;
import org.dwiguna.platform.CannotStart;
import org.dwiguna.policies.Sums;
import org.dwiguna.runs.Runs;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** A server's part in background work: a node that also takes the tasks that need the ledger's keys. */
@ApplicationScoped
class ServerNode {
    /** So that checking the rows of one long list holds up no other job's start or merge. */
    private static final int PORTFOLIO_THREADS = 2;

    private static final Logger LOG = Logger.getLogger(ServerNode.class);

    private final Node node;
    private final Calculator calculator;
    private final StoredLibrary library;
    private final Runs runs;
    private final Ledger ledger;
    private final Endings endings;

    ServerNode(
            DataSource source,
            Calculator calculator,
            StoredLibrary library,
            Runs runs,
            Ledger ledger,
            Endings endings) {
        this.node = new Node(source, calculator, LOG::info);
        this.calculator = calculator;
        this.library = library;
        this.runs = runs;
        this.ledger = ledger;
        this.endings = endings;
    }

    /** By default one processor is left for interactive requests. */
    void start(
            @Observes @Priority(Interceptor.Priority.APPLICATION + 300) StartupEvent startup,
            @ConfigProperty(name = "quarkus.http.host-enabled", defaultValue = "true") boolean serving,
            @ConfigProperty(name = "dwiguna.jobs.threads") Optional<Integer> chosen) {
        int threads = chosen.orElse(Math.max(1, Runtime.getRuntime().availableProcessors() - 1));
        if (threads < 0) {
            throw new CannotStart("DWIGUNA_JOBS_THREADS must be 0 or more.");
        }
        if (serving) {
            node.tables.adopt(Calculation.ENGINE_VERSION);
            // A server that stopped between storing a job and queueing it has left that to the next.
            node.keep(node.portfolios, PORTFOLIO_THREADS, this::perform, this::queue);
            node.keep(node.wholeRuns, 1, this::perform, job -> {});
        }
        if (serving && threads > 0) {
            node.calculateChunks(threads);
        }
    }

    void stop(@Observes ShutdownEvent shutdown) {
        node.close();
    }

    void queue(JobStatus job) {
        boolean inChunks = job.type().equals(PortfolioRequest.TYPE);
        Queue queue = inChunks ? node.portfolios : node.wholeRuns;
        queue.add(new Task(inChunks ? Task.Kind.START : Task.Kind.WHOLE, job.id(), 0));
        queue.wake();
    }

    private void perform(Task task) {
        JobOrder order = node.tables.order(task.job()).orElseThrow();
        ledger.require(JobOrder.KIND, Long.toString(order.id()), order.content());
        switch (task.kind()) {
            case WHOLE -> {
                if (order.type().equals(JobOrder.CORRECTION)) {
                    findMoved(order);
                } else {
                    finish(order, () -> whole(order));
                }
            }
            case START -> {
                order.split(calculator).plan().checkRows();
                node.begin(order.id());
            }
            case MERGE -> merge(order);
            case CHUNK -> throw new IllegalStateException(task + " is in the wrong queue");
        }
    }

    /** An operator's checks are code on the server, and cannot be pinned until they have judged a goal seek's answer. */
    private Calculation whole(JobOrder order) {
        Library pinned = order.inputs() == null ? library : order.boundInputs();
        return calculator
                .as(order.engine())
                .inBackground(new ReportedProgress(node.tables, order.id()))
                .calculate(Documents.parse(order.request()), pinned, order.replayOf() == null ? library : pinned);
    }

    /**
     * One at a time, since the largest result takes half of the smallest heap while it is made and stored. The replay of an
     * earlier engine's run goes on to value the list under later ones, which is too long for other merges to wait for.
     */
    private void merge(JobOrder order) {
        Runnable merge = () -> finish(order, () -> order.split(calculator).merged(chunks(order.id())));
        if (order.engine().equals(Engine.CURRENT)) {
            synchronized (this) {
                merge.run();
            }
        } else {
            merge.run();
        }
    }

    private void findMoved(JobOrder order) {
        Correction correction = CorrectionResource.named(
                Documents.parse(order.request()).path(JobOrder.CORRECTION).asText());
        MovedRuns moved = MovedRuns.of(
                correction,
                node.tables.runsBefore(correction.engineVersion()),
                id -> runs.read(id).run(),
                run -> Replay.across(run, engine -> again(run, engine, order.id())),
                new ReportedProgress(node.tables, order.id()));
        endings.end(
                order.id(),
                JobState.SUCCEEDED,
                new JobOutcome(null, null, null, moved),
                order.createdBy(),
                () -> "runs moved by " + moved.correction() + ": "
                        + moved.runs().size());
    }

    /** Calculates a stored run on this thread alone, and stops once the job has ended. */
    private Calculation again(RunRecord run, Engine engine, long job) {
        Progress watcher = ReportedProgress.unwritten(node.tables, job);
        Calculator asked = calculator.as(engine).inBackground(watcher);
        JsonNode request = Documents.parse(run.request());
        if (!run.summary().type().equals(PortfolioRequest.TYPE)) {
            return asked.calculate(request, run.boundInputs());
        }
        SplitRun split = asked.split(request, run.boundInputs());
        return split.merged(index -> {
            watcher.completed(0);
            return split.plan().chunk(index);
        });
    }

    private IntFunction<Sums> chunks(long job) {
        IntFunction<Optional<byte[]>> stored = node.sums.reader(job);
        return index -> Sums.of(stored.apply(index)
                .orElseThrow(() -> Refusal.of(
                        Refusal.Reason.CONFLICT,
                        "job",
                        Message.of("job.chunk-gone", "Chunk {index} is no longer stored.", index))));
    }

    /** Ending the job and storing its run are one transaction, so a job has one run however often this is tried. */
    private void finish(JobOrder order, Supplier<Calculation> work) {
        Long replayed = order.replayOf();
        if (replayed != null) {
            RunRecord run = runs.read(replayed).run();
            Replay replay = Replay.across(
                    run, engine -> engine.equals(order.engine()) ? work.get() : again(run, engine, order.id()));
            endings.end(
                    order.id(),
                    JobState.SUCCEEDED,
                    new JobOutcome(null, null, replay),
                    order.createdBy(),
                    () -> "replayed run " + replayed + (replay.identical() ? ": identical" : ": not identical"));
            return;
        }
        Calculation calculation = work.get();
        endings.end(order.id(), JobState.SUCCEEDED, JobOutcome.NONE, order.createdBy(), () -> {
            long run =
                    runs.store(calculation, order.createdBy()).run().summary().id();
            node.tables.setRun(order.id(), run);
            return "stored run " + run;
        });
    }
}
