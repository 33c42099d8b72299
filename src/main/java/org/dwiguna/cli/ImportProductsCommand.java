package org.dwiguna.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.dwiguna.cli.RemoteServer.Catalog;
import org.dwiguna.documents.Documents;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dwiguna import-products}, and the same for assumption sets. */
@Command(
        name = "import-products",
        description = {
            "Store each definition that differs from its product's latest version, as a new draft.",
            "All are checked first, and one error stores none.",
            RemoteServer.SIGN_IN_HELP
        })
class ImportProductsCommand implements Callable<Integer> {
    private record Valid(Path file, JsonNode definition) {}

    @Spec
    CommandSpec command;

    @Mixin
    RemoteServer server;

    @Parameters(arity = "1..*", paramLabel = "PATH", description = "Files, or folders of .yaml, .yml and .json files.")
    List<Path> paths;

    @Option(names = "--dry-run", description = "Check and compare, but store nothing.")
    boolean dryRun;

    @Command(
            name = "import-sets",
            description = {
                "Store each assumption set that differs from its latest version, as a new draft.",
                "All are checked first, and one error stores none.",
                RemoteServer.SIGN_IN_HELP
            })
    static final class OfSets extends ImportProductsCommand {
        @Override
        Catalog catalog() {
            return Catalog.SETS;
        }
    }

    Catalog catalog() {
        return Catalog.PRODUCTS;
    }

    @Override
    public Integer call() {
        Map<String, RemoteServer.Latest> latest = server.latestVersions(catalog());
        for (Valid valid : validate(latest.keySet())) {
            String code = valid.definition().path("code").asText();
            RemoteServer.Latest last = latest.getOrDefault(code, new RemoteServer.Latest(0, 0));
            IntPredicate same = version ->
                    version > 0 && server.document(catalog(), code, version).equals(valid.definition());
            String outcome;
            if (same.test(last.standing())) {
                outcome = "is the same as version " + last.standing();
            } else if (last.stored() > last.standing() && same.test(last.stored())) {
                outcome = "is the same as version " + last.stored() + ", which was rejected";
            } else if (dryRun) {
                outcome = "would be stored as version " + (last.stored() + 1);
            } else {
                byte[] body = Documents.toJson(valid.definition()).getBytes(StandardCharsets.UTF_8);
                JsonNode stored =
                        server.post(catalog().route + (last.stored() == 0 ? "" : "/" + code + "/versions"), body);
                outcome = "stored as version " + stored.path("version").asInt() + ", a draft";
            }
            command.commandLine().getOut().println(valid.file() + ": " + code + " " + outcome);
        }
        return ExitCodes.OK;
    }

    /** The server writes each definition out in one form, so that 5% and 0.05 compare as equal. */
    private Collection<Valid> validate(Set<String> storedCodes) {
        Map<String, Valid> byCode = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<String> errors = new ArrayList<>();
        for (Path file : paths.stream()
                .flatMap(path -> definitionsAt(path).stream())
                .distinct()
                .toList()) {
            try {
                JsonNode definition = server.post(catalog().validation, CommandFailure.read(file))
                        .path(catalog().document);
                String code = definition.path("code").asText();
                Valid earlier = byCode.put(code, new Valid(file, definition));
                if (earlier != null) {
                    errors.add(file + ": " + code + " is also defined in " + earlier.file());
                }
                storedCodes.stream()
                        .filter(stored -> stored.equalsIgnoreCase(code) && !stored.equals(code))
                        .forEach(stored -> errors.add(file + ": the server writes the code " + code + " as " + stored));
            } catch (CommandFailure failure) {
                if (failure.exitCode() != ExitCodes.REFUSED) {
                    throw failure;
                }
                String.valueOf(failure.getMessage()).lines().forEach(line -> errors.add(file + ": " + line));
            }
        }
        if (!errors.isEmpty()) {
            throw new CommandFailure(ExitCodes.REFUSED, String.join("\n", errors) + "\nNothing was stored.");
        }
        return byCode.values();
    }

    private static List<Path> definitionsAt(Path path) {
        if (!Files.isDirectory(path)) {
            return List.of(path);
        }
        try (Stream<Path> entries = Files.list(path)) {
            List<Path> files = entries.filter(
                            file -> file.getFileName().toString().matches("(?i)[^.].*\\.(ya?ml|json)"))
                    .sorted()
                    .toList();
            if (files.isEmpty()) {
                throw new CommandFailure(ExitCodes.NO_INPUT, path + " holds no .yaml, .yml or .json file.");
            }
            return files;
        } catch (IOException failure) {
            throw CommandFailure.unreadable(path);
        }
    }
}
