package org.dwiguna.files.cells;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;

/** The errors, questions and warnings of one file, so that the user sees them all at once. */
public final class Findings {
    private static final int MOST_LISTED = 200;

    private final Set<Problem> problems = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private int unlisted;

    /** Where a cell is, as messages say it. */
    public static String place(String sheet, Cell cell) {
        return (sheet.isEmpty() ? "" : "sheet " + Wording.quoted(sheet) + ", ") + "line " + cell.line() + ", column "
                + cell.columnName();
    }

    public void error(String sheet, Cell cell, String message) {
        error(place(sheet, cell) + ": " + message);
    }

    public void error(String message) {
        add(new Problem("file", message));
    }

    /** Stops at something that the file leaves open, naming the correction that settles it. */
    public void ask(String correction, String message) {
        problems.add(new Problem(correction, message));
    }

    public void warn(String message) {
        if (warnings.size() < MOST_LISTED) {
            warnings.add(message);
        }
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
        return List.copyOf(warnings);
    }

    public void refuseIfAny() {
        if (hasProblems()) {
            List<Problem> all = new ArrayList<>(problems);
            if (unlisted > 0) {
                all.add(new Problem("file", "has " + unlisted + " more errors"));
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
