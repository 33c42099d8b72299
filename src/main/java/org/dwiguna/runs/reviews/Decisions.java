package org.dwiguna.runs.reviews;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.dwiguna.audit.AuditedRows;
import org.dwiguna.audit.Ledger;
import org.dwiguna.audit.proof.Content;
import org.dwiguna.calculation.ReviewRequest;
import org.dwiguna.catalog.Products;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.evidence.RunRecord;
import org.dwiguna.runs.Runs;
import org.dwiguna.storage.Statements;
import org.jspecify.annotations.Nullable;

/** The product committee's decisions, each on one stored review of one product. None is ever changed. */
@ApplicationScoped
public class Decisions implements AuditedRows {
    private static final String KIND = "review-decision";

    /** What becomes of a product. Recording it changes no version. */
    @SchemaName("ReviewOutcome")
    public enum Outcome {
        CONTINUE,
        CHANGE,
        WITHDRAW
    }

    /**
     * A decision to record.
     *
     * @param run the stored review that the committee saw
     * @param date of the committee's meeting; today when left out
     */
    @SchemaName("NewReviewDecision")
    public record Minute(
            String product,
            long run,
            Outcome decision,
            String reason,
            @Nullable LocalDate date) implements Checked {
        @Override
        public void check(Problems problems) {
            problems.notBlank(reason, "reason");
        }
    }

    /** A decision as it was recorded. */
    @SchemaName("ReviewDecision")
    public record Recorded(
            long id,
            String product,
            long run,
            Outcome decision,
            String reason,
            LocalDate date,
            String recordedBy,
            Instant recordedAt) {
        Content content() {
            return Content.of(id, product, run, Wording.of(decision), reason, date, recordedBy, recordedAt);
        }
    }

    private final Statements sql;
    private final Products products;
    private final Runs runs;
    private final Ledger ledger;

    Decisions(DataSource source, Products products, Runs runs, Ledger ledger) {
        this.sql = new Statements(source);
        this.products = products;
        this.runs = runs;
        this.ledger = ledger;
    }

    /** Stores a decision and its ledger entry in one transaction. */
    public Recorded record(Minute minute, String actor) {
        String product = minute.product();
        JsonNode review = reviewOf(product, minute.run());
        LocalDate today = LocalDate.now(ZoneId.systemDefault());
        LocalDate date = requireNonNullElse(minute.date(), today);
        LocalDate reviewedTo = LocalDate.parse(review.path("to").asText());
        if (date.isAfter(today) || date.isBefore(reviewedTo)) {
            throw Refusal.uncalculable(
                    "date",
                    Message.of(
                            "review.decision-date",
                            "must be from {to}, when the reviewed period ends, up to today",
                            reviewedTo));
        }
        return QuarkusTransaction.requiringNew().call(() -> {
            Recorded stored = sql.first(
                            """
                            insert into review_decision values (nextval('review_decision_id'), ?, ?, ?, ?, ?, ?, ?)
                            on conflict (product, run) do nothing returning *""",
                            Decisions::read,
                            product,
                            minute.run(),
                            Wording.of(minute.decision()),
                            minute.reason(),
                            date,
                            actor,
                            Ledger.now())
                    .orElseThrow(() -> Refusal.of(
                            Refusal.Reason.CONFLICT,
                            "run",
                            Message.of(
                                    "review.decided",
                                    "already has a decision on {product}, which cannot be changed. To decide again, run a new review.",
                                    product)));
            ledger.append(
                    KIND,
                    Long.toString(stored.id()),
                    actor,
                    Wording.of(stored.decision()) + " " + product,
                    stored.content());
            return stored;
        });
    }

    private JsonNode reviewOf(String product, long id) {
        RunRecord run;
        try {
            run = runs.read(id).run();
        } catch (Refusal refusal) {
            throw refusal.reason() == Refusal.Reason.NOT_FOUND ? Refusal.uncalculable("run", refusal.said()) : refusal;
        }
        JsonNode result = Documents.parse(run.result());
        if (!run.summary().type().equals(ReviewRequest.TYPE)
                || result.path("products")
                        .valueStream()
                        .noneMatch(one -> one.path("product").asText().equals(product))) {
            throw Refusal.uncalculable(
                    "run",
                    Message.of("review.not-of-product", "run {run:text} is not a review of {product}", id, product));
        }
        return result;
    }

    /** The latest meeting first, each checked against the ledger. Either may be null for any. */
    @Transactional
    public List<Recorded> list(@Nullable String product, @Nullable Long run) {
        if (product != null) {
            products.product(product);
        }
        return checked(sql.list("""
                select * from review_decision where product = coalesce(?, product) and run = coalesce(?, run)
                order by decided_on desc, id desc""", Decisions::read, product, run));
    }

    /** Each product's latest. */
    @Transactional
    public List<Recorded> latest() {
        return checked(sql.list(
                "select distinct on (product) * from review_decision order by product, decided_on desc, id desc",
                Decisions::read));
    }

    private List<Recorded> checked(List<Recorded> found) {
        found.forEach(one -> ledger.require(KIND, Long.toString(one.id()), one.content()));
        return found;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Optional<Content> content(String subject) {
        return sql.first("select * from review_decision where id = ?", Decisions::read, Long.parseLong(subject))
                .map(Recorded::content);
    }

    @Override
    public String subjectsSql() {
        return "select cast(id as text) from review_decision";
    }

    private static Recorded read(ResultSet row) throws SQLException {
        return new Recorded(
                row.getLong("id"),
                row.getString("product"),
                row.getLong("run"),
                Binder.bind(TextNode.valueOf(row.getString("decision")), Outcome.class, "decision"),
                row.getString("reason"),
                row.getObject("decided_on", LocalDate.class),
                row.getString("recorded_by"),
                row.getTimestamp("recorded_at").toInstant());
    }
}
