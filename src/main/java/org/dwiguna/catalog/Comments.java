package org.dwiguna.catalog;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.dwiguna.audit.AuditedRows;
import org.dwiguna.audit.Ledger;
import org.dwiguna.audit.proof.Content;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.storage.Statements;

/** Comments on versions that have been submitted. Each is signed apart, so that none changes its version's hash. */
@Internal
@ApplicationScoped
public class Comments implements AuditedRows {
    private static final String KIND = "comment";
    private static final String SELECT = "select * from version_comment where ";

    /** What someone has to say. */
    public record NewComment(String text) implements Checked {
        @Override
        public void check(Problems problems) {
            problems.notBlank(text, "text");
        }
    }

    /** A comment as it was stored. */
    @SchemaName("VersionComment")
    public record Comment(long id, String code, int version, String text, String createdBy, Instant createdAt) {
        Content content() {
            return Content.of(id, code, version, text, createdBy, createdAt);
        }
    }

    /** Oldest first. */
    public record CommentList(List<Comment> items) {}

    private final Versions versions;
    private final Statements sql;
    private final Ledger ledger;

    Comments(Versions versions, DataSource source, Ledger ledger) {
        this.versions = versions;
        this.sql = new Statements(source);
        this.ledger = ledger;
    }

    /** A decided version still takes comments, so that its author can answer a rejection. */
    @Transactional
    Comment add(Family family, String code, int version, NewComment written, String actor) {
        versions.lockToRead(code);
        if (versions.load(family, code, version).history().stream()
                .noneMatch(event -> event.action() == VersionEvent.Action.SUBMITTED)) {
            throw Refusal.of(
                    Refusal.Reason.CONFLICT,
                    "status",
                    Message.of(
                            "comment.not-submitted",
                            "{code} version {version} has not been submitted, so it takes no comments.",
                            code,
                            version));
        }
        var comment = new Comment(sql.next("version_comment_id"), code, version, written.text(), actor, Ledger.now());
        sql.update(
                "insert into version_comment values (?, ?, ?, ?, ?, ?)",
                comment.id(),
                code,
                version,
                comment.text(),
                actor,
                comment.createdAt());
        ledger.append(
                KIND,
                Long.toString(comment.id()),
                actor,
                "on " + code + " version " + version + ": " + comment.text(),
                comment.content());
        return comment;
    }

    CommentList on(Family family, String code, int version) {
        return versions.reading(code, () -> {
            versions.load(family, code, version);
            return new CommentList(checked("product = ? and product_version = ? order by id", code, version));
        });
    }

    List<Comment> on(String code) {
        return checked("product = ? order by id", code);
    }

    private List<Comment> checked(String where, Object... values) {
        List<Comment> found = sql.list(SELECT + where, Comments::read, values);
        found.forEach(comment -> ledger.require(KIND, Long.toString(comment.id()), comment.content()));
        return found;
    }

    private static Comment read(ResultSet row) throws SQLException {
        return new Comment(
                row.getLong("id"),
                row.getString("product"),
                row.getInt("product_version"),
                row.getString("text"),
                row.getString("created_by"),
                row.getObject("created_at", OffsetDateTime.class).toInstant());
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Optional<Content> content(String subject) {
        return sql.first(SELECT + "id = ?", Comments::read, Long.valueOf(subject))
                .map(Comment::content);
    }

    @Override
    public String subjectsSql() {
        return "select cast(id as text) from version_comment";
    }
}
