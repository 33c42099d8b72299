package org.dwiguna.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.dwiguna.platform.Roles;
import org.dwiguna.testing.Api;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

@QuarkusTest
class ImportExportTest {
    private static final String DEFINITION = """
            # Kept in Git
            code: %s
            name: "Dwiguna \u00e9: 010"
            kind: Traditional
            currency: IDR
            term: { years: 10 }
            mortality:
              - { table: TMI-2019-M }
            benefits:
              - { event: death, years: 1+, when: { smoker: false, age: { max: 60 } }, pays: { sumAssured: 1 } }
            bases:
              pricing: { interest: %s }
            """;

    record Outcome(int exitCode, String output) {}

    @TestHTTPResource("/")
    URI url;

    private Path folder;

    @BeforeEach
    void useFolder(@TempDir Path temporary) {
        folder = temporary;
    }

    @Test
    void exportThenImportChangesNothing() throws IOException {
        String code = Api.unique("P");
        Path typed = Files.writeString(folder.resolve(code + ".yaml"), DEFINITION.formatted(code, "5%"));
        assertSucceeds(code + " would be stored as version 1", "import-products", "--dry-run", typed);
        assertSucceeds(code + " stored as version 1", "import-products", folder);
        assertSucceeds(code + " is the same as version 1", "import-products", typed);

        assertSucceeds("written from version 1", "export-products", folder.resolve("fresh"), code);
        assertSucceeds(code + " is the same as version 1", "import-products", folder.resolve("fresh"));
        assertSucceeds("already holds version 1", "export-products", folder, code);
        assertThat(typed).content(StandardCharsets.UTF_8).startsWith("# Kept in Git");

        Files.writeString(typed, DEFINITION.formatted(code, "6%"));
        assertSucceeds(code + " stored as version 2", "import-products", typed);
        assertSucceeds("written from version 2", "export-products", folder.resolve("fresh"), code);
        assertThat(folder.resolve("fresh").resolve(code + ".yaml"))
                .content(StandardCharsets.UTF_8)
                .contains("interest: 0.06");

        reject(code, 2);
        assertSucceeds("written from version 1", "export-products", folder.resolve("fresh"), code);
        assertSucceeds(code + " is the same as version 1", "import-products", folder.resolve("fresh"));
        assertSucceeds(code + " is the same as version 2, which was rejected", "import-products", typed);
        reject(code, 1);
        assertThat(run(url, designer(), "export-products", folder, code).exitCode())
                .isEqualTo(ExitCodes.REFUSED);
    }

    private static void reject(String code, int version) {
        String route = "/api/v1/products/" + code + "/versions/" + version;
        Api.as(Roles.DESIGNER)
                .body("reason: Ready")
                .post(route + "/submit")
                .then()
                .statusCode(200);
        Api.as(Roles.APPROVER)
                .body("reason: Too dear")
                .post(route + "/reject")
                .then()
                .statusCode(200);
    }

    @Test
    void oneWrongFileStoresNoneAndErrorsGiveTheirLines() throws IOException {
        String code = Api.unique("P");
        Files.writeString(folder.resolve("a.yaml"), DEFINITION.formatted(code, "5%"));
        Files.writeString(folder.resolve("b.yaml"), DEFINITION.formatted("B", "5"));
        Files.writeString(
                folder.resolve("c.yaml"), DEFINITION.formatted("C", "5%").replace("2019", "1066"));

        Outcome outcome = run(url, designer(), "import-products", folder);

        assertThat(outcome.exitCode()).isEqualTo(ExitCodes.REFUSED);
        assertThat(outcome.output())
                .containsPattern("b.yaml: definition.bases.pricing.interest: .*\\(line 12\\)")
                .containsPattern("c.yaml: definition.mortality\\[0].table: .*\\(line 8\\)");
        assertThat(Api.as(Roles.DESIGNER).get("/api/v1/products/" + code).statusCode())
                .isEqualTo(404);
    }

    @Test
    void aTableIsShownThenStoredOnce() throws IOException {
        String code = Api.unique("T");
        Path file = Files.writeString(folder.resolve("t.csv"), "age,m,f\n40,1.5,1.1\n41,1.7,1.2");
        assertThat(run(url, designer(), "import-table", file).output()).contains("set unit to");
        assertSucceeds(
                "f: ages 40 to 42, read as qx (per-mille), first q = 0.0011",
                "import-table",
                file,
                "--set",
                "unit=per-mille");
        assertSucceeds(
                "stored as version 1", "import-table", file, "--set", "unit=per-mille", "--table", "f", "--code", code);
        assertSucceeds(
                "same as version 1", "import-table", file, "--set", "unit=per-mille", "--table", "f", "--code", code);
        assertSucceeds(
                "stored as version 2", "import-table", file, "--set", "unit=per-mille", "--table", "m", "--code", code);
    }

    @Test
    void aSavedMappingHoldsAllThatReadTheFile() throws IOException {
        String first = Api.unique("M");
        String second = Api.unique("M");
        // Below 1, so that rates which lost their unit would pass for decimals.
        Path file = Files.writeString(folder.resolve("t.csv"), "Study\nage,m,f\n40,0.5,0.25\n41,0.6,0.3");
        Path mapping = Files.writeString(folder.resolve("m.yaml"), "{kind: charge, unit: percent}");
        assertSucceeds(
                "saved as " + first,
                "import-table",
                file,
                "--mapping",
                mapping,
                "--set",
                "unit=per-mille",
                "--set",
                "headingLine=2",
                "--set",
                "columns=f",
                "--save-mapping",
                first);
        assertThat(run(url, designer(), "import-table", file, "--saved-mapping", first)
                        .output())
                .contains("f: ages 40 to 41, read as qx (per-mille), first q = 0.00025, charge")
                .doesNotContain("m: ages");

        assertSucceeds(
                "saved as " + second,
                "import-table",
                file,
                "--saved-mapping",
                first,
                "--kind",
                "incidence",
                "--save-mapping",
                second);
        String code = Api.unique("T");
        assertThat(run(url, designer(), "import-table", file, "--saved-mapping", second, "--store", "f=" + code)
                        .output())
                .contains("first q = 0.00025, incidence", code + " stored as version 1");
    }

    @Test
    void aLookupIsShownThenStored() throws IOException {
        String code = Api.unique("L");
        Path file = Files.writeString(folder.resolve("l.csv"), "age,1,2\n40,0.5,0.75\n41,0.25,1");
        assertThat(run(url, designer(), "import-lookup", file).output()).contains("across");
        assertSucceeds(
                "4 rows by age, year, with figures from 0.25 to 1", "import-lookup", file, "--set", "across=year");
        assertSucceeds(code + " stored as version 1", "import-lookup", file, "--set", "across=year", "--code", code);
    }

    @Test
    void aTokenSignsInAndEachFailureHasItsExitCode() throws IOException {
        String token = Api.as(Roles.AUDITOR)
                .body(Map.of("label", "Git"))
                .post("/api/v1/tokens")
                .path("token");
        Map<String, String> auditor = Map.of("DWIGUNA_TOKEN", token);
        Path file = Files.writeString(folder.resolve("a.yaml"), DEFINITION.formatted(Api.unique("P"), "5%"));

        assertThat(run(url, auditor, "import-products", "--dry-run", file).exitCode())
                .isEqualTo(ExitCodes.OK);
        assertThat(run(url, auditor, "import-products", file).exitCode()).isEqualTo(ExitCodes.NOT_ALLOWED);
        assertThat(run(url, Map.of(), "import-products", file).exitCode()).isEqualTo(ExitCodes.NOT_ALLOWED);
        assertThat(run(url, auditor, "import-table", folder.resolve("none.csv")).exitCode())
                .isEqualTo(ExitCodes.NO_INPUT);
        assertThat(run(url, auditor, "export-products", folder, "NO-SUCH").exitCode())
                .isEqualTo(ExitCodes.REFUSED);
        assertThat(run(url.resolve("/elsewhere"), auditor, "export-products", folder)
                        .exitCode())
                .isNotEqualTo(ExitCodes.OK);
    }

    private static Map<String, String> designer() {
        Api.Login login = Api.userWith(Roles.DESIGNER);
        return Map.of("DWIGUNA_USER", login.name(), "DWIGUNA_PASSWORD", login.password());
    }

    private void assertSucceeds(String expected, Object... arguments) {
        Outcome outcome = run(url, designer(), arguments);
        assertThat(outcome.output()).contains(expected);
        assertThat(outcome.exitCode()).isEqualTo(ExitCodes.OK);
    }

    static Outcome run(URI server, Map<String, String> environment, Object... arguments) {
        var output = new StringWriter();
        var writer = new PrintWriter(output, true);
        CommandLine program = Main.commandLine().setOut(writer).setErr(writer);
        ((RemoteServer) program.getSubcommands()
                        .get(arguments[0].toString())
                        .getMixins()
                        .get("server"))
                .environment = environment;
        int exitCode = program.execute(Stream.concat(Stream.of(arguments), Stream.of("--url", server))
                .map(Object::toString)
                .toArray(String[]::new));
        return new Outcome(exitCode, output.toString());
    }
}
