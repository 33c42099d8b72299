package org.dwiguna.catalog.rows;

import static jakarta.transaction.Transactional.TxType.MANDATORY;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.Query;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Internal;

/** What entities do not cover: rows in bulk, and locks by name. Table names come from code, never from a user. */
@ApplicationScoped
@Transactional(MANDATORY)
public class Sql {
    private final EntityManager entities;

    Sql(EntityManager entities) {
        this.entities = entities;
    }

    /** Inserts objects whose fields are the table's columns, in one statement. PostgreSQL checks their types. */
    public void insert(String table, List<ObjectNode> rows) {
        execute(
                "insert into %1$s select * from json_populate_recordset(cast(null as %1$s), cast(?1 as json))"
                        .formatted(table),
                Documents.toJson(rows));
    }

    public void execute(String sql, Object... parameters) {
        query(sql, parameters).executeUpdate();
    }

    /** The rows of a query with one column of JSON text. */
    public List<JsonNode> select(String sql, Object... parameters) {
        return stream(sql, parameters).toList();
    }

    /** As {@link #select}, but each row becomes a tree only when it is taken. */
    @Internal
    public Stream<JsonNode> stream(String sql, Object... parameters) {
        List<?> rows = query(sql, parameters).getResultList();
        return rows.stream().map(row -> Documents.parse(row.toString()));
    }

    /** Keeps out, on every node and until the transaction ends, all others who lock this code in any letter case. */
    public void lockToWrite(String kind, String code) {
        lock("pg_advisory_xact_lock", kind, code);
    }

    /** Makes the transaction, which must be new, see the database as it is now until it ends. */
    @Internal
    public void freeze() {
        execute("set transaction isolation level repeatable read, read only");
    }

    /** Keeps out writers only. */
    public void lockToRead(String kind, String code) {
        lock("pg_advisory_xact_lock_shared", kind, code);
    }

    private void lock(String function, String kind, String code) {
        query(
                        "select 1 from " + function + "(?1, ?2)",
                        kind.hashCode(),
                        code.toLowerCase(Locale.ROOT).hashCode())
                .getSingleResult();
    }

    private Query query(String sql, Object... parameters) {
        Query query = entities.createNativeQuery(sql);
        for (int index = 0; index < parameters.length; index++) {
            query.setParameter(index + 1, parameters[index]);
        }
        return query;
    }
}
