package org.dwiguna.catalog;

import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.Pins;
import org.dwiguna.checks.Checks;
import org.dwiguna.checks.Finding;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.platform.CannotStart;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Runs the checks before launch against the stored tables. */
@Startup
@ApplicationScoped
public class Findings {
    private final Calculator calculator;
    private final StoredLibrary library;
    private final CompletableFuture<Checks> checks;

    Findings(
            Calculator calculator,
            StoredLibrary library,
            @ConfigProperty(name = "dwiguna.checks.packs") Optional<String> packFolder) {
        this.calculator = calculator;
        this.library = library;
        // An operator's packs are compiled at once, so that a broken one stops the start.
        checks = packFolder
                .map(folder -> CompletableFuture.completedFuture(withPacks(Path.of(folder))))
                .orElseGet(() -> CompletableFuture.supplyAsync(Checks::new, Findings::inBackground));
    }

    /** A draft's findings as of today, or those that were stored when the version was submitted. */
    Review of(VersionDetail version) {
        Review stored = version.review();
        return stored != null ? stored : new Review(of(version.definition(), version.pins()), List.of());
    }

    List<Finding> of(Definition definition, Pins pins) {
        return checks.join().of(calculator.context(library).resolver(definition, pins), Decision.today());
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
