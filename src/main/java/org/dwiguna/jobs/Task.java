package org.dwiguna.jobs;

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One piece of a job. A queue may run it more than once.
 *
 * @param count how many chunks it calculates, from {@code chunk} on
 */
record Task(Kind kind, long job, int chunk, int count) {
    private static final Pattern WRITTEN =
            Pattern.compile("(START|CHUNK|MERGE|WHOLE) (\\d{1,18}) (\\d{1,9})(?: (\\d{1,3}))?");

    Task(Kind kind, long job, int chunk) {
        this(kind, job, chunk, 1);
    }

    /** Any node calculates a chunk. The others need the ledger's keys, which only servers hold. */
    enum Kind {
        /** Checks a portfolio's rows, and hands out its first chunks. */
        START,
        CHUNK,
        MERGE,
        /** All of a run that is no portfolio. */
        WHOLE
    }

    static Optional<Task> parse(String text) {
        Matcher parts = WRITTEN.matcher(text);
        return parts.matches()
                ? Optional.of(new Task(
                        Kind.valueOf(parts.group(1)),
                        Long.parseLong(parts.group(2)),
                        Integer.parseInt(parts.group(3)),
                        parts.group(4) == null ? 1 : Integer.parseInt(parts.group(4))))
                : Optional.empty();
    }

    /** The same for the same task, so that a queue takes it once however often it is added. */
    UUID id() {
        return UUID.nameUUIDFromBytes(text().getBytes(StandardCharsets.UTF_8));
    }

    String text() {
        return kind + " " + job + " " + chunk + (count == 1 ? "" : " " + count);
    }
}
