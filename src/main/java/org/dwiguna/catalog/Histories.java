package org.dwiguna.catalog;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.SchemaName;
import org.jspecify.annotations.Nullable;

/** All that has happened to a product or an assumption set, over all its versions, checked against the ledger. */
@Internal
@ApplicationScoped
public class Histories {
    /** What was done. */
    @SchemaName("HistoryAction")
    public enum Deed {
        CREATED,
        EDITED,
        SUBMITTED,
        APPROVED,
        REJECTED,
        RETIRED,
        WITHDRAWN,
        COMMENTED
    }

    /**
     * One step or comment.
     *
     * @param revision of the version, once this was done
     * @param reason or the text of a comment
     * @param effectiveDate of an approval or a retirement
     */
    @SchemaName("HistoryStep")
    public record Step(
            int version,
            int revision,
            Deed action,
            String actor,
            Instant at,
            @Nullable String reason,
            @Nullable LocalDate effectiveDate,
            @Nullable String flag,
            List<Waiver> waivers) {}

    /** Newest first. {@code today} is the server's, by which the versions' standings are told. */
    @SchemaName("WholeHistory")
    public record History(LocalDate today, List<Step> items) {}

    private final Versions versions;
    private final Comments comments;

    Histories(Versions versions, Comments comments) {
        this.versions = versions;
        this.comments = comments;
    }

    History of(Family family, String code) {
        return versions.reading(code, () -> {
            int latest = versions.requireLatest(family, code);
            List<Comments.Comment> said = comments.on(code);
            List<Step> steps = new ArrayList<>();
            for (int version = 1; version <= latest; version++) {
                add(versions.load(family, code, version), said, steps);
            }
            steps.sort(Comparator.comparing(Step::at).reversed());
            return new History(Decision.today(), steps);
        });
    }

    private static void add(StoredVersion stored, List<Comments.Comment> said, List<Step> steps) {
        VersionRow row = stored.row();
        int revision = 1;
        for (VersionEvent event : stored.history()) {
            Deed deed = Boolean.TRUE.equals(event.withdrawn())
                    ? Deed.WITHDRAWN
                    : Deed.valueOf(event.action().name());
            revision += deed == Deed.EDITED ? 1 : 0;
            steps.add(new Step(
                    row.version,
                    revision,
                    deed,
                    event.actor(),
                    event.at(),
                    event.reason(),
                    deed == Deed.APPROVED ? row.effectiveDate : deed == Deed.RETIRED ? row.retiredDate : null,
                    event.flag(),
                    deed == Deed.APPROVED ? stored.review().waivers() : List.of()));
        }
        said.stream()
                .filter(comment -> comment.version() == row.version)
                .forEach(comment -> steps.add(new Step(
                        row.version,
                        row.revision,
                        Deed.COMMENTED,
                        comment.createdBy(),
                        comment.createdAt(),
                        comment.text(),
                        null,
                        null,
                        List.of())));
    }
}
