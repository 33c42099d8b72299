package org.dwiguna.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dwiguna import-lookup}. */
@Command(
        name = "import-lookup",
        description = {
            "Show the lookup in a list or a grid, and store it with --code. With --run, store a run's table of cash values.",
            RemoteServer.SIGN_IN_HELP
        })
final class ImportLookupCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Mixin
    RemoteServer server;

    @Parameters(paramLabel = "FILE", arity = "0..1", description = "CSV, TSV, xlsx or xls.")
    @Nullable
    Path file;

    @Option(names = "--run", paramLabel = "ID", description = "A stored cash-values run, in place of a file.")
    @Nullable
    Long run;

    @Option(names = "--code", paramLabel = "CODE", description = "The code to store it under.")
    @Nullable
    String code;

    @Option(
            names = "--source",
            paramLabel = "TEXT",
            description = "Where the figures come from; by default the file's name.")
    @Nullable
    String source;

    @Mixin
    MappingOptions mapping;

    @Override
    public Integer call() {
        if (file != null && run == null) {
            return importFile(file);
        } else if (file != null || run == null) {
            throw new ParameterException(command.commandLine(), "Give either a FILE or --run.");
        } else if (code == null || source != null || !mapping.fields().isEmpty()) {
            throw new ParameterException(
                    command.commandLine(), "--run needs --code, and takes none of a file's options.");
        }
        byte[] body = Documents.toJson(Map.of("code", code)).getBytes(StandardCharsets.UTF_8);
        ImportTableCommand.report(
                server.post("runs/" + run + "/lookup", body),
                command.commandLine().getOut());
        return ExitCodes.OK;
    }

    private int importFile(Path file) {
        byte[] bytes = CommandFailure.read(file);
        List<Map.Entry<String, String>> fields = new ArrayList<>(mapping.fields());
        JsonNode found = server.upload("lookups/preview", bytes, fields);
        found.path("warnings")
                .forEach(warning -> command.commandLine().getErr().println("Warning: " + warning.asText()));
        PrintWriter out = command.commandLine().getOut();
        out.println("%d rows by %s, with figures from %s to %s"
                .formatted(
                        found.path("rowCount").asInt(),
                        found.path("keys").valueStream().map(JsonNode::asText).collect(Collectors.joining(", ")),
                        Wording.number(found.path("lowest").asDouble()),
                        Wording.number(found.path("highest").asDouble())));
        if (code == null) {
            out.println("Nothing was stored: give --code to store the lookup.");
        } else {
            fields.add(Map.entry("code", code));
            fields.add(Map.entry("source", source != null ? source : String.valueOf(file.getFileName())));
            ImportTableCommand.report(server.upload("lookups/import", bytes, fields), out);
        }
        return ExitCodes.OK;
    }
}
