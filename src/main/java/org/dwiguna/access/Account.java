package org.dwiguna.access;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.time.Instant;
import java.util.List;
import org.dwiguna.audit.proof.Content;

/** A user as stored. */
@Entity
class Account {
    /** The kind of its ledger entries. */
    static final String KIND = "user";

    @Id
    String name;

    String passwordHash;
    List<String> roles;
    boolean disabled;
    String createdBy;
    Instant createdAt;
    List<String> resetBy;
    Instant passwordSetAt;

    Account() {}

    Account(String name, String passwordHash, List<String> roles, String createdBy, Instant createdAt) {
        this.name = name;
        this.passwordHash = passwordHash;
        this.roles = roles;
        this.createdBy = createdBy;
        this.createdAt = createdAt;
        this.resetBy = List.of();
        this.passwordSetAt = createdAt;
    }

    Content content() {
        return Content.of(name, passwordHash, roles, disabled, createdBy, createdAt, resetBy, passwordSetAt);
    }

    User toUser() {
        return new User(name, List.copyOf(roles), disabled, createdBy, createdAt, List.copyOf(resetBy));
    }
}
