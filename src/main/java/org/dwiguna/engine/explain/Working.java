package org.dwiguna.engine.explain;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dwiguna.engine.formula.Operation;
import org.dwiguna.engine.input.Argument;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.model.Printer;
import org.dwiguna.engine.model.Reference;
import org.dwiguna.engine.model.Unit;
import org.dwiguna.engine.model.Variable;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.product.LookupRows;
import org.dwiguna.engine.product.PlacedRow;
import org.jspecify.annotations.Nullable;

/** Turns expressions into lines: each in words, and with the numbers that the reference evaluator put in. */
final class Working {
    /** Marks the place of a word in a printed formula. No word or sign holds it. */
    private static final String GAP = "\0";

    private final Reference values;
    private final int step;
    private final int year;

    private final @Nullable String state;

    Working(Reference values, int step, int year) {
        this(values, step, year, null);
    }

    /** For the lines of one state, or with null for those of all the policies together. */
    Working(Reference values, int step, int year, @Nullable String state) {
        this.state = state;
        this.values = values;
        this.step = step;
        this.year = year;
    }

    /** For figures that come from no model. */
    static Working ofKnownFigures() {
        Reference empty = new Reference(new Model.Builder().build(1, 1));
        empty.advance(0);
        return new Working(empty, 0, 1);
    }

    /** The same, for figures that read the clock. */
    static Working ofKnownFigures(int step, int stepsPerYear) {
        Model none = new Model.Builder().build(step + 1, stepsPerYear);
        Reference empty = new Reference(none);
        while (empty.steps() <= step) {
            empty.advance(0);
        }
        return new Working(empty, step, none.year(step));
    }

    /** A figure that comes from outside the step. */
    static Expression known(String words, double value) {
        return new Expression.Given("", words, Unit.MONEY, value, null);
    }

    double value(Expression figure) {
        return values.value(figure, step);
    }

    Line line(String name, Unit unit, Expression formula) {
        return line(name, unit, value(formula), formula);
    }

    /** {@code amount} is the result's own figure, which may differ from the formula's in the last digit. */
    Line line(String name, Unit unit, double amount, Expression formula) {
        Expression shown = Printer.inStep(formula, step, values);
        List<Argument> words = new ArrayList<>();
        String[] signs = print(shown, leaf -> inWords(leaf, words)).split(GAP, -1);
        List<Argument> terms = new ArrayList<>();
        for (int place = 0; place < signs.length; place++) {
            if (!signs[place].isEmpty()) {
                terms.add(Argument.of(signs[place], ""));
            }
            if (place < words.size()) {
                terms.add(words.get(place));
            }
        }
        Message meaning = Message.of("formula", "{terms}", Argument.terms(terms));
        List<Line.Rule> rules = rows(shown)
                .map(row -> new Line.Rule(row.id(), requireNonNullElse(row.row().name(), row.id())))
                .distinct()
                .toList();
        return new Line(name, amount, meaning.text(), print(shown, this::inNumbers), rules, meaning, unit, state, null);
    }

    private static String print(Expression shown, Function<Expression, String> leaves) {
        return Printer.print(shown, new Printer.Notation() {
            @Override
            public String leaf(Expression leaf) {
                return leaves.apply(leaf);
            }

            @Override
            public String symbol(Operation operation) {
                return switch (operation) {
                    case MULTIPLY -> " × ";
                    case MIN, MAX -> operation.symbol().toLowerCase(Locale.ROOT);
                    case NEGATE, POWER -> operation.symbol();
                    default -> operation.isFunction() ? operation.symbol() : " " + operation.symbol() + " ";
                };
            }

            @Override
            public String separator() {
                return ", ";
            }
        });
    }

    /** A lookup in a branch that was not taken may have no figure, and a name there no value. */
    private String inNumbers(Expression leaf) {
        if (leaf instanceof Expression.Text text) {
            return '"' + text.text() + '"';
        }
        try {
            double value = value(leaf);
            return Double.isNaN(value) ? "?" : Line.number(value);
        } catch (LookupRows.Miss | Refusal unreached) {
            return "?";
        }
    }

    private String inWords(Expression leaf, List<Argument> words) {
        if (leaf instanceof Expression.Look look) {
            words.add(Argument.of(look.lookup().name(), ""));
            return look.arguments().stream()
                    .map(key -> print(key, part -> inWords(part, words)))
                    .collect(Collectors.joining(", ", GAP + "(", ")"));
        }
        words.add(word(leaf));
        return GAP;
    }

    private Argument word(Expression leaf) {
        if (leaf instanceof Expression.Given given) {
            PlacedRow<?> row = given.row();
            if (row != null && given.words().equals(row.id())) {
                return Argument.field(given.words());
            }
            boolean usersOwn = given.path().startsWith("policy.attributes.")
                    || (row != null && given.words().equals(row.row().name()));
            return usersOwn ? Argument.of(given.words(), "") : Argument.phrase(given.words());
        } else if (leaf instanceof Expression.Text text) {
            return text.attribute() == null
                    ? Argument.of('"' + text.text() + '"', "")
                    : Attribute.inMessage(text.attribute());
        } else if (leaf instanceof Expression.Missing missing
                && missing.problem().field().startsWith("policy.attributes.")) {
            return Attribute.inMessage(missing.words());
        } else if (leaf instanceof Expression.Clock clock && isAttribute(requireNonNull(clock.words()))) {
            return Attribute.inMessage(requireNonNull(clock.words()));
        } else if (leaf instanceof Expression.Constant constant) {
            return Argument.of(constant.value(), "").writtenAs(Line.number(constant.value()));
        }
        return Argument.phrase(wordsOf(leaf));
    }

    /** A formula reads the policy's attributes as it does the clock, but by their names, which have no spaces. */
    private static boolean isAttribute(String words) {
        return !words.contains(" ") && !words.equals(Formulas.YEAR) && !words.equals(Formulas.MONTH);
    }

    private String wordsOf(Expression leaf) {
        if (leaf instanceof Variable variable) {
            return variable.wordsIn(state);
        } else if (leaf instanceof Expression.Earlier earlier) {
            return earlier.variable().wordsIn(state) + " brought forward";
        } else if (leaf instanceof Expression.Series series) {
            return series.words();
        } else if (leaf instanceof Expression.Clock clock) {
            return requireNonNull(clock.words());
        } else if (leaf instanceof Expression.Market market) {
            return market.fund() == Expression.Market.INTEREST
                    ? "the basis's interest for the step"
                    : "the basis's expected return for the step";
        }
        return ((Expression.Missing) leaf).words();
    }

    private Stream<PlacedRow<?>> rows(Expression part) {
        Stream<? extends PlacedRow<?>> own = Stream.empty();
        if (part instanceof Expression.Given given) {
            own = Stream.ofNullable(given.row());
        } else if (part instanceof Expression.Written written) {
            own = Stream.of(written.row());
        } else if (part instanceof Expression.Cited cited) {
            // What is carried forward holds the amounts of earlier years too.
            boolean carried = cited.figure() instanceof Variable variable && variable.opening() != null;
            own = cited.rows().stream()
                    .filter(row -> carried
                            ? row.row().span().first() <= year
                            : row.row().span().contains(year));
        }
        return Stream.concat(own, part.arguments().stream().flatMap(this::rows));
    }
}
