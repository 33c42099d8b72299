package org.dwiguna.access;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import javax.sql.DataSource;
import org.dwiguna.access.Requests.NewToken;
import org.dwiguna.audit.AuditedRows;
import org.dwiguna.audit.Ledger;
import org.dwiguna.audit.proof.Content;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.platform.Secrets;
import org.dwiguna.storage.Statements;

/** Issues and revokes API tokens. Each is in the ledger, so one written straight into the table signs nobody in. */
@ApplicationScoped
class Tokens implements PanacheRepositoryBase<ApiToken, UUID>, AuditedRows {
    /** Tells these from OIDC tokens, and lets secret scanners spot them. */
    static final String PREFIX = "dwg_";

    private final Accounts accounts;
    private final Ledger ledger;
    private final Statements sql;

    Tokens(Accounts accounts, Ledger ledger, DataSource source) {
        sql = new Statements(source);
        this.accounts = accounts;
        this.ledger = ledger;
    }

    @Transactional
    Token issue(Caller caller, NewToken request) {
        accounts.lockFor(caller);
        return issue(caller.name(), request);
    }

    @Transactional
    Token issue(String name, NewToken request) {
        accounts.lock();
        String secret = PREFIX + Secrets.random();
        var token = new ApiToken(
                name, request.label(), digest(secret), Ledger.now(), Duration.ofDays(request.lifeInDays()));
        persist(token);
        ledger.append(kind(), token.id.toString(), name, "issued to " + name, token.content());
        return token.toToken(secret);
    }

    @Transactional
    List<Token> of(String name) {
        return list("account", Sort.descending("createdAt"), name).stream()
                .map(token -> token.toToken(null))
                .toList();
    }

    /** The name of the token's user, while it is in force. */
    Optional<String> holder(String secret) {
        return sql.first("select * from api_token where digest = ?", ApiToken::new, digest(secret))
                .filter(token -> token.revokedAt == null && token.expiresAt.isAfter(Instant.now()) && isGenuine(token))
                .map(token -> token.account);
    }

    /** Somebody else's token looks the same as one that does not exist. */
    @Transactional
    void revoke(UUID id, Predicate<String> mayActFor, String actor) {
        accounts.lock();
        ApiToken token = findByIdOptional(id)
                .filter(found -> mayActFor.test(found.account))
                .orElseThrow(() -> Refusal.of(
                        Refusal.Reason.NOT_FOUND,
                        "id",
                        Message.of("access.no-token", "You have no token {id:text}.", id)));
        revoke(token, actor);
    }

    /** The caller holds the lock on accounts. */
    void revokeAll(String name, String actor) {
        list("account", name).forEach(token -> revoke(token, actor));
    }

    @Override
    public String kind() {
        return "token";
    }

    @Override
    public Optional<Content> content(String id) {
        return findByIdOptional(UUID.fromString(id)).map(ApiToken::content);
    }

    @Override
    public String subjectsSql() {
        return "select id::text from api_token";
    }

    private void revoke(ApiToken token, String actor) {
        if (token.revokedAt == null) {
            ledger.require(kind(), token.id.toString(), token.content());
            token.revokedAt = Ledger.now();
            ledger.append(kind(), token.id.toString(), actor, "revoked", token.content());
        }
    }

    private boolean isGenuine(ApiToken token) {
        return ledger.vouching(kind(), token.id.toString(), token.content()).isPresent();
    }

    /** The secret is 128 random bits, so a fast hash is enough. */
    private static String digest(String secret) {
        return Content.of(secret).hash();
    }
}
