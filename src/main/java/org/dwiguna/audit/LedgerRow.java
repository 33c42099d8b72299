package org.dwiguna.audit;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.dwiguna.audit.proof.LedgerEntry;
import org.hibernate.annotations.Immutable;

/** A {@link LedgerEntry} as stored. */
@Entity
@Immutable
@Table(name = "ledger_entry")
class LedgerRow {
    @Id
    long sequence;

    Instant recordedAt;
    String kind;
    String subject;
    String actor;
    String note;
    String contentHash;
    String previousHash;
    String signer;
    String hash;
    String signature;

    LedgerRow() {}

    LedgerRow(LedgerEntry entry) {
        sequence = entry.sequence();
        recordedAt = entry.recordedAt();
        kind = entry.kind();
        subject = entry.subject();
        actor = entry.actor();
        note = entry.note();
        contentHash = entry.contentHash();
        previousHash = entry.previousHash();
        signer = entry.signer();
        hash = entry.hash();
        signature = entry.signature();
    }

    LedgerEntry toEntry() {
        return new LedgerEntry(
                sequence, recordedAt, kind, subject, actor, note, contentHash, previousHash, signer, hash, signature);
    }
}
