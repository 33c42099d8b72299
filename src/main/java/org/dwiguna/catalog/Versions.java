package org.dwiguna.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.audit.AuditedRows;
import org.dwiguna.audit.Ledger;
import org.dwiguna.audit.proof.Content;
import org.dwiguna.calculation.Pins;
import org.dwiguna.catalog.rows.DefinitionRows;
import org.dwiguna.catalog.rows.EntrySubject;
import org.dwiguna.catalog.rows.Sql;
import org.dwiguna.checks.Finding;
import org.dwiguna.documents.Binder;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;

/** The rows of versions, held to the ledger. Callers lock the product first, or read in a snapshot. */
@ApplicationScoped
class Versions implements PanacheRepository<VersionRow>, AuditedRows {
    static final String KIND = "version";
    private static final String TABLE_PIN = "table";
    private static final String SCENARIO_PIN = "scenario-set";
    private static final String LOOKUP_PIN = "lookup";
    private static final String SET_PIN = "assumption-set";

    private static final String SUMMARIES = """
            select cast(json_build_object(
                'code', v.product, 'version', v.version, 'revision', v.revision, 'status', v.status, 'name', d.name,
                %s 'effectiveDate', v.effective_date,
                'retiredDate', v.retired_date, 'createdBy', v.created_by,
                'createdAt', to_char(v.created_at at time zone 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"'),
                'authors', e.authors, 'flagged', e.flagged, 'withdrawn', e.withdrawn) as text)
            from product_version v
            join %s d on d.product = v.product and d.product_version = v.version
            cross join lateral (
                select json_agg(distinct actor) filter (where action in ('created', 'edited', 'submitted')) as authors,
                    count(flag) > 0 as flagged, bool_or(true) filter (where action = 'withdrawn') as withdrawn
                from version_event where product = v.product and product_version = v.version) e
            where ?1 = '' or v.product = ?1
            order by v.product, v.version
            """;

    /** How {@link #note} starts for each step that leaves a version unapproved. */
    private static final Pattern BEFORE_APPROVAL =
            Pattern.compile("(created|edited|submitted|rejected|withdrawn) revision ");

    @ApplicationScoped
    static class Events implements PanacheRepository<EventRow> {}

    private final Events events;
    private final DefinitionRows definitions;
    private final Sql sql;
    private final Ledger ledger;

    Versions(Events events, DefinitionRows definitions, Sql sql, Ledger ledger) {
        this.events = events;
        this.definitions = definitions;
        this.sql = sql;
        this.ledger = ledger;
    }

    void lockToRead(String code) {
        sql.lockToRead(KIND, code);
    }

    void lockToWrite(String code) {
        sql.lockToWrite(KIND, code);
    }

    /** The highest version of a product, or 0 when there is no such product. */
    int latest(String code) {
        int latest = find("product", Sort.descending("version"), code)
                .firstResultOptional()
                .map(row -> row.version)
                .orElse(0);
        new EntrySubject(code, latest + 1).requireUnrecorded(KIND, ledger);
        return latest;
    }

    List<String> codes(Family family) {
        return sql
                .select("select cast(json_build_array(product) as text) from " + family.table
                        + " group by product order by product")
                .stream()
                .map(row -> row.get(0).asText())
                .toList();
    }

    /** Of a code that is taken. */
    Family familyOf(String code) {
        return sql.select("select '[]' from assumption_set where product = ?1 limit 1", code)
                        .isEmpty()
                ? Family.PRODUCT
                : Family.ASSUMPTION_SET;
    }

    /** As {@link #latest}, for one that must exist. */
    int requireLatest(Family family, String code) {
        int latest = latest(code);
        if (latest == 0 || familyOf(code) != family) {
            throw family.unknown(code, codes(family));
        }
        return latest;
    }

    /** Every version of one code, or of all when it is empty, unchecked. */
    <T> List<T> summaries(Family family, String code, Class<T> type) {
        String own = family == Family.PRODUCT ? "'kind', d.kind, 'currency', d.currency," : "";
        return sql.select(SUMMARIES.formatted(own, family.table), code).stream()
                .map(row -> Binder.bind(row, type, ""))
                .toList();
    }

    /** A version that the ledger vouches for. */
    StoredVersion load(Family family, String code, int version) {
        StoredVersion stored = read(code, version).orElseThrow(() -> missing(family, code, version));
        ledger.require(KIND, EntrySubject.of(code, version), stored.content());
        if (stored.family() != family) {
            throw family.unknown(code, codes(family));
        }
        return stored;
    }

    /** A large draft costs nothing to those who ask for the version in force. */
    List<StoredVersion> everApproved(Family family, String code, int latest) {
        Set<Integer> unapproved = unapproved(code);
        return IntStream.rangeClosed(1, latest)
                .filter(version -> !unapproved.contains(version))
                .mapToObj(version -> load(family, code, version))
                .toList();
    }

    /**
     * A version is many rows and a ledger entry, which must be read as of one moment. A snapshot gives that without
     * waiting for a writer. A transaction that has already begun cannot take one, so it keeps writers out instead.
     */
    <T> T reading(String code, Supplier<T> read) {
        if (QuarkusTransaction.getStatus() != jakarta.transaction.Status.STATUS_NO_TRANSACTION) {
            lockToRead(code);
            return read.get();
        }
        return QuarkusTransaction.requiringNew().call(() -> {
            sql.freeze();
            return read.get();
        });
    }

    /** The versions whose row and latest signed entry both say that they were never approved. No definition is read. */
    Set<Integer> unapproved(String code) {
        return sql
                .select(
                        "select cast(json_build_array(version) as text) from product_version where product = ?1 and effective_date is null and status not in ('approved', 'retired')",
                        code)
                .stream()
                .map(row -> row.get(0).asInt())
                .filter(version -> ledger.latest(KIND, EntrySubject.of(code, version))
                        .flatMap(entry -> ledger.vouching(KIND, entry.subject(), new Content(entry.contentHash())))
                        .filter(entry -> BEFORE_APPROVAL.matcher(entry.note()).lookingAt())
                        .isPresent())
                .collect(Collectors.toSet());
    }

    /** No definition is read. */
    int revision(String code, int version) {
        return sql.select(
                        "select cast(json_build_array(revision) as text) from product_version where product = ?1 and version = ?2",
                        code,
                        version)
                .get(0)
                .get(0)
                .asInt();
    }

    void pin(VersionRow row, Pins pins) {
        String insert = "insert into version_pin values (?1, ?2, ?3, ?4, ?5)";
        pins.tables()
                .forEach((code, version) -> sql.execute(insert, row.product, row.version, TABLE_PIN, code, version));
        pins.scenarioSets()
                .forEach((code, version) -> sql.execute(insert, row.product, row.version, SCENARIO_PIN, code, version));
        Objects.requireNonNullElse(pins.lookups(), Map.<String, Integer>of())
                .forEach((code, version) -> sql.execute(insert, row.product, row.version, LOOKUP_PIN, code, version));
        Objects.requireNonNullElse(pins.assumptionSets(), Map.<String, Integer>of())
                .forEach((code, version) -> sql.execute(insert, row.product, row.version, SET_PIN, code, version));
    }

    void keepFindings(VersionRow row, List<Finding> findings) {
        ReviewRows.write(sql, ReviewRows.FINDINGS, row, findings);
    }

    void keepWaivers(VersionRow row, List<Waiver> waivers) {
        ReviewRows.write(sql, ReviewRows.WAIVERS, row, waivers);
    }

    /** Ends every change: adds the event, and signs the version as it now stands. */
    StoredVersion record(VersionRow row, VersionEvent event) {
        events.persist(new EventRow(row, event));
        StoredVersion stored = read(row);

        ledger.append(
                KIND,
                EntrySubject.of(row.product, row.version),
                event.actor(),
                note(row, event, stored.review()),
                stored.content());
        return stored;
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Optional<Content> content(String subject) {
        EntrySubject parsed = EntrySubject.parse(subject);
        return read(parsed.code(), parsed.version()).map(StoredVersion::content);
    }

    @Override
    public Optional<Message> disagreement(String subject) {
        String code = EntrySubject.parse(subject).code();
        return sql.select("select '[]' from product where code = ?1", code).isEmpty()
                ? Optional.of(Message.of(
                        "ledger.product-gone",
                        "the stored version {version} has lost its row in the table of products",
                        subject))
                : Optional.empty();
    }

    /** A row that waits for a version still to come would be signed with it, so each table is read. */
    @Override
    public String subjectsSql() {
        return Stream.concat(
                        Stream.of("version_event", "version_pin", ReviewRows.FINDINGS, ReviewRows.WAIVERS),
                        DefinitionRows.tables())
                .map(table -> " union select product || '/' || product_version from " + table)
                .collect(Collectors.joining(
                        "",
                        "select product || '/' || version from product_version union select code || '/1' from product",
                        ""));
    }

    private Refusal missing(Family family, String code, int version) {
        new EntrySubject(code, version).requireUnrecorded(KIND, ledger);
        return Refusal.of(
                Refusal.Reason.NOT_FOUND,
                "version",
                Message.of(
                        "version.past-latest",
                        "{code} has no version {version}. Its latest is {latest}.",
                        code,
                        version,
                        requireLatest(family, code)));
    }

    private Optional<StoredVersion> read(String code, int version) {
        return find("product = ?1 and version = ?2", code, version)
                .firstResultOptional()
                .map(this::read);
    }

    private StoredVersion read(VersionRow row) {
        return new StoredVersion(
                row,
                definitions.read(row.product, row.version),
                pins(row),
                events.list("product = ?1 and productVersion = ?2", Sort.by("id"), row.product, row.version),
                ReviewRows.read(sql, row));
    }

    private Pins pins(VersionRow row) {
        Map<String, Integer> tables = new TreeMap<>();
        Map<String, Integer> scenarioSets = new TreeMap<>();
        Map<String, Integer> lookups = new TreeMap<>();
        Map<String, Integer> sets = new TreeMap<>();
        String select =
                "select cast(to_json(pin) as text) from version_pin pin where product = ?1 and product_version = ?2";
        for (JsonNode pin : sql.select(select, row.product, row.version)) {
            Map<String, Integer> ofKind = switch (pin.path("kind").asText()) {
                case TABLE_PIN -> tables;
                case LOOKUP_PIN -> lookups;
                case SET_PIN -> sets;
                default -> scenarioSets;
            };
            ofKind.put(pin.path("code").asText(), pin.path("version").asInt());
        }
        return new Pins(tables, scenarioSets, lookups, sets);
    }

    private static String note(VersionRow row, VersionEvent event, Review review) {
        String detail = switch (event.action()) {
            case CREATED, EDITED, SUBMITTED, REJECTED -> " revision " + row.revision;
            case APPROVED -> " with effect from " + row.effectiveDate;
            case RETIRED -> " with effect from " + row.retiredDate;
        };
        return event.storedAction()
                + detail
                + (event.flag() == null ? "" : " (flagged: " + event.flag() + ")")
                + (event.reason() == null ? "" : ": " + event.reason())
                + (event.action() == VersionEvent.Action.APPROVED ? review.waiversInWords() : "");
    }
}
