package org.dwiguna.catalog;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.dwiguna.checks.Checks;
import org.dwiguna.platform.CannotStart;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** This server's compiled checks before launch: the shipped ones, and the operator's packs. */
@Startup
@ApplicationScoped
class InstalledChecks {
    private final CompletableFuture<Checks> checks;

    InstalledChecks(@ConfigProperty(name = "dwiguna.checks.packs") Optional<String> packFolder) {
        // An operator's packs are compiled at once, so that a broken one stops the start.
        checks = packFolder
                .map(folder -> CompletableFuture.completedFuture(withPacks(Path.of(folder))))
                .orElseGet(() -> CompletableFuture.supplyAsync(Checks::new, InstalledChecks::inBackground));
    }

    Checks get() {
        return checks.join();
    }

    /** A new thread has the application's class loader, which Drools needs and a shared pool lacks. */
    private static void inBackground(Runnable task) {
        Thread thread = new Thread(task, "compile-checks");
        thread.setDaemon(true);
        thread.start();
    }

    private static Checks withPacks(Path folder) {
        try {
            return new Checks(folder);
        } catch (IllegalStateException broken) {
            throw new CannotStart(String.valueOf(broken.getMessage()), broken);
        }
    }
}
