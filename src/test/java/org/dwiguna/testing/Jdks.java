package org.dwiguna.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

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
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.ThrowingConsumer;

/** The releases of Java on this machine, for the tests that need a second one. */
public final class Jdks {
    public static final Path RUNNING = Path.of(System.getProperty("java.home"));

    private static final String OTHER_JDK = "DWIGUNA_OTHER_JDK";
    private static final Pattern RELEASE = Pattern.compile("JAVA_VERSION=\"(\\d+)");

    private Jdks() {}

    /** A test for each other release. With none, there is one that counts as skipped, and says so in the log. */
    public static Stream<DynamicTest> onOtherReleases(String what, ThrowingConsumer<Path> test) {
        String named = System.getenv().getOrDefault(OTHER_JDK, "");
        Collection<Path> jdks = named.isEmpty() ? installedAlongside() : List.of(Path.of(named));
        if (jdks.isEmpty()) {
            String warning = "NOT RUN: " + what + " on another release of Java, as only one was found. Set " + OTHER_JDK
                    + " to the folder of another, 17 or newer.";
            String rule = "*".repeat(100);
            System.err.println(String.join("\n", rule, warning, rule));
            return Stream.of(dynamicTest("another release of Java", () -> abort(warning)));
        }
        return jdks.stream()
                .map(jdk -> dynamicTest("Java " + release(jdk), () -> {
                    assertThat(isOtherRelease(jdk))
                            .as("%s is another release of Java, 17 or newer", jdk)
                            .isTrue();
                    test.accept(jdk);
                }));
    }

    /** Runs that JDK's java on the tests' class path, and fails with its output unless it succeeds. */
    public static void run(Path jdk, Path folder, String... arguments) throws IOException, InterruptedException {
        Path log = Files.createTempFile(folder, "child", ".log");
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, jdk.resolve("bin/java").toString());
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        Process child =
                builder.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            assertThat(child.waitFor(10, TimeUnit.MINUTES))
                    .as("the child JVM ended")
                    .isTrue();
            assertThat(child.exitValue()).as(Files.readString(log)).isZero();
        } finally {
            child.destroyForcibly();
        }
    }

    /** One JDK for each release, since links give many of them several names. */
    private static Collection<Path> installedAlongside() {
        try (Stream<Path> folders = Files.list(RUNNING.getParent())) {
            return folders.sorted()
                    .filter(Jdks::isOtherRelease)
                    .collect(Collectors.toMap(Jdks::release, jdk -> jdk, (first, second) -> first))
                    .values();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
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
