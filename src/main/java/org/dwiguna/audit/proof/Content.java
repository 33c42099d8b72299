package org.dwiguna.audit.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.time.Instant;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.HexFormat;
import java.util.List;
import java.util.UUID;
import org.dwiguna.documents.Sha256;
import org.jspecify.annotations.Nullable;

/**
 * The hash of a stored thing's fields, taken in a fixed order.
 *
 * @param hash SHA-256 of the canonical form, in lower-case hex
 */
public record Content(String hash) {

    /**
     * Hashes the parts in canonical form. Each is written as its length in bytes, a colon, its bytes and a line feed;
     * null is a hyphen and a line feed; a list is its size in square brackets and a line feed, then its items.
     *
     * @param parts each a {@code String} (as UTF-8), {@code byte[]}, {@code Integer}, {@code Long}, {@code Boolean},
     *     {@code UUID}, {@code LocalDate}, {@code Instant} (ISO 8601), null, or a {@code List} of these. Doubles are
     *     refused because their text differs between JDKs: pass the stored text or bytes that hold them.
     */
    public static Content of(@Nullable Object... parts) {
        MessageDigest digest = Sha256.digest();
        for (Object part : parts) {
            write(digest, part);
        }
        return new Content(HexFormat.of().formatHex(digest.digest()));
    }

    private static void write(MessageDigest digest, @Nullable Object part) {
        if (part == null) {
            digest.update("-\n".getBytes(UTF_8));
        } else if (part instanceof List<?> items) {
            digest.update(("[" + items.size() + "]\n").getBytes(UTF_8));
            items.forEach(item -> write(digest, item));
        } else {
            byte[] bytes = part instanceof byte[] raw ? raw : text(part).getBytes(UTF_8);
            digest.update((bytes.length + ":").getBytes(UTF_8));
            digest.update(bytes);
            digest.update((byte) '\n');
        }
    }

    private static String text(Object part) {
        if (part instanceof Instant time) {
            if (!time.equals(time.truncatedTo(ChronoUnit.MICROS))) {
                throw new IllegalArgumentException("PostgreSQL keeps microseconds only: take times from Ledger.now()");
            }
            return time.toString();
        }
        if (part instanceof String
                || part instanceof Integer
                || part instanceof Long
                || part instanceof Boolean
                || part instanceof UUID
                || part instanceof LocalDate) {
            return part.toString();
        }
        throw new IllegalArgumentException(part.getClass().getName() + " has no canonical form");
    }
}
