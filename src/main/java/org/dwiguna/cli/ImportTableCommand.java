package org.dwiguna.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dwiguna import-table}. */
@Command(
        name = "import-table",
        description = {
            "Show the mortality tables in a file and, with --code, store one of them.",
            "Rates that are the same as the code's latest version make no new one.",
            RemoteServer.SIGN_IN_HELP
        })
final class ImportTableCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Mixin
    RemoteServer server;

    @Parameters(paramLabel = "FILE", description = "CSV, TSV, xlsx, xls or XTbML.")
    Path file;

    @Option(names = "--code", paramLabel = "CODE", description = "The code to store it under.")
    @Nullable
    String code;

    @Option(names = "--table", paramLabel = "NAME", description = "Which table, when the file has several.")
    @Nullable
    String table;

    @Option(
            names = "--source",
            paramLabel = "TEXT",
            description = "Where the rates come from; by default the file's name.")
    @Nullable
    String source;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "A correction, such as unit=per-mille. May be repeated.")
    List<String> corrections = new ArrayList<>();

    @Override
    public Integer call() {
        byte[] bytes = CommandFailure.read(file);
        List<Map.Entry<String, String>> fields = new ArrayList<>(
                corrections.stream().map(ImportTableCommand::field).toList());
        JsonNode preview = server.upload("tables/preview", bytes, fields);
        PrintWriter out = command.commandLine().getOut();
        preview.path("warnings")
                .forEach(warning -> command.commandLine().getErr().println("Warning: " + warning.asText()));
        List<JsonNode> found = preview.path("tables")
                .valueStream()
                .filter(candidate ->
                        table == null || candidate.path("name").asText().equals(table))
                .toList();
        found.forEach(candidate -> out.println(describe(candidate)));
        if (code == null) {
            out.println("Nothing was stored: give --code to store a table.");
            return ExitCodes.OK;
        }
        int latest = server.get("tables?code=" + URLEncoder.encode(code, StandardCharsets.UTF_8))
                .path("items")
                .valueStream()
                .mapToInt(version -> version.path("version").asInt())
                .max()
                .orElse(0);
        if (found.size() == 1
                && latest > 0
                && hasSameRates(found.get(0), server.get("tables/" + code + "/versions/" + latest))) {
            out.println(code + " is the same as version " + latest);
            return ExitCodes.OK;
        }
        fields.add(Map.entry("code", code));
        fields.add(Map.entry("table", Objects.requireNonNullElse(table, "")));
        fields.add(Map.entry(
                "source", source != null ? source : file.getFileName() + (table == null ? "" : ": " + table)));
        out.println(code + " stored as version "
                + server.upload("tables/import", bytes, fields).path("version").asInt());
        return ExitCodes.OK;
    }

    private static Map.Entry<String, String> field(String correction) {
        if (!correction.matches("\\w+=.+")) {
            throw new CommandFailure(
                    ExitCodes.REFUSED, "--set takes NAME=VALUE, not " + Wording.quoted(correction) + ".");
        }
        int equals = correction.indexOf('=');
        return Map.entry(correction.substring(0, equals), correction.substring(equals + 1));
    }

    private static String describe(JsonNode table) {
        return "%s: ages %s to %s, read as %s (%s), first q = %s%s"
                .formatted(
                        table.path("name").asText(),
                        table.path("fromAge").asText(),
                        table.path("toAge").asText(),
                        table.path("valuesAre").asText(),
                        table.at("/understood/unit").asText(),
                        Wording.number(table.at("/rates/0").asDouble()),
                        table.has("select")
                                ? ", select rates by "
                                        + table.path("selectLayout").asText()
                                : "");
    }

    private static boolean hasSameRates(JsonNode found, JsonNode stored) {
        return Stream.of("fromAge", "rates", "select")
                .allMatch(field -> found.path(field).equals(stored.path(field)));
    }
}
