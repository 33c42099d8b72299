package org.dwiguna.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.dwiguna.engine.math.Percentiles;

/** What a NumPy script in bench/ printed: its {@code seconds} for each round, and the figures that it computed. */
record Baseline(JsonNode printed) {
    /** Runs a script on one thread, with the interpreter that {@code PYTHON} names or else python3. */
    static Baseline run(String script, String... arguments) throws IOException, InterruptedException {
        String python = System.getenv().getOrDefault("PYTHON", "python3");
        ProcessBuilder builder =
                new ProcessBuilder(python, "bench/" + script).redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.command().addAll(List.of(arguments));
        // These would hold NumPy to an older processor's instructions.
        builder.environment()
                .keySet()
                .removeAll(List.of("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE", "NPY_DISABLE_CPU_FEATURES"));
        Stream.of("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS")
                .forEach(setting -> builder.environment().put(setting, "1"));
        Process process = builder.start();
        byte[] output = process.getInputStream().readAllBytes();
        if (process.waitFor() != 0) {
            throw new IllegalStateException(script + " failed. It needs NumPy: " + python + " -m pip install numpy");
        }
        return new Baseline(new ObjectMapper().readTree(output));
    }

    double number(String field) {
        return printed.required(field).doubleValue();
    }

    String name() {
        return "NumPy " + printed.required("numpy").asText();
    }

    Timing timing() {
        double[] seconds = printed.required("seconds")
                .valueStream()
                .mapToDouble(JsonNode::doubleValue)
                .toArray();
        double[] ranked = Percentiles.of(seconds, 0.5, 0, 1);
        return new Timing(ranked[0], ranked[1], ranked[2]);
    }
}
