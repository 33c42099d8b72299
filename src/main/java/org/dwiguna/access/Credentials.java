package org.dwiguna.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.dwiguna.access.Caller.Proof;
import org.dwiguna.audit.AuditResource;
import org.dwiguna.audit.Ledger;
import org.dwiguna.engine.input.Message;
import org.jboss.logging.Logger;

/** Checks passwords, tokens and cookies. The account is read afresh each time, so a change holds at once. */
@ApplicationScoped
class Credentials {
    private static final Logger LOG = Logger.getLogger(Credentials.class);

    private record Found(Account account, boolean matchesLedger) {}

    private final Accounts accounts;
    private final Passwords passwords;
    private final Tokens tokens;
    private final Sessions sessions;
    private final Ledger ledger;
    private final Throttle throttle = new Throttle(System::nanoTime);

    Credentials(Accounts accounts, Passwords passwords, Tokens tokens, Sessions sessions, Ledger ledger) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.tokens = tokens;
        this.sessions = sessions;
        this.ledger = ledger;
    }

    /** An unknown or disabled account takes as long, and gives the same answer, as a wrong password. */
    Optional<Caller> byPassword(String name, String password, RoutingContext context) {
        String possibleName = Account.isPossibleName(name) ? name : "";
        Optional<Found> found = enabled(possibleName);
        String stored = found.map(user -> user.account().passwordHash).orElse(Passwords.OF_NOBODY);
        String address = context.request().remoteAddress().host();
        if (!throttle.attempt(
                possibleName,
                address,
                stored,
                passwords.fingerprint(password, stored),
                () -> passwords.matches(password, stored))) {
            // An unknown name is often a password typed into the wrong box.
            LOG.infof("Wrong password for %s from %s", found.isPresent() ? name : "an unknown user", address);
            return Optional.empty();
        }
        return found.map(user -> admit(user, Proof.PASSWORD, context));
    }

    Optional<Caller> byToken(String secret, RoutingContext context) {
        return tokens.holder(secret).flatMap(this::enabled).map(user -> admit(user, Proof.TOKEN, context));
    }

    Optional<Caller> bySession(String cookie, RoutingContext context) {
        // The account is read first, so that a reset between the two reads cannot lend its new password to an old
        // session.
        return Optional.of(Sessions.nameIn(cookie))
                .filter(Account::isPossibleName)
                .flatMap(this::enabled)
                .filter(user -> sessions.holder(cookie).isPresent())
                .map(user -> admit(user, Proof.SESSION, context));
    }

    /** Verification stays open, or rewriting the ledger would shut out the auditor who is to find it. */
    private static Caller admit(Found user, Proof proof, RoutingContext context) {
        if (!user.matchesLedger() && !context.normalizedPath().equals(AuditResource.VERIFY_PATH)) {
            throw Denial.of(
                    409,
                    "user",
                    Message.of(
                            "access.altered-account",
                            "Your account does not match the ledger: it was altered in the database, or the server"
                                    + " has the wrong keys. GET {route} names the first broken entry.",
                            AuditResource.VERIFY_PATH));
        }
        return new Caller(user.account().name, user.account().roles, proof, user.account().passwordHash);
    }

    private Optional<Found> enabled(String name) {
        // A change that commits between reading the row and its entry looks like a mismatch, once.
        return read(name)
                .flatMap(user -> user.matchesLedger() ? Optional.of(user) : read(name))
                .filter(user -> !user.account().disabled);
    }

    private Optional<Found> read(String name) {
        return accounts.read(name)
                .map(account -> new Found(
                        account,
                        ledger.vouching(Account.KIND, name, account.content()).isPresent()));
    }
}
