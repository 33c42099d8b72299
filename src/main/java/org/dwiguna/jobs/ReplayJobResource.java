package org.dwiguna.jobs;

import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.dwiguna.api.Typed;
import org.dwiguna.platform.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The replay of a run that is too long to wait for. */
@Path("/api/v1/runs/{id}/replay-jobs")
@Tag(name = "Jobs")
@RolesAllowed({DESIGNER, APPROVER, AUDITOR})
public class ReplayJobResource {
    private final Jobs jobs;
    private final SecurityIdentity caller;

    ReplayJobResource(Jobs jobs, SecurityIdentity caller) {
        this.jobs = jobs;
        this.caller = caller;
    }

    @POST
    @Operation(summary = "Replay a run in the background; the job ends with what the replay found")
    @Typed(gives = JobStatus.class, status = 202)
    @Heavy
    public Response createReplayJob(@PathParam("id") long id) {
        return JobResource.accepted(jobs.replay(id, caller.getPrincipal().getName()));
    }
}
