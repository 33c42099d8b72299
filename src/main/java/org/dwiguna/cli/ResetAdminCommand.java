package org.dwiguna.cli;

import io.quarkus.arc.Unremovable;
import io.quarkus.runtime.QuarkusApplication;
import jakarta.inject.Singleton;
import java.util.Map;
import java.util.concurrent.Callable;
import org.dwiguna.access.FirstAdmin;
import org.dwiguna.storage.Storage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code dwiguna reset-admin}. */
@Command(
        name = "reset-admin",
        description = {
            "Give the user admin a new password, whether or not the server is running.",
            "The password is DWIGUNA_ADMIN_PASSWORD, or else a random one, printed once."
        })
final class ResetAdminCommand implements Callable<Integer> {
    @Mixin
    DataFolder data;

    @Override
    public Integer call() {
        return Launcher.run(() -> Storage.join(data.path()), Reset.class, Map.of("quarkus.http.host-enabled", "false"));
    }

    @Singleton
    @Unremovable
    static class Reset implements QuarkusApplication {
        private final FirstAdmin admin;

        Reset(FirstAdmin admin) {
            this.admin = admin;
        }

        @Override
        public int run(String... arguments) {
            admin.reset();
            System.out.println("The password of admin is reset, and its sessions and tokens are ended.");
            return ExitCodes.OK;
        }
    }
}
