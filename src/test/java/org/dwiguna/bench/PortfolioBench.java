package org.dwiguna.bench;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.apache.commons.io.FileUtils;
import org.dwiguna.jobs.Cluster;

/** {@code bin/bench portfolio [ROWS]}: from upload to stored result on a real server, at a tenth of ROWS and at all. */
public final class PortfolioBench {
    private PortfolioBench() {}

    public static void main(String[] arguments) throws Exception {
        int rows = arguments.length == 0 ? 1_000_000 : Integer.parseInt(arguments[0]);
        Report.title("Sample policies from upload to stored result: one server, one job thread, a 1 GB heap");
        Path folder = Files.createTempDirectory("dwiguna-bench");
        try (Cluster cluster = new Cluster(folder, "-Xmx1g", 1)) {
            cluster.addSampleProducts();
            time(cluster, rows / 10, "warming up");
            double small = time(cluster, rows / 10, "warm");
            double large = time(cluster, rows, "warm");
            Report.line(
                    "Ten times the policies",
                    "%.1fx the time (target at most 12x: %s)",
                    large / small,
                    large <= 12 * small ? "met" : "MISSED");
        } finally {
            FileUtils.deleteDirectory(folder.toFile());
        }
    }

    private static double time(Cluster cluster, int rows, String state) throws IOException {
        Path file = cluster.sample(rows);
        long start = System.nanoTime();
        long list = cluster.upload(file);
        long uploaded = System.nanoTime();
        long job = cluster.send("{type: portfolio, groupBy: [product, region], policyList: " + list + "}");
        cluster.awaitProgress(job, 0.99);
        long calculated = System.nanoTime();
        JsonNode result = cluster.result(job);
        long end = System.nanoTime();
        if (result.at("/total/rows").asInt() != rows) {
            throw new IllegalStateException("Not every row was valued once");
        }
        Report.line(
                String.format(Locale.ROOT, "%,d rows, %s", rows, state),
                "%.1f s: upload and checks %.1f, chunks %.1f, merge and store %.1f",
                (end - start) / 1e9,
                (uploaded - start) / 1e9,
                (calculated - uploaded) / 1e9,
                (end - calculated) / 1e9);
        return end - start;
    }
}
