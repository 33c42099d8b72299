package org.dwiguna.cli;

import io.quarkus.arc.Unremovable;
import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.QuarkusApplication;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.UnknownHostException;
import java.util.Map;
import java.util.concurrent.Callable;
import org.dwiguna.platform.CannotStart;
import org.dwiguna.storage.Storage;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dwiguna serve}. */
@Command(
        name = "serve",
        description = "Start the server, with an embedded PostgreSQL unless DWIGUNA_JDBC_URL names another.",
        sortOptions = false)
final class ServeCommand implements Callable<Integer> {
    private static final int LAST_PORT = 65_535;

    @Option(names = "--demo", description = "Load the example products and users.")
    boolean demo;

    @Option(
            names = "--port",
            paramLabel = "N",
            defaultValue = "8080",
            description = "Default: ${DEFAULT-VALUE}. 0 takes any free port.")
    int port;

    @Option(
            names = "--host",
            paramLabel = "H",
            defaultValue = "127.0.0.1",
            description = "The address to listen on. Default: ${DEFAULT-VALUE}, this machine only.")
    String host;

    @Mixin
    DataFolder data;

    @Override
    public Integer call() {
        int freePort = checkedPort();
        String address = "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + freePort;
        return Launcher.run(
                () -> Storage.open(data.path()),
                Server.class,
                Map.of(
                        "quarkus.http.host",
                        host,
                        "quarkus.http.port",
                        Integer.toString(freePort),
                        "dwiguna.address",
                        address,
                        "dwiguna.demo",
                        Boolean.toString(demo)));
    }

    /** Tried before anything is started or created. */
    private int checkedPort() {
        if (port < 0 || port > LAST_PORT) {
            throw new CannotStart("--port must be from 0 to " + LAST_PORT + ".");
        }
        try (var probe = new ServerSocket(port, 1, InetAddress.getByName(host))) {
            return probe.getLocalPort();
        } catch (UnknownHostException unknown) {
            throw new CannotStart(host + " is not a known address: choose another with --host.", unknown);
        } catch (IOException taken) {
            throw new CannotStart(
                    "Port " + port + " on " + host + " cannot be used (" + taken.getMessage()
                            + "): choose another with --port.",
                    taken);
        }
    }

    /** Says where the server is, and stays until it is told to stop. */
    @Singleton
    @Unremovable
    static class Server implements QuarkusApplication {
        private final String address;

        Server(@ConfigProperty(name = "dwiguna.address", defaultValue = "its configured address") String address) {
            this.address = address;
        }

        @Override
        public int run(String... arguments) {
            System.out.println("Dwiguna is ready at " + address);
            System.out.println("Sign in as admin, with the password from the first start: DWIGUNA_ADMIN_PASSWORD, or"
                    + " the one printed then.");
            System.out.println("If it is lost, run: dwiguna reset-admin");
            Quarkus.waitForExit();
            return ExitCodes.OK;
        }
    }
}
