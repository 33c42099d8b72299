package org.dwiguna.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Wording;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command that uploads a file is given its mapping. */
final class MappingOptions {
    @Option(names = "--mapping", paramLabel = "FILE", description = "The file's mapping, in JSON or YAML.")
    @Nullable
    Path document;

    @Option(names = "--saved-mapping", paramLabel = "NAME", description = "A mapping that is saved on the server.")
    @Nullable
    String saved;

    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "A field of the mapping, such as decimalMark=comma. May be repeated.")
    List<String> corrections = new ArrayList<>();

    /** As fields of the upload's form. */
    List<Map.Entry<String, String>> fields() {
        List<Map.Entry<String, String>> fields = corrected();
        if (document != null) {
            fields.add(Map.entry("mapping", new String(CommandFailure.read(document), StandardCharsets.UTF_8)));
        }
        if (saved != null) {
            fields.add(Map.entry("savedMapping", saved));
        }
        return fields;
    }

    /**
     * As one document, in the order that the server gives them: the parts, then the document, then the saved mapping.
     *
     * @param others fields of the form beside {@code --set}; the server has accepted them all
     */
    ObjectNode whole(RemoteServer server, List<Map.Entry<String, String>> others) {
        List<Map.Entry<String, String>> parts = corrected();
        parts.addAll(others);
        ObjectNode whole = JsonNodeFactory.instance.objectNode();
        for (Map.Entry<String, String> part : parts) {
            String name = part.getKey();
            String text = part.getValue().strip();
            if (text.isEmpty()) {
                continue;
            }
            switch (name) {
                case "columns", "across" -> whole.withArrayProperty(name).add(text);
                case "headingLine", "firstLine", "lastLine", "periodsPerYear", "per" ->
                    whole.put(name, Long.parseLong(text));
                case "meanings" -> whole.set(name, Documents.parse(text));
                default -> whole.put(name, text);
            }
        }
        if (document != null) {
            fillIn(whole, Documents.parse(CommandFailure.read(document)));
        }
        if (saved != null) {
            String name = saved.strip();
            server.get("file-mappings")
                    .path("items")
                    .valueStream()
                    .filter(each -> each.path("name").asText().equalsIgnoreCase(name))
                    .forEach(each -> fillIn(whole, each.path("mapping")));
        }
        return whole;
    }

    private List<Map.Entry<String, String>> corrected() {
        return corrections.stream().map(MappingOptions::field).collect(Collectors.toCollection(ArrayList::new));
    }

    private static Map.Entry<String, String> field(String correction) {
        if (!correction.matches("(?s)\\w+=.*")) {
            throw new CommandFailure(
                    ExitCodes.REFUSED, "--set takes NAME=VALUE, not " + Wording.quoted(correction) + ".");
        }
        int equals = correction.indexOf('=');
        return Map.entry(correction.substring(0, equals), correction.substring(equals + 1));
    }

    private static void fillIn(ObjectNode whole, JsonNode mapping) {
        mapping.properties().stream()
                .filter(part -> !part.getValue().isNull())
                .forEach(part -> whole.putIfAbsent(part.getKey(), part.getValue()));
    }
}
