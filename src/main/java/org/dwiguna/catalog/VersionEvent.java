package org.dwiguna.catalog;

import java.time.Instant;
import org.dwiguna.calculation.ProductVersion;
import org.dwiguna.engine.input.Wording;
import org.jspecify.annotations.Nullable;

/**
 * One step in a version's life.
 *
 * @param flag why an auditor should look at this approval
 * @param withdrawn true where a designer withdrew the draft, which to a program that knows no better is a rejection
 */
public record VersionEvent(
        Action action,
        String actor,
        Instant at,
        @Nullable String reason,
        @Nullable String flag,
        @Nullable Boolean withdrawn) {
    /** The action of a withdrawal, as the database and the ledger have it. */
    static final String WITHDRAWN = "withdrawn";

    public VersionEvent(Action action, String actor, Instant at, @Nullable String reason, @Nullable String flag) {
        this(action, actor, at, reason, flag, null);
    }

    /** What was done. */
    public enum Action {
        CREATED,
        EDITED,
        SUBMITTED,
        APPROVED,
        REJECTED,
        RETIRED
    }

    /** Whether it makes its actor one of the version's authors, who cannot approve it. */
    boolean isAuthorship() {
        return action == Action.CREATED || action == Action.EDITED || action == Action.SUBMITTED;
    }

    String storedAction() {
        return Boolean.TRUE.equals(withdrawn) ? WITHDRAWN : Wording.of(action);
    }

    ProductVersion.Act toAct() {
        return new ProductVersion.Act(storedAction(), actor, at, reason, flag);
    }
}
