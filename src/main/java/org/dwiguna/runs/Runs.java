package org.dwiguna.runs;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.ServiceUnavailableException;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.dwiguna.calculation.AssumptionSource;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.Library;
import org.dwiguna.calculation.PortfolioRequest;
import org.dwiguna.catalog.StoredLibrary;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.projection.Progress;
import org.dwiguna.evidence.Replay;
import org.dwiguna.evidence.RunRecord;
import org.dwiguna.platform.Outages;
import org.dwiguna.platform.ProblemDetails;
import org.dwiguna.platform.Turns;

/** Calculates, stores and replays. No transaction or connection is held while a calculation runs. */
@ApplicationScoped
public class Runs {
    /** Replays are few, so one may be this many times as long as a run: enough for a million policies. */
    private static final Progress REPLAYING = Progress.allowing(5);

    /** A row of more bytes than this is read by one request at a time. */
    private static final long LARGE_ROW = 1 << 20;

    private final Turns largeRows = new Turns(1, 32, Duration.ofSeconds(30));
    private final RunRows rows;
    private final RunListing listing;
    private final StoredLibrary library;
    private final Calculator calculator;

    Runs(RunRows rows, RunListing listing, StoredLibrary library, Calculator calculator) {
        this.rows = rows;
        this.listing = listing;
        this.library = library;
        this.calculator = calculator;
    }

    @Transactional(Transactional.TxType.NEVER)
    public Calculation preview(JsonNode request) {
        return calculate(request, library, calculator);
    }

    /** Calculates a request, then stores the run and its ledger entry in one transaction. */
    public SignedRun run(JsonNode request, String actor) {
        checkStorable(request);
        return store(preview(request), actor);
    }

    /** Stores a run and its ledger entry, in the caller's transaction if there is one. */
    public SignedRun store(Calculation calculation, String actor) {
        return rows.add(calculation, actor);
    }

    /** Refuses what only a preview may ask. */
    public static void checkStorable(JsonNode request) {
        Problems problems = new Problems();
        forbidDefinitions(request, problems);
        problems.refuseIfAny(Refusal.Reason.MALFORMED);
    }

    /** A run, checked against the ledger. */
    public SignedRun read(long id) {
        return rows.load(id).orElseThrow(() -> missing(id));
    }

    /** A run without the bulk of its large inputs, checked against the ledger. */
    SignedRun outline(long id) {
        Supplier<SignedRun> outline =
                () -> rows.loadRow(id).orElseThrow(() -> missing(id)).outline();
        if (rows.bytesCopied(id) <= LARGE_ROW) {
            return outline.get();
        }
        // Release 0.1.0 signed its copies whole, so they must be read and hashed to show anything.
        if (!largeRows.take()) {
            throw new ServiceUnavailableException(ProblemDetails.of(
                            503,
                            "server",
                            Message.of(
                                    "runs.busy-reading",
                                    "The server is busy reading other large runs. Try again shortly."))
                    .response()
                    .header(HttpHeaders.RETRY_AFTER, Outages.RETRY_SECONDS)
                    .build());
        }
        try {
            return outline.get();
        } finally {
            largeRows.end();
        }
    }

    private static Refusal missing(long id) {
        return Refusal.of(Refusal.Reason.NOT_FOUND, "id", Message.of("run.unknown", "There is no run {id:text}.", id));
    }

    public RunPage list(RunFilter filter) {
        return listing.page(filter);
    }

    public ExplainedYear explain(long id, int year) {
        RunRecord run = read(id).run();
        String engine = run.summary().engineVersion();
        Message warning = run.engineIsKnown()
                ? null
                : Message.of(
                        "explain.other-engine",
                        "Engine version {stored} made this run, and version {current} explains it. Replay it to see"
                                + " whether any amount differs.",
                        engine,
                        Calculation.ENGINE_VERSION);
        List<AssumptionSource> sources = Documents.parse(run.result())
                .path(AssumptionSource.FIELD)
                .valueStream()
                .map(source -> Binder.bind(source, AssumptionSource.class, AssumptionSource.FIELD))
                .toList();
        return new ExplainedYear(
                calculator
                        .as(run.engine())
                        .explain(
                                Documents.parse(run.request()), Documents.parse(run.result()), run.boundInputs(), year),
                warning == null ? null : warning.text(),
                warning,
                sources.isEmpty() ? null : sources);
    }

    public Replay replay(long id) {
        RunRecord run = read(id).run();
        try {
            return Replay.across(
                    run,
                    engine -> calculate(
                            Documents.parse(run.request()),
                            run.boundInputs(),
                            calculator.askedBy(REPLAYING).as(engine)));
        } catch (Refusal refusal) {
            throw refusal.reason() != Refusal.Reason.TOO_LONG
                    ? refusal
                    : Refusal.of(
                            Refusal.Reason.TOO_LONG,
                            "id",
                            Message.of(
                                    "replay.needs-job",
                                    "Run {id:text} is too long to replay while you wait. Replay it as a job: POST"
                                            + " /api/v1/runs/{id:text}/replay-jobs.",
                                    id));
        }
    }

    private static Calculation calculate(JsonNode request, Library source, Calculator asked) {
        return request.path("type").asText().equals(PortfolioRequest.TYPE)
                ? asked.split(request, source).ifShort()
                : asked.calculate(request, source);
    }

    /** A comparison may give a definition for any of its sides. */
    private static void forbidDefinitions(JsonNode part, Problems problems) {
        problems.addIf(
                part.hasNonNull("definition"),
                "definition",
                Message.of(
                        "run.needs-stored-product",
                        "is for previews only. A stored run names a stored product: post the definition to"
                                + " /api/v1/products first."));
        for (String side : List.of("from", "to")) {
            if (part.has(side)) {
                forbidDefinitions(part.get(side), problems.at(side));
            }
        }
        JsonNode versions = part.path("versions");
        for (int index = 0; versions.isArray() && index < versions.size(); index++) {
            forbidDefinitions(versions.get(index), problems.at("versions").at(index));
        }
    }
}
