package org.dwiguna.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dwiguna.documents.Documents;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculateIT {
    static final Path REQUEST =
            Path.of("src/test/resources/cli/two-year-term.yaml").toAbsolutePath();

    @TempDir
    Path folder;

    @Test
    void answerIsAllThatIsPrintedAndIsUtf8InAnyLocale() throws IOException {
        Files.copy(REQUEST, folder.resolve("my request.yaml"));
        Program program = Program.start(folder, Map.of("LC_ALL", "C"), "calculate", "my request.yaml");

        assertThat(program.exitCode()).as(program.errors()).isZero();
        assertThat(program.errors()).isEmpty();
        JsonNode answer = Documents.parse(program.output());
        assertThat(answer.at("/result/netPremium").asDouble()).isCloseTo(110, within(1e-9));
        assertThat(answer.at("/request/definition/name").asText()).isEqualTo("Dua tahun – berjangka");
    }

    @ParameterizedTest
    @CsvSource({
        "'interest: 0', 'interest: 6', 65, definition.bases.pricing.interest",
        "'age: 40', 'age: 20', 3, policy.age"
    })
    void refusalOfStandardInputHasItsExitCodeAndField(String good, String bad, int exitCode, String field)
            throws IOException {
        Program program = Program.start(folder, Map.of(), "calculate", "-");
        program.type(Files.readString(REQUEST).replace(good, bad));
        assertRefused(program, exitCode, field);
    }

    @Test
    void missingFileHasItsOwnExitCode() throws IOException {
        assertRefused(Program.start(folder, Map.of(), "calculate", "absent.json"), 66, "FILE");
    }

    /** A goal seek runs the checks before launch, whose rules alone need Drools' Java compiler on the class path. */
    @Test
    void goalSeekFindsEveryLibraryThatItNeeds() throws IOException {
        var request = (ObjectNode) Documents.parse(Files.readString(Path.of("examples/repair/3-seek-fee.yaml")));
        request.remove(List.of("product", "version"));
        request.set("definition", Documents.parse(Files.readString(Path.of("examples/products/saver-link.v2.yaml"))));
        Program program = Program.start(folder, Map.of(), "calculate", "-");
        program.type(Documents.toJson(
                request.put("vary", "allocation[0].rate").put("max", 1).put("target", 0.22)));

        assertThat(program.exitCode()).as(program.errors()).isZero();
        assertThat(program.errors()).isEmpty();
        assertThat(Documents.parse(program.output()).at("/result/breaks").toString())
                .contains("loses-money");
    }

    @Test
    void helpListsTheExitCodes() throws IOException {
        Program program = Program.start(folder, Map.of(), "calculate", "--help");
        assertThat(program.exitCode()).isZero();
        assertThat(program.output()).contains("FILE", "Exit codes");
    }

    private static void assertRefused(Program program, int exitCode, String field) {
        assertThat(program.exitCode()).as(program.errors()).isEqualTo(exitCode);
        assertThat(program.output()).isEmpty();
        assertThat(Documents.parse(program.errors()).at("/errors/0/field").asText())
                .isEqualTo(field);
    }
}
