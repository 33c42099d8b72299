package org.dwiguna.access;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An API token, which acts with its user's roles of the moment.
 *
 * @param token the secret, given only in the answer that creates it
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Token(
        UUID id,
        String user,
        String label,
        Instant createdAt,
        Instant expiresAt,
        @Nullable Instant revokedAt,
        @Nullable String token) {}
