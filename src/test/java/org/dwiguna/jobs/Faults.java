package org.dwiguna.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.documents.Documents;
import org.dwiguna.policies.Lists;
import org.dwiguna.policies.SampleList;
import org.junit.jupiter.api.io.TempDir;

/** A portfolio job on real processes, with the result that one undisturbed thread gives to compare it with. */
abstract class Faults {
    private static final int ROWS = 4000;
    private static final String OPTIONS = "groupBy: [product, region]\nsimulation: {scenarios: 24000, seed: 7}\n";

    @TempDir
    Path folder;

    /** The server calculates no chunks, so each of them is a worker's. */
    Cluster cluster() throws IOException, SQLException {
        return new Cluster(folder, "-Xmx512m", 0);
    }

    static long send(Cluster cluster) throws IOException {
        cluster.addSampleProducts();
        return cluster.send("type: portfolio\npolicyList: " + cluster.upload(ROWS) + "\n" + OPTIONS);
    }

    static void awaitMidRun(Cluster cluster, long job) {
        assertThat(cluster.awaitProgress(job, 0.1).get("progress").asDouble())
                .as("the fault comes in mid-run")
                .isLessThan(0.9);
    }

    static void assertUndisturbed(Cluster cluster, long job) {
        JsonNode expected = Lists.of(SampleList.of(ROWS))
                .calculate(Lists.request(OPTIONS), new Calculator(1))
                .result();
        assertThat(Documents.toJson(cluster.result(job))).isEqualTo(Documents.toJson(expected));
        assertThat(Cluster.answer(cluster.request().get("/api/v1/runs")).get("items"))
                .hasSize(1);
        assertThat(Cluster.answer(cluster.request().get("/api/v1/audit/verify"))
                        .get("intact")
                        .asBoolean())
                .isTrue();
    }
}
