package org.dwiguna.catalog;

import java.util.List;
import org.dwiguna.audit.proof.Content;
import org.dwiguna.calculation.Pins;
import org.dwiguna.catalog.rows.StoredDefinition;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.Definition;
import org.jspecify.annotations.Nullable;

/** Everything stored about one version. */
record StoredVersion(VersionRow row, StoredDefinition definition, Pins pins, List<EventRow> events, Review review) {
    Content content() {
        return Content.of(
                row.canonical(),
                definition.canonical(),
                Documents.toJson(pins),
                Documents.toJson(review),
                events.stream().map(EventRow::canonical).toList());
    }

    List<VersionEvent> history() {
        return events.stream().map(EventRow::toEvent).toList();
    }

    List<String> authors() {
        return history().stream()
                .filter(VersionEvent::isAuthorship)
                .map(VersionEvent::actor)
                .distinct()
                .sorted()
                .toList();
    }

    VersionDetail detail() {
        Definition read = definition.definition();
        var summary = new VersionSummary(
                row.product,
                row.version,
                row.revision,
                row.state(),
                read.name(),
                read.kind(),
                read.currency(),
                row.effectiveDate,
                row.retiredDate,
                row.createdBy,
                row.createdAt,
                authors(),
                isFlagged(),
                withdrawn());
        return new VersionDetail(summary, read, pins, history(), submittedReview());
    }

    SetDetail.Summary setSummary() {
        return new SetDetail.Summary(
                row.product,
                row.version,
                row.revision,
                row.state(),
                definition.assumptionSet().name(),
                row.effectiveDate,
                row.retiredDate,
                row.createdBy,
                row.createdAt,
                authors(),
                isFlagged(),
                withdrawn());
    }

    Effective dates() {
        return new Timeline.Dated(row.version, row.effectiveDate, row.retiredDate);
    }

    Family family() {
        return definition.isAssumptionSet() ? Family.ASSUMPTION_SET : Family.PRODUCT;
    }

    /** Only a submission stores findings. */
    @Nullable
    Review submittedReview() {
        return row.state() == Status.DRAFT || withdrawn() != null ? null : review;
    }

    private @Nullable Boolean withdrawn() {
        return events.stream().anyMatch(EventRow::isWithdrawal) ? Boolean.TRUE : null;
    }

    private boolean isFlagged() {
        return events.stream().anyMatch(event -> event.flag != null);
    }

    void requireStatus(Status wanted, String verb) {
        if (row.state() != wanted) {
            throw Refusal.of(
                    Refusal.Reason.CONFLICT,
                    "status",
                    Message.of(
                            "version.wrong-status",
                            "{product} version {version} has the status {status}, and only one with the status {wanted} can be"
                                    + " {action:choice}.",
                            row.product,
                            row.version,
                            row.state(),
                            wanted,
                            verb));
        }
    }

    void requireRevision(@Nullable Integer seen) {
        if (seen != null && seen != row.revision) {
            throw Refusal.of(
                    Refusal.Reason.CONFLICT,
                    "revision",
                    Message.of(
                            "version.edited-since",
                            "is {seen}, but the version is now at revision {revision}. Read it again, so that no edit is lost.",
                            seen,
                            row.revision));
        }
    }
}
