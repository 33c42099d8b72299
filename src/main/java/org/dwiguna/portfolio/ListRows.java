package org.dwiguna.portfolio;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import javax.sql.DataSource;
import org.dwiguna.audit.AuditedRows;
import org.dwiguna.audit.Ledger;
import org.dwiguna.audit.proof.Content;
import org.dwiguna.catalog.ListSource;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.policies.Parts;
import org.dwiguna.policies.PolicyList;
import org.dwiguna.storage.Statements;

/** The table of policy lists, held to the ledger. */
@ApplicationScoped
class ListRows implements AuditedRows, ListSource {
    private static final String KIND = "policy-list";
    private static final int MOST_SECONDS = 1800;

    private final Statements sql;
    private final Ledger ledger;
    private final Parts parts;

    ListRows(DataSource source, Ledger ledger, Parts parts) {
        this.sql = new Statements(source);
        this.ledger = ledger;
        this.parts = parts;
    }

    long nextId() {
        return sql.next("policy_list_id");
    }

    /** Stores a list, its parts and its ledger entry in one transaction. */
    void add(StoredList list, Parts staged) {
        PolicyListSummary summary = list.summary();
        String document = Documents.toJson(list);
        QuarkusTransaction.requiringNew().timeout(MOST_SECONDS).run(() -> {
            // In one order, so that two uploads with parts in common cannot wait for each other.
            for (String hash : new TreeSet<>(list.allParts())) {
                sql.update("insert into policy_part values (?, ?) on conflict do nothing", hash, staged.read(hash));
            }
            sql.update("insert into policy_list values (?, cast(? as json))", summary.id(), document);
            ledger.append(
                    KIND,
                    Long.toString(summary.id()),
                    summary.createdBy(),
                    summary.rows() + " rows",
                    Content.of(document));
        });
    }

    Optional<StoredList> load(long id) {
        return document(id).map(document -> {
            ledger.require(KIND, Long.toString(id), Content.of(document));
            return bind(document);
        });
    }

    List<PolicyListSummary> newest(long before, int limit) {
        return sql.list(
                "select document from policy_list where id < ? order by id desc limit ?",
                row -> bind(row.getString(1)).summary(),
                before,
                limit);
    }

    @Override
    public Optional<PolicyList> find(long id) {
        return load(id).map(StoredList::toPolicyList);
    }

    @Override
    public String kind() {
        return KIND;
    }

    @Override
    public Optional<Content> content(String subject) {
        return document(Long.parseLong(subject)).map(document -> {
            bind(document).allParts().forEach(parts::read);
            return Content.of(document);
        });
    }

    @Override
    public String subjectsSql() {
        return "select cast(id as text) from policy_list";
    }

    private Optional<String> document(long id) {
        return sql.first("select document from policy_list where id = ?", row -> row.getString(1), id);
    }

    private static StoredList bind(String document) {
        return Binder.bind(Documents.parse(document), StoredList.class, "policyList");
    }
}
