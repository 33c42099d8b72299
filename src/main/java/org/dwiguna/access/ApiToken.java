package org.dwiguna.access;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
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

    ApiToken(ResultSet row) throws SQLException {
        id = row.getObject("id", UUID.class);
        account = row.getString("account");
        label = row.getString("label");
        digest = row.getString("digest");
        createdAt = row.getObject("created_at", OffsetDateTime.class).toInstant();
        expiresAt = row.getObject("expires_at", OffsetDateTime.class).toInstant();
        OffsetDateTime revoked = row.getObject("revoked_at", OffsetDateTime.class);
        revokedAt = revoked == null ? null : revoked.toInstant();
    }

    Content content() {
        return Content.of(id, account, label, digest, createdAt, expiresAt, revokedAt);
    }

    Token toToken(@Nullable String secret) {
        return new Token(id, account, label, createdAt, expiresAt, revokedAt, secret);
    }
}
