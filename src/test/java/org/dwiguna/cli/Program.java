package org.dwiguna.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.restassured.specification.RequestSpecification;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dwiguna.testing.Api;

/** One run of {@code bin/dwiguna}, as a process of its own. Closing it stops it as an operator would. */
public final class Program implements AutoCloseable {
    public static final Path LAUNCHER = Path.of("bin", "dwiguna").toAbsolutePath();

    private static final Duration PATIENCE = Duration.ofMinutes(3);
    private static final Pattern READY = Pattern.compile("Dwiguna is ready at (\\S+)\\R");

    private final Process process;
    private final Path output;
    private final Path errors;

    private Program(Process process, Path output, Path errors) {
        this.process = process;
        this.output = output;
        this.errors = errors;
    }

    /** Starts it in a folder, with none of the test machine's own Dwiguna variables. */
    public static Program start(Path folder, Map<String, String> variables, String... arguments) throws IOException {
        return start(LAUNCHER, folder, variables, arguments);
    }

    public static Program start(Path program, Path folder, Map<String, String> variables, String... arguments)
            throws IOException {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.add(0, program.toString());
        Path output = Files.createTempFile(folder, "output", ".txt");
        Path errors = Files.createTempFile(folder, "errors", ".txt");
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile());
        builder.environment().keySet().removeIf(name -> name.startsWith("DWIGUNA_"));
        builder.environment().putAll(variables);
        return new Program(builder.start(), output, errors);
    }

    /** Waits until the server is ready, and gives its address. */
    public URI address() {
        return URI.create(awaitOutput(READY).group(1));
    }

    public Matcher awaitOutput(Pattern words) {
        await().pollDelay(Duration.ZERO)
                .atMost(PATIENCE)
                .until(() -> !process.isAlive() || words.matcher(output()).find());
        Matcher found = words.matcher(output());
        assertThat(found.find())
                .as("%s, after: %s%s", words, output(), errors())
                .isTrue();
        return found;
    }

    public RequestSpecification anonymous() {
        URI address = address();
        return Api.anonymous().baseUri(address.toString()).port(address.getPort());
    }

    public RequestSpecification asAdmin(String password) {
        return anonymous().auth().preemptive().basic("admin", password);
    }

    /** Gives it the whole of its standard input. */
    public void type(String text) throws IOException {
        try (Writer input = process.outputWriter(UTF_8)) {
            input.write(text);
        }
    }

    /** Waits for the end. */
    public int exitCode() {
        return process.onExit()
                .orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS)
                .join()
                .exitValue();
    }

    public String output() {
        return read(output);
    }

    public String errors() {
        return read(errors);
    }

    /** {@code kill -9}. */
    public void kill() {
        process.destroyForcibly();
        exitCode();
    }

    @Override
    public void close() {
        process.destroy();
        exitCode();
    }

    private static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
