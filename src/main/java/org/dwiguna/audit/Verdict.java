package org.dwiguna.audit;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.dwiguna.audit.proof.LedgerEntry;
import org.dwiguna.engine.input.SchemaName;
import org.jspecify.annotations.Nullable;

/**
 * What verifying the ledger found.
 *
 * @param entries how many entries passed
 * @param signers the fingerprints of the keys that signed those, oldest first
 * @param checkpoint if intact, what to keep and pass to the next verification
 * @param broken if not, the first thing wrong
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
@SchemaName("LedgerVerdict")
public record Verdict(
        boolean intact,
        long entries,
        List<String> signers,
        @Nullable String checkpoint,
        @Nullable Break broken) {

    /** Where the ledger is broken. A missing entry has only a sequence, and a row with no entry has none. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Break(
            @Nullable Long sequence,
            @Nullable String kind,
            @Nullable String subject,
            String problem) {
        static Break at(LedgerEntry entry, String problem) {
            return new Break(
                    entry.sequence(),
                    entry.kind(),
                    entry.subject(),
                    "Entry " + entry.sequence() + ": " + problem + ".");
        }

        static Break missing(long sequence, String why) {
            return new Break(sequence, null, null, "Entry " + sequence + " is missing" + why + ".");
        }
    }
}
