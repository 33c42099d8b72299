package org.dwiguna.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.dwiguna.calculation.Requests;
import org.jspecify.annotations.Nullable;

/** What a script in bench/ printed: its peer's {@code name}, the {@code seconds} for each round, and the figures that it computed. */
record Baseline(JsonNode printed) {
    private static final String PYTHON = System.getenv().getOrDefault("PYTHON", "python3");

    /** Null, with a line that says so, when the interpreter lacks the peer's module. */
    static @Nullable Baseline ifInstalled(String module, String script, String... arguments)
            throws IOException, InterruptedException {
        Process probe = new ProcessBuilder(PYTHON, "-c", "import " + module)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        if (probe.waitFor() != 0) {
            Report.line(module, "NOT RUN: " + PYTHON + " does not have it. Name another interpreter in PYTHON.");
            return null;
        }
        return run(script, arguments);
    }

    /** Runs a script on one thread, with the interpreter that {@code PYTHON} names or else python3. */
    static Baseline run(String script, String... arguments) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(PYTHON, "bench/" + script).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.command().addAll(List.of(arguments));
        // These would hold NumPy to an older processor's instructions.
        builder.environment()
                .keySet()
                .removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE", "NPY_DISABLE_CPU_FEATURES"));
        Stream.of(
                        "OPENBLAS_NUM_THREADS",
                        "OMP_NUM_THREADS",
                        "MKL_NUM_THREADS",
                        "NUMBA_NUM_THREADS",
                        "POLARS_MAX_THREADS")
                .forEach(setting -> builder.environment().put(setting, "1"));
        Process process = builder.start();
        byte[] output = process.getInputStream().readAllBytes();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(script + " failed. It needs NumPy: " + PYTHON + " -m pip install numpy");
        }
        return new Baseline(new ObjectMapper().readTree(output));
    }

    /** The NPV at expected returns must be the same. The two draw different scenarios, so their means agree within errors. */
    void checkSimulation(JsonNode result) {
        double expected = Requests.number(result, "npv");
        double mean = Requests.number(result, "distribution.mean");
        double error = Math.hypot(Requests.number(result, "distribution.standardError"), number("standardError"));
        Report.line("NPV at expected returns", "%,.2f against %s's %,.2f", expected, name(), number("expected"));
        Report.line("Mean NPV", "%,.0f against %,.0f; standard error of the gap %,.0f", mean, number("mean"), error);
        if (!(Math.abs(expected / number("expected") - 1) < 1e-10 && Math.abs(mean - number("mean")) < 4 * error)) {
            throw new IllegalStateException(
                    "The NPV disagrees with " + name() + "'s, so the two do not do the same work");
        }
    }

    double number(String field) {
        return printed.required(field).doubleValue();
    }

    String name() {
        return printed.required("name").asText();
    }

    Timing timing() {
        return Timing.of(printed.required("seconds")
                .valueStream()
                .mapToDouble(JsonNode::doubleValue)
                .toArray());
    }
}
