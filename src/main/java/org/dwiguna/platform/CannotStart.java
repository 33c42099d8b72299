package org.dwiguna.platform;

/** Something that the operator must put right before a command can run. Its message is one plain sentence. */
public final class CannotStart extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public CannotStart(String sentence) {
        super(sentence);
    }

    public CannotStart(String sentence, Throwable cause) {
        super(sentence, cause);
    }

    /** As much of a library's message as fits inside a sentence of ours. */
    public static String firstSentence(Throwable failure) {
        return String.valueOf(failure.getMessage()).split("\\.(\\s|$)|\\R", 2)[0];
    }
}
