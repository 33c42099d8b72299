package org.dwiguna.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jobrunr.JobRunrException;
import org.jobrunr.jobs.JobDetails;
import org.jobrunr.jobs.JobParameter;

/** The one method that JobRunr may call on a node. */
public final class Entrance {
    private final Consumer<Task> work;

    Entrance(Consumer<Task> work) {
        this.work = work;
    }

    static JobDetails call(String task) {
        return new JobDetails(
                Entrance.class.getName(),
                null,
                "perform",
                new ArrayList<>(List.of(new JobParameter(String.class, task))));
    }

    /** Called by JobRunr, by its name. */
    public void perform(String task) {
        work.accept(Task.parse(task).orElseThrow(() -> new JobRunrException("This is no task of Dwiguna's.", true)));
    }
}
