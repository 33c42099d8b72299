package org.dwiguna.jobs;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** Too slow for every build, so its name keeps it out of one: {@code bin/test faults} runs it. */
class SlowFaults extends Faults {
    @Test
    void theNodeThatTookTheRequestIsKilled() throws IOException, SQLException {
        try (Cluster cluster = new Cluster(folder, "-Xmx512m", 1)) {
            cluster.startWorker();
            long job = send(cluster);
            awaitMidRun(cluster, job);
            cluster.server().kill();
            cluster.startServer();
            assertUndisturbed(cluster, job);
        }
    }

    @Test
    void theDatabaseIsRestarted() throws IOException, SQLException, InterruptedException {
        try (Cluster cluster = cluster()) {
            cluster.startWorker();
            long job = send(cluster);
            awaitMidRun(cluster, job);
            // Long enough for JobRunr to stop itself on every node.
            cluster.restartDatabase(Duration.ofSeconds(25));
            assertUndisturbed(cluster, job);
        }
    }
}
