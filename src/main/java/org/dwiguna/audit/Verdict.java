package org.dwiguna.audit;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.dwiguna.audit.proof.LedgerEntry;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.SchemaName;
import org.jspecify.annotations.Nullable;

/**
 * What verifying the ledger found.
 *
 * @param entries how many entries passed before the first that did not
 * @param signers the fingerprints of the keys that signed its entries, oldest first
 * @param checkpoint if intact, what to keep and pass to the next verification
 * @param broken if not, the first thing wrong
 * @param breaks everything wrong, in the order of the entries, up to 10,000
 * @param breakCount how many things are wrong, listed or not
 * @param notes what breaks nothing, but an auditor should ask about
 */
@SchemaName("LedgerVerdict")
public record Verdict(
        boolean intact,
        long entries,
        List<String> signers,
        @Nullable String checkpoint,
        @Nullable Break broken,
        List<Break> breaks,
        long breakCount,
        List<Note> notes) {

    public Verdict(
            boolean intact, long entries, List<String> signers, @Nullable String checkpoint, @Nullable Break broken) {
        this(
                intact,
                entries,
                signers,
                checkpoint,
                broken,
                broken == null ? List.of() : List.of(broken),
                broken == null ? 0 : 1,
                List.of());
    }

    /** A remark on a genuine entry. */
    @SchemaName("LedgerNote")
    @Internal
    public record Note(
            long sequence, String message, @Inline Message coded) {
        static Note on(LedgerEntry entry, Message remark) {
            Message said = of(entry, remark);
            return new Note(entry.sequence(), said.text(), said);
        }
    }

    @JsonValue
    JsonNode tree() {
        return Trees.of(this);
    }

    /** Where the ledger is broken. A missing entry has only a sequence, and a row with no entry has none. */
    public record Break(
            @Nullable Long sequence,
            @Nullable String kind,
            @Nullable String subject,
            String problem,
            @Inline @Nullable Message coded) {
        public Break(@Nullable Long sequence, @Nullable String kind, @Nullable String subject, String problem) {
            this(sequence, kind, subject, problem, null);
        }

        Break(@Nullable Long sequence, @Nullable String kind, @Nullable String subject, Message problem) {
            this(sequence, kind, subject, problem.text(), problem);
        }

        static Break at(LedgerEntry entry, Message problem) {
            return new Break(entry.sequence(), entry.kind(), entry.subject(), of(entry, problem));
        }

        static Break missing(long first, long last) {
            return new Break(
                    first,
                    null,
                    null,
                    first == last
                            ? Message.of("ledger.entry-missing", "Entry {entry} is missing.", first)
                            : Message.of(
                                    "ledger.entries-missing", "Entries {first} to {last} are missing.", first, last));
        }
    }

    private static Message of(LedgerEntry entry, Message remark) {
        return Message.of("ledger.of-entry", "Entry {entry}: {remark}.", entry.sequence(), remark);
    }
}
