package org.dwiguna.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.dwiguna.documents.Documents;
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
            "Show the tables in a file and store one of them with --code, or several with --store.",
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

    @Option(names = "--kind", paramLabel = "KIND", description = "mortality, incidence or charge; by default as found.")
    @Nullable
    String kind;

    @Option(
            names = "--store",
            paramLabel = "NAME=CODE",
            description = "A table and the code to store it under. May be repeated.")
    Map<String, String> stores = new LinkedHashMap<>();

    @Option(
            names = "--save-mapping",
            paramLabel = "NAME",
            description = "Save the whole mapping, with --set and --kind, under this name, if it reads the file.")
    @Nullable
    String saveAs;

    @Mixin
    MappingOptions mapping;

    @Override
    public Integer call() {
        byte[] bytes = CommandFailure.read(file);
        if (!stores.isEmpty() && (code != null || table != null)) {
            throw new CommandFailure(ExitCodes.REFUSED, "--store goes without --code and --table.");
        }
        List<Map.Entry<String, String>> parts = kind == null ? List.of() : List.of(Map.entry("kind", kind));
        List<Map.Entry<String, String>> fields = new ArrayList<>(mapping.fields());
        fields.addAll(parts);
        JsonNode preview = server.upload("tables/preview", bytes, fields);
        PrintWriter out = command.commandLine().getOut();
        preview.path("warnings")
                .forEach(warning -> command.commandLine().getErr().println("Warning: " + warning.asText()));
        Map<String, JsonNode> found = new LinkedHashMap<>();
        preview.path("tables").forEach(each -> found.put(each.path("name").asText(), each));
        found.values().stream()
                .filter(each -> table == null || each.path("name").asText().equals(table))
                .forEach(each -> out.println(describe(each)));
        if (saveAs != null) {
            server.post(
                    "file-mappings",
                    Documents.toJson(Map.of("name", saveAs, "kind", "tables", "mapping", mapping.whole(server, parts)))
                            .getBytes(StandardCharsets.UTF_8));
            out.println("The mapping is saved as " + saveAs);
        }
        String from = source != null ? source : file.getFileName() + (table == null ? "" : ": " + table);
        if (code != null) {
            JsonNode only = table != null
                    ? found.get(table)
                    : found.size() == 1 ? found.values().iterator().next() : null;
            if (isNew(only, code)) {
                fields.addAll(List.of(
                        Map.entry("code", code),
                        Map.entry("table", Objects.requireNonNullElse(table, "")),
                        Map.entry("source", from)));
                report(server.upload("tables/import", bytes, fields), out);
            }
        } else if (stores.isEmpty()) {
            out.println("Nothing was stored: give --code to store a table.");
        }
        List<Map<String, String>> chosen = stores.entrySet().stream()
                .filter(store -> isNew(found.get(store.getKey()), store.getValue()))
                .map(store -> Map.of(
                        "table",
                        store.getKey(),
                        "code",
                        store.getValue(),
                        "source",
                        source != null ? source : from + ": " + store.getKey()))
                .toList();
        if (!chosen.isEmpty()) {
            fields.add(Map.entry("tables", Documents.toJson(chosen)));
            server.upload("tables/import-several", bytes, fields).path("items").forEach(added -> report(added, out));
        }
        return ExitCodes.OK;
    }

    /** Says so when it is not. A table that the preview lacks is left for the server to refuse. */
    private boolean isNew(@Nullable JsonNode found, String under) {
        int latest = server.get("tables?code=" + URLEncoder.encode(under, StandardCharsets.UTF_8))
                .path("items")
                .valueStream()
                .mapToInt(version -> version.path("version").asInt())
                .max()
                .orElse(0);
        boolean same = found != null
                && latest > 0
                && hasSameRates(found, server.get("tables/" + under + "/versions/" + latest));
        if (same) {
            command.commandLine().getOut().println(under + " is the same as version " + latest);
        }
        return !same;
    }

    static void report(JsonNode added, PrintWriter out) {
        out.println(added.path("code").asText() + " stored as version "
                + added.path("version").asInt());
        added.path("followedBy")
                .forEach(draft -> out.println("The draft " + draft.path("code").asText() + " version "
                        + draft.path("version").asInt() + " now follows it"));
    }

    private static String describe(JsonNode table) {
        return "%s: ages %s to %s, read as %s (%s), first q = %s%s%s"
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
                                : "",
                        table.path("kind").asText().equals("mortality")
                                ? ""
                                : ", " + table.path("kind").asText());
    }

    private static boolean hasSameRates(JsonNode found, JsonNode stored) {
        return Stream.of("kind", "fromAge", "rates", "select")
                .allMatch(field -> found.path(field).equals(stored.path(field)));
    }
}
