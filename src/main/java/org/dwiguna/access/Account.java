package org.dwiguna.access;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dwiguna.audit.proof.Content;
import org.dwiguna.platform.Roles;

/** A user as stored. */
@Entity
class Account {
    /** The kind of its ledger entries. */
    static final String KIND = "user";

    /** No colon, which HTTP Basic and the names of OIDC users need, and nothing that looks like another letter. */
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._@-]{0,63}");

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
        this.roles = inUsualOrder(roles);
        this.createdBy = createdBy;
        this.createdAt = createdAt;
        this.resetBy = List.of();
        this.passwordSetAt = createdAt;
    }

    Account(ResultSet row) throws SQLException {
        name = row.getString("name");
        passwordHash = row.getString("password_hash");
        roles = Arrays.asList((String[]) row.getArray("roles").getArray());
        disabled = row.getBoolean("disabled");
        createdBy = row.getString("created_by");
        createdAt = row.getObject("created_at", OffsetDateTime.class).toInstant();
        resetBy = Arrays.asList((String[]) row.getArray("reset_by").getArray());
        passwordSetAt = row.getObject("password_set_at", OffsetDateTime.class).toInstant();
    }

    static boolean isPossibleName(String name) {
        return NAME.matcher(name).matches();
    }

    static List<String> inUsualOrder(List<String> roles) {
        return Roles.ALL.stream().filter(roles::contains).toList();
    }

    void setPassword(String hash, String actor, Instant time) {
        passwordHash = hash;
        passwordSetAt = time;
        if (!actor.equals(name)) {
            resetBy =
                    Stream.concat(resetBy.stream(), Stream.of(actor)).distinct().toList();
        }
    }

    boolean isActiveAdmin() {
        return !disabled && roles.contains(Roles.ADMIN);
    }

    Content content() {
        return Content.of(name, passwordHash, roles, disabled, createdBy, createdAt, resetBy, passwordSetAt);
    }

    User toUser(long revision) {
        return new User(name, List.copyOf(roles), disabled, createdBy, createdAt, List.copyOf(resetBy), revision);
    }
}
