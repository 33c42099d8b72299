package org.dwiguna.policies;

import java.util.stream.Collectors;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.RejectedRow;

/** A row with its line in the uploaded file or, in a request's own list, its place from 1. */
public record Entry(int line, Holding holding) {
    RejectedRow rejected(Refusal refusal) {
        String reason = refusal.problems().stream()
                .map(problem ->
                        problem.field().replaceFirst("^policy\\.(attributes\\.)?", "") + ": " + problem.message())
                .collect(Collectors.joining("; "));
        return new RejectedRow(line, holding.id(), reason);
    }
}
