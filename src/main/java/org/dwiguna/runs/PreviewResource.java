package org.dwiguna.runs;

import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.dwiguna.api.Bodies;
import org.dwiguna.api.Typed;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Request;
import org.dwiguna.platform.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Calculations that are not stored. */
@Path("/api/v1/previews")
@Tag(name = "Runs")
@RolesAllowed({DESIGNER, APPROVER, AUDITOR})
public class PreviewResource {
    private final Runs runs;

    PreviewResource(Runs runs) {
        this.runs = runs;
    }

    @POST
    @Operation(summary = "Calculate a request, on a stored product or an inline definition, and store nothing")
    @Typed(takes = Request.class, gives = Calculation.Answer.class)
    @Heavy
    public Response preview(InputStream body) {
        return Bodies.json(runs.preview(Bodies.parse(body)).answer());
    }
}
