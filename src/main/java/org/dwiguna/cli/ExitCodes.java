package org.dwiguna.cli;

/** What a command's exit status means. Picocli itself gives 2 for wrong arguments. */
final class ExitCodes {
    static final int OK = 0;

    /** A fault in Dwiguna. */
    static final int FAULT = 1;

    /** A prerequisite, port, folder or database is not there: {@code EX_UNAVAILABLE}. */
    static final int CANNOT_START = 69;

    private ExitCodes() {}
}
