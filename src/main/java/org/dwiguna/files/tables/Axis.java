package org.dwiguna.files.tables;

import org.dwiguna.files.cells.Words;

/** What the rows of a table count. */
enum Axis {
    AGE("age", "ages?|usia|umur|edad|alter|leeftijd|idade|eta|issueage|attainedage|^x$|^x years$"),
    POLICY_YEAR("policy year", "years?|yr|durations?|dur|durasi|tahun|thn|^t$|^k$");

    private static final Words NOT_AN_AXIS = new Words("[qpl] ?x|at death");
    private static final int MOST_WORDS = 6;

    private final String noun;

    // Words holds only a compiled pattern.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Words words;

    Axis(String noun, String words) {
        this.noun = noun;
        this.words = new Words(words);
    }

    String noun() {
        return noun;
    }

    boolean isNamedBy(String heading) {
        return words.areIn(heading)
                && !NOT_AN_AXIS.areIn(heading)
                && Words.plain(heading).split(" ", -1).length <= MOST_WORDS
                && (this == AGE || !AGE.isNamedBy(heading));
    }
}
