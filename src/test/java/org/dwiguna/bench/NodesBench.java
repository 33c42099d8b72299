package org.dwiguna.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.io.FileUtils;
import org.dwiguna.jobs.Cluster;

/** {@code bin/bench nodes [SCENARIOS]}: one job on one worker process, and then on two. */
public final class NodesBench {
    private static final int POLICIES = 10_000;
    private static final int WARM_UP_SCENARIOS = 4_000;

    private record Timed(JsonNode result, double seconds) {}

    private NodesBench() {}

    public static void main(String[] arguments) throws Exception {
        int scenarios = arguments.length == 0 ? 24_000 : Integer.parseInt(arguments[0]);
        Report.title(String.format(
                Locale.ROOT, "10,000 of W2's unit links under %,d scenarios, on workers of one thread", scenarios));
        Path folder = Files.createTempDirectory("dwiguna-bench");
        try (Cluster cluster = new Cluster(folder, "-Xmx512m -XX:+UseSerialGC", 0)) {
            Cluster.answer(cluster.request().body(MonthlyLinks.DEFINITION).post("/api/v1/products"));
            long list = cluster.upload(Files.writeString(folder.resolve("links.csv"), MonthlyLinks.list(POLICIES)));
            Timed one = withAnotherWorker(cluster, list, scenarios);
            Report.line(
                    "One worker",
                    "%.1f s%s",
                    one.seconds(),
                    one.seconds() < 60 ? " (under a minute: ask for more scenarios)" : "");
            Timed two = withAnotherWorker(cluster, list, scenarios);
            Report.line("Two workers", "%.1f s", two.seconds());
            Report.ratio("Two against one", one.seconds() / two.seconds(), 1.6);
            if (!one.result().equals(two.result())) {
                throw new IllegalStateException("The two results differ");
            }
            Report.line("Results", "the same, bit for bit");
        } finally {
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    /** A smaller job goes first, so that neither timing holds a new worker's compiling. */
    private static Timed withAnotherWorker(Cluster cluster, long list, int scenarios) throws Exception {
        String request =
                "{type: portfolio, product: MONTHLY-LINK, policyList: %d, simulation: {scenarios: %d, seed: 1}}";
        cluster.startWorker();
        cluster.result(cluster.send(request.formatted(list, WARM_UP_SCENARIOS)));
        long start = System.nanoTime();
        JsonNode result = cluster.result(cluster.send(request.formatted(list, scenarios)));
        return new Timed(result, (System.nanoTime() - start) / 1e9);
    }
}
