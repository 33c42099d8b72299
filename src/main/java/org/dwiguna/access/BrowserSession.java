package org.dwiguna.access;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;

/** A session as stored. The cookie cannot be worked out from it. */
@Entity
class BrowserSession {
    @Id
    String digest;

    String account;
    Instant expiresAt;

    BrowserSession() {}

    BrowserSession(String digest, String account, Instant expiresAt) {
        this.digest = digest;
        this.account = account;
        this.expiresAt = expiresAt;
    }
}
