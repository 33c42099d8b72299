package org.dwiguna.engine.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.input.Wording;

/**
 * One amount, and how it came about.
 *
 * @param name its column in the result's table, or its field in the result
 * @param meaning the formula in words
 * @param formula the same with the numbers in, to twelve significant digits
 */
@SchemaName("ExplainedLine")
public record Line(String name, double amount, String meaning, String formula, List<Rule> rules) {
    private static final MathContext DIGITS = new MathContext(12);

    /** A row of the definition; its {@code name} is its place when it has none. */
    public record Rule(String row, String name) {}

    static Line of(String name, double amount, Formula formula) {
        return new Line(name, amount, formula.words(), formula.numbers(), formula.rules());
    }

    static String number(double value) {
        String digits = Wording.number(new BigDecimal(value, DIGITS).doubleValue());
        return value < 0 ? "(" + digits + ")" : digits;
    }
}
