package org.dwiguna.jobs;

import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.dwiguna.api.Bodies;
import org.dwiguna.api.Paging;
import org.dwiguna.api.Typed;
import org.dwiguna.calculation.Request;
import org.dwiguna.platform.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Runs in the background. */
@Path("/api/v1/jobs")
@Tag(name = "Jobs")
@RolesAllowed({DESIGNER, APPROVER, AUDITOR})
public class JobResource {
    private final Jobs jobs;
    private final SecurityIdentity caller;

    JobResource(Jobs jobs, SecurityIdentity caller) {
        this.jobs = jobs;
        this.caller = caller;
    }

    @POST
    @RolesAllowed(DESIGNER)
    @Operation(summary = "Send any run to be calculated and stored in the background")
    @Typed(takes = Request.class, gives = JobStatus.class, status = 202)
    @Heavy
    public Response createJob(InputStream body) {
        JobStatus job = jobs.submit(Bodies.parse(body), caller.getPrincipal().getName());
        return Response.fromResponse(Bodies.created(job, "/api/v1/jobs/" + job.id()))
                .status(Response.Status.ACCEPTED)
                .build();
    }

    @GET
    @Operation(summary = "List jobs, newest first")
    @Typed(gives = JobStatus.JobPage.class)
    public Response listJobs(@BeanParam Paging paging) {
        return Bodies.json(jobs.page(paging.before(), paging.limit()));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a job's progress, and at the end its run or why it has none")
    @Typed(gives = JobStatus.class)
    public Response readJob(@PathParam("id") long id) {
        return Bodies.json(jobs.status(id));
    }

    @POST
    @Path("{id}/cancel")
    @RolesAllowed(DESIGNER)
    @Operation(summary = "Stop a job that has not ended; it stores no run")
    @Typed(gives = JobStatus.class)
    public Response cancelJob(@PathParam("id") long id) {
        return Bodies.json(jobs.cancel(id, caller.getPrincipal().getName()));
    }
}
