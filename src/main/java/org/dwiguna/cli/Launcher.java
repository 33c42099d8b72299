package org.dwiguna.cli;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.dwiguna.storage.Storage;

/** Runs Quarkus on a database that starts before it and stops after it. */
final class Launcher {
    private static final int STOP_WAIT_SECONDS = 60;

    private Launcher() {}

    static int run(
            Supplier<Storage> opener, Class<? extends QuarkusApplication> application, Map<String, String> settings) {
        // On a signal the JVM ends as soon as its hooks have, which would leave PostgreSQL running.
        var stopped = new CompletableFuture<Boolean>();
        Runtime.getRuntime()
                .addShutdownHook(new Thread(() -> stopped.completeOnTimeout(false, STOP_WAIT_SECONDS, TimeUnit.SECONDS)
                        .join()));
        try (Storage storage = opener.get()) {
            // Quarkus would refuse a malformed address with no body. AddressGuard makes the same check, and says why.
            System.setProperty("vertx.disableURIValidation", "true");
            storage.settings().forEach(Launcher::setLiterally);
            settings.forEach(Launcher::setLiterally);
            var exitCode = new AtomicInteger();
            var failed = new AtomicReference<Throwable>();
            Quarkus.run(application, (code, failure) -> {
                exitCode.set(code);
                failed.set(failure);
            });
            if (failed.get() != null) {
                throw StartFailures.explained(failed.get());
            }
            return exitCode.get();
        } finally {
            stopped.complete(true);
        }
    }

    /** Quarkus reads a dollar sign as the start of an expression, and passwords and paths hold them. */
    private static void setLiterally(String setting, String value) {
        System.setProperty(setting, value.replace("$", "\\$"));
    }
}
