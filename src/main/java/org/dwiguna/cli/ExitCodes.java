package org.dwiguna.cli;

/** What a command's exit status means. Picocli itself gives 2 for wrong arguments. */
final class ExitCodes {
    static final int OK = 0;

    /** A fault in Dwiguna. */
    static final int FAULT = 1;

    /** The request is well formed but has no answer, as for a declined policy. */
    static final int NO_ANSWER = 3;

    /** The input is malformed or does not hold: {@code EX_DATAERR}. */
    static final int REFUSED = 65;

    /** The file cannot be read: {@code EX_NOINPUT}. */
    static final int NO_INPUT = 66;

    /** A prerequisite, port, folder or database is not there: {@code EX_UNAVAILABLE}. */
    static final int CANNOT_START = 69;

    /** The server does not know the user, or their roles do not allow it: {@code EX_NOPERM}. */
    static final int NOT_ALLOWED = 77;

    private ExitCodes() {}
}
