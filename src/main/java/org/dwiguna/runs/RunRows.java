package org.dwiguna.runs;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dwiguna.audit.AuditedRows;
import org.dwiguna.audit.Ledger;
import org.dwiguna.audit.proof.Content;
import org.dwiguna.catalog.Fits;
import org.dwiguna.documents.Documents;
import org.dwiguna.evidence.RunRecord;
import org.dwiguna.evidence.RunSummary;

/** The table of runs, held to the ledger. */
@ApplicationScoped
class RunRows implements PanacheRepository<RunRow>, AuditedRows, Fits {
    private static final String SUMMARIES = "select new " + RunSummary.class.getName()
            + "(id, r.type, product, r.version, seed, engineVersion, release, createdBy, createdAt) from RunRow r where true";

    private final Ledger ledger;

    RunRows(Ledger ledger) {
        this.ledger = ledger;
    }

    @Transactional
    SignedRun add(RunRow row) {
        persist(row);
        RunRecord run = row.toRecord();
        String note = row.type + (row.product == null ? "" : " of " + row.product + " version " + row.version);
        return new SignedRun(
                run, ledger.append(RunRecord.KIND, Long.toString(row.id), row.createdBy, note, run.content()));
    }

    @Transactional
    Optional<SignedRun> load(long id) {
        return findByIdOptional(id)
                .map(RunRow::toRecord)
                .map(run -> new SignedRun(run, ledger.require(RunRecord.KIND, Long.toString(id), run.content())));
    }

    /** Pages by id and counts nothing, so that a page costs the same however many runs there are. */
    @Transactional
    RunPage page(RunFilter filter) {
        StringBuilder text = new StringBuilder(SUMMARIES);
        List<Object> values = new ArrayList<>();
        filter.tests().forEach((test, value) -> {
            values.add(value);
            text.append(" and r.").append(test).append(" ?").append(values.size());
        });
        TypedQuery<RunSummary> query = getEntityManager().createQuery(text + " order by id desc", RunSummary.class);
        for (int index = 0; index < values.size(); index++) {
            query.setParameter(index + 1, values.get(index));
        }
        List<RunSummary> found = query.setMaxResults(filter.limit + 1).getResultList();
        return found.size() > filter.limit
                ? new RunPage(
                        found.subList(0, filter.limit),
                        found.get(filter.limit - 1).id())
                : new RunPage(found, null);
    }

    @Override
    public Optional<JsonNode> fit(long id) {
        return load(id).map(SignedRun::run)
                .filter(run -> run.summary().type().equals("calibration"))
                .map(run -> Documents.parse(run.result()).get("parameters"));
    }

    @Override
    public String kind() {
        return RunRecord.KIND;
    }

    @Override
    public Optional<Content> content(String subject) {
        return findByIdOptional(Long.valueOf(subject)).map(row -> row.toRecord().content());
    }

    @Override
    public String subjectsSql() {
        return "select cast(id as text) from run";
    }
}
