package org.dwiguna.manual;

import static java.util.regex.Matcher.quoteReplacement;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.dwiguna.cli.Program;

/** Runs a page's commands in one bash, as a reader would type them, and holds them to the answers that it shows. */
final class Shell {
    private static final Pattern SHOWN = Pattern.compile("(?m)^# => (.*)\\n");
    private static final String REFUSED = "(?m)^(.*\\S) +# refused$";

    private Shell() {}

    /** The folder gets {@code bin/dwiguna} and a copy of {@code examples/}, as in an unpacked archive. */
    static void run(String commands, Path folder, URI server, String password) throws IOException {
        Path launcher = Files.createDirectory(folder.resolve("bin")).resolve("dwiguna");
        Files.writeString(launcher, "#!/bin/sh\nexec \"$LAUNCHER\" \"$@\"\n");
        assertThat(launcher.toFile().setExecutable(true)).isTrue();
        FileUtils.copyDirectory(
                Path.of("examples").toFile(), folder.resolve("examples").toFile());
        // Otherwise curl would count a refusal as a success.
        Files.writeString(folder.resolve(".curlrc"), "fail-with-body\nno-progress-meter\nnoproxy = *\n");
        String script = commands.replaceAll("(127\\.0\\.0\\.1|localhost):8080", server.getAuthority())
                .replaceAll(REFUSED, "if $1; then exit 1; fi");
        Files.writeString(
                folder.resolve("page.sh"),
                "set -euo pipefail\nshopt -s inherit_errexit\nexec 2>&1 </dev/null\n"
                        + SHOWN.matcher(script).replaceAll(shown -> quoteReplacement(echo(shown.group(1)))));
        var variables = Map.of(
                "LAUNCHER",
                Program.LAUNCHER.toString(),
                "CURL_HOME",
                folder.toString(),
                "DWIGUNA_URL",
                server.toString(),
                "DWIGUNA_USER",
                "admin",
                "DWIGUNA_PASSWORD",
                password);
        try (Program bash = Program.start(Path.of("bash"), folder, variables, "page.sh")) {
            assertThat(bash.exitCode())
                    .as("the exit code, after: %s", tail(bash.output()))
                    .isZero();
            assertThat(promisesKept(bash.output()))
                    .isEqualTo(SHOWN.matcher(script).results().count());
        }
    }

    /** Each promise is printed after the answer that it is about. */
    private static String echo(String promise) {
        return "printf '\\n# => %s\\n' '" + promise.replace("'", "'\\''") + "'\n";
    }

    private static long promisesKept(String output) {
        Matcher promise = SHOWN.matcher(output);
        String answer = "";
        long kept = 0;
        for (int from = 0; promise.find(); from = promise.end()) {
            String since = output.substring(from, promise.start());
            answer = since.isBlank() ? answer : since;
            assertThat(answer).contains(promise.group(1));
            kept++;
        }
        return kept;
    }

    private static String tail(String output) {
        return output.substring(Math.max(0, output.length() - 2000));
    }
}
