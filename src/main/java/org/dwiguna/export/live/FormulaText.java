package org.dwiguna.export.live;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Builds the text of formulas, leaving out terms of 0 and factors of 1 so that they stay readable. */
final class FormulaText {
    static final String ZERO = "0";
    static final String ONE = "1";

    private FormulaText() {}

    static String sum(String... terms) {
        return sum(Stream.of(terms));
    }

    static String sum(Stream<String> terms) {
        String sum = terms.filter(term -> !term.equals(ZERO)).collect(Collectors.joining("+"));
        return sum.isEmpty() ? ZERO : sum;
    }

    static String minus(String from, String amount) {
        return amount.equals(ZERO) ? from : (from.equals(ZERO) ? "" : from) + "-" + enclosed(amount, "+-");
    }

    static String times(String... factors) {
        List<String> kept =
                Stream.of(factors).filter(factor -> !factor.equals(ONE)).toList();
        if (kept.contains(ZERO)) {
            return ZERO;
        }
        return kept.size() <= 1
                ? kept.stream().findFirst().orElse(ONE)
                : kept.stream().map(factor -> enclosed(factor, "+-")).collect(Collectors.joining("*"));
    }

    static String over(String amount, String divisor) {
        return amount.equals(ZERO) || divisor.equals(ONE)
                ? amount
                : enclosed(amount, "+-") + "/" + enclosed(divisor, "+-*/");
    }

    /** What 1 becomes at a yearly rate over some years. */
    static String grown(String rate, int years) {
        return rate.equals(ZERO) || years == 0 ? ONE : "(1+" + rate + ")" + (years == 1 ? "" : "^" + years);
    }

    static String enclosed(String formula, String operators) {
        int depth = 0;
        for (int index = 0; index < formula.length(); index++) {
            char character = formula.charAt(index);
            depth += character == '(' ? 1 : character == ')' ? -1 : 0;
            if (depth == 0 && operators.indexOf(character) >= 0) {
                return "(" + formula + ")";
            }
        }
        return formula;
    }
}
