package org.dwiguna.engine.input;

import java.util.List;
import java.util.stream.Collectors;

/** Input that is turned away, with every problem found in it. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Why the input is turned away. */
    public enum Reason {
        /** Its syntax, a field's name or a value is wrong. */
        MALFORMED,
        /** It is well formed, but has no answer. */
        UNCALCULABLE,
        /** The product's eligibility rows decline the policy. */
        DECLINED,
        /** It asks for something that is not stored. */
        NOT_FOUND,
        /** What is stored does not allow the change. */
        CONFLICT
    }

    private final Reason reason;
    private final transient List<Problem> problems;

    public Refusal(Reason reason, List<Problem> problems) {
        super(problems.stream().map(p -> p.field() + ": " + p.message()).collect(Collectors.joining("; ")));
        this.reason = reason;
        this.problems = List.copyOf(problems);
    }

    public static Refusal of(Reason reason, String field, String message) {
        return new Refusal(reason, List.of(new Problem(field, message)));
    }

    public static Refusal malformed(String field, String message) {
        return of(Reason.MALFORMED, field, message);
    }

    public static Refusal uncalculable(String field, String message) {
        return of(Reason.UNCALCULABLE, field, message);
    }

    public Reason reason() {
        return reason;
    }

    public List<Problem> problems() {
        return problems;
    }
}
