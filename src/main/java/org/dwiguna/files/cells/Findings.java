package org.dwiguna.files.cells;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Refusal;

/** The errors, questions and warnings of one file, so that the user sees them all at once. */
public final class Findings {
    private static final int MOST_LISTED = 200;

    private final Set<Problem> problems = new LinkedHashSet<>();
    private final Set<Message> warnings = new LinkedHashSet<>();
    private int unlisted;

    /** Where a cell is, as messages say it. */
    public static String place(String sheet, Cell cell) {
        return at(sheet, cell).text();
    }

    /** As {@link #place}. The upload screen marks the cells that it finds among a message's arguments. */
    @Internal
    public static Message at(String sheet, Cell cell) {
        return sheet.isEmpty()
                ? Message.of("file.cell", "line {line:text}, column {column}", cell.line(), cell.columnName())
                : Message.of(
                        "file.sheet-cell",
                        "sheet {sheet:quoted}, line {line:text}, column {column}",
                        sheet,
                        cell.line(),
                        cell.columnName());
    }

    /** Something said of one cell. */
    @Internal
    public static Message about(String sheet, Cell cell, Message message) {
        return Message.of("file.at-cell", "{place}: {problem}", at(sheet, cell), message);
    }

    public void error(String sheet, Cell cell, String message) {
        error(sheet, cell, Message.plain(message));
    }

    public void error(String sheet, Cell cell, Message message) {
        error(about(sheet, cell, message));
    }

    public void error(String message) {
        error(Message.plain(message));
    }

    public void error(Message message) {
        add(new Problem("file", message));
    }

    public void ask(String correction, String message) {
        ask(correction, Message.plain(message));
    }

    /** Stops at something that the file leaves open, naming the correction that settles it. */
    public void ask(String correction, Message message) {
        problems.add(new Problem(correction, message));
    }

    public void warn(String message) {
        warn(Message.plain(message));
    }

    public void warn(Message message) {
        if (warnings.size() < MOST_LISTED) {
            warnings.add(message);
        }
    }

    /** The errors and questions, as far as they are listed. */
    @Internal
    public List<Problem> problems() {
        return List.copyOf(problems);
    }

    public void addAll(Findings other) {
        other.problems.forEach(this::add);
        other.warnings.forEach(this::warn);
        unlisted += other.unlisted;
    }

    public boolean hasProblems() {
        return !problems.isEmpty();
    }

    public List<String> warnings() {
        return Messages.from(warnings);
    }

    public void refuseIfAny() {
        if (hasProblems()) {
            List<Problem> all = new ArrayList<>(problems);
            if (unlisted > 0) {
                all.add(new Problem("file", Message.of("file.more-errors", "has {count} more errors", unlisted)));
            }
            throw new Refusal(Refusal.Reason.MALFORMED, all);
        }
    }

    private void add(Problem problem) {
        if (problems.size() < MOST_LISTED) {
            problems.add(problem);
        } else {
            unlisted++;
        }
    }
}
