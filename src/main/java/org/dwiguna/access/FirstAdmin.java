package org.dwiguna.access;

import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.interceptor.Interceptor;
import jakarta.transaction.Transactional;
import java.util.Optional;
import org.dwiguna.platform.Roles;
import org.dwiguna.platform.Secrets;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Gives an empty database its user {@code admin}, ahead of the application's other start-up work. */
@ApplicationScoped
public class FirstAdmin {
    public static final String NAME = "admin";

    /** The actor of what the server does by itself. No account can have this name. */
    public static final String SYSTEM = "(system)";

    private final Accounts accounts;
    private final Users users;
    private final Optional<String> chosenPassword;

    FirstAdmin(
            Accounts accounts,
            Users users,
            @ConfigProperty(name = "dwiguna.admin.password") Optional<String> chosenPassword) {
        this.accounts = accounts;
        this.users = users;
        this.chosenPassword = chosenPassword;
    }

    @Transactional
    void createOnEmptyDatabase(@Observes @Priority(Interceptor.Priority.APPLICATION) StartupEvent startup) {
        accounts.lock();
        if (accounts.count() > 0) {
            return;
        }
        String password = chosenPassword.orElseGet(Secrets::random);
        users.create(NAME, password, Roles.ALL, SYSTEM);
        if (chosenPassword.isEmpty()) {
            // Straight to the terminal: logs are kept, and must hold no secrets.
            System.out.println("The password of admin, shown only this once: " + password);
        }
    }
}
