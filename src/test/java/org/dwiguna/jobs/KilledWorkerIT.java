package org.dwiguna.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import org.dwiguna.cli.Program;
import org.junit.jupiter.api.Test;

class KilledWorkerIT extends Faults {
    @Test
    void twoWorkersGiveTheBitsOfOneThoughOneOfThemIsKilled() throws IOException, SQLException {
        try (Cluster cluster = cluster()) {
            Program survivor = cluster.startWorker();
            Program doomed = cluster.startWorker();
            long job = send(cluster);
            await().atMost(Duration.ofMinutes(1)).until(() -> doomed.output().contains("Working on job"));
            awaitMidRun(cluster, job);
            doomed.kill();
            assertUndisturbed(cluster, job);
            assertThat(survivor.output()).contains("Working on job");
        }
    }
}
