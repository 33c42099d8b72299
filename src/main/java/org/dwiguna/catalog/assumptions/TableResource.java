package org.dwiguna.catalog.assumptions;

import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.dwiguna.api.Bodies;
import org.dwiguna.api.Typed;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.Codes;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.platform.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Mortality tables. */
@Path("/api/v1/tables")
@Tag(name = "Assumptions")
@RolesAllowed({DESIGNER, APPROVER, AUDITOR})
public class TableResource {
    public record TableList(List<TableSummary> items) {}

    @Internal
    public record FollowerList(List<AddedTable.Follower> items) {}

    private final Tables tables;
    private final SecurityIdentity caller;

    TableResource(Tables tables, SecurityIdentity caller) {
        this.tables = tables;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List every version of every table, or of one")
    @Typed(gives = TableList.class)
    public Response listTables(@QueryParam("code") @Nullable String code) {
        return Bodies.json(new TableList(tables.list(code)));
    }

    @POST
    @RolesAllowed(DESIGNER)
    @Operation(summary = "Store a table as the next version of its code")
    @Typed(takes = NewTable.class, gives = AddedTable.class, status = 201)
    @Heavy
    public Response addTable(InputStream body) {
        AddedTable added = tables.addAll(
                        List.of(Bodies.read(body, NewTable.class)),
                        Corrections.NONE,
                        caller.getPrincipal().getName())
                .get(0);
        return Bodies.created(added, added.address());
    }

    @GET
    @Path("{code}/followers")
    @Operation(summary = "List the drafts that would follow a new version of a table")
    @Typed(gives = FollowerList.class)
    @Internal
    public Response listTableFollowers(@PathParam("code") String code) {
        return Bodies.json(new FollowerList(Codes.isValid(code) ? tables.followers(code) : List.of()));
    }

    @GET
    @Path("{code}/versions/{version}")
    @Operation(summary = "Read a table's rates")
    @Typed(gives = StoredTable.class)
    public Response readTable(
            @PathParam("code") String code,
            @PathParam("version") int version,
            @QueryParam("format") @Nullable String format,
            @HeaderParam(HttpHeaders.ACCEPT) @Nullable String accept) {
        StoredTable table = tables.find(code, version)
                .orElseThrow(() -> Refusal.of(
                        Refusal.Reason.NOT_FOUND,
                        "table",
                        Message.of(
                                "table.not-found",
                                "There is no version {version} of a table {code:quoted}.",
                                version,
                                code)));
        return Bodies.jsonOrYaml(table, format, accept);
    }
}
