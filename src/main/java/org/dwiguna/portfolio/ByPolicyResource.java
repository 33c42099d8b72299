package org.dwiguna.portfolio;

import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dwiguna.api.Typed;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.ExperienceRequest;
import org.dwiguna.calculation.PortfolioPlan;
import org.dwiguna.calculation.PortfolioRequest;
import org.dwiguna.calculation.Request;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.evidence.RunRecord;
import org.dwiguna.platform.Outages;
import org.dwiguna.platform.ProblemDetails;
import org.dwiguna.policies.Outcome;
import org.dwiguna.runs.Runs;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.server.spi.ServerRequestContext;

/** A portfolio run's figures for each row, calculated again as they are sent, from its pinned inputs and on its own engine. */
@Path("/api/v1/runs")
@Tag(name = "Portfolios")
@RolesAllowed({DESIGNER, APPROVER, AUDITOR})
public class ByPolicyResource {

    private static final ProblemDetails BUSY = ProblemDetails.of(
            503,
            "server",
            Message.of(
                    "portfolio.downloads-busy",
                    "The server is busy with other downloads by policy. Try again shortly."));

    private final Runs runs;
    private final Calculator calculator;
    private final DownloadTurns turns;

    ByPolicyResource(Runs runs, Calculator calculator, DownloadTurns turns) {
        this.runs = runs;
        this.calculator = calculator;
        this.turns = turns;
    }

    @GET
    @Path("{id}/policies")
    @Operation(summary = "Download a portfolio run's present values for each row, and why any row has none")
    @Typed(gives = String.class, mediaType = CsvDownload.MEDIA_TYPE)
    public Response downloadResultsByPolicy(
            @PathParam("id") long id, @BeanParam NumberFormat format, @Context ServerRequestContext request) {
        return download(id, request, run -> {
            PortfolioPlan plan = planOf(run);
            JsonNode total = Documents.parse(run.result()).path("total");
            ByPolicyTable table = new ByPolicyTable(plan.columns(), plan.measuresProfit(), total, format);
            Reconciliation totals = new Reconciliation(total);
            Stream<Stream<String[]>> rows = plan.outcomes().map(chunk -> {
                chunk.forEach(totals::add);
                return chunk.stream().map(table::row);
            });
            // The rows go out as they are made, so only the file's last line can say that they miss the totals.
            Stream<Stream<String[]>> ending =
                    Stream.of(totals).map(added -> added.shortfall().stream().map(table::unreconciled));
            return CsvDownload.of("run-" + id + "-policies.csv", format, table.headings(), Stream.concat(rows, ending));
        });
    }

    @GET
    @Path("{id}/skipped")
    @Operation(
            summary =
                    "Download every bad or declined row that a portfolio run or a study left out, whole, with its line and reason")
    @Typed(gives = String.class, mediaType = CsvDownload.MEDIA_TYPE)
    public Response downloadRowsLeftOutOfRun(
            @PathParam("id") long id, @BeanParam NumberFormat format, @Context ServerRequestContext request) {
        return download(id, request, run -> {
            JsonNode written = Documents.parse(run.request());
            if (run.summary().type().equals(ExperienceRequest.TYPE)) {
                ExperienceRequest.LeftOut study = ((ExperienceRequest) Binder.bind(written, Request.class, ""))
                        .leftOut(calculator
                                .as(run.engine())
                                .context(run.boundInputs())
                                .asking(written));
                return leftOut(id, format, study.columns(), study.parts());
            }
            PortfolioPlan plan = planOf(run);
            return leftOut(id, format, plan.columns(), plan.outcomes());
        });
    }

    private static Response leftOut(long id, NumberFormat format, List<String> columns, Stream<List<Outcome>> parts) {
        ByPolicyTable table = new ByPolicyTable(columns, false, MissingNode.getInstance(), format);
        return CsvDownload.of(
                "run-" + id + "-skipped.csv",
                format,
                table.leftOutHeadings(),
                parts.map(part -> part.stream()
                        .filter(row -> row.worth() == null && !row.ended())
                        .map(table::leftOut)));
    }

    public Response downloadResultsByPolicy(long id, ServerRequestContext request) {
        return downloadResultsByPolicy(id, new NumberFormat(), request);
    }

    private Response download(long id, ServerRequestContext request, Function<RunRecord, Response> file) {
        if (!turns.take(request)) {
            return BUSY.response()
                    .header(HttpHeaders.RETRY_AFTER, Outages.RETRY_SECONDS)
                    .build();
        }
        RunRecord run = runs.read(id).run();
        return Response.fromResponse(file.apply(run))
                .header("Dwiguna-Engine-Version", run.engine().version())
                .build();
    }

    private PortfolioPlan planOf(RunRecord run) {
        if (!run.summary().type().equals(PortfolioRequest.TYPE)) {
            throw Refusal.uncalculable(
                    "id",
                    Message.of(
                            "portfolio.other-run",
                            "Run {id:text} is not of a portfolio.",
                            run.summary().id()));
        }
        return calculator
                .as(run.engine())
                .split(Documents.parse(run.request()), run.boundInputs())
                .plan();
    }
}
