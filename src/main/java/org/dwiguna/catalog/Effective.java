package org.dwiguna.catalog;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dwiguna.policies.Tenure;
import org.jspecify.annotations.Nullable;

/** A version with the dates that put it in force. */
interface Effective {
    int version();

    @Nullable
    LocalDate effectiveDate();

    @Nullable
    LocalDate retiredDate();

    /** With what was decided on it. */
    interface Stored extends Effective {
        Status status();

        @Nullable
        Boolean withdrawn();
    }

    /**
     * The version in force on a date: of those that had taken effect by then, the last to do so, unless it had been
     * retired. A version that was superseded does not come back when its successor is retired.
     */
    static <V extends Effective> Optional<V> inForce(List<V> versions, LocalDate date) {
        return versions.stream()
                .filter(version -> hadTakenEffect(version, date))
                .max(Comparator.comparing((V version) -> requireNonNull(version.effectiveDate()))
                        .thenComparing(Effective::version))
                .filter(version ->
                        version.retiredDate() == null || version.retiredDate().isAfter(date));
    }

    /** What {@link #inForce} gives from each date on which it can change until the next. */
    static List<Tenure> tenures(List<? extends Effective> versions) {
        TreeSet<LocalDate> changes = versions.stream()
                .flatMap(version -> Stream.of(version.effectiveDate(), version.retiredDate()))
                .filter(Objects::nonNull)
                .collect(Collectors.toCollection(TreeSet::new));
        List<Tenure> tenures = new ArrayList<>();
        for (LocalDate from : changes) {
            inForce(versions, from)
                    .ifPresent(found -> tenures.add(new Tenure(found.version(), from, changes.higher(from))));
        }
        return tenures;
    }

    /** One that was retired before its first day never took effect. */
    static boolean hadTakenEffect(Effective version, LocalDate date) {
        LocalDate first = version.effectiveDate();
        LocalDate retired = version.retiredDate();
        return first != null && !first.isAfter(date) && (retired == null || !retired.isBefore(first));
    }
}
