package org.dwiguna.policies;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Optional;
import org.dwiguna.engine.input.Refusal;

/** Where the parts of stored lists are read from. */
@FunctionalInterface
public interface Parts {
    /** For a calculation that has no stored lists. */
    Parts NONE = hash -> Optional.empty();

    Optional<byte[]> find(String hash);

    /** SHA-256, in lower-case hex. */
    static String hash(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException missing) {
            throw new IllegalStateException(missing);
        }
    }

    /**
     * A part, checked against its hash.
     *
     * @throws Refusal when it is missing or has been changed
     */
    default byte[] read(String hash) {
        return find(hash)
                .filter(bytes -> hash(bytes).equals(hash))
                .orElseThrow(() -> Refusal.of(
                        Refusal.Reason.CONFLICT,
                        "policyList",
                        "Part " + hash + " of the list is missing or has been changed."));
    }
}
