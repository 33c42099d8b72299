package org.dwiguna.catalog;

import static org.dwiguna.platform.Roles.DESIGNER;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.util.List;
import javax.sql.DataSource;
import org.dwiguna.api.Bodies;
import org.dwiguna.api.Typed;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.platform.Heavy;
import org.dwiguna.storage.Statements;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/**
 * Keeps edits that a draft cannot take yet, such as a row with an empty cell. They stand beside the version, so whatever
 * reads a version still gets a valid one. Products and assumption sets share their codes, and so these routes.
 */
@Internal
@Path("/api/v1/unfinished/{code}/versions/{version}")
@Tag(name = "Products")
@RolesAllowed(DESIGNER)
public class UnfinishedWorkResource {
    /**
     * A definition or an assumption set as it was left, unchecked.
     *
     * @param revision the draft's revision that the edits started from
     * @param base what the draft held then, which tells these edits from those that others have saved since
     */
    public record UnfinishedEdits(
            @Is(Quantity.VERSION) int revision,
            JsonNode content,
            @Nullable JsonNode base) implements Checked {
        @Override
        public void check(Problems problems) {
            Message notDocument = Message.of("unfinished.not-document", "must be a document, with named fields");
            problems.addIf(!content.isObject(), "content", notDocument);
            problems.addIf(base != null && !base.isObject(), "base", notDocument);
        }
    }

    public record UnfinishedWork(String author, Instant keptAt, UnfinishedEdits edits) {}

    public record UnfinishedWorkList(List<UnfinishedWork> items) {}

    private final Versions versions;
    private final Statements sql;
    private final SecurityIdentity caller;

    UnfinishedWorkResource(Versions versions, DataSource source, SecurityIdentity caller) {
        this.versions = versions;
        this.sql = new Statements(source);
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List the unfinished edits that designers have kept of a product's or a set's version")
    @Typed(gives = UnfinishedWorkList.class)
    public Response listUnfinishedWork(@PathParam("code") String code, @PathParam("version") int version) {
        return Bodies.json(new UnfinishedWorkList(sql.list(
                "select * from unfinished_work where product = ? and product_version = ? order by kept_at",
                UnfinishedWorkResource::read,
                code,
                version)));
    }

    @PUT
    @Operation(summary = "Keep your unfinished edits of a draft, unchecked, in place of any that you kept before")
    @Typed(takes = UnfinishedEdits.class, gives = UnfinishedWork.class)
    @Heavy
    public Response keepUnfinishedWork(
            @PathParam("code") String code, @PathParam("version") int version, InputStream body) {
        UnfinishedEdits edits = Bodies.read(body, UnfinishedEdits.class);
        versions.reading(code, () -> versions.load(versions.familyOf(code), code, version))
                .requireStatus(Status.DRAFT, "edited");
        return Bodies.json(sql.first(
                        """
                        insert into unfinished_work values (?, ?, ?, cast(? as json), now())
                        on conflict (product, product_version, author)
                        do update set edits = excluded.edits, kept_at = excluded.kept_at returning *""",
                        UnfinishedWorkResource::read,
                        code,
                        version,
                        caller.getPrincipal().getName(),
                        Documents.toJson(edits))
                .orElseThrow());
    }

    @DELETE
    @Operation(summary = "Delete your unfinished edits of a version, if you have any")
    @Typed(gives = void.class, status = 204)
    public void deleteUnfinishedWork(@PathParam("code") String code, @PathParam("version") int version) {
        sql.update(
                "delete from unfinished_work where product = ? and product_version = ? and author = ?",
                code,
                version,
                caller.getPrincipal().getName());
    }

    private static UnfinishedWork read(ResultSet row) throws SQLException {
        return new UnfinishedWork(
                row.getString("author"),
                row.getTimestamp("kept_at").toInstant(),
                Binder.bind(Documents.parse(row.getString("edits")), UnfinishedEdits.class, "edits"));
    }
}
