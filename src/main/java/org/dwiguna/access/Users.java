package org.dwiguna.access;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import org.dwiguna.audit.Ledger;
import org.dwiguna.engine.input.Refusal;

/** Manages accounts. Every change is a ledger entry. */
@ApplicationScoped
public class Users {
    private final Accounts accounts;
    private final Passwords passwords;
    private final Ledger ledger;

    Users(Accounts accounts, Passwords passwords, Ledger ledger) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.ledger = ledger;
    }

    /** Creates an account in the actor's name. */
    @Transactional
    public User create(String name, String password, List<String> roles, String actor) {
        String hash = passwords.hash(password);
        accounts.lock();
        if (exists(name)) {
            throw Refusal.of(Refusal.Reason.CONFLICT, "name", "There is already a user called " + name + ".");
        }
        var account = new Account(name, hash, roles, actor, Ledger.now());
        accounts.persist(account);
        ledger.append(Account.KIND, name, actor, "created with roles " + roles, account.content());
        return account.toUser();
    }

    /** Whether the name is taken, in any mix of upper and lower case. */
    @Transactional
    public boolean exists(String name) {
        return accounts.count("lower(name) = lower(?1)", name) > 0;
    }

    /** Whether a person created the account or ever reset its password, and so could have signed in as it. */
    @Transactional
    public boolean createdOrResetBy(String name, String person) {
        return accounts.findByIdOptional(name)
                .filter(account -> account.createdBy.equals(person) || account.resetBy.contains(person))
                .isPresent();
    }
}
