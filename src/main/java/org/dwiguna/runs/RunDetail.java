package org.dwiguna.runs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.VersionsRead;
import org.dwiguna.catalog.Revisions;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Coded;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.evidence.Outline;
import org.dwiguna.evidence.RunInput;
import org.dwiguna.evidence.RunRecord;
import org.dwiguna.evidence.RunSummary;
import org.jspecify.annotations.Nullable;

/**
 * A stored run.
 *
 * @param inputs the versions of all that it read
 * @param ledgerEntry the sequence number of its entry in the ledger
 * @param status of its version at the time
 * @param warnings one for each version read that was not the one in force
 * @param revisions of each product and assumption set that it read, against what has been approved by now
 */
public record RunDetail(
        @Inline RunSummary summary,
        JsonNode request,
        JsonNode result,
        List<Calculation.RuleFired> rulesFired,
        List<RunInput> inputs,
        long ledgerEntry,
        @Nullable String status,
        @Coded List<String> warnings,
        List<Revisions.Revision> revisions) {
    public RunDetail(
            RunSummary summary,
            JsonNode request,
            JsonNode result,
            List<Calculation.RuleFired> rulesFired,
            List<RunInput> inputs,
            long ledgerEntry) {
        this(summary, request, result, rulesFired, inputs, ledgerEntry, null, List.of(), List.of());
    }

    static RunDetail of(SignedRun signed, Revisions revisions) {
        RunRecord run = signed.run();
        JsonNode inputs = Documents.parse(Outline.ofInputs(run.inputs(), (hash, part) -> {}));
        VersionsRead versions = VersionsRead.of(inputs);
        return new RunDetail(
                run.summary(),
                Documents.parse(run.request()),
                Documents.parse(run.result()),
                Documents.parse(run.rulesFired())
                        .valueStream()
                        .map(rule -> new Calculation.RuleFired(
                                rule.path("row").asText(), rule.path("name").asText()))
                        .toList(),
                RunInput.listed(inputs),
                signed.entry().sequence(),
                versions.status(),
                versions.warnings(),
                revisions.of(inputs));
    }
}
