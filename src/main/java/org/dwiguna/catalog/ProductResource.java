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
import org.dwiguna.engine.product.Definition;
import org.dwiguna.platform.Heavy;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** Products and their drafts. */
@Path("/api/v1/products")
@Tag(name = "Products")
@RolesAllowed({DESIGNER, APPROVER, AUDITOR})
public class ProductResource {
    private static final String VERSION = "{code}/versions/{version}";

    public record ProductList(List<ProductSummary> items) {}

    public record VersionList(List<VersionSummary> items) {}

    private final Products products;
    private final Drafts drafts;
    private final Approvals approvals;
    private final Findings findings;
    private final Effects effects;
    private final Histories histories;
    private final Comments comments;
    private final SecurityIdentity caller;

    ProductResource(
            Products products,
            Drafts drafts,
            Approvals approvals,
            Findings findings,
            Effects effects,
            Histories histories,
            Comments comments,
            SecurityIdentity caller) {
        this.products = products;
        this.drafts = drafts;
        this.approvals = approvals;
        this.findings = findings;
        this.effects = effects;
        this.histories = histories;
        this.comments = comments;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List products, each with its versions and the one in force today")
    @Typed(gives = ProductList.class)
    public Response listProducts() {
        return Bodies.json(new ProductList(products.list()));
    }

    @POST
    @RolesAllowed(DESIGNER)
    @Operation(summary = "Store a definition as version 1 of a new product, a draft")
    @Typed(takes = Definition.class, gives = VersionDetail.class, status = 201)
    @Heavy
    public Response createProduct(InputStream body) {
        return created(drafts.create(drafts.bind(Bodies.parse(body)), actor()));
    }

    @GET
    @Path("{code}")
    @Operation(summary = "Read a product, with its versions and the one in force today")
    @Typed(gives = ProductSummary.class)
    public Response readProduct(@PathParam("code") String code) {
        return Bodies.json(products.product(code));
    }

    @GET
    @Path("{code}/in-force")
    @Operation(summary = "Read the version in force on a date, or today")
    @Typed(gives = VersionDetail.class)
    public Response readVersionInForce(@PathParam("code") String code, @QueryParam("date") @Nullable LocalDate date) {
        return Bodies.json(products.inForce(code, date != null ? date : Decision.today()));
    }

    @GET
    @Path("{code}/versions")
    @Operation(summary = "List a product's versions, oldest first")
    @Typed(gives = VersionList.class)
    public Response listVersions(@PathParam("code") String code) {
        return Bodies.json(new VersionList(products.product(code).versions()));
    }

    @POST
    @Path("{code}/versions")
    @RolesAllowed(DESIGNER)
    @Operation(summary = "Store a definition as the product's next version, a draft")
    @Typed(takes = Definition.class, gives = VersionDetail.class, status = 201)
    @Heavy
    public Response addVersion(@PathParam("code") String code, InputStream body) {
        return created(drafts.addVersion(code, drafts.bind(Bodies.parse(body)), actor()));
    }

    @GET
    @Path(VERSION)
    @Operation(summary = "Read a version with its definition, pins and history")
    @Typed(gives = VersionDetail.class)
    public Response readVersion(
            @PathParam("code") String code,
            @PathParam("version") int version,
            @QueryParam("format") @Nullable String format,
            @HeaderParam(HttpHeaders.ACCEPT) @Nullable String accept) {
        return Bodies.jsonOrYaml(products.version(code, version), format, accept);
    }

    @PUT
    @Path(VERSION)
    @RolesAllowed(DESIGNER)
    @Operation(summary = "Replace a draft's definition, naming the revision that the edit started from")
    @Typed(takes = Definition.class, gives = VersionDetail.class)
    @Heavy
    public Response editDraft(
            @PathParam("code") String code,
            @PathParam("version") int version,
            @QueryParam("revision") @Nullable Integer revision,
            InputStream body) {
        int seen = Drafts.requireGiven(revision);
        return Bodies.json(drafts.edit(code, version, seen, drafts.bind(Bodies.parse(body)), actor()));
    }

    @GET
    @Path(VERSION + "/definition")
    @Operation(summary = "Read the definition alone, as JSON or with format=yaml as YAML")
    @Typed(gives = Definition.class)
    public Response readDefinition(
            @PathParam("code") String code,
            @PathParam("version") int version,
            @QueryParam("format") @Nullable String format,
            @HeaderParam(HttpHeaders.ACCEPT) @Nullable String accept) {
        return Bodies.jsonOrYaml(products.version(code, version).definition(), format, accept);
    }

    @GET
    @Path(VERSION + "/rules")
    @Operation(summary = "Read the version's DRL")
    @Typed(gives = String.class, mediaType = MediaType.TEXT_PLAIN)
    public Response readRules(@PathParam("code") String code, @PathParam("version") int version) {
        return Bodies.text(products.rules(code, version), MediaType.TEXT_PLAIN);
    }

    @GET
    @Path(VERSION + "/findings")
    @Operation(summary = "Check a draft, or read the findings that were stored when a version was submitted")
    @Typed(gives = Review.class)
    @Heavy
    public Response readFindings(@PathParam("code") String code, @PathParam("version") int version) {
        return Bodies.json(findings.of(products.version(code, version)));
    }

    @POST
    @Path(VERSION + "/submit")
    @RolesAllowed(DESIGNER)
    @Operation(summary = "Submit a draft, which freezes it and pins its tables")
    @Typed(takes = Decision.class, gives = VersionDetail.class)
    @Heavy
    public Response submit(@PathParam("code") String code, @PathParam("version") int version, InputStream body) {
        return Bodies.json(approvals.submit(code, version, Bodies.read(body, Decision.class), actor()));
    }

    @POST
    @Path(VERSION + "/withdraw")
    @RolesAllowed(DESIGNER)
    @Operation(summary = "Withdraw a draft, which ends it with the status rejected")
    @Typed(takes = Decision.class, gives = VersionDetail.class)
    @Heavy
    @Internal
    public Response withdrawDraft(@PathParam("code") String code, @PathParam("version") int version, InputStream body) {
        return Bodies.json(approvals.withdraw(code, version, Bodies.read(body, Decision.class), actor()));
    }

    @POST
    @Path(VERSION + "/approve")
    @RolesAllowed(APPROVER)
    @Operation(summary = "Approve a version that others wrote and submitted")
    @Typed(takes = Decision.class, gives = VersionDetail.class)
    @Heavy
    public Response approve(@PathParam("code") String code, @PathParam("version") int version, InputStream body) {
        return Bodies.json(approvals.approve(code, version, Bodies.read(body, Decision.class), actor()));
    }

    @POST
    @Path(VERSION + "/reject")
    @RolesAllowed(APPROVER)
    @Operation(summary = "Reject a submitted version")
    @Typed(takes = Decision.class, gives = VersionDetail.class)
    @Heavy
    public Response reject(@PathParam("code") String code, @PathParam("version") int version, InputStream body) {
        return Bodies.json(approvals.reject(code, version, Bodies.read(body, Decision.class), actor()));
    }

    @POST
    @Path(VERSION + "/retire")
    @RolesAllowed(APPROVER)
    @Operation(summary = "Retire an approved version")
    @Typed(takes = Decision.class, gives = VersionDetail.class)
    @Heavy
    public Response retire(@PathParam("code") String code, @PathParam("version") int version, InputStream body) {
        return Bodies.json(approvals.retire(code, version, Bodies.read(body, Decision.class), actor()));
    }

    @GET
    @Path("{code}/history")
    @Operation(summary = "List every step and comment on every version of a product, newest first")
    @Typed(gives = Histories.History.class)
    @Internal
    public Response readProductHistory(@PathParam("code") String code) {
        return Bodies.json(histories.of(Family.PRODUCT, code));
    }

    @GET
    @Path(VERSION + "/effect")
    @Operation(
            summary =
                    "Say which version of a product this one replaces, with the warnings of approving or retiring it on a date")
    @Typed(gives = Effects.Effect.class)
    @Internal
    public Response readProductEffect(
            @PathParam("code") String code,
            @PathParam("version") int version,
            @QueryParam("date") @Nullable LocalDate date) {
        return Bodies.json(effects.of(Family.PRODUCT, code, version, date));
    }

    @GET
    @Path(VERSION + "/comments")
    @Operation(summary = "List the comments on a version of a product, oldest first")
    @Typed(gives = Comments.CommentList.class)
    @Internal
    public Response listProductComments(@PathParam("code") String code, @PathParam("version") int version) {
        return Bodies.json(comments.on(Family.PRODUCT, code, version));
    }

    @POST
    @Path(VERSION + "/comments")
    @RolesAllowed({DESIGNER, APPROVER})
    @Operation(summary = "Comment on a version of a product that has been submitted")
    @Typed(takes = Comments.NewComment.class, gives = Comments.Comment.class, status = 201)
    @Internal
    public Response addProductComment(
            @PathParam("code") String code, @PathParam("version") int version, InputStream body) {
        return Bodies.created(
                comments.add(Family.PRODUCT, code, version, Bodies.read(body, Comments.NewComment.class), actor()),
                "/api/v1/products/" + code + "/versions/" + version + "/comments");
    }

    private String actor() {
        return caller.getPrincipal().getName();
    }

    private static Response created(VersionDetail detail) {
        return Bodies.created(
                detail,
                "/api/v1/products/" + detail.summary().code() + "/versions/"
                        + detail.summary().version());
    }
}
