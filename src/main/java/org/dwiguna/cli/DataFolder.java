package org.dwiguna.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that the commands with a database share. */
final class DataFolder {
    @Option(
            names = "--data",
            paramLabel = "DIR",
            defaultValue = "${env:DWIGUNA_DATA}",
            description = "Holds the embedded database and the signing keys. Default: DWIGUNA_DATA, or else data/ in"
                    + " Dwiguna's own folder.")
    @Nullable
    Path chosen;

    Path path() {
        // An empty variable counts as unset, and not as the working folder.
        Path folder = chosen != null && !chosen.toString().isEmpty()
                ? chosen
                : Path.of(System.getProperty("dwiguna.home", ""), "data");
        return folder.toAbsolutePath().normalize();
    }
}
