package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A stored run can be replayed only if its result depends on neither the threads, the JIT compiler nor the JDK. */
class SameBitsTest {
    private static final String OTHER_JDK = "DWIGUNA_OTHER_JDK";
    private static final Path THIS_JDK = Path.of(System.getProperty("java.home"));
    private static final Pattern RELEASE = Pattern.compile("JAVA_VERSION=\"(\\d+)");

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
        assertThat(inChild(THIS_JDK, "-Xint", 1)).isEqualTo(expected);
    }

    @TestFactory
    Stream<DynamicTest> onOtherJavaReleases() {
        String named = System.getenv().getOrDefault(OTHER_JDK, "");
        Collection<Path> jdks = named.isEmpty() ? otherReleasesInstalledAlongside() : List.of(Path.of(named));
        if (jdks.isEmpty()) {
            System.err.println("WARNING: results were NOT compared across Java releases, as only one was found. Set "
                    + OTHER_JDK + " to the folder of another, 17 or newer.");
        }
        return jdks.stream()
                .map(jdk -> dynamicTest("Java " + release(jdk), () -> {
                    assertThat(isOtherRelease(jdk))
                            .as("%s is another release of Java, 17 or newer", jdk)
                            .isTrue();
                    assertThat(inChild(jdk, "-Xmixed", ROUNDS_TO_COMPILE)).isEqualTo(expected);
                }));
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
        Path log = Files.createTempFile(folder, "child", ".log");
        ProcessBuilder builder = new ProcessBuilder(
                jdk.resolve("bin/java").toString(),
                mode,
                SameBitsTest.class.getName(),
                results.toString(),
                "" + rounds);
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process child =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            assertThat(child.waitFor(10, TimeUnit.MINUTES))
                    .as("the child JVM ended")
                    .isTrue();
            assertThat(child.exitValue()).as(Files.readString(log)).isZero();
            return Files.readAllLines(results);
        } finally {
            child.destroyForcibly();
        }
    }

    /** One JDK for each release, since links give many of them several names. */
    private static Collection<Path> otherReleasesInstalledAlongside() {
        return Requests.filesIn(THIS_JDK.getParent().toString()).stream()
                .filter(SameBitsTest::isOtherRelease)
                .collect(Collectors.toMap(SameBitsTest::release, jdk -> jdk, (first, second) -> first))
                .values();
    }

    private static boolean isOtherRelease(Path jdk) {
        return release(jdk) >= 17 && release(jdk) != Runtime.version().feature();
    }

    /** 0 for a folder that holds no JDK. */
    private static int release(Path jdk) {
        Path file = jdk.resolve("release");
        try {
            Matcher version = RELEASE.matcher(Files.isReadable(file) ? Files.readString(file) : "");
            return version.find() ? Integer.parseInt(version.group(1)) : 0;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
