package org.dwiguna.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.UUID;
import org.jobrunr.jobs.Job;
import org.jobrunr.jobs.context.JobDashboardLogger;
import org.junit.jupiter.api.Test;

class OwnTasksOnlyTest {
    @Test
    void aTaskThatHasOutlastedAHeartbeatCanBeReadBack() {
        Job job = new Job(UUID.fromString("00000000-0000-0000-0000-000000000001"), Entrance.call("CHUNK 1 1"));
        job.getMetadata().put("jobRunrDashboardLog-2", new JobDashboardLogger.JobDashboardLogLines());
        OwnTasksOnly mapper = new OwnTasksOnly();
        String stored = mapper.serializeJob(job);
        assertThat(stored).contains("JobDashboardLogLines");

        Job read = mapper.deserializeJob(stored);

        assertThat(read.getJobDetails().getJobParameterValues()).containsExactly("CHUNK 1 1");
    }
}
