package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dwiguna.testing.Jdks;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A stored run can be replayed only if its result depends on neither the threads, the JIT compiler nor the JDK. */
class SameBitsTest {
    /** Enough for the kernel's loops to be compiled to vector instructions by the last. */
    private static final int ROUNDS_TO_COMPILE = 10;

    private static List<String> expected;

    @TempDir
    static Path folder;

    /** In a child JVM: writes the results of the last of a number of rounds to a file. */
    public static void main(String[] arguments) throws IOException {
        Files.write(Path.of(arguments[0]), results(1, Integer.parseInt(arguments[1])));
    }

    @BeforeAll
    static void calculateOnOneThread() {
        expected = results(1, ROUNDS_TO_COMPILE);
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 7})
    void onMoreThreads(int threads) {
        assertThat(results(threads, 1)).isEqualTo(expected);
    }

    @Test
    void inTheInterpreter() throws Exception {
        assertThat(inChild(Jdks.RUNNING, "-Xint", 1)).isEqualTo(expected);
    }

    @TestFactory
    Stream<DynamicTest> onOtherJavaReleases() {
        return Jdks.onOtherReleases(
                "the comparison of results",
                jdk -> assertThat(inChild(jdk, "-Xmixed", ROUNDS_TO_COMPILE)).isEqualTo(expected));
    }

    private static List<String> results(int threads, int rounds) {
        Calculator calculator = new Calculator(threads);
        JsonNode requests = Requests.read(Path.of("src/test/resources/same-bits.yaml"));
        List<String> lines = new ArrayList<>();
        for (int round = 0; round < rounds; round++) {
            lines.clear();
            requests.forEachEntry((name, request) -> addLines(
                    name,
                    calculator
                            .calculate(Requests.completed(request), Requests.LIBRARY)
                            .result(),
                    lines));
        }
        return lines;
    }

    /** Numbers are written in hexadecimal, since releases of Java print some doubles with different decimal digits. */
    private static void addLines(String path, JsonNode node, List<String> lines) {
        if (node.isValueNode()) {
            lines.add(path + " = " + (node.isFloatingPointNumber() ? Double.toHexString(node.doubleValue()) : node));
        }
        node.forEachEntry((field, value) -> addLines(path + "." + field, value, lines));
        for (int index = 0; node.isArray() && index < node.size(); index++) {
            addLines(path + "." + index, node.get(index), lines);
        }
    }

    private static List<String> inChild(Path jdk, String mode, int rounds) throws IOException, InterruptedException {
        Path results = Files.createTempFile(folder, "results", ".txt");
        Jdks.run(jdk, folder, mode, SameBitsTest.class.getName(), results.toString(), "" + rounds);
        return Files.readAllLines(results);
    }
}
