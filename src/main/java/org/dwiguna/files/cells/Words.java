package org.dwiguna.files.cells;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** A set of words or phrases to look for in headings, whatever their case, accents, padding and punctuation. */
public final class Words {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
    private static final Pattern BREAKS =
            Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu}\\p{Ll})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");

    private final Pattern pattern;

    /** @param alternatives a regular expression over {@link #plain} text, such as {@code "age|usia|issue age"} */
    public Words(String alternatives) {
        pattern = Pattern.compile("(?<![^ ])(?:" + alternatives + ")(?![^ ])");
    }

    /** Lower-case words with one space between them: "Âge_atEntry " gives "age at entry". */
    public static String plain(String text) {
        String unaccented = ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("");
        return BREAKS.matcher(unaccented).replaceAll(" ").strip().toLowerCase(Locale.ROOT);
    }

    /** Whether one of them is among the words of the text. */
    public boolean areIn(String text) {
        return pattern.matcher(plain(text)).find();
    }

    /** Whether one of them is the whole text. */
    public boolean match(String text) {
        return pattern.matcher(plain(text)).matches();
    }
}
