package org.dwiguna.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the tutorial's commands as they are written. Its figures come from a separate calculation on the same table. */
class TutorialIT {
    private static final Pattern BLOCK = Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL);
    private static final String SHOWN = "# => ";
    private static final String PASSWORD = "only for this test";

    @Test
    void eachCommandAnswersAsTheTutorialShows(@TempDir Path folder) throws IOException {
        String script = BLOCK.matcher(Files.readString(Path.of("docs/tutorial.md")))
                .results()
                .map(block -> block.group(1))
                .collect(Collectors.joining());
        // Each promise is printed after the answer that it is about.
        Files.write(
                folder.resolve("tutorial.sh"),
                script.lines()
                        .map(line -> line.startsWith(SHOWN) ? "echo '" + line + "'" : line)
                        .toList());
        Path output = folder.resolve("answers.txt");
        try (Program server = Program.start(
                folder, Map.of("DWIGUNA_ADMIN_PASSWORD", PASSWORD), "serve", "--port", "0", "--data", "data")) {
            ProcessBuilder shell = new ProcessBuilder("bash", "-e", "tutorial.sh")
                    .directory(folder.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(output.toFile());
            shell.environment()
                    .putAll(Map.of(
                            "URL",
                            "http://127.0.0.1:" + server.address().getPort(),
                            "PASSWORD",
                            PASSWORD,
                            "no_proxy",
                            "127.0.0.1"));
            assertThat(shell.start().onExit().join().exitValue())
                    .as(Files.readString(output))
                    .isZero();
        }

        StringBuilder answer = new StringBuilder();
        int kept = 0;
        boolean afterPromise = false;
        for (String line : Files.readAllLines(output)) {
            if (line.startsWith(SHOWN)) {
                assertThat(answer).contains(line.substring(SHOWN.length()));
                kept++;
            } else {
                answer.delete(0, afterPromise ? answer.length() : 0).append(line);
            }
            afterPromise = line.startsWith(SHOWN);
        }
        assertThat(kept)
                .isPositive()
                .isEqualTo(script.lines().filter(line -> line.startsWith(SHOWN)).count());
    }
}
