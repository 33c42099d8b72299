package org.dwiguna.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dwiguna.calculation.ExperienceRequest;
import org.dwiguna.calculation.ImpactRequest;
import org.dwiguna.calculation.PortfolioRequest;
import org.dwiguna.calculation.ReviewRequest;
import org.dwiguna.documents.Binder;
import org.dwiguna.engine.input.Message;
import org.dwiguna.evidence.ReplayText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dwiguna portfolio}. */
@Command(
        name = "portfolio",
        description = {
            "Upload policy lists to a running server, and run and follow jobs there.",
            RemoteServer.SIGN_IN_HELP
        })
final class PortfolioCommand {
    private static final int BAR_WIDTH = 30;
    private static final int POLL_MILLIS = 500;

    @Mixin
    RemoteServer server;

    @Spec
    CommandSpec command;

    @Command(name = "upload", description = "Check a file of policies and store it.")
    int upload(
            @Parameters(paramLabel = "FILE", description = "CSV, TSV or xlsx.") Path file,
            @Option(names = "--name", paramLabel = "TEXT", description = "By default the file's name.") @Nullable
                    String name,
            @Option(names = "--skip-bad-rows", description = "Go on without bad or declined rows.") boolean skip,
            @Mixin MappingOptions mapping,
            @Option(names = "--preview", description = "Show how the file is understood, and store nothing.")
                    boolean preview) {
        // No field of a list's mapping has several values, so the last one given counts.
        Map<String, String> last = new LinkedHashMap<>();
        mapping.fields().forEach(field -> last.put(field.getKey(), field.getValue()));
        List<Map.Entry<String, String>> fields = new ArrayList<>(last.entrySet());
        fields.add(Map.entry("name", name != null ? name : String.valueOf(file.getFileName())));
        fields.add(Map.entry("badRows", skip ? "skip" : "stop"));
        if (preview) {
            return show(server.upload("policy-lists/preview", file, fields));
        }
        JsonNode list = server.upload("policy-lists", file, fields);
        warn(list);
        out().println("Stored as policy list " + list.path("id") + ". Rows: " + list.path("rows") + "; skipped: "
                + list.path("skipped") + ".");
        return ExitCodes.OK;
    }

    private int show(JsonNode preview) {
        PrintWriter err = command.commandLine().getErr();
        warn(preview);
        preview.path("problems")
                .forEach(problem -> err.println(problem.path("field").asText() + ": "
                        + problem.path("message").asText()));
        preview.path("questions")
                .forEach(open -> err.println("Question: "
                        + Binder.bind(open.path("question"), Message.class, "").text()));
        if (!preview.path("problems").isEmpty()) {
            return ExitCodes.REFUSED;
        }
        Stream.concat(Stream.of(preview.path("columns")), preview.path("sample").valueStream())
                .forEach(row ->
                        out().println(row.valueStream().map(JsonNode::asText).collect(Collectors.joining(","))));
        out().println((preview.path("complete").asBoolean() ? "Rows: " : "Rows at the file's start: ")
                + preview.path("rows") + "; bad or declined: " + preview.path("rejected") + ". Nothing was stored.");
        return ExitCodes.OK;
    }

    @Command(name = "run", description = "Send a request as a job, follow it, and show its results by group.")
    int run(
            @Parameters(paramLabel = "FILE", description = "A request, in JSON or YAML.") Path file,
            @Option(names = "--no-wait", description = "Give the job's number and leave.") boolean leave)
            throws InterruptedException {
        long job = server.post("jobs", CommandFailure.read(file)).path("id").asLong();
        out().println("Sent as job " + job + ".");
        return leave ? ExitCodes.OK : watch(job);
    }

    @Command(name = "watch", description = "Follow a job, and show its results by group. Ctrl-C leaves it running.")
    int watch(@Parameters(paramLabel = "JOB") long id) throws InterruptedException {
        PrintWriter err = command.commandLine().getErr();
        JsonNode job = server.get("jobs/" + id);
        for (; !job.has("endedAt"); job = server.get("jobs/" + id)) {
            err.print("\r" + bar(job));
            err.flush();
            Thread.sleep(POLL_MILLIS);
        }
        err.println("\r" + bar(job));
        if (job.has("replay")) {
            out().println(job.at("/replay/message").asText());
            ReplayText.answers(job.path("replay")).forEach(out()::println);
            return job.at("/replay/identical").asBoolean() ? ExitCodes.OK : ExitCodes.REFUSED;
        }
        if (job.has("moved")) {
            return CorrectionsCommand.print(job.path("moved"), out());
        }
        if (!job.has("run")) {
            job.path("errors")
                    .forEach(error -> err.println(error.path("field").asText() + ": "
                            + error.path("message").asText()));
            return ExitCodes.REFUSED;
        }
        JsonNode run = server.get("runs/" + job.path("run"));
        JsonNode result = run.path("result");
        warn(run);
        warn(result);
        out().println("Stored as run " + job.path("run") + ".");
        if (job.path("type").asText().equals(PortfolioRequest.TYPE)) {
            GroupTable.of(result).forEach(out()::println);
        } else if (job.path("type").asText().equals(ExperienceRequest.TYPE)) {
            ExperienceCommand.ofStudy(result).forEach(out()::println);
        } else if (job.path("type").asText().equals(ReviewRequest.TYPE)) {
            ExperienceCommand.ofReview(result).forEach(out()::println);
        }
        if (job.path("type").asText().equals(ImpactRequest.TYPE)) {
            ImpactCommand.lines(result).forEach(out()::println);
        }
        return ExitCodes.OK;
    }

    @Command(name = "cancel", description = "Stop a job.")
    int cancel(@Parameters(paramLabel = "JOB") long id) {
        server.post("jobs/" + id + "/cancel", new byte[0]);
        out().println("Job " + id + " is cancelled.");
        return ExitCodes.OK;
    }

    private static String bar(JsonNode job) {
        double progress = job.path("progress").asDouble();
        int filled = (int) (progress * BAR_WIDTH);
        String note = job.has("secondsLeft")
                ? job.path("secondsLeft") + " s left"
                : job.path("status").asText();
        return String.format(
                Locale.ROOT,
                "[%s%s] %3.0f%% %-16s",
                "#".repeat(filled),
                ".".repeat(BAR_WIDTH - filled),
                100 * progress,
                note);
    }

    private void warn(JsonNode answer) {
        PrintWriter err = command.commandLine().getErr();
        answer.path("rejections")
                .forEach(row -> err.println("Left out line " + row.path("line") + ": "
                        + row.path("reason").asText()));
        answer.path("warnings").forEach(warning -> err.println("Warning: " + warning.asText()));
    }

    private PrintWriter out() {
        return command.commandLine().getOut();
    }
}
