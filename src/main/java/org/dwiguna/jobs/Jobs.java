package org.dwiguna.jobs;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.dwiguna.audit.AuditedRows;
import org.dwiguna.audit.Ledger;
import org.dwiguna.audit.proof.Content;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.Links;
import org.dwiguna.calculation.PortfolioPlan;
import org.dwiguna.calculation.PortfolioRequest;
import org.dwiguna.calculation.Request;
import org.dwiguna.calculation.SplitRun;
import org.dwiguna.catalog.StoredLibrary;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.policies.Sums;
import org.dwiguna.runs.Runs;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** A server's side of background work: it takes jobs, starts them, and stores their runs. */
@ApplicationScoped
public class Jobs implements AuditedRows {
    private static final Logger LOG = Logger.getLogger(Jobs.class);

    private final Node node;
    private final JobTables tables;
    private final Calculator calculator;
    private final StoredLibrary library;
    private final Runs runs;
    private final Ledger ledger;

    Jobs(DataSource source, Calculator calculator, StoredLibrary library, Runs runs, Ledger ledger) {
        this.node = new Node(source, calculator, LOG::info);
        this.tables = node.tables;
        this.calculator = calculator;
        this.library = library;
        this.runs = runs;
        this.ledger = ledger;
    }

    /** By default one processor is left for interactive requests. */
    void start(
            @Observes @Priority(Interceptor.Priority.APPLICATION + 300) StartupEvent startup,
            @ConfigProperty(name = "quarkus.http.host-enabled", defaultValue = "true") boolean serving,
            @ConfigProperty(name = "dwiguna.jobs.threads") Optional<Integer> chosen) {
        int threads = chosen.orElse(Math.max(1, Runtime.getRuntime().availableProcessors() - 1));
        if (serving) {
            // A server that stopped between storing a job and queueing it has left that to the next.
            node.keep(node.forServers, 1, this::perform, this::queue);
        }
        if (serving && threads > 0) {
            node.calculateChunks(threads);
        }
    }

    void stop(@Observes ShutdownEvent shutdown) {
        node.close();
    }

    /** Checks a request, and stores it with its ledger entry before any work starts. */
    public JobStatus submit(JsonNode written, String actor) {
        Runs.checkStorable(written);
        JsonNode request = Calculator.withSeed(written);
        Request bound = Links.bind(request, Request.class, "", library);
        SplitRun split = bound instanceof PortfolioRequest ? calculator.split(request, library) : null;
        var order = new JobOrder(
                tables.nextId(),
                bound.getClass().getAnnotation(Tagged.class).value(),
                Calculation.ENGINE_VERSION,
                actor,
                Ledger.now(),
                Documents.toJson(request),
                split == null ? null : Documents.toJson(split.inputs()));
        QuarkusTransaction.requiringNew().run(() -> {
            tables.add(order, split == null ? 0 : split.plan().chunks());
            ledger.append(JobOrder.KIND, Long.toString(order.id()), actor, order.type(), order.content());
        });
        queue(order.id());
        return status(order.id());
    }

    /** Someone is waiting, so a start or a merge that is queued need not wait for a poll. */
    public JobStatus status(long id) {
        JobStatus status = tables.status(id)
                .orElseThrow(() -> Refusal.of(Refusal.Reason.NOT_FOUND, "id", "There is no job " + id + "."));
        if (status.endedAt() == null) {
            node.forServers.wake();
        }
        return status;
    }

    public JobStatus.JobPage page(long before, int limit) {
        List<JobStatus> found = tables.newest(before, limit + 1);
        return found.size() > limit
                ? new JobStatus.JobPage(
                        found.subList(0, limit), found.get(limit - 1).id())
                : new JobStatus.JobPage(found, null);
    }

    public JobStatus cancel(long id, String actor) {
        tables.end(id, JobStatus.State.CANCELLED, List.of(new Problem("job", "Cancelled by " + actor + ".")));
        JobStatus status = status(id);
        if (status.status() != JobStatus.State.CANCELLED) {
            throw Refusal.of(
                    Refusal.Reason.CONFLICT,
                    "status",
                    "Job " + id + " has already " + Wording.of(status.status()) + ".");
        }
        return status;
    }

    @Override
    public String kind() {
        return JobOrder.KIND;
    }

    @Override
    public Optional<Content> content(String subject) {
        return tables.order(Long.parseLong(subject)).map(JobOrder::content);
    }

    @Override
    public String subjectsSql() {
        return "select cast(id as text) from job";
    }

    private void queue(long id) {
        node.forServers.add(new Task(Task.Kind.START, id, 0));
    }

    private void perform(Task task) {
        JobOrder order = tables.order(task.job()).orElseThrow();
        ledger.require(JobOrder.KIND, Long.toString(order.id()), order.content());
        if (order.inputs() == null) {
            store(
                    order,
                    calculator
                            .inBackground(new ReportedProgress(tables, order.id()))
                            .calculate(Documents.parse(order.request()), library));
        } else if (task.kind() == Task.Kind.START) {
            PortfolioPlan plan = order.split(calculator).plan();
            plan.checkRows();
            for (int chunk = 0; chunk < Math.min(plan.chunks(), Node.CHUNKS_QUEUED); chunk++) {
                node.forAll.add(new Task(Task.Kind.CHUNK, order.id(), chunk));
                node.forAll.wake();
            }
        } else {
            store(
                    order,
                    order.split(calculator)
                            .merged(index -> Sums.of(tables.chunk(order.id(), index)
                                    .orElseThrow(() -> Refusal.of(
                                            Refusal.Reason.CONFLICT,
                                            "job",
                                            "Chunk " + index + " is no longer stored.")))));
        }
    }

    /** Ending the job and storing its run are one transaction, so a job has one run however often this is tried. */
    private void store(JobOrder order, Calculation calculation) {
        QuarkusTransaction.requiringNew().run(() -> {
            if (tables.end(order.id(), JobStatus.State.SUCCEEDED, null)) {
                tables.setRun(
                        order.id(),
                        runs.store(calculation, order.createdBy())
                                .run()
                                .summary()
                                .id());
            }
        });
    }
}
