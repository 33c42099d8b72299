package org.dwiguna.audit;

import static java.util.stream.Collectors.toMap;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dwiguna.audit.Verdict.Break;
import org.dwiguna.audit.proof.Content;
import org.dwiguna.audit.proof.LedgerEntry;
import org.dwiguna.platform.Outages;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** One walk through the ledger, holding a page of entries and one stored thing at a time. */
final class Verification {
    static final int PAGE = 200;
    private static final Logger LOG = Logger.getLogger(Verification.class);

    private final LedgerRows rows;
    private final KeyFolder keys;
    private final List<AuditedRows> stores;
    private final Map<String, AuditedRows> storeByKind;
    private final @Nullable Checkpoint checkpoint;

    private final Set<String> signers = new LinkedHashSet<>();
    private @Nullable LedgerEntry lastSound;

    Verification(LedgerRows rows, KeyFolder keys, List<AuditedRows> stores, @Nullable Checkpoint checkpoint) {
        this.rows = rows;
        this.keys = keys;
        this.stores = stores;
        this.storeByKind = stores.stream().collect(toMap(AuditedRows::kind, store -> store));
        this.checkpoint = checkpoint;
    }

    Verdict run() {
        // Looked at first, since a rotation during the walk would rightly retire the key.
        Optional<Break> retired = rows.head().flatMap(this::endsUnderRetiredKey);
        Break broken = walk().or(this::cutOffTail)
                .or(() -> retired)
                .or(this::rowWithNoEntry)
                .orElse(null);
        String next =
                broken == null && lastSound != null ? Checkpoint.at(lastSound).text() : null;
        return new Verdict(broken == null, passed(), List.copyOf(signers), next, broken);
    }

    private long passed() {
        return lastSound == null ? 0 : lastSound.sequence();
    }

    private Optional<Break> walk() {
        List<LedgerEntry> page = rows.after(Long.MIN_VALUE, PAGE);
        while (!page.isEmpty()) {
            // Signatures are most of the work, and need no database.
            List<Optional<String>> flaws = page.parallelStream().map(keys::flaw).toList();
            Set<Long> superseded = rows.superseded(
                    page.get(0).sequence(), page.get(page.size() - 1).sequence());
            for (int index = 0; index < page.size(); index++) {
                LedgerEntry entry = page.get(index);
                Optional<Break> broken = check(entry, flaws.get(index), superseded.contains(entry.sequence()));
                if (broken.isPresent()) {
                    return broken;
                }
                lastSound = entry;
                signers.add(entry.signer());
                rows.getEntityManager().clear();
            }
            page = rows.after(passed(), PAGE);
        }
        return Optional.empty();
    }

    private Optional<Break> check(LedgerEntry entry, Optional<String> flaw, boolean superseded) {
        if (entry.sequence() > passed() + 1) {
            return Optional.of(Break.missing(passed() + 1, ""));
        }
        return flaw.or(() -> entry.breakAfter(lastSound))
                .or(() -> differsFromCheckpoint(entry))
                .or(() -> superseded ? Optional.empty() : differsFromStored(entry))
                .map(problem -> Break.at(entry, problem));
    }

    private Optional<String> differsFromCheckpoint(LedgerEntry entry) {
        return checkpoint != null
                        && checkpoint.sequence() == entry.sequence()
                        && !checkpoint.hash().equals(entry.hash())
                ? Optional.of("it is not the checkpoint's entry, so the ledger up to here was replaced")
                : Optional.empty();
    }

    private Optional<String> differsFromStored(LedgerEntry entry) {
        AuditedRows store = storeByKind.get(entry.kind());
        if (store == null) {
            return Optional.empty();
        }
        String thing = "the stored " + entry.kind() + " " + entry.subject();
        try {
            Optional<Content> content = store.content(entry.subject());
            if (content.isEmpty()) {
                return Optional.of(thing + " is gone");
            }
            return content.get().hash().equals(entry.contentHash())
                    ? Optional.empty()
                    : Optional.of(thing + " has been changed");
        } catch (RuntimeException failure) {
            if (Outages.explain(failure)) {
                throw failure;
            }
            LOG.warnf(failure, "Cannot read the rows behind ledger entry %d", entry.sequence());
            return Optional.of(thing + " is damaged and cannot be read");
        }
    }

    private Optional<Break> cutOffTail() {
        return checkpoint != null && checkpoint.sequence() > passed()
                ? Optional.of(Break.missing(passed() + 1, ": the checkpoint saw " + checkpoint.sequence() + " entries"))
                : Optional.empty();
    }

    private Optional<Break> endsUnderRetiredKey(LedgerEntry head) {
        return keys.canSign(head.nextSigner())
                ? Optional.empty()
                : Optional.of(Break.at(head, "the ledger ends here under a key that is retired or lost"));
    }

    private Optional<Break> rowWithNoEntry() {
        for (AuditedRows store : stores) {
            Optional<Break> broken = rows.firstWithNoEntry(store)
                    .map(subject -> new Break(
                            null,
                            store.kind(),
                            subject,
                            "The stored " + store.kind() + " " + subject + " has no entry."));
            if (broken.isPresent()) {
                return broken;
            }
        }
        return Optional.empty();
    }
}
