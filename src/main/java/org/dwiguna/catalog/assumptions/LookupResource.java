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
import org.dwiguna.api.Paging;
import org.dwiguna.api.Typed;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.StoredLookup;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.platform.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Lookups that definitions name by their code. */
@Internal
@Path("/api/v1/lookups")
@Tag(name = "Assumptions")
@RolesAllowed({DESIGNER, APPROVER, AUDITOR})
public class LookupResource {
    public record LookupList(List<LookupSummary> items) {}

    private final Lookups lookups;
    private final SecurityIdentity caller;

    LookupResource(Lookups lookups, SecurityIdentity caller) {
        this.lookups = lookups;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List every version of every stored lookup, or of one")
    @Typed(gives = LookupList.class)
    public Response listLookups(@QueryParam("code") @Nullable String code) {
        return Bodies.json(new LookupList(lookups.list(code)));
    }

    @POST
    @RolesAllowed(DESIGNER)
    @Operation(summary = "Store a lookup as the next version of its code")
    @Typed(takes = NewLookup.class, gives = Lookups.AddedLookup.class, status = 201)
    @Heavy
    public Response addLookup(InputStream body) {
        Lookups.AddedLookup added = lookups.add(
                Bodies.read(body, NewLookup.class),
                Corrections.NONE,
                caller.getPrincipal().getName());
        return Bodies.created(added, added.address());
    }

    @GET
    @Path("{code}/versions/{version}")
    @Operation(summary = "Read a stored lookup's rows: all of them, or as many as the limit")
    @Typed(gives = Lookups.LookupVersion.class)
    @Heavy
    public Response readLookup(
            @PathParam("code") String code,
            @PathParam("version") int version,
            @QueryParam("limit") @Nullable Integer limit,
            @QueryParam("format") @Nullable String format,
            @HeaderParam(HttpHeaders.ACCEPT) @Nullable String accept) {
        int most = limit == null ? StoredLookup.MOST_ROWS : Paging.checked(limit, StoredLookup.MOST_ROWS);
        Lookups.LookupVersion found = lookups.find(code, version)
                .orElseThrow(() -> Refusal.of(
                        Refusal.Reason.NOT_FOUND,
                        "lookup",
                        Message.of(
                                "lookup.not-found",
                                "There is no version {version} of a lookup {code:quoted}.",
                                version,
                                code)));
        return Bodies.jsonOrYaml(
                new Lookups.LookupVersion(
                        found.summary(), found.rows().stream().limit(most).toList()),
                format,
                accept);
    }
}
