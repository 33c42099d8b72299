package org.dwiguna.policies;

import java.util.stream.Collectors;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.SchemaName;
import org.jspecify.annotations.Nullable;

/** A row that is bad, or that its product declines. */
@SchemaName("RejectedRow")
public record Rejection(int line, @Nullable String id, String reason) {
    static Rejection of(Entry entry, Refusal refusal) {
        String reason = refusal.problems().stream()
                .map(problem ->
                        problem.field().replaceFirst("^policy\\.(attributes\\.)?", "") + ": " + problem.message())
                .collect(Collectors.joining("; "));
        return new Rejection(entry.line(), entry.holding().id(), reason);
    }
}
