package org.dwiguna.audit;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import org.dwiguna.audit.proof.LedgerEntry;

/** Reads and writes the ledger's table, and checks nothing. */
@ApplicationScoped
class LedgerRows implements PanacheRepositoryBase<LedgerRow, Long> {
    private static final Sort NEWEST_FIRST = Sort.descending("sequence");

    /** Any fixed number that no other advisory lock uses; this one spells "ledger" in ASCII. */
    private static final long WRITER_LOCK = 0x6c6564676572L;

    /** Waits until no other transaction, on any node, is writing. The lock lasts until this one ends. */
    void lock() {
        // Pending rows go first, so that nobody holds the ledger while waiting for a row.
        flush();
        getEntityManager()
                .createNativeQuery("select 1 from pg_advisory_xact_lock(" + WRITER_LOCK + ")")
                .getSingleResult();
    }

    Optional<LedgerEntry> head() {
        return findAll(NEWEST_FIRST).firstResultOptional().map(LedgerRow::toEntry);
    }

    Optional<LedgerEntry> latest(String kind, String subject) {
        return find("kind = ?1 and subject = ?2", NEWEST_FIRST, kind, subject)
                .firstResultOptional()
                .map(LedgerRow::toEntry);
    }

    List<LedgerEntry> after(long sequence, int count) {
        return find("sequence > ?1", Sort.ascending("sequence"), sequence).range(0, count - 1).list().stream()
                .map(LedgerRow::toEntry)
                .toList();
    }
}
