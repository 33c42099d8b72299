package org.dwiguna.engine.explain;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.dwiguna.engine.product.PlacedRow;

/** An expression, kept both in words and in numbers, with the rules that its numbers came from. */
record Formula(String words, String numbers, List<Line.Rule> rules) {
    static final Formula NOTHING = new Formula("nothing", "0", List.of());

    static Formula of(String words, double value) {
        return new Formula(words, Line.number(value), List.of());
    }

    /** Fills each {@code %s} of the pattern with one operand. */
    static Formula of(String pattern, Formula... operands) {
        return new Formula(
                pattern.formatted(Arrays.stream(operands).map(Formula::words).toArray()),
                pattern.formatted(Arrays.stream(operands).map(Formula::numbers).toArray()),
                Arrays.stream(operands)
                        .flatMap(operand -> operand.rules.stream())
                        .distinct()
                        .toList());
    }

    /** In brackets when there are several terms. */
    static Formula sum(List<Formula> terms) {
        List<Formula> present =
                terms.stream().filter(term -> !term.equals(NOTHING)).toList();
        if (present.size() <= 1) {
            return present.isEmpty() ? NOTHING : present.get(0);
        }
        return of(
                "(" + String.join(" + ", Collections.nCopies(present.size(), "%s")) + ")",
                present.toArray(Formula[]::new));
    }

    /** A number that a row gives, called by the row's name. */
    static Formula given(PlacedRow<?> row, double value) {
        return of(rule(row).name(), value).from(List.of(row));
    }

    /** Left as it is when the factor is 1. */
    Formula times(String factorWords, double factor) {
        return factor == 1 ? this : of("%s × %s", this, of(factorWords, factor));
    }

    Formula negated() {
        return of("-%s", this);
    }

    Formula from(List<? extends PlacedRow<?>> rows) {
        return new Formula(
                words,
                numbers,
                Stream.concat(rules.stream(), rows.stream().map(Formula::rule))
                        .distinct()
                        .toList());
    }

    private static Line.Rule rule(PlacedRow<?> row) {
        return new Line.Rule(row.id(), requireNonNullElse(row.row().name(), row.id()));
    }
}
