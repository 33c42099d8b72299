package org.dwiguna.audit;

import io.quarkus.arc.All;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks the whole ledger, and everything that it speaks for, as they stood at one moment. */
@ApplicationScoped
class Verifier {
    private static final int TIMEOUT_SECONDS = (int) Duration.ofHours(6).toSeconds();

    private final LedgerRows rows;
    private final KeyFolder keys;
    private final List<AuditedRows> stores;

    Verifier(LedgerRows rows, KeyFolder keys, @All List<AuditedRows> stores) {
        this.rows = rows;
        this.keys = keys;
        this.stores = stores;
    }

    Verdict verify(@Nullable Checkpoint checkpoint) {
        QuarkusTransaction.begin(QuarkusTransaction.beginOptions().timeout(TIMEOUT_SECONDS));
        try {
            rows.freeze();
            return new Verification(rows, keys, stores, checkpoint).run();
        } finally {
            QuarkusTransaction.rollback();
        }
    }
}
