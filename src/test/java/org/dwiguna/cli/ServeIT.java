package org.dwiguna.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.equalTo;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packaged server on its embedded database. */
class ServeIT {
    private static final String DATA = "my data";

    @TempDir
    Path folder;

    @Test
    void whatWasStoredSurvivesAKillAndALostPasswordCanBeReset() throws IOException {
        String password;
        String stored;
        try (Program first = serve()) {
            assertThat(first.address().getHost()).isEqualTo("127.0.0.1");
            password = printedPassword(first);
            assertCannotStart(serve(), "Another Dwiguna server is using");
            stored = first.asAdmin(password)
                    .get("/api/v1/users")
                    .then()
                    .statusCode(200)
                    .extract()
                    .asString();
            first.kill();
        }
        try (Program second = serve()) {
            assertThat(second.asAdmin(password).get("/api/v1/users").asString()).isEqualTo(stored);
            assertThat(second.output() + second.errors()).doesNotContain(password, "shown only");

            Program reset = Program.start(folder, Map.of(), "reset-admin", "--data", DATA);
            assertThat(reset.exitCode()).as(reset.errors()).isZero();
            second.asAdmin(password).get("/api/v1/session").then().statusCode(401);
            second.asAdmin(printedPassword(reset))
                    .get("/api/v1/audit/verify")
                    .then()
                    .body("intact", equalTo(true));
        }
        assertThat(folder.resolve(DATA).resolve("postgres/postmaster.pid"))
                .as("PostgreSQL stops with the server")
                .doesNotExist();
    }

    @Test
    void takenPortGetsOneSentence() throws IOException {
        try (var taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            String port = Integer.toString(taken.getLocalPort());
            assertCannotStart(Program.start(folder, Map.of(), "serve", "--port", port, "--data", DATA), "Port " + port);
        }
        assertThat(folder.resolve(DATA)).doesNotExist();
    }

    @Test
    void missingJavaGetsOneSentence() throws IOException {
        assertCannotStart(Program.start(folder, Map.of("JAVA_HOME", folder.toString()), "serve"), "needs Java 17");
    }

    @Test
    void resetInTheWrongFolderCreatesNothing() throws IOException {
        assertCannotStart(Program.start(folder, Map.of(), "reset-admin", "--data", DATA), "holds no Dwiguna data");
        assertThat(folder.resolve(DATA)).doesNotExist();
    }

    static void assertCannotStart(Program program, String words) {
        try (program) {
            assertThat(program.exitCode()).isEqualTo(ExitCodes.CANNOT_START);
            assertThat(program.errors()).hasLineCount(1).contains(words);
            assertThat(program.output()).isEmpty();
        }
    }

    private Program serve() throws IOException {
        return Program.start(folder, Map.of(), "serve", "--port", "0", "--data", DATA);
    }

    private static String printedPassword(Program program) {
        return program.output().replaceFirst("(?s).*only this once: (\\w+).*", "$1");
    }
}
