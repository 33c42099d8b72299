package org.dwiguna.catalog;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.policies.Tenure;
import org.jspecify.annotations.Nullable;

/** The versions of one product or assumption set in time: where each stands, and what a decision would do to the rest. */
@Internal
public final class Timeline {
    /** Where a version stands today. Its status says only what was decided on it. */
    @SchemaName("VersionStanding")
    public enum Standing {
        DRAFT,
        SUBMITTED,
        REJECTED,
        SCHEDULED,
        CURRENT,
        SUPERSEDED,
        WITHDRAWN
    }

    /**
     * A version on the timeline.
     *
     * @param from its first day in force; absent if it has none
     * @param until the first day on which it no longer is in force; absent while it has no end
     * @param replaces the version that it takes over from or, while it is undecided, would take over from today
     */
    @SchemaName("VersionPlace")
    public record Place(
            int version,
            Standing standing,
            @Nullable LocalDate from,
            @Nullable LocalDate until,
            @Nullable Integer replaces) {}

    record Dated(
            int version,
            @Nullable LocalDate effectiveDate,
            @Nullable LocalDate retiredDate) implements Effective {}

    private final List<? extends Effective> versions;
    private final List<Tenure> tenures;
    private final LocalDate today;

    Timeline(List<? extends Effective> versions, LocalDate today) {
        this.versions = versions;
        this.today = today;
        tenures = Effective.tenures(versions);
    }

    static List<Place> places(List<? extends Effective.Stored> versions, LocalDate today) {
        Timeline timeline = new Timeline(versions, today);
        return versions.stream().map(timeline::place).toList();
    }

    /**
     * The version that another takes over from by taking effect on a date: the one that would otherwise be in force, or
     * that is retired on that very day to make way. The numbers of the versions decide only a tie.
     */
    @Nullable
    Integer replacedBy(int version, LocalDate date) {
        List<? extends Effective> ahead = versions.stream()
                .filter(other ->
                        other.version() < version || (other.version() > version && !date.equals(other.effectiveDate())))
                .toList();
        return Effective.inForce(ahead, date)
                .map(Effective::version)
                .or(() -> Effective.inForce(ahead, date.minusDays(1)).map(Effective::version))
                .orElse(null);
    }

    /** What an approver must know before putting a version in force from a date. */
    Messages ofApproval(int version, LocalDate date) {
        Messages warnings = new Messages();
        Integer replaced = replacedBy(version, date);
        Timeline after = with(new Dated(version, date, null));
        Optional<Tenure> span = after.span(version);
        if (span.isPresent() && replaced != null && replaced > version) {
            warnings.add(Message.of(
                    "effect.undoes-later",
                    "This would undo version {later}, which is a later one, from {date}.",
                    replaced,
                    date));
        }
        if (date.isBefore(today)) {
            warnings.add(backdated(date));
        }
        if (span.isEmpty()) {
            warnings.add(Message.of(
                    "effect.never-in-force",
                    "This would never be in force, because version {next} takes effect on the same day.",
                    after.takingEffect(date)));
        }
        span.map(Tenure::until)
                .ifPresent(until -> warnings.add(Message.of(
                        "effect.cut-short",
                        "This would be in force only until {date}, when version {next} takes effect.",
                        until,
                        after.takingEffect(until))));
        return warnings;
    }

    /** The same before retiring an approved version. */
    Messages ofRetirement(Effective version, LocalDate date) {
        Messages warnings = new Messages();
        Timeline after = with(new Dated(version.version(), version.effectiveDate(), date));
        Optional<LocalDate> gap = Stream.concat(
                        Stream.of(date),
                        Stream.concat(tenures.stream(), after.tenures.stream())
                                .flatMap(tenure ->
                                        Stream.concat(Stream.of(tenure.from()), Stream.ofNullable(tenure.until()))))
                .filter(day -> Effective.inForce(versions, day).isPresent()
                        && Effective.inForce(after.versions, day).isEmpty())
                .min(Comparator.naturalOrder());
        gap.ifPresent(from -> warnings.add(after.tenures.stream()
                .filter(tenure -> tenure.from().isAfter(from))
                .findFirst()
                .map(next -> Message.of(
                        "effect.leaves-gap",
                        "No version would be in force from {date} until version {next} takes effect on {until}.",
                        from,
                        next.version(),
                        next.from()))
                .orElseGet(() -> Message.of(
                        "effect.leaves-nothing",
                        "No version would be in force from {date}. An earlier version does not come back.",
                        from))));
        if (date.isBefore(today)) {
            warnings.add(backdated(date));
        }
        return warnings;
    }

    private Place place(Effective.Stored version) {
        int number = version.version();
        LocalDate effective = version.effectiveDate();
        if (effective == null) {
            return switch (version.status()) {
                case DRAFT -> new Place(number, Standing.DRAFT, null, null, replacedBy(number, today));
                case SUBMITTED -> new Place(number, Standing.SUBMITTED, null, null, replacedBy(number, today));
                default ->
                    new Place(
                            number,
                            Boolean.TRUE.equals(version.withdrawn()) ? Standing.WITHDRAWN : Standing.REJECTED,
                            null,
                            null,
                            null);
            };
        }
        Tenure span = span(number).orElse(null);
        LocalDate retired = version.retiredDate();
        Standing standing;
        if (span == null) {
            standing = retired != null && !retired.isAfter(effective) ? Standing.WITHDRAWN : Standing.SUPERSEDED;
        } else if (span.from().isAfter(today)) {
            standing = Standing.SCHEDULED;
        } else if (span.until() == null || span.until().isAfter(today)) {
            standing = Standing.CURRENT;
        } else {
            standing = span.until().equals(retired) ? Standing.WITHDRAWN : Standing.SUPERSEDED;
        }
        return new Place(
                number,
                standing,
                span == null ? null : span.from(),
                span == null ? null : span.until(),
                replacedBy(number, effective));
    }

    /** A version's tenures always join up, since one that was superseded does not come back. */
    private Optional<Tenure> span(int version) {
        return tenures.stream()
                .filter(tenure -> tenure.version() == version)
                .reduce((first, last) -> new Tenure(version, first.from(), last.until()));
    }

    private int takingEffect(LocalDate date) {
        return versions.stream()
                .filter(version -> date.equals(version.effectiveDate()) && Effective.hadTakenEffect(version, date))
                .mapToInt(Effective::version)
                .max()
                .orElseThrow();
    }

    private Timeline with(Dated changed) {
        return new Timeline(
                Stream.<Effective>concat(
                                versions.stream().filter(other -> other.version() != changed.version()),
                                Stream.of(changed))
                        .toList(),
                today);
    }

    private static Message backdated(LocalDate date) {
        return Message.of(
                "effect.backdated",
                "This is backdated to {date}. It changes which version counts as in force since then, but not the quotes and runs that were made meanwhile.",
                date);
    }
}
