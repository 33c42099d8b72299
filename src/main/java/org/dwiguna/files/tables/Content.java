package org.dwiguna.files.tables;

import java.util.Arrays;
import org.dwiguna.files.cells.Heading;
import org.dwiguna.files.cells.ValuesAre;
import org.dwiguna.files.cells.Words;
import org.jspecify.annotations.Nullable;

/** What a heading, a title or a declared content type says that some numbers are. The first that fits is taken. */
enum Content {
    IMPROVEMENT(
            "an improvement scale",
            "improvements?|projection scale|scale [a-z]{1,2}|perbaikan|reduction factors?|trend"),
    LAPSES(
            "a lapse table",
            "lapses?|lapsation|terminations?|withdrawals?|surrenders?|persistency|batal|pembatalan|penebusan|^w ?[xt]$"),
    FACTORS("selection or adjustment factors", "factors?|faktor|multipliers?"),
    CENTRAL_RATES("central rates or forces of mortality", "central|force|n?m ?x|mu ?x?|\u03bc ?x?"),
    PX(
            "chances of surviving",
            "n?p ?[xy]|survival (rates?|probabilit(y|ies))|probability of surviv(al|ing)|peluang hidup"),
    LX("survivors", "l ?[xy]|survivors?|surviving|survivants|number (of )?(lives|living|alive)|jumlah hidup"),
    COMMUTATION(
            "other life table functions",
            "n?[dcnsrtea] ?[xy]|v ?x?|^i$|expectancy|expectation|exposures?|deaths|population|dying between"),
    QX(
            "death rates",
            "n?q ?[xy]?[mf]?|mortality|mortalitas?|mortalite|mortalidad|cso|cet|life table|kematian|meninggal"
                    + "|death (rates?|probabilit(y|ies))|probability of (death|dying)"),
    PREMIUMS("premium rates", "premiums?|premi|tarif|tariff"),
    OTHER_RISKS(
            "rates of another risk",
            "morbidity|morbiditas|incidence|disability|claim|recovery|remarriage|adb|ad d|salary"),
    UNKNOWN("of no known kind", "(?!)");

    /** The symbol itself. "Mortality table" over a column names only the subject, which lx and dx share. */
    static final Words Q_SYMBOL = new Words("n?q ?[xy]?[mf]?");

    private final String description;

    // Words holds only a compiled pattern.
    @SuppressWarnings("ImmutableEnumChecker")
    private final Words words;

    Content(String description, String words) {
        this.description = description;
        this.words = new Words(words);
    }

    static Content of(String text) {
        return Arrays.stream(values())
                .filter(content -> content.words.areIn(text))
                .findFirst()
                .orElse(UNKNOWN);
    }

    /** What a heading says, its lowest line first. */
    static Content of(Heading heading) {
        return heading.parts().stream()
                .map(Content::of)
                .filter(content -> content != UNKNOWN)
                .reduce((upper, lower) -> lower == QX && upper.isNeverMortality() ? upper : lower)
                .orElse(UNKNOWN);
    }

    String description() {
        return description;
    }

    boolean isNeverMortality() {
        return this == IMPROVEMENT || this == LAPSES || this == FACTORS;
    }

    /** Null unless death rates follow from it. */
    @Nullable
    ValuesAre valuesAre() {
        return switch (this) {
            case QX -> ValuesAre.QX;
            case PX -> ValuesAre.PX;
            case LX -> ValuesAre.LX;
            default -> null;
        };
    }
}
