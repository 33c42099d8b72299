package org.dwiguna.audit;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import org.dwiguna.audit.proof.Content;
import org.dwiguna.audit.proof.LedgerEntry;
import org.dwiguna.audit.proof.VerifyingKey;

/**
 * Hands signing over to a new key. The old key signs the entry that names the new one, and every node takes its key
 * from the last entry, so all change over at the same link.
 */
@ApplicationScoped
class KeyRotation {
    private final Ledger ledger;
    private final KeyFolder keys;

    KeyRotation(Ledger ledger, KeyFolder keys) {
        this.ledger = ledger;
        this.keys = keys;
    }

    VerifyingKey rotate(String actor) {
        VerifyingKey next = keys.create().verifyingKey();
        LedgerEntry handover = QuarkusTransaction.requiringNew()
                .call(() -> ledger.append(LedgerEntry.KEY_ROTATION, next.fingerprint(), actor, Content.of(next.pem())));
        keys.retire(handover.signer());
        return next;
    }
}
