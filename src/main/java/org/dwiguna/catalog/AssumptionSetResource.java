package org.dwiguna.catalog;

import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.LocalDate;
import java.util.List;
import org.dwiguna.api.Bodies;
import org.dwiguna.api.Typed;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.product.AssumptionSet;
import org.dwiguna.platform.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Assumption sets and their drafts. */
@Internal
@Path("/api/v1/assumption-sets")
@Tag(name = "Assumption sets")
@RolesAllowed({DESIGNER, APPROVER, AUDITOR})
public class AssumptionSetResource {
    private static final String VERSION = "{code}/versions/{version}";

    @SchemaName("AssumptionSetList")
    public record SetList(List<AssumptionSets.SetSummary> items) {}

    private final AssumptionSets sets;
    private final Drafts drafts;
    private final Approvals approvals;
    private final SetFindings findings;
    private final Effects effects;
    private final Histories histories;
    private final Comments comments;
    private final SecurityIdentity caller;

    AssumptionSetResource(
            AssumptionSets sets,
            Drafts drafts,
            Approvals approvals,
            SetFindings findings,
            Effects effects,
            Histories histories,
            Comments comments,
            SecurityIdentity caller) {
        this.sets = sets;
        this.drafts = drafts;
        this.approvals = approvals;
        this.findings = findings;
        this.effects = effects;
        this.histories = histories;
        this.comments = comments;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List assumption sets, each with its versions and the products that use it")
    @Typed(gives = SetList.class)
    public Response listAssumptionSets() {
        return Bodies.json(new SetList(sets.list()));
    }

    @POST
    @RolesAllowed(DESIGNER)
    @Operation(summary = "Store version 1 of a new assumption set, a draft")
    @Typed(takes = AssumptionSet.class, gives = SetDetail.class, status = 201)
    @Heavy
    public Response createAssumptionSet(InputStream body) {
        return created(drafts.create(drafts.bindSet(Bodies.parse(body)), actor()));
    }

    @GET
    @Path("{code}")
    @Operation(summary = "Read a set, with its versions and the products that use it")
    @Typed(gives = AssumptionSets.SetSummary.class)
    public Response readAssumptionSet(@PathParam("code") String code) {
        return Bodies.json(sets.set(code));
    }

    @GET
    @Path("{code}/in-force")
    @Operation(summary = "Read the set's version in force on a date, or today")
    @Typed(gives = SetDetail.class)
    public Response readSetInForce(@PathParam("code") String code, @QueryParam("date") @Nullable LocalDate date) {
        return Bodies.json(sets.inForce(code, date != null ? date : Decision.today()));
    }

    @POST
    @Path("{code}/versions")
    @RolesAllowed(DESIGNER)
    @Operation(summary = "Store the set's next version, a draft")
    @Typed(takes = AssumptionSet.class, gives = SetDetail.class, status = 201)
    @Heavy
    public Response addSetVersion(@PathParam("code") String code, InputStream body) {
        return created(drafts.addVersion(code, drafts.bindSet(Bodies.parse(body)), actor()));
    }

    @GET
    @Path(VERSION)
    @Operation(summary = "Read a version of a set with its content, pins, history and impact runs")
    @Typed(gives = SetDetail.class)
    public Response readSetVersion(
            @PathParam("code") String code,
            @PathParam("version") int version,
            @QueryParam("format") @Nullable String format,
            @HeaderParam(HttpHeaders.ACCEPT) @Nullable String accept) {
        return Bodies.jsonOrYaml(sets.version(code, version), format, accept);
    }

    @PUT
    @Path(VERSION)
    @RolesAllowed(DESIGNER)
    @Operation(summary = "Replace a draft set, naming the revision that the edit started from")
    @Typed(takes = AssumptionSet.class, gives = SetDetail.class)
    @Heavy
    public Response editSetDraft(
            @PathParam("code") String code,
            @PathParam("version") int version,
            @QueryParam("revision") @Nullable Integer revision,
            InputStream body) {
        int seen = Drafts.requireGiven(revision);
        return Bodies.json(drafts.edit(code, version, seen, drafts.bindSet(Bodies.parse(body)), actor()));
    }

    @GET
    @Path(VERSION + "/content")
    @Operation(summary = "Read the set alone, as JSON or with format=yaml as YAML")
    @Typed(gives = AssumptionSet.class)
    public Response readSetContent(
            @PathParam("code") String code,
            @PathParam("version") int version,
            @QueryParam("format") @Nullable String format,
            @HeaderParam(HttpHeaders.ACCEPT) @Nullable String accept) {
        return Bodies.jsonOrYaml(sets.version(code, version).content(), format, accept);
    }

    @GET
    @Path(VERSION + "/rules")
    @Operation(summary = "Read the DRL of a version of a set")
    @Typed(gives = String.class, mediaType = MediaType.TEXT_PLAIN)
    public Response readSetRules(@PathParam("code") String code, @PathParam("version") int version) {
        return Bodies.text(sets.rules(code, version), MediaType.TEXT_PLAIN);
    }

    @GET
    @Path(VERSION + "/findings")
    @Operation(
            summary = "Check a draft set against the products that use it, or read the findings stored at submission")
    @Typed(gives = Review.class)
    @Heavy
    public Response readSetFindings(@PathParam("code") String code, @PathParam("version") int version) {
        return Bodies.json(findings.of(sets.version(code, version)));
    }

    @POST
    @Path(VERSION + "/submit")
    @RolesAllowed(DESIGNER)
    @Operation(summary = "Submit a draft set, which freezes it, pins its tables and stores its impact")
    @Typed(takes = Decision.class, gives = SetDetail.class)
    @Heavy
    public Response submitSet(@PathParam("code") String code, @PathParam("version") int version, InputStream body) {
        return Bodies.json(approvals.submitSet(code, version, Bodies.read(body, Decision.class), actor()));
    }

    @POST
    @Path(VERSION + "/withdraw")
    @RolesAllowed(DESIGNER)
    @Operation(summary = "Withdraw a draft set, which ends it with the status rejected")
    @Typed(takes = Decision.class, gives = SetDetail.class)
    @Heavy
    public Response withdrawSetDraft(
            @PathParam("code") String code, @PathParam("version") int version, InputStream body) {
        return Bodies.json(approvals.withdrawSet(code, version, Bodies.read(body, Decision.class), actor()));
    }

    @POST
    @Path(VERSION + "/approve")
    @RolesAllowed(APPROVER)
    @Operation(summary = "Approve a version of a set that others wrote and submitted")
    @Typed(takes = Decision.class, gives = SetDetail.class)
    @Heavy
    public Response approveSet(@PathParam("code") String code, @PathParam("version") int version, InputStream body) {
        return Bodies.json(approvals.approveSet(code, version, Bodies.read(body, Decision.class), actor()));
    }

    @POST
    @Path(VERSION + "/reject")
    @RolesAllowed(APPROVER)
    @Operation(summary = "Reject a submitted version of a set")
    @Typed(takes = Decision.class, gives = SetDetail.class)
    @Heavy
    public Response rejectSet(@PathParam("code") String code, @PathParam("version") int version, InputStream body) {
        return Bodies.json(approvals.rejectSet(code, version, Bodies.read(body, Decision.class), actor()));
    }

    @POST
    @Path(VERSION + "/retire")
    @RolesAllowed(APPROVER)
    @Operation(summary = "Retire an approved version of a set")
    @Typed(takes = Decision.class, gives = SetDetail.class)
    @Heavy
    public Response retireSet(@PathParam("code") String code, @PathParam("version") int version, InputStream body) {
        return Bodies.json(approvals.retireSet(code, version, Bodies.read(body, Decision.class), actor()));
    }

    @GET
    @Path("{code}/history")
    @Operation(summary = "List every step and comment on every version of a set, newest first")
    @Typed(gives = Histories.History.class)
    public Response readSetHistory(@PathParam("code") String code) {
        return Bodies.json(histories.of(Family.ASSUMPTION_SET, code));
    }

    @GET
    @Path(VERSION + "/effect")
    @Operation(
            summary =
                    "Say which version of a set this one replaces, with the warnings of approving or retiring it on a date")
    @Typed(gives = Effects.Effect.class)
    public Response readSetEffect(
            @PathParam("code") String code,
            @PathParam("version") int version,
            @QueryParam("date") @Nullable LocalDate date) {
        return Bodies.json(effects.of(Family.ASSUMPTION_SET, code, version, date));
    }

    @GET
    @Path(VERSION + "/comments")
    @Operation(summary = "List the comments on a version of a set, oldest first")
    @Typed(gives = Comments.CommentList.class)
    public Response listSetComments(@PathParam("code") String code, @PathParam("version") int version) {
        return Bodies.json(comments.on(Family.ASSUMPTION_SET, code, version));
    }

    @POST
    @Path(VERSION + "/comments")
    @RolesAllowed({DESIGNER, APPROVER})
    @Operation(summary = "Comment on a version of a set that has been submitted")
    @Typed(takes = Comments.NewComment.class, gives = Comments.Comment.class, status = 201)
    public Response addSetComment(@PathParam("code") String code, @PathParam("version") int version, InputStream body) {
        return Bodies.created(
                comments.add(
                        Family.ASSUMPTION_SET, code, version, Bodies.read(body, Comments.NewComment.class), actor()),
                "/api/v1/assumption-sets/" + code + "/versions/" + version + "/comments");
    }

    private String actor() {
        return caller.getPrincipal().getName();
    }

    private static Response created(SetDetail detail) {
        return Bodies.created(
                detail,
                "/api/v1/assumption-sets/" + detail.summary().code() + "/versions/"
                        + detail.summary().version());
    }
}
