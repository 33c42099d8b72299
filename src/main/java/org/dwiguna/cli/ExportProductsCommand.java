package org.dwiguna.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.dwiguna.cli.RemoteServer.Catalog;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code dwiguna export-products}, and the same for assumption sets. */
@Command(
        name = "export-products",
        description = {
            "Write the latest version of each product to CODE.yaml, passing over any that was rejected.",
            RemoteServer.SIGN_IN_HELP
        })
class ExportProductsCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Mixin
    RemoteServer server;

    @Parameters(index = "0", paramLabel = "FOLDER", description = "Where the files go.")
    Path folder;

    @Parameters(index = "1..*", paramLabel = "CODE", description = "Those to write; all when none is named.")
    List<String> codes = new ArrayList<>();

    @Command(
            name = "export-sets",
            description = {
                "Write the latest version of each assumption set to CODE.yaml, passing over any that was rejected.",
                RemoteServer.SIGN_IN_HELP
            })
    static final class OfSets extends ExportProductsCommand {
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
        for (String code : codes) {
            if (!latest.containsKey(code)) {
                throw new CommandFailure(
                        ExitCodes.REFUSED,
                        "There is no " + catalog().noun + " " + Wording.quoted(code) + ". "
                                + Wording.suggestion(code, latest.keySet()));
            } else if (latest.get(code).standing() == 0) {
                throw new CommandFailure(ExitCodes.REFUSED, "Every version of " + code + " was rejected.");
            }
        }
        latest.forEach((code, last) -> {
            if (!codes.isEmpty() && !codes.contains(code)) {
                return;
            }
            int version = last.standing();
            if (version < last.stored()) {
                command.commandLine()
                        .getErr()
                        .println("Warning: version " + last.stored() + " of " + code
                                + " was rejected, and is not written.");
            }
            if (version > 0) {
                // Binding checks the code, which becomes a file's name.
                export(
                        Binder.bind(server.document(catalog(), code, version), catalog().type, catalog().document),
                        version);
            }
        });
        return ExitCodes.OK;
    }

    private void export(Record definition, int version) {
        Path file = folder.resolve(Fields.value(definition, "code") + ".yaml");
        boolean same = holds(file, definition);
        try {
            if (!same) {
                Files.createDirectories(folder);
                Files.writeString(file, Documents.toYaml(definition));
            }
        } catch (IOException failure) {
            throw new CommandFailure(ExitCodes.CANNOT_START, file + " cannot be written.");
        }
        command.commandLine()
                .getOut()
                .println(file + ": " + (same ? "already holds" : "written from") + " version " + version);
    }

    /** A file that says the same keeps its comments and its layout. */
    private static boolean holds(Path file, Record definition) {
        try {
            return Binder.bind(Documents.parse(Files.readAllBytes(file)), definition.getClass(), "")
                    .equals(definition);
        } catch (IOException | Refusal missingOrWrong) {
            return false;
        }
    }
}
