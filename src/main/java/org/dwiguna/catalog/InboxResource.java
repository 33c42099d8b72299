package org.dwiguna.catalog;

import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.DESIGNER;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Locale;
import javax.sql.DataSource;
import org.dwiguna.api.Bodies;
import org.dwiguna.api.Paging;
import org.dwiguna.api.Typed;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.storage.Statements;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** One person's view of the approvals. Like any list, it is checked against the ledger as each version is opened. */
@Internal
@Path("/api/v1/inbox")
@Tag(name = "Products")
@RolesAllowed({DESIGNER, APPROVER})
public class InboxResource {
    private static final int MOST = 500;

    /** Steps and comments, with whether the reader is an author of their version, or has had a say on it. */
    private static final String ITEMS = """
            with step as (
                select product, product_version, action, actor, happened_at, reason from version_event
                where action not in ('created', 'edited')
                union all
                select product, product_version, 'commented', created_by, created_at, text from version_comment),
            mine as (
                select product, product_version, bool_or(action in ('created', 'edited', 'submitted')) as author
                from (select product, product_version, action, actor from version_event
                      union all select product, product_version, 'commented', created_by from version_comment) deed
                where actor = ? group by product, product_version)
            select step.*, coalesce(d.name, s.name) as name, s.name is not null as of_set,
                   case action when 'approved' then v.effective_date when 'retired' then v.retired_date end as dated
            from step
            join product_version v on v.product = step.product and v.version = step.product_version
            left join mine on mine.product = v.product and mine.product_version = v.version
            left join definition d on d.product = v.product and d.product_version = v.version
            left join assumption_set s on s.product = v.product and s.product_version = v.version
            where\s""";

    /** Which kind of thing a version is of. */
    @SchemaName("InboxItemKind")
    public enum Kind {
        PRODUCT,
        ASSUMPTION_SET
    }

    /**
     * A submission, a decision or a comment.
     *
     * @param reason or the text of a comment
     * @param effectiveDate of an approval or a retirement
     */
    @SchemaName("InboxItem")
    public record Item(
            Kind kind,
            String code,
            int version,
            String name,
            Histories.Deed action,
            String actor,
            Instant at,
            String reason,
            @Nullable LocalDate effectiveDate) {}

    /**
     * What concerns the caller.
     *
     * @param awaiting the submissions that the caller may approve, oldest first
     * @param submitted the caller's own work that awaits someone else, oldest first
     * @param news what others decided on the caller's work, and their comments on any version in which the caller had a
     *     part, newest first
     * @param more whether the limit left older news out
     */
    public record Inbox(List<Item> awaiting, List<Item> submitted, List<Item> news, boolean more) {}

    private final Statements sql;
    private final SecurityIdentity caller;

    InboxResource(DataSource source, SecurityIdentity caller) {
        this.sql = new Statements(source);
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List what awaits the caller, and what was decided or said on the caller's work")
    @Typed(gives = Inbox.class)
    public Response readInbox(@QueryParam("limit") @DefaultValue("50") int limit) {
        Paging.checked(limit, MOST);
        String me = caller.getPrincipal().getName();
        List<Item> news = sql.list(ITEMS + """
                        actor <> ? and action <> 'submitted' and (author or (action = 'commented' and author is not null))
                        order by happened_at desc limit ?""", InboxResource::read, me, me, limit + 1);
        return Bodies.json(new Inbox(
                caller.hasRole(APPROVER) ? undecided(me, false) : List.of(),
                undecided(me, true),
                news.stream().limit(limit).toList(),
                news.size() > limit));
    }

    private List<Item> undecided(String me, boolean own) {
        return sql.list(
                ITEMS
                        + "action = 'submitted' and status = 'submitted' and coalesce(author, false) = ? order by happened_at",
                InboxResource::read,
                me,
                own);
    }

    private static Item read(ResultSet row) throws SQLException {
        return new Item(
                row.getBoolean("of_set") ? Kind.ASSUMPTION_SET : Kind.PRODUCT,
                row.getString("product"),
                row.getInt("product_version"),
                row.getString("name"),
                Histories.Deed.valueOf(row.getString("action").toUpperCase(Locale.ROOT)),
                row.getString("actor"),
                row.getObject("happened_at", OffsetDateTime.class).toInstant(),
                row.getString("reason"),
                row.getObject("dated", LocalDate.class));
    }
}
