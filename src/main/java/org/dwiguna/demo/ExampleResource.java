package org.dwiguna.demo;

import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;

import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.dwiguna.api.Bodies;
import org.dwiguna.api.Typed;
import org.dwiguna.engine.product.Definition;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The bundled definitions, as templates for new products. */
@Path("/api/v1/examples")
@Tag(name = "Products")
@RolesAllowed({DESIGNER, APPROVER, AUDITOR})
public class ExampleResource {
    public record ExampleList(List<Definition> items) {}

    private final ExampleList examples = new ExampleList(Examples.templates());

    @GET
    @Operation(summary = "List the bundled example definitions")
    @Typed(gives = ExampleList.class)
    public Response listExamples() {
        return Bodies.json(examples);
    }
}
