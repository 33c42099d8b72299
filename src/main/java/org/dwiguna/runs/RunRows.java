package org.dwiguna.runs;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.hibernate.orm.panache.PanacheRepository;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import javax.sql.DataSource;
import org.dwiguna.audit.AuditedRows;
import org.dwiguna.audit.Ledger;
import org.dwiguna.audit.proof.Content;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.ProductVersion;
import org.dwiguna.catalog.Fits;
import org.dwiguna.documents.Documents;
import org.dwiguna.evidence.RunRecord;
import org.dwiguna.storage.Statements;

/** The table of runs, held to the ledger. */
@ApplicationScoped
class RunRows implements PanacheRepository<RunRow>, AuditedRows, Fits {
    private final Statements sql;
    private final Ledger ledger;

    RunRows(DataSource source, Ledger ledger) {
        this.sql = new Statements(source);
        this.ledger = ledger;
    }

    @Transactional
    SignedRun add(Calculation calculation, String actor) {
        RunRow row = new RunRow(calculation, actor);
        persistAndFlush(row);
        for (ProductVersion used : calculation.inputs().products()) {
            sql.update("insert into run_version values (?, ?, ?)", row.id, used.code(), used.version());
        }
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
