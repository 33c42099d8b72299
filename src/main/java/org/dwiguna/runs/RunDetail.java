package org.dwiguna.runs;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.evidence.RunInput;
import org.dwiguna.evidence.RunRecord;
import org.dwiguna.evidence.RunSummary;

/**
 * A stored run.
 *
 * @param inputs the versions of all that it read
 * @param ledgerEntry the sequence number of its entry in the ledger
 */
public record RunDetail(
        @Inline RunSummary summary,
        JsonNode request,
        JsonNode result,
        List<Calculation.RuleFired> rulesFired,
        List<RunInput> inputs,
        long ledgerEntry) {

    static RunDetail of(SignedRun signed) {
        RunRecord run = signed.run();
        return new RunDetail(
                run.summary(),
                Documents.parse(run.request()),
                Documents.parse(run.result()),
                Documents.parse(run.rulesFired())
                        .valueStream()
                        .map(rule -> new Calculation.RuleFired(
                                rule.path("row").asText(), rule.path("name").asText()))
                        .toList(),
                RunInput.listed(Documents.parse(run.inputs())),
                signed.entry().sequence());
    }
}
