package org.dwiguna.jobs;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.List;
import org.dwiguna.audit.proof.Content;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.Inputs;
import org.dwiguna.calculation.SplitRun;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.jspecify.annotations.Nullable;

/**
 * What was sent, as the very text that was stored and signed.
 *
 * @param inputs null unless it is a portfolio or a replay
 */
record JobOrder(
        long id,
        String type,
        List<String> products,
        @Nullable Long policyList,
        @Nullable Long replayOf,
        String engineVersion,
        String createdBy,
        Instant createdAt,
        String request,
        @Nullable String inputs) {
    static final String KIND = "job";

    Content content() {
        return Content.of(
                id,
                type,
                String.join(" ", products),
                policyList,
                replayOf,
                engineVersion,
                createdBy,
                createdAt,
                request,
                inputs);
    }

    Inputs boundInputs() {
        return Binder.bind(Documents.parse(requireNonNull(inputs)), Inputs.class, "inputs");
    }

    SplitRun split(Calculator calculator) {
        return calculator.split(Documents.parse(request), boundInputs());
    }
}
