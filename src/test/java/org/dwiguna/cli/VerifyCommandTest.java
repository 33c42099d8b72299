package org.dwiguna.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.platform.Roles.AUDITOR;

import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@QuarkusTest
class VerifyCommandTest {
    @Test
    void checksTheServersEvidence(@TempDir Path folder) throws IOException {
        long run = Plan.draft().run("simulation: { scenarios: 200 }");
        Path zip = Files.write(
                folder.resolve("run.zip"),
                Api.as(AUDITOR).get(Plan.RUNS + "/" + run + "/evidence").asByteArray());
        String fingerprint = Api.as(AUDITOR).get("/api/v1/audit/keys").path("items.find { it.inUse }.fingerprint");

        assertThat(verify(0, zip.toString(), "--fingerprint", fingerprint)).contains("The evidence holds.");
        assertThat(verify(0, zip.toString())).contains("signer is unverified");
        assertThat(verify(65, zip.toString(), "--fingerprint", "0".repeat(64))).contains("does NOT hold");
        assertThat(verify(65, Files.writeString(zip, "text").toString())).contains("not a zip");
        assertThat(verify(66, folder.resolve("absent.zip").toString())).contains("cannot be read");
    }

    private static String verify(int exitCode, String... arguments) {
        var text = new StringWriter();
        var writer = new PrintWriter(text);
        String[] command =
                Stream.concat(Stream.of("verify"), Stream.of(arguments)).toArray(String[]::new);
        assertThat(Main.commandLine().setOut(writer).setErr(writer).execute(command))
                .as("%s", text)
                .isEqualTo(exitCode);
        return text.toString();
    }
}
