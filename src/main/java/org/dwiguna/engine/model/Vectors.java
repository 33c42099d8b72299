package org.dwiguna.engine.model;

import static org.dwiguna.engine.model.Program.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dwiguna.engine.formula.Operation;
import org.dwiguna.engine.model.Program.Action;
import org.dwiguna.engine.model.Program.Instruction;
import org.dwiguna.engine.model.Program.Line;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on figures that differ by scenario, as instructions. Sums and level multiples are only noted, so most of a
 * step costs no loop: a death benefit of the sum assured plus the fund, less the fund, is found to be level.
 */
final class Vectors {
    /** A sum with more columns is added up into one. */
    private static final int MOST_TERMS = 3;

    /** By the number of terms, from two. */
    private static final List<Loop> SUMS = List.of(Loop.SUM_OF_TWO, Loop.SUM_OF_THREE, Loop.SUM_OF_FOUR);

    private static final double[] NO_FIGURES = {};

    record Term(double rate, int column) {}

    /**
     * {@code fixed} plus its terms, in each scenario.
     *
     * @param doubtful whether it may be NaN in some of them
     */
    record Value(double fixed, List<Term> terms, boolean doubtful) {
        static final Value ZERO = of(0);
        static final Value ONE = of(1);

        static Value of(double level) {
            return new Value(level + 0.0, List.of(), Double.isNaN(level));
        }

        boolean isZero() {
            return fixed == 0 && terms.isEmpty();
        }

        boolean isLevel() {
            return terms.isEmpty();
        }
    }

    /** A loop with all that it reads, which is equal to another only if they give equal columns. */
    @SuppressWarnings("ArrayRecordComponent") // They are compared by their contents.
    private record Call(Loop loop, int[] columns, double[] figures) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Call call
                    && loop == call.loop
                    && Arrays.equals(columns, call.columns)
                    && Arrays.equals(figures, call.figures);
        }

        @Override
        public int hashCode() {
            return 31 * Arrays.hashCode(columns) + Arrays.hashCode(figures);
        }
    }

    /** The columns of this step by how they were made, so that none is made twice. */
    private final Map<Object, Integer> made = new HashMap<>();

    private List<Instruction> instructions = new ArrayList<>();
    private int columns;

    /** The columns that are known never to be below 0, so that a floor on them costs no loop. */
    private final BitSet notNegative = new BitSet();

    int columns() {
        return columns;
    }

    /** The step's instructions. Those that follow belong to the next. */
    List<Instruction> endStep() {
        List<Instruction> ofStep = instructions;
        instructions = new ArrayList<>();
        made.clear();
        return ofStep;
    }

    /** Adds an instruction that writes no column. */
    void tell(List<Integer> reads, Action action) {
        instructions.add(new Instruction(NONE, unboxed(reads), null, NO_FIGURES, action));
    }

    /** The column that an action writes. Equal recipes must give equal columns. */
    Value make(Object recipe, List<Integer> reads, boolean doubtful, Action action) {
        int column = made.computeIfAbsent(recipe, unseen -> {
            instructions.add(new Instruction(columns, unboxed(reads), null, NO_FIGURES, action));
            return columns++;
        });
        return new Value(0, List.of(new Term(1, column)), doubtful);
    }

    private Value make(Loop loop, boolean doubtful, int[] reads, double... figures) {
        Integer column = made.putIfAbsent(new Call(loop, reads, figures), columns);
        if (column == null) {
            instructions.add(new Instruction(columns, reads, loop, figures, null));
            column = columns++;
        }
        return new Value(0, List.of(new Term(1, column)), doubtful);
    }

    private static int[] unboxed(List<Integer> columns) {
        int[] array = new int[columns.size()];
        Arrays.setAll(array, columns::get);
        return array;
    }

    /** Notes that a figure is never below 0, and gives it back. */
    Value notNegative(Value value) {
        if (value.fixed == 0 && value.terms.size() == 1 && value.terms.get(0).rate > 0) {
            notNegative.set(value.terms.get(0).column);
        }
        return value;
    }

    /** {@code a} over {@code b}, or a level figure where that is 0. */
    Value quotientOr(Value a, Value b, double otherwise) {
        boolean doubtful = a.doubtful || b.doubtful;
        return make(
                doubtful ? Loop.CAREFUL_QUOTIENT_OR : Loop.QUOTIENT_OR,
                doubtful,
                new int[] {column(a), column(b)},
                otherwise);
    }

    /** The same figure, with one column at most. */
    Value shortened(Value value) {
        List<Term> terms = value.terms;
        if (terms.size() <= 1) {
            return value;
        }
        int[] reads = new int[Math.min(Loop.COLUMNS, terms.size())];
        double[] figures = new double[reads.length + 1];
        figures[0] = value.fixed;
        for (int place = 0; place < reads.length; place++) {
            reads[place] = terms.get(place).column;
            figures[place + 1] = terms.get(place).rate;
        }
        Value sum = make(SUMS.get(reads.length - 2), value.doubtful, reads, figures);
        if (reads.length == terms.size()) {
            return sum;
        }
        List<Term> rest = new ArrayList<>(sum.terms);
        rest.addAll(terms.subList(reads.length, terms.size()));
        return shortened(new Value(0, rest, value.doubtful));
    }

    Line line(Value value) {
        Value one = shortened(value);
        return one.isLevel()
                ? new Line(one.fixed, 0, NONE)
                : new Line(one.fixed, one.terms.get(0).rate, one.terms.get(0).column);
    }

    /** A column that holds the figure itself. */
    int column(Value value) {
        Line line = line(value);
        return line.fixed() == 0 && line.rate() == 1
                ? line.column()
                : loop(Loop.LINE, value).terms.get(0).column;
    }

    /** An operation of one argument ignores {@code b}. */
    Value apply(Operation operation, Value a, Value b) {
        if (a.isLevel() && b.isLevel()) {
            return Value.of(operation.apply(a.fixed, b.fixed));
        }
        return switch (operation) {
            case ADD -> plus(a, b);
            case SUBTRACT -> minus(a, b);
            case NEGATE -> scaled(a, -1);
            case MULTIPLY, AND -> times(a, b);
            case DIVIDE -> b.isLevel() && b.fixed != 0 ? scaled(a, 1 / b.fixed) : doubted(loop(Loop.QUOTIENT, a, b));
            case MAX -> greater(a, b);
            case MIN -> scaled(greater(scaled(a, -1), scaled(b, -1)), -1);
            case ABS -> greater(a, scaled(a, -1));
            case GREATER -> isPositive(minus(a, b));
            case LESS -> isPositive(minus(b, a));
            case AT_LEAST -> not(isPositive(minus(b, a)));
            case AT_MOST -> not(isPositive(minus(a, b)));
            case UNEQUAL -> differ(a, b);
            case EQUAL -> not(differ(a, b));
            case NOT -> not(a);
            case OR -> not(times(not(a), not(b)));
            case POWER -> b.isLevel() && Math.abs(b.fixed) <= 1 ? root(a, b.fixed) : oneByOne(operation, a, b);
            case EXP, LN, ROUND, ROUNDUP, ROUNDDOWN, IF -> oneByOne(operation, a, b);
        };
    }

    /** Both branches are worked out, and each scenario takes its own. */
    Value choice(Value flag, Value then, Value otherwise) {
        int chosen = column(flag);
        if (then.doubtful || otherwise.doubtful) {
            return make(Loop.CAREFUL_CHOICE, true, new int[] {column(then), column(otherwise), chosen});
        } else if (otherwise.isZero()) {
            return times(flag, then);
        } else if (then.isZero()) {
            return times(not(flag), otherwise);
        }
        Line x = line(then);
        Line y = line(otherwise);
        return make(
                Loop.CHOICE,
                flag.doubtful,
                new int[] {x.column(), y.column(), chosen},
                x.fixed(),
                x.rate(),
                y.fixed(),
                y.rate());
    }

    private Value plus(Value a, Value b) {
        boolean doubtful = a.doubtful || b.doubtful;
        if (a.isLevel() || b.isLevel()) {
            return new Value(a.fixed + b.fixed, a.isLevel() ? b.terms : a.terms, doubtful);
        }
        List<Term> terms = new ArrayList<>(a.terms);
        for (Term term : b.terms) {
            int place = 0;
            while (place < terms.size() && terms.get(place).column != term.column) {
                place++;
            }
            if (place == terms.size()) {
                terms.add(term);
            } else {
                terms.set(place, new Term(terms.get(place).rate + term.rate, term.column));
            }
        }
        // NaN times 0 is still NaN.
        terms.removeIf(term -> term.rate == 0 && !doubtful);
        Value sum = new Value(a.fixed + b.fixed, terms, doubtful);
        return terms.size() > MOST_TERMS ? shortened(sum) : sum;
    }

    private Value minus(Value a, Value b) {
        return plus(a, scaled(b, -1));
    }

    private static Value scaled(Value value, double factor) {
        if (factor == 1) {
            return value;
        }
        if (factor == 0 && !value.doubtful) {
            return Value.ZERO;
        }
        Term[] terms = new Term[value.terms.size()];
        Arrays.setAll(terms, place -> new Term(value.terms.get(place).rate * factor, value.terms.get(place).column));
        return new Value(value.fixed * factor + 0.0, List.of(terms), value.doubtful || Double.isNaN(factor));
    }

    private Value times(Value a, Value b) {
        return a.isLevel() ? scaled(b, a.fixed) : b.isLevel() ? scaled(a, b.fixed) : loop(Loop.PRODUCT, a, b);
    }

    private Value greater(Value a, Value b) {
        if (!a.isZero() && !b.isZero()) {
            return loop(Loop.GREATER, a, b);
        }
        Value other = a.isLevel() ? b : a;
        return other.fixed >= 0 && other.terms.stream().allMatch(term -> term.rate >= 0 && notNegative.get(term.column))
                ? other
                : notNegative(loop(Loop.POSITIVE_PART, other));
    }

    private Value isPositive(Value value) {
        return value.isLevel() ? Value.of(Operation.GREATER.apply(value.fixed, 0)) : loop(Loop.IS_POSITIVE, value);
    }

    private Value differ(Value a, Value b) {
        return plus(isPositive(minus(a, b)), isPositive(minus(b, a)));
    }

    private Value not(Value flag) {
        return minus(Value.ONE, flag);
    }

    private Value root(Value base, double power) {
        int x = column(base);
        return make(
                List.of("root", x, power),
                List.of(x),
                true,
                (run, out) -> Loop.root(run.column(x), power, run.spare(0), run.spare(1), out));
    }

    private Value oneByOne(Operation operation, Value a, Value b) {
        int x = column(a);
        int y = column(b);
        return make(List.of(operation, x, y), List.of(x, y), true, (run, out) -> {
            double[] left = run.column(x);
            double[] right = run.column(y);
            Arrays.setAll(out, scenario -> operation.apply(left[scenario], right[scenario]));
        });
    }

    private static Value doubted(Value value) {
        return new Value(value.fixed, value.terms, true);
    }

    private Value loop(Loop loop, Value value) {
        Line x = line(value);
        return make(loop, value.doubtful, new int[] {x.column()}, x.fixed(), x.rate());
    }

    private Value loop(Loop loop, Value a, Value b) {
        Line x = line(a);
        Line y = line(b);
        return make(
                loop,
                a.doubtful || b.doubtful,
                new int[] {x.column(), y.column()},
                x.fixed(),
                x.rate(),
                y.fixed(),
                y.rate());
    }
}
