package org.dwiguna.catalog;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.dwiguna.catalog.rows.DefinitionRows;
import org.dwiguna.engine.input.Wording;
import org.jspecify.annotations.Nullable;

/** The heading of a stored version. Its definition is in {@link DefinitionRows}. */
@Entity
@Table(name = "product_version")
class VersionRow {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long id;

    String product = "";
    int version;
    int revision = 1;
    String status = Wording.of(Status.DRAFT);

    @Nullable
    LocalDate effectiveDate;

    @Nullable
    LocalDate retiredDate;

    String rules = "";
    String createdBy = "";
    Instant createdAt = Instant.EPOCH;

    VersionRow() {}

    VersionRow(String product, int version, String rules, VersionEvent creation) {
        this.product = product;
        this.version = version;
        this.rules = rules;
        createdBy = creation.actor();
        createdAt = creation.at();
    }

    Status state() {
        return Status.valueOf(status.toUpperCase(Locale.ROOT));
    }

    List<@Nullable Object> canonical() {
        return Arrays.asList(
                product, version, revision, status, effectiveDate, retiredDate, rules, createdBy, createdAt);
    }
}
