package org.dwiguna.files.cells;

import java.text.Normalizer;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Wording;

/**
 * One field of a file.
 *
 * @param line counted from 1, as an editor or a spreadsheet shows it
 * @param column counted from 0
 */
public record Cell(int line, int column, String text, Type type) {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub-? ?)?(totals?|jumlah):?");

    /** Stands for a formula that was saved without its result. It is an error, as #REF! is. */
    static final String UNCALCULATED = "#UNCALCULATED!";

    private static final Pattern NO_VALUE = Pattern.compile("(?i)|null|n/?a|nan|none|[-.\u2013\u2014]+");

    private static final Pattern FAILED_FORMULA = Pattern.compile("#(N/A|[A-Z/0_]{3,12}[!?])");

    /** How the file holds it. All but text come from workbooks and XML, where the notation is fixed. */
    public enum Type {
        TEXT,
        /** Written with a decimal point and no grouping. */
        NUMBER,
        /** A number shown as a percentage: the text 0.05 is shown as 5%. */
        PERCENTAGE,
        /** Written as 2030-01-31. */
        DATE
    }

    /** A cell of text, without padding and invisible characters. */
    public static Cell of(int line, int column, String written) {
        return new Cell(line, column, clean(written), Type.TEXT);
    }

    /** The same place with a number, a flag or a text that a mapping gives. */
    Cell holding(Object value) {
        return value instanceof Number number
                ? new Cell(line, column, Wording.number(number.doubleValue()), Type.NUMBER)
                : of(line, column, value.toString());
    }

    /** Whether it is the word that heads a line of totals. */
    @Internal
    public boolean isTotal() {
        return !endsInDigit() && TOTAL.matcher(text).matches();
    }

    public boolean isBlank() {
        return text.isEmpty();
    }

    /** Whether it is blank, or holds one of the marks that programs write for "no value". */
    public boolean isMissing() {
        return text.length() <= 4 && !endsInDigit() && NO_VALUE.matcher(text).matches();
    }

    /** Whether it shows that a spreadsheet's formula failed, as #REF! does. */
    public boolean isError() {
        return text.startsWith("#") && FAILED_FORMULA.matcher(text).matches();
    }

    /** The column as a spreadsheet names it: A, B, ... */
    public String columnName() {
        return CellReference.convertNumToColString(column);
    }

    /** As most cells of a long list do, which spares them a pattern. */
    private boolean endsInDigit() {
        return !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1));
    }

    private static boolean isPlainAscii(String written) {
        for (int place = 0; place < written.length(); place++) {
            if (written.charAt(place) < ' ' || written.charAt(place) > '~') {
                return false;
            }
        }
        return true;
    }

    // Full compatibility folding would turn a footnote's raised 2 into one more digit of a rate.
    private static String clean(String written) {
        if (isPlainAscii(written)) {
            return written.strip();
        }
        StringBuilder clean = new StringBuilder();
        Normalizer.normalize(written, Normalizer.Form.NFC).codePoints().forEach(letter -> {
            if (Character.isSpaceChar(letter) || Character.isISOControl(letter)) {
                clean.append(' ');
            } else if (letter >= 0xFF01 && letter <= 0xFF5E) {
                clean.appendCodePoint(letter - 0xFF01 + '!');
            } else if (Character.getType(letter) != Character.FORMAT) {
                clean.appendCodePoint(letter == '\u2212' ? '-' : letter);
            }
        });
        return clean.toString().strip();
    }
}
