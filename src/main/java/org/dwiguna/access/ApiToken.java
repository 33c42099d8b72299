package org.dwiguna.access;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import org.dwiguna.audit.proof.Content;
import org.jspecify.annotations.Nullable;

/** A {@link Token} as stored, with a digest in place of its secret. */
@Entity
class ApiToken {
    @Id
    UUID id;

    String account;
    String label;
    String digest;
    Instant createdAt;
    Instant expiresAt;

    @Nullable
    Instant revokedAt;

    ApiToken() {}

    ApiToken(String account, String label, String digest, Instant createdAt, Duration life) {
        this.id = UUID.randomUUID();
        this.account = account;
        this.label = label;
        this.digest = digest;
        this.createdAt = createdAt;
        this.expiresAt = createdAt.plus(life);
    }

    Content content() {
        return Content.of(id, account, label, digest, createdAt, expiresAt, revokedAt);
    }

    Token toToken(@Nullable String secret) {
        return new Token(id, account, label, createdAt, expiresAt, revokedAt, secret);
    }
}
