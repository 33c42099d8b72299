package org.dwiguna.access;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dwiguna.audit.Ledger;
import org.dwiguna.platform.CannotStart;
import org.dwiguna.platform.Roles;
import org.dwiguna.platform.Secrets;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** The user {@code admin}, whom the server itself creates and can reset. */
@ApplicationScoped
public class FirstAdmin {
    public static final String NAME = "admin";

    /** The actor of what the server does by itself. No account can have this name. */
    public static final String SYSTEM = "(system)";

    private final Accounts accounts;
    private final Users users;
    private final Ledger ledger;
    private final Optional<String> chosenPassword;

    FirstAdmin(
            Accounts accounts,
            Users users,
            Ledger ledger,
            @ConfigProperty(name = "dwiguna.admin.password") Optional<String> chosenPassword) {
        this.accounts = accounts;
        this.users = users;
        this.ledger = ledger;
        this.chosenPassword = chosenPassword;
    }

    /** Runs ahead of the application's other start-up work. */
    void createOnEmptyDatabase(@Observes @Priority(Interceptor.Priority.APPLICATION) StartupEvent startup) {
        String password = chosenPassword.orElseGet(Secrets::random);
        QuarkusTransaction.requiringNew().run(() -> {
            accounts.lock();
            if (!users.exists(NAME)) {
                users.create(NAME, password, Roles.ALL, SYSTEM);
                showIfRandom(password);
            }
        });
    }

    /** Sets a new password, and makes the account an enabled admin again if it is not one. */
    public void reset() {
        String password = chosenPassword.orElseGet(Secrets::random);
        QuarkusTransaction.requiringNew().run(() -> {
            accounts.lock();
            Account admin = accounts.findByIdOptional(NAME)
                    .filter(account -> ledger.vouching(Account.KIND, NAME, account.content())
                            .isPresent())
                    .orElseThrow(() -> new CannotStart("The account admin does not match the ledger under these keys:"
                            + " check --data and DWIGUNA_KEYS, or restore a backup."));
            if (!admin.isActiveAdmin()) {
                List<String> roles = Stream.concat(admin.roles.stream(), Stream.of(Roles.ADMIN))
                        .toList();
                users.change(NAME, new Requests.UserChange(roles, false), SYSTEM);
            }
            users.setPassword(NAME, password, SYSTEM);
        });
        showIfRandom(password);
    }

    private void showIfRandom(String password) {
        if (chosenPassword.isEmpty()) {
            // Straight to the terminal: logs are kept, and must hold no secrets.
            System.out.println("The password of admin, shown only this once: " + password);
        }
    }
}
