package org.dwiguna.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Ends a command with a message for the user and one of the {@link ExitCodes}. */
final class CommandFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int exitCode;

    CommandFailure(int exitCode, String message) {
        super(message);
        this.exitCode = exitCode;
    }

    static byte[] read(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException unreadable) {
            throw unreadable(file);
        }
    }

    static CommandFailure unreadable(Path file) {
        return new CommandFailure(
                ExitCodes.NO_INPUT, file + " cannot be read: check that it exists and that you may open it.");
    }

    int exitCode() {
        return exitCode;
    }
}
