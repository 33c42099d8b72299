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
import org.dwiguna.engine.model.Program.Call;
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

    private static final Term NO_TERM = new Term(0, NONE, null);
    private static final Line NO_LINE = new Line(0, 0, NONE);

    /** A product's rate is kept apart from its column only within this factor of 1, or steps could drive both out of range. */
    private static final double WIDEST_RATE = 1e50;

    /** A multiple of a column, and the terms of later columns. */
    record Term(double rate, int column, @Nullable Term next) {}

    /**
     * {@code fixed} plus its terms, in each scenario.
     *
     * @param doubtful whether it may be NaN in some of them
     */
    record Value(double fixed, @Nullable Term terms, boolean doubtful) {
        static final Value ZERO = new Value(0, null, false);
        static final Value ONE = new Value(1, null, false);

        static Value of(double level) {
            return level == 0 ? ZERO : level == 1 ? ONE : new Value(level, null, Double.isNaN(level));
        }

        static Value of(double rate, int column, boolean doubtful) {
            return new Value(0, new Term(rate, column, null), doubtful);
        }

        boolean isZero() {
            return fixed == 0 && terms == null;
        }

        boolean isLevel() {
            return terms == null;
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
    void tell(int[] reads, Action action) {
        instructions.add(new Instruction(NONE, reads, null, action));
    }

    /** The column that an action writes. Equal recipes must give equal columns. */
    Value make(Object recipe, List<Integer> reads, boolean doubtful, Action action) {
        int column = made.computeIfAbsent(recipe, unseen -> {
            instructions.add(new Instruction(
                    columns, reads.stream().mapToInt(read -> read).toArray(), null, action));
            return columns++;
        });
        return Value.of(1, column, doubtful);
    }

    private int make(Call call) {
        Integer known = made.putIfAbsent(call, columns);
        if (known != null) {
            return known;
        }
        instructions.add(new Instruction(columns, new int[] {call.w(), call.x(), call.y(), call.z()}, call, null));
        return columns++;
    }

    /** Of two lines, with a third column and a fifth figure for the loops that read them. */
    private int make(Loop loop, Line first, Line second, int y, double e) {
        return make(new Call(
                loop,
                first.column(),
                second.column(),
                y,
                NONE,
                first.fixed(),
                first.rate(),
                second.fixed(),
                second.rate(),
                e));
    }

    /** Notes that a figure is never below 0, and gives it back. */
    Value notNegative(Value value) {
        Term term = value.terms;
        if (value.fixed == 0 && term != null && term.next == null && term.rate > 0) {
            notNegative.set(term.column);
        }
        return value;
    }

    /** {@code a} over {@code b}, or a level figure where that is 0. */
    Value quotientOr(Value a, Value b, double otherwise) {
        boolean doubtful = a.doubtful || b.doubtful;
        if (a.isZero() && otherwise == 0 && !doubtful) {
            return a;
        }
        Loop loop = doubtful ? Loop.CAREFUL_QUOTIENT_OR : Loop.QUOTIENT_OR;
        return Value.of(1, make(loop, line(a), line(b), NONE, otherwise), doubtful);
    }

    /** The same figure, with one column at most. A sum and its opposite share theirs. */
    Value shortened(Value value) {
        Term w = value.terms;
        if (w == null || w.next == null) {
            return value;
        }
        Term x = w.next;
        Term y = x.next == null ? NO_TERM : x.next;
        Term z = y.next == null ? NO_TERM : y.next;
        Loop loop = x.next == null ? Loop.SUM_OF_TWO : y.next == null ? Loop.SUM_OF_THREE : Loop.SUM_OF_FOUR;
        double sign = Math.copySign(1, w.rate);
        int sum = make(new Call(
                loop,
                w.column,
                x.column,
                y.column,
                z.column,
                sign * value.fixed + 0.0,
                sign * w.rate,
                sign * x.rate,
                sign * y.rate + 0.0,
                sign * z.rate + 0.0));
        return shortened(new Value(0, merged(z.next, new Term(sign, sum, null), value.doubtful), value.doubtful));
    }

    Line line(Value value) {
        Value one = shortened(value);
        return one.terms == null ? new Line(one.fixed, 0, NONE) : new Line(one.fixed, one.terms.rate, one.terms.column);
    }

    /** A column that holds the figure itself. */
    int column(Value value) {
        Line line = line(value);
        return line.fixed() == 0 && line.rate() == 1 ? line.column() : make(Loop.LINE, line, NO_LINE, NONE, 0);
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
        boolean doubtful = then.doubtful || otherwise.doubtful;
        if (!doubtful && otherwise.isZero()) {
            return times(flag, then);
        } else if (!doubtful && then.isZero()) {
            return times(not(flag), otherwise);
        }
        Loop loop = doubtful ? Loop.CAREFUL_CHOICE : Loop.CHOICE;
        return Value.of(1, make(loop, line(then), line(otherwise), column(flag), 0), doubtful || flag.doubtful);
    }

    private Value plus(Value a, Value b) {
        boolean doubtful = a.doubtful || b.doubtful;
        Value sum = new Value(a.fixed + b.fixed, merged(a.terms, b.terms, doubtful), doubtful);
        int count = 0;
        for (Term term = sum.terms; term != null; term = term.next) {
            count++;
        }
        return count > MOST_TERMS ? shortened(sum) : sum;
    }

    /** Terms that cancel are dropped, unless they are doubtful: NaN times 0 is still NaN. */
    private static @Nullable Term merged(@Nullable Term a, @Nullable Term b, boolean doubtful) {
        if (a == null || b == null) {
            return a == null ? b : a;
        } else if (a.column != b.column) {
            return a.column < b.column
                    ? new Term(a.rate, a.column, merged(a.next, b, doubtful))
                    : new Term(b.rate, b.column, merged(a, b.next, doubtful));
        }
        Term rest = merged(a.next, b.next, doubtful);
        return a.rate + b.rate == 0 && !doubtful ? rest : new Term(a.rate + b.rate, a.column, rest);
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
        return new Value(
                value.fixed * factor + 0.0, scaled(value.terms, factor), value.doubtful || Double.isNaN(factor));
    }

    private static @Nullable Term scaled(@Nullable Term term, double factor) {
        return term == null ? null : new Term(term.rate * factor, term.column, scaled(term.next, factor));
    }

    /** Level factors stay outside the loop, so that a share times a fund is worked out once for all the rates on it. */
    private Value times(Value a, Value b) {
        if (a.isLevel() || b.isLevel()) {
            return a.isLevel() ? scaled(b, a.fixed) : scaled(a, b.fixed);
        }
        Line x = line(a);
        Line y = line(b);
        double rate = factorOf(x) * factorOf(y);
        boolean apart = Math.abs(rate) < WIDEST_RATE && Math.abs(rate) > 1 / WIDEST_RATE;
        int product = apart
                ? make(Loop.PRODUCT, over(x, factorOf(x)), over(y, factorOf(y)), NONE, 0)
                : make(Loop.PRODUCT, x, y, NONE, 0);
        return Value.of(apart ? rate : 1, product, a.doubtful || b.doubtful);
    }

    /** What divides a line exactly: it is then a column, or 1 less than a column, as the opposite of a flag is. */
    private static double factorOf(Line line) {
        return line.fixed() == 0 || line.fixed() == -line.rate() ? line.rate() : 1;
    }

    private static Line over(Line line, double factor) {
        return new Line(line.fixed() / factor + 0.0, line.rate() / factor, line.column());
    }

    private Value greater(Value a, Value b) {
        if (!a.isZero() && !b.isZero()) {
            return loop(Loop.GREATER, a, b);
        }
        Value other = a.isLevel() ? b : a;
        boolean needsFloor = !(other.fixed >= 0);
        for (Term term = other.terms; term != null; term = term.next) {
            needsFloor |= !(term.rate >= 0 && notNegative.get(term.column));
        }
        return needsFloor ? notNegative(loop(Loop.POSITIVE_PART, other, Value.ZERO)) : other;
    }

    private Value isPositive(Value value) {
        return value.isLevel()
                ? Value.of(Operation.GREATER.apply(value.fixed, 0))
                : loop(Loop.IS_POSITIVE, value, Value.ZERO);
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

    private Value loop(Loop loop, Value a, Value b) {
        return Value.of(1, make(loop, line(a), line(b), NONE, 0), a.doubtful || b.doubtful);
    }
}
