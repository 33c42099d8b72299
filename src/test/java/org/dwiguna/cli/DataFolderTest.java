package org.dwiguna.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class DataFolderTest {
    @Test
    void anEmptyNameIsNotTheWorkingFolder() {
        assertThat(CommandLine.populateCommand(new DataFolder(), "--data", "").path())
                .isEqualTo(Path.of("data").toAbsolutePath());
    }
}
