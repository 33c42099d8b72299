package org.dwiguna.evidence;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.ExampleLibrary;
import org.dwiguna.calculation.Inputs;
import org.dwiguna.calculation.PinnedRequest;
import org.dwiguna.calculation.PortfolioRequest;
import org.dwiguna.calculation.Request;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.version.Engine;
import org.dwiguna.testing.Jdks;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Replays stored runs, each on its own engine version, so that no change moves a bit unnoticed. A change that is meant
 * to is a {@link org.dwiguna.engine.version.Correction}, and a recorded run is never recorded again. For a new one, add
 * a file that holds only its {@code request}, and run {@code bin/record}.
 */
class StoredRunsTest {
    private static final Path FOLDER = Path.of("src/test/resources/stored-runs");
    private static final Calculator CALCULATOR = new Calculator();

    private record Stored(
            String engineVersion, JsonNode request, JsonNode inputs, JsonNode rulesFired, JsonNode result) {}

    static List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void replaysBitForBit(String name) throws IOException {
        Path file = FOLDER.resolve(name);
        if ("record".equals(System.getProperty("stored-runs"))) {
            record(file);
        }
        Stored stored = Binder.bind(Documents.parse(Files.readAllBytes(file)), Stored.class, name);
        var run = new RunRecord(
                Forgeries.summary(stored.request().path("type").asText(), stored.engineVersion(), Release.VERSION),
                Documents.toJson(stored.request()),
                Documents.toJson(stored.inputs()),
                "",
                Documents.toJson(stored.rulesFired()),
                Documents.toJson(stored.result()));
        Replay replay = Replay.of(run, CALCULATOR);
        assertThat(replay.identical())
                .as("%s %s", replay.message(), replay.differences())
                .isTrue();
    }

    @TestFactory
    Stream<DynamicTest> replaysOnOtherJavaReleases(@TempDir Path folder) {
        return Jdks.onOtherReleases(
                "the replay of recorded runs",
                jdk -> Jdks.run(jdk, folder, "-XX:TieredStopAtLevel=1", StoredRunsTest.class.getName()));
    }

    /** In a child JVM: these runs, and the evidence that the releases wrote. {@code SameBitsTest} covers its JIT compiler. */
    public static void main(String[] arguments) throws IOException {
        for (String name : names()) {
            new StoredRunsTest().replaysBitForBit(name);
        }
        try (Stream<Path> files = Files.walk(Path.of("src/test/resources/compatibility"), 2)) {
            List<Path> zips = files.filter(file -> file.toString().endsWith(".zip") && !file.endsWith("database.zip"))
                    .toList();
            assertThat(zips).isNotEmpty();
            for (Path zip : zips) {
                EvidenceCheck.Outcome outcome =
                        EvidenceCheck.of(Zips.read(zip), null, CALCULATOR.reading(Zips.parts(zip)));
                assertThat(outcome.passed()).as("%s: %s", zip, outcome.lines()).isTrue();
            }
        }
    }

    /** A job reads its inputs when it is sent, and must find among them all that its calculation will ask for. */
    @ParameterizedTest
    @MethodSource("names")
    void pinningReadsWhatTheCalculationRead(String name) throws IOException {
        JsonNode stored = Documents.parse(Files.readAllBytes(FOLDER.resolve(name)));
        Inputs read = Binder.bind(stored.get("inputs"), Inputs.class, "inputs");
        JsonNode request = stored.get("request");

        Inputs pinned = request.path("type").asText().equals(PortfolioRequest.TYPE)
                ? CALCULATOR.split(request, read).inputs()
                : PinnedRequest.of(request, read, CALCULATOR).inputs();

        assertThat(pinned.products()).containsExactlyElementsOf(read.products());
        assertThat(pinned.tables()).isEqualTo(read.tables());
        assertThat(pinned.scenarioSets()).isEqualTo(read.scenarioSets());
        assertThat(pinned.chosen()).isEqualTo(read.chosen());
    }

    @Test
    void theEngineVersionIsTheLatestCorrections() {
        assertThat(Calculation.ENGINE_VERSION).isEqualTo(Integer.toString(Engine.CURRENT.version()));
    }

    @Test
    void everyTypeOfRunHasOne() throws IOException {
        Set<String> stored = new HashSet<>();
        for (String name : names()) {
            stored.add(Documents.parse(Files.readAllBytes(FOLDER.resolve(name)))
                    .at("/request/type")
                    .asText());
        }
        assertThat(Request.class.getPermittedSubclasses())
                .extracting(type -> type.getAnnotation(Tagged.class).value())
                .containsExactlyInAnyOrderElementsOf(stored);
    }

    private static void record(Path file) throws IOException {
        JsonNode old = Documents.parse(Files.readAllBytes(file));
        if (old.has("result")) {
            return;
        }
        Calculation made = CALCULATOR.calculate(old.get("request"), new ExampleLibrary());
        var stored = new Stored(
                Calculation.ENGINE_VERSION,
                made.request(),
                Trees.of(made.inputs()),
                Trees.of(made.rulesFired()),
                made.result());
        Files.writeString(file, Documents.toJson(stored) + "\n");
    }
}
