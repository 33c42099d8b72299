package org.dwiguna.audit;

import static jakarta.transaction.Transactional.TxType.MANDATORY;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.dwiguna.audit.proof.Content;
import org.dwiguna.audit.proof.LedgerEntry;
import org.dwiguna.audit.proof.SigningKey;
import org.dwiguna.audit.proof.Statement;
import org.dwiguna.audit.proof.VerifyingKey;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;

/**
 * The signed record of everything stored. A feature writes one function from its rows to their {@link Content}, with
 * author and time among the parts, and uses it three times: for {@link #append}, for {@link #require} and in its
 * {@link AuditedRows}.
 *
 * <p>A subject may have many entries, and the latest speaks for what is stored now.
 */
@ApplicationScoped
public class Ledger {
    private final LedgerRows rows;
    private final KeyFolder keys;

    /** Its observers run in the transaction that appends, and may refuse it. */
    private final Event<LedgerEntry> appended;

    /** Checking a signature takes about a millisecond, and the same few entries are checked on every request. */
    private final Cache<LedgerEntry, Boolean> genuine =
            Caffeine.newBuilder().maximumSize(2_000).build();

    Ledger(LedgerRows rows, KeyFolder keys, Event<LedgerEntry> appended) {
        this.appended = appended;
        this.rows = rows;
        this.keys = keys;
    }

    /** The time, cut to the microseconds that PostgreSQL keeps, so that it hashes the same when read back. */
    public static Instant now() {
        return Instant.now().truncatedTo(ChronoUnit.MICROS);
    }

    /** As {@link #append(String, String, String, String, Content)}, with no note. */
    @Transactional(MANDATORY)
    public LedgerEntry append(String kind, String subject, String actor, Content content) {
        return append(kind, subject, actor, "", content);
    }

    /**
     * Adds an entry in the caller's transaction. All other writers wait from here until that transaction ends, so
     * calculate first, lock rows next and append last.
     *
     * @param note readable text that is signed with the entry, such as a reason or a waiver
     */
    @Transactional(MANDATORY)
    public LedgerEntry append(String kind, String subject, String actor, String note, Content content) {
        rows.lock();
        LedgerEntry head = rows.head().orElse(null);
        SigningKey key = head == null ? keys.create() : keyAfter(head);
        LedgerEntry entry = LedgerEntry.sign(new Statement(now(), kind, subject, actor, note, content), head, key);
        rows.persistAndFlush(new LedgerRow(entry));
        appended.fire(entry);
        return entry;
    }

    /**
     * Checks a thing that was loaded for use against its latest entry, and that entry's signature. If the thing can
     * still change, hold a lock on its row, or a change between the two reads looks like tampering.
     *
     * @return the entry
     * @throws Refusal (conflict) if there is no genuine entry for this content
     */
    @Transactional
    public LedgerEntry require(String kind, String subject, Content content) {
        return vouching(kind, subject, content)
                .orElseThrow(() -> Refusal.of(
                        Refusal.Reason.CONFLICT,
                        kind,
                        Message.of(
                                "ledger.mismatch",
                                "The stored {kind} {subject} does not match the ledger, so it cannot be used. An auditor can verify the ledger to see all that is broken.",
                                kind,
                                subject)));
    }

    /** The entry that {@link #require} would return, or empty where it would refuse. */
    public Optional<LedgerEntry> vouching(String kind, String subject, Content content) {
        return latest(kind, subject)
                .filter(entry -> entry.contentHash().equals(content.hash()))
                .filter(this::isGenuine);
    }

    /** The subject's latest entry, unchecked. It is read in the caller's transaction, if there is one. */
    public Optional<LedgerEntry> latest(String kind, String subject) {
        return rows.latest(kind, subject);
    }

    /** The public key with this fingerprint, if it is one of this installation's own, in use or retired. */
    public Optional<VerifyingKey> verifyingKey(String fingerprint) {
        return keys.verifyingKey(fingerprint);
    }

    private boolean isGenuine(LedgerEntry entry) {
        return genuine.get(entry, unseen -> keys.flaw(unseen).isEmpty());
    }

    private SigningKey keyAfter(LedgerEntry head) {
        return keys.signingKey(head.nextSigner())
                .orElseThrow(() -> Refusal.of(
                        Refusal.Reason.CONFLICT,
                        "ledger",
                        Message.of(
                                "ledger.no-signing-key",
                                "The ledger's signing key {key} is not in this server's key folder. Either the folder is not this database's, or the ledger was rewritten or restored from a backup.",
                                head.nextSigner())));
    }
}
