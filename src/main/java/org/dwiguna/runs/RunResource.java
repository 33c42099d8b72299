package org.dwiguna.runs;

import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.logging.Log;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.dwiguna.api.Bodies;
import org.dwiguna.api.Typed;
import org.dwiguna.audit.Ledger;
import org.dwiguna.audit.proof.VerifyingKey;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.Inputs;
import org.dwiguna.calculation.Request;
import org.dwiguna.catalog.Revisions;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.evidence.Evidence;
import org.dwiguna.evidence.Replay;
import org.dwiguna.evidence.Zips;
import org.dwiguna.export.Csv;
import org.dwiguna.export.ResultTable;
import org.dwiguna.export.ResultTables;
import org.dwiguna.export.RunWorkbook;
import org.dwiguna.platform.Heavy;
import org.dwiguna.policies.Parts;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Stored runs. */
@Path("/api/v1/runs")
@Tag(name = "Runs")
@RolesAllowed({DESIGNER, APPROVER, AUDITOR})
public class RunResource {
    static final String ZIP = "application/zip";
    static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final String CSV = "text/csv";

    /** One table of a result; {@code rows} counts them. */
    public record ResultTableHeading(String name, List<String> columns, int rows) {}

    public record ResultTableList(List<ResultTableHeading> items) {}

    private final Runs runs;
    private final Calculator calculator;
    private final Ledger ledger;
    private final Parts parts;
    private final Revisions revisions;
    private final SecurityIdentity caller;
    private final Counter workbookFaults;

    RunResource(
            Runs runs,
            Calculator calculator,
            Ledger ledger,
            Parts parts,
            Revisions revisions,
            SecurityIdentity caller,
            MeterRegistry metrics) {
        workbookFaults = Counter.builder("dwiguna.workbook.faults")
                .description("Workbooks whose formulas did not give the stored result")
                .register(metrics);
        this.runs = runs;
        this.calculator = calculator;
        this.ledger = ledger;
        this.parts = parts;
        this.revisions = revisions;
        this.caller = caller;
    }

    @POST
    @RolesAllowed(DESIGNER)
    @Operation(summary = "Calculate a request and store the run")
    @Typed(takes = Request.class, gives = RunDetail.class, status = 201)
    @Heavy
    public Response createRun(InputStream body) {
        RunDetail run = RunDetail.of(
                runs.run(Bodies.parse(body), caller.getPrincipal().getName()).outline(), revisions);
        return Bodies.created(run, "/api/v1/runs/" + run.summary().id());
    }

    @GET
    @Operation(summary = "List runs, newest first")
    @Typed(gives = RunPage.class)
    public Response listRuns(@BeanParam RunFilter filter) {
        return Bodies.json(runs.list(filter));
    }

    @GET
    @Path("{id}")
    @Operation(summary = "Read a run")
    @Typed(gives = RunDetail.class)
    public Response readRun(@PathParam("id") long id) {
        return Bodies.json(RunDetail.of(runs.outline(id), revisions));
    }

    @GET
    @Path("{id}/inputs")
    @Operation(summary = "Read the run's own copy of every definition, table and scenario set that it used")
    @Typed(gives = Inputs.class)
    @Heavy
    public Response readRunInputs(@PathParam("id") long id) {
        return Bodies.text(runs.read(id).run().inputs(), MediaType.APPLICATION_JSON);
    }

    @GET
    @Path("{id}/rules")
    @Operation(summary = "Read the DRL that the run used")
    @Typed(gives = String.class, mediaType = MediaType.TEXT_PLAIN)
    @Heavy
    public Response readRunRules(@PathParam("id") long id) {
        return Bodies.text(runs.read(id).run().rules(), MediaType.TEXT_PLAIN);
    }

    @POST
    @Path("{id}/replay")
    @Operation(summary = "Calculate the run again from its stored inputs, and compare bit for bit")
    @Typed(gives = Replay.class)
    @Heavy
    public Response replayRun(@PathParam("id") long id) {
        return Bodies.json(runs.replay(id));
    }

    @GET
    @Path("{id}/explain")
    @Operation(summary = "Explain each amount of a policy year: its formula, its numbers and its rules")
    @Typed(gives = ExplainedYear.class)
    @Heavy
    public Response explainRun(@PathParam("id") long id, @QueryParam("year") @DefaultValue("0") int year) {
        return Bodies.json(runs.explain(id, year));
    }

    @GET
    @Path("{id}/evidence")
    @Operation(summary = "Download the zip that bin/dwiguna verify checks with no server")
    @Typed(gives = byte[].class, mediaType = ZIP)
    @Heavy
    public Response downloadEvidence(@PathParam("id") long id) {
        SignedRun signed = runs.read(id);
        VerifyingKey key = ledger.verifyingKey(signed.entry().signer()).orElseThrow();
        Map<String, String> files = new Evidence(signed.run(), signed.entry(), key).files();
        StreamingOutput zip = bytes -> Zips.write(files, parts, bytes);
        return Bodies.download(zip, ZIP, "run-" + id + "-evidence.zip");
    }

    @GET
    @Path("{id}/workbook")
    @Operation(summary = "Download the run as xlsx, with live formulas where it has them")
    @Typed(gives = byte[].class, mediaType = XLSX)
    @Heavy
    public Response downloadWorkbook(@PathParam("id") long id) {
        byte[] workbook = RunWorkbook.of(runs.read(id).run(), calculator, () -> {
            workbookFaults.increment();
            Log.errorf(
                    "The formulas of run %d's workbook do not give its stored result, so it was sent as values. Please report this.",
                    id);
        });
        return Bodies.download(workbook, XLSX, "run-" + id + ".xlsx");
    }

    @GET
    @Path("{id}/tables")
    @Operation(summary = "List the tables in the run's result")
    @Typed(gives = ResultTableList.class)
    public Response listResultTables(@PathParam("id") long id) {
        return Bodies.json(new ResultTableList(tablesOf(id).stream()
                .map(table -> new ResultTableHeading(
                        table.name(), table.columns(), table.rows().size()))
                .toList()));
    }

    @GET
    @Path("{id}/tables/{name}")
    @Operation(summary = "Download one table of the run's result as CSV")
    @Typed(gives = String.class, mediaType = CSV)
    @Heavy
    public Response downloadResultTable(@PathParam("id") long id, @PathParam("name") String name) {
        List<ResultTable> tables = tablesOf(id);
        List<String> names = tables.stream().map(ResultTable::name).toList();
        if (!names.contains(name)) {
            throw Refusal.of(
                    Refusal.Reason.NOT_FOUND,
                    "name",
                    Message.of(
                            "run.no-such-table",
                            "The result has no table {name:quoted}. {suggestion}",
                            name,
                            Wording.suggest(name, names)));
        }
        ResultTable table = tables.get(names.indexOf(name));
        return Bodies.download(
                Csv.of(table).getBytes(StandardCharsets.UTF_8),
                CSV + ";charset=UTF-8",
                "run-" + id + "-" + table.name() + ".csv");
    }

    private List<ResultTable> tablesOf(long id) {
        return ResultTables.of(Documents.parse(runs.outline(id).run().result()));
    }
}
