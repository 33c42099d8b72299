package org.dwiguna.catalog;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.hibernate.annotations.Immutable;
import org.jspecify.annotations.Nullable;

/** A {@link VersionEvent} as stored. */
@Entity
@Immutable
@Table(name = "version_event")
class EventRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String product = "";
    int productVersion;
    String action = "";
    String actor = "";
    Instant happenedAt = Instant.EPOCH;

    @Nullable
    String reason;

    @Nullable
    String flag;

    EventRow() {}

    EventRow(VersionRow version, VersionEvent event) {
        product = version.product;
        productVersion = version.version;
        action = event.storedAction();
        actor = event.actor();
        happenedAt = event.at();
        reason = event.reason();
        flag = event.flag();
    }

    boolean isWithdrawal() {
        return action.equals(VersionEvent.WITHDRAWN);
    }

    VersionEvent toEvent() {
        if (isWithdrawal()) {
            return new VersionEvent(VersionEvent.Action.REJECTED, actor, happenedAt, reason, flag, true);
        }
        return new VersionEvent(
                VersionEvent.Action.valueOf(action.toUpperCase(Locale.ROOT)), actor, happenedAt, reason, flag);
    }

    List<@Nullable Object> canonical() {
        return Arrays.asList(action, actor, happenedAt, reason, flag);
    }
}
