package org.dwiguna.runs;

import com.fasterxml.jackson.databind.JsonNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.PortfolioRequest;
import org.dwiguna.catalog.StoredLibrary;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.evidence.Replay;
import org.dwiguna.evidence.RunRecord;

/** Calculates, stores and replays. No transaction or connection is held while a calculation runs. */
@ApplicationScoped
public class Runs {
    private final RunRows rows;
    private final StoredLibrary library;
    private final Calculator calculator;

    Runs(RunRows rows, StoredLibrary library, Calculator calculator) {
        this.rows = rows;
        this.library = library;
        this.calculator = calculator;
    }

    @Transactional(Transactional.TxType.NEVER)
    public Calculation preview(JsonNode request) {
        return request.path("type").asText().equals(PortfolioRequest.TYPE)
                ? calculator.split(request, library).ifShort()
                : calculator.calculate(request, library);
    }

    /** Calculates a request, then stores the run and its ledger entry in one transaction. */
    public SignedRun run(JsonNode request, String actor) {
        checkStorable(request);
        return store(preview(request), actor);
    }

    /** Stores a run and its ledger entry, in the caller's transaction if there is one. */
    public SignedRun store(Calculation calculation, String actor) {
        return rows.add(new RunRow(calculation, actor));
    }

    /** Refuses what only a preview may ask. */
    public static void checkStorable(JsonNode request) {
        Problems problems = new Problems();
        forbidDefinitions(request, problems);
        problems.refuseIfAny(Refusal.Reason.MALFORMED);
    }

    /** A run, checked against the ledger. */
    public SignedRun read(long id) {
        return rows.load(id)
                .orElseThrow(() -> Refusal.of(Refusal.Reason.NOT_FOUND, "id", "There is no run " + id + "."));
    }

    public RunPage list(RunFilter filter) {
        return rows.page(filter);
    }

    public ExplainedYear explain(long id, int year) {
        RunRecord run = read(id).run();
        String engine = run.summary().engineVersion();
        return new ExplainedYear(
                calculator.explain(Documents.parse(run.request()), run.boundInputs(), year),
                engine.equals(Calculation.ENGINE_VERSION)
                        ? null
                        : "Engine version " + engine + " made this run, and version " + Calculation.ENGINE_VERSION
                                + " explains it. Replay it to see whether any amount differs.");
    }

    public Replay replay(long id) {
        return Replay.of(read(id).run(), calculator);
    }

    /** A comparison may give a definition for any of its sides. */
    private static void forbidDefinitions(JsonNode part, Problems problems) {
        problems.addIf(
                part.hasNonNull("definition"),
                "definition",
                "is for previews only. A stored run names a stored product: post the definition to /api/v1/products first.");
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
