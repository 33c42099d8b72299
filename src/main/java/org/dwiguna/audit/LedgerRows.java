package org.dwiguna.audit;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.panache.common.Sort;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.OffsetDateTime;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.dwiguna.audit.proof.LedgerEntry;
import org.dwiguna.storage.Statements;
import org.jspecify.annotations.Nullable;

/** Reads and writes the ledger's table, and checks nothing. */
@ApplicationScoped
class LedgerRows implements PanacheRepositoryBase<LedgerRow, Long> {
    private static final Sort NEWEST_FIRST = Sort.descending("sequence");

    /** Any fixed number that no other advisory lock uses; this one spells "ledger" in ASCII. */
    private static final long WRITER_LOCK = 0x6c6564676572L;

    /** A holder that falls silent is ended sooner than other transactions are, and before those who wait give up. */
    private static final String LOCK = """
        select set_config('%1$s', cast(1000 * extract(epoch from least(
            cast(current_setting('%1$s') as interval), interval '15 seconds')) as text), true)
        from pg_advisory_xact_lock(%2$s)
        """.formatted("idle_in_transaction_session_timeout", WRITER_LOCK);

    /** The subjects of stored things that have no entry: the first of them, and how many there are. */
    record Unrecorded(List<String> first, long count) {}

    private final Statements sql;

    LedgerRows(DataSource source) {
        sql = new Statements(source);
    }

    /** Waits until no other transaction, on any node, is writing. The lock lasts until this one ends. */
    void lock() {
        // Pending rows go first, so that nobody holds the ledger while waiting for a row.
        flush();
        getEntityManager().createNativeQuery(LOCK).getSingleResult();
    }

    Optional<LedgerEntry> head() {
        return findAll(NEWEST_FIRST).firstResultOptional().map(LedgerRow::toEntry);
    }

    /** In plain SQL, which costs a fraction of Hibernate's time: every request and every read of a table asks this. */
    Optional<LedgerEntry> latest(String kind, String subject) {
        return sql.first(
                "select * from ledger_entry where kind = ? and subject = ? order by sequence desc limit 1",
                row -> new LedgerEntry(
                        row.getLong("sequence"),
                        row.getObject("recorded_at", OffsetDateTime.class).toInstant(),
                        row.getString("kind"),
                        row.getString("subject"),
                        row.getString("actor"),
                        row.getString("note"),
                        row.getString("content_hash"),
                        row.getString("previous_hash"),
                        row.getString("signer"),
                        row.getString("hash"),
                        row.getString("signature")),
                kind,
                subject);
    }

    List<LedgerEntry> after(long sequence, int count) {
        return first(count, find("sequence > ?1", Sort.ascending("sequence"), sequence));
    }

    /** Newest first. A null filter matches all. */
    List<LedgerEntry> search(
            @Nullable String kind,
            @Nullable String subject,
            @Nullable String actor,
            LedgerSearch words,
            long before,
            int count) {
        Map<String, Object> filters = new TreeMap<>();
        Optional.ofNullable(kind).ifPresent(value -> filters.put("kind", value));
        Optional.ofNullable(subject).ifPresent(value -> filters.put("subject", value));
        Optional.ofNullable(actor).ifPresent(value -> filters.put("actor", value));
        var query = new StringBuilder("select sequence from ledger_entry where " + words.condition());
        filters.keySet().forEach(field -> query.append(" and " + field + " = ?"));
        query.append(" and sequence < ? order by sequence desc limit ?");
        Object[] values = Stream.of(words.values(), filters.values(), List.<Object>of(before, count))
                .flatMap(Collection::stream)
                .toArray();
        List<Long> found = sql.list(query.toString(), row -> row.getLong(1), values);
        return first(count, find("sequence in ?1", NEWEST_FIRST, found));
    }

    /** Makes the transaction, which must be new, see the database as it is now until it ends. */
    void freeze() {
        getEntityManager()
                .createNativeQuery("set transaction isolation level repeatable read, read only")
                .executeUpdate();
    }

    /** The entries in a span of sequences whose subject has a later one. */
    Set<Long> superseded(long from, long to) {
        return Set.copyOf(getEntityManager()
                .createQuery("""
                        select earlier.sequence from LedgerRow earlier
                        where earlier.sequence between ?1 and ?2 and earlier.sequence < (
                            select max(later.sequence) from LedgerRow later
                            where later.kind = earlier.kind and later.subject = earlier.subject)
                        """, Long.class)
                .setParameter(1, from)
                .setParameter(2, to)
                .getResultList());
    }

    Unrecorded withNoEntry(AuditedRows store, int most) {
        String query = """
        select subject, count(*) over () from (select distinct * from (%s) found) stored (subject)
        where not exists (select from ledger_entry entry where entry.kind = ? and entry.subject = stored.subject)
        order by subject limit ?
        """.formatted(store.subjectsSql());
        List<Map.Entry<String, Long>> found =
                sql.list(query, row -> Map.entry(String.valueOf(row.getString(1)), row.getLong(2)), store.kind(), most);
        return new Unrecorded(
                found.stream().map(Map.Entry::getKey).toList(),
                found.isEmpty() ? 0 : found.get(0).getValue());
    }

    /** After a failed statement PostgreSQL answers no other until the transaction goes {@link #backToMark}. */
    void mark() {
        sql.update("savepoint readable");
    }

    void backToMark() {
        sql.update("rollback to savepoint readable");
    }

    private static List<LedgerEntry> first(int count, PanacheQuery<LedgerRow> query) {
        return query.range(0, count - 1).list().stream().map(LedgerRow::toEntry).toList();
    }
}
