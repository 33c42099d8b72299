package org.dwiguna.catalog;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.dwiguna.engine.input.Coded;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.SchemaName;
import org.jspecify.annotations.Nullable;

/** Says what a version replaces, for all that compares it with another. Its answers are checked against the ledger. */
@Internal
@ApplicationScoped
public class Effects {
    /**
     * What a version does to those in force.
     *
     * @param date its effective date. Without one, it is the date asked for, or else today or the day of its rejection.
     * @param replaces the version that it takes over from on that date; absent when none is in force
     * @param warnings of the next decision, were it to take effect on the date asked for: an approval or, of an approved
     *     version, a retirement
     */
    @SchemaName("VersionEffect")
    public record Effect(
            LocalDate date,
            @Nullable Integer replaces,
            @Coded List<String> warnings) {}

    private final Versions versions;

    Effects(Versions versions) {
        this.versions = versions;
    }

    public @Nullable Integer replacedByProduct(String code, int version) {
        return of(Family.PRODUCT, code, version, null).replaces();
    }

    Effect of(Family family, String code, int version, @Nullable LocalDate date) {
        return versions.reading(code, () -> of(versions.load(family, code, version), date));
    }

    /** For a caller that has locked the code. */
    Effect of(StoredVersion stored, @Nullable LocalDate asked) {
        VersionRow row = stored.row();
        LocalDate today = Decision.today();
        Timeline timeline = new Timeline(
                versions.everApproved(stored.family(), row.product, versions.latest(row.product)).stream()
                        .map(StoredVersion::dates)
                        .toList(),
                today);
        LocalDate next = asked != null ? asked : today;
        LocalDate date = row.effectiveDate != null ? row.effectiveDate : next;
        if (asked == null && row.state() == Status.REJECTED) {
            List<VersionEvent> history = stored.history();
            date = LocalDate.ofInstant(history.get(history.size() - 1).at(), ZoneId.systemDefault());
        }
        Messages warnings = switch (row.state()) {
            case DRAFT, SUBMITTED -> timeline.ofApproval(row.version, next);
            case APPROVED -> timeline.ofRetirement(stored.dates(), next);
            case REJECTED, RETIRED -> new Messages();
        };
        return new Effect(date, timeline.replacedBy(row.version, date), warnings);
    }
}
