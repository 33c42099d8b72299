package org.dwiguna.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.dwiguna.engine.formula.Operation;
import org.dwiguna.engine.input.Cancellation;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.model.Program.Growth;
import org.dwiguna.engine.model.Vectors.Value;
import org.dwiguna.engine.product.LookupRows;
import org.jspecify.annotations.Nullable;

/** Goes through a model's steps as {@link Reference} does, but with the market unknown, and notes what is left to do. */
final class Compiler {
    private final Model model;
    private final Vectors vectors = new Vectors();

    /** By variable, in this step and the one before; null until it is asked for. */
    private @Nullable Value[] values = {};

    private @Nullable Value[] earlierValues = {};

    private int step;

    /** The user's formula that is being compiled, and why it fails if a scenario takes a branch with no answer. */
    private Expression.@Nullable Written within;

    private @Nullable Supplier<Refusal> failure;

    Compiler(Model model) {
        this.model = model;
    }

    Program compile(List<Expression> watched) {
        List<List<Program.Instruction>> steps = new ArrayList<>();
        List<List<Program.Line>> lines = new ArrayList<>();
        for (step = 0; step < model.steps(); step++) {
            Cancellation.check();
            earlierValues = values;
            values = new Value[model.variables().size()];
            for (int place = 0; place < model.events().size(); place++) {
                if (model.events().get(place) instanceof Model.Posting posting) {
                    post(place, posting);
                } else if (model.events().get(place) instanceof Model.Decrement decrement) {
                    keep(of(decrement.staying()));
                }
            }
            for (Variable variable : model.variables()) {
                if (variable.opening() != null) {
                    values[variable.place()] = vectors.shortened(of(variable));
                }
            }
            lines.add(watched.stream().map(figure -> vectors.line(of(figure))).toList());
            steps.add(vectors.endStep());
        }
        return new Program(steps, lines, vectors.columns());
    }

    private void post(int event, Model.Posting posting) {
        Value amount = of(posting.amount());
        if (amount.isZero()) {
            return;
        }
        Value growth = of(posting.growth());
        boolean ofTheStep = growth.equals(growthOf(Expression.Market.INTEREST));
        int varying = ofTheStep || growth.isLevel() ? Program.NONE : vectors.column(growth);
        Growth known = ofTheStep ? Growth.OF_THE_STEP : new Growth(false, growth.fixed(), null);
        // In one column, since each is posted to more than one account.
        Program.Line line = vectors.line(amount);
        vectors.tell(new int[] {line.column(), varying}, (run, none) -> {
            Growth carried = varying == Program.NONE ? known : new Growth(false, 1, run.column(varying));
            double level = line.fixed();
            if (run.isLevel(line.column())) {
                level += line.rate() * run.level(line.column());
            } else {
                run.block().post(event, line.rate(), run.column(line.column()), carried);
            }
            if (level != 0) {
                run.block().post(event, level, null, carried);
            }
        });
    }

    private void keep(Value share) {
        if (!share.isLevel()) {
            int shares = vectors.column(share);
            vectors.tell(new int[] {shares}, (run, none) -> {
                if (run.isLevel(shares)) {
                    run.block().keep(run.level(shares));
                } else {
                    run.block().keep(run.column(shares));
                }
            });
        } else if (share.fixed() != 1) {
            vectors.tell(new int[0], (run, none) -> run.block().keep(share.fixed()));
        }
    }

    private Value of(Expression expression) {
        if (expression instanceof Expression.Applied applied) {
            return applied(applied.operation(), applied.arguments());
        } else if (expression instanceof Variable variable) {
            Value known = values[variable.place()];
            if (known == null) {
                // The model's own rules guard their divisions, and users' formulas are checked where they stand.
                Expression.Written outer = within;
                within = null;
                Value found = of(variable.formula());
                within = outer;
                boolean doubtful = Double.isNaN(found.fixed());
                known = doubtful == found.doubtful() ? found : new Value(found.fixed(), found.terms(), doubtful);
                values[variable.place()] = known;
            }
            // No variable that a formula can read is ever below 0.
            return within == null ? known : vectors.notNegative(known);
        } else if (expression instanceof Expression.Constant constant) {
            return Value.of(constant.value());
        } else if (expression instanceof Expression.Given given) {
            return Value.of(given.value());
        } else if (expression instanceof Expression.Clock clock) {
            return Value.of(clock.byStep().applyAsDouble(step));
        } else if (expression instanceof Expression.Earlier earlier) {
            return step == 0
                    ? Value.of(requireNonNull(earlier.variable().opening()))
                    : requireNonNull(earlierValues[earlier.variable().place()]);
        } else if (expression instanceof Expression.Series series) {
            return Value.of(series.at(step, model.stepsPerYear()));
        } else if (expression instanceof Expression.Market market) {
            return vectors.apply(Operation.SUBTRACT, growthOf(market.fund()), Value.ONE);
        } else if (expression instanceof Expression.Written written) {
            return written(written);
        } else if (expression instanceof Expression.Look look) {
            return look(look);
        } else if (expression instanceof Expression.Cited cited) {
            return of(cited.figure());
        } else if (expression instanceof Expression.Drawn drawn) {
            return drawn(drawn);
        } else if (expression instanceof Expression.Text text) {
            return Value.of(text.code());
        }
        return failing(((Expression.Missing) expression)::refusal);
    }

    /** A copy, since the block's own array is filled again in the next step. */
    private Value growthOf(int fund) {
        return vectors.make(
                new Expression.Market(fund),
                List.of(),
                false,
                (run, out) -> System.arraycopy(run.block().growth(fund), 0, out, 0, out.length));
    }

    private Value applied(Operation operation, List<Expression> arguments) {
        if (operation == Operation.IF
                && within == null
                && arguments.get(1) instanceof Expression.Constant otherwise
                && arguments.get(2) instanceof Expression.Applied quotient
                && quotient.operation() == Operation.DIVIDE
                && arguments.get(0).equals(quotient.arguments().get(1).equalTo(0))) {
            // Expression.overOr, in one loop.
            Value divisor = of(quotient.arguments().get(1));
            if (!divisor.isLevel()) {
                return vectors.quotientOr(of(quotient.arguments().get(0)), divisor, otherwise.value());
            }
        }
        Value result = of(arguments.get(0));
        if (operation == Operation.IF) {
            if (result.isLevel()) {
                return Double.isNaN(result.fixed()) ? result : of(arguments.get(result.fixed() != 0 ? 1 : 2));
            }
            return vectors.choice(result, of(arguments.get(1)), of(arguments.get(2)));
        } else if (operation.isUnary()) {
            return vectors.apply(operation, result, Value.ZERO);
        }
        for (int next = 1; next < arguments.size(); next++) {
            result = vectors.apply(operation, result, of(arguments.get(next)));
        }
        return result;
    }

    private Value drawn(Expression.Drawn drawn) {
        List<Integer> columns =
                drawn.arguments().stream().map(this::of).map(vectors::column).toList();
        int now = step;
        return vectors.make(new Object(), columns, false, (run, out) -> {
            double[][] arguments = columns.stream().map(run::column).toArray(double[][]::new);
            double[] ofScenario = new double[arguments.length];
            for (int scenario = 0; scenario < out.length; scenario++) {
                for (int place = 0; place < arguments.length; place++) {
                    ofScenario[place] = arguments[place][scenario];
                }
                out[scenario] = drawn.sampler().draw(run.block().scenario(scenario), now, ofScenario);
            }
        });
    }

    private Value look(Expression.Look look) {
        List<Value> keys = look.arguments().stream().map(this::of).toList();
        if (keys.stream().allMatch(Value::isLevel)) {
            try {
                return Value.of(
                        look.figure(keys.stream().mapToDouble(Value::fixed).toArray()));
            } catch (LookupRows.Miss miss) {
                Expression.Written written = requireNonNull(within);
                int year = model.year(step);
                return failing(() -> written.refusal(year, miss.said()));
            }
        }
        List<Integer> columns = keys.stream().map(vectors::column).toList();
        return vectors.make(List.of(look.lookup().name(), columns), columns, true, (run, out) -> {
            double[] ofScenario = new double[columns.size()];
            for (int index = 0; index < out.length; index++) {
                int scenario = index;
                Arrays.setAll(ofScenario, key -> run.column(columns.get(key))[scenario]);
                try {
                    out[scenario] = look.figure(ofScenario);
                } catch (LookupRows.Miss miss) {
                    out[scenario] = Double.NaN;
                    run.misses().put(scenario, miss.said());
                }
            }
        });
    }

    /** Within a formula, it is too soon to tell whether any scenario comes this way. */
    private Value failing(Supplier<Refusal> why) {
        if (within == null) {
            throw why.get();
        }
        failure = why;
        return Value.of(Double.NaN);
    }

    private Value written(Expression.Written written) {
        Value needed = of(written.needed());
        if (needed.isZero()) {
            return needed;
        }
        Expression.Written outer = within;
        Supplier<Refusal> outerFailure = failure;
        within = written;
        failure = null;
        Value value = of(written.formula());
        Supplier<Refusal> why = failure;
        within = outer;
        failure = outerFailure;
        if (value.isLevel() && written.accepts(value.fixed())) {
            return Value.of(written.withinRange(value.fixed()));
        }
        boolean unbounded = Double.isInfinite(written.least()) && Double.isInfinite(written.most());
        return unbounded && !value.doubtful() ? value : checked(written, value, needed, why);
    }

    private Value checked(Expression.Written written, Value value, Value needed, @Nullable Supplier<Refusal> why) {
        int figures = vectors.column(value);
        int flags = vectors.column(needed);
        int year = model.year(step);
        return vectors.make(new Object(), List.of(figures, flags), false, (run, out) -> {
            double[] given = run.column(figures);
            for (int scenario = 0; scenario < out.length; scenario++) {
                double figure = given[scenario];
                if (written.accepts(figure)) {
                    out[scenario] = written.withinRange(figure);
                } else if (run.column(flags)[scenario] == 0) {
                    out[scenario] = 0;
                } else {
                    Message miss = Double.isNaN(figure) ? run.misses().get(scenario) : null;
                    throw miss != null
                            ? written.refusal(year, miss)
                            : Double.isNaN(figure) && why != null ? why.get() : written.refusal(year, figure);
                }
            }
        });
    }
}
