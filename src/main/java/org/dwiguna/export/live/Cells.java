package org.dwiguna.export.live;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.dwiguna.engine.economy.ReturnModel;
import org.dwiguna.engine.formula.Operation;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.lowering.PolicyModel;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Model;
import org.dwiguna.engine.model.Printer;
import org.dwiguna.engine.model.Unit;
import org.dwiguna.engine.model.Variable;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.FundReturn;
import org.dwiguna.engine.product.Interest;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.projection.Assumptions;
import org.jspecify.annotations.Nullable;

/** Writes a model's expressions as the formulas of one sheet. Each given number becomes an input of the book. */
final class Cells {
    private final Sheets sheets;
    private final Book book;
    private final @Nullable Assumptions assumptions;
    private final Model model;
    private final IntFunction<String> reserves;

    /** The variables that are 0 or 1 throughout, and so have no column. */
    private final Map<Variable, String> constants = new HashMap<>();

    private final Map<Integer, double[]> growthByFund = new HashMap<>();

    /** {@code reserves} gives the cell of the reserve that a surrender value is a multiple of, by row. */
    Cells(Sheets sheets, @Nullable Assumptions assumptions, Model model, IntFunction<String> reserves) {
        this.sheets = sheets;
        this.assumptions = assumptions;
        this.model = model;
        this.reserves = reserves;
        book = sheets.book();
    }

    /** The formula of a figure that reads only the policy as at issue. */
    static String atIssue(Book book, Expression figure) {
        return new Cells(new Sheets(book, "NA()", "", false), null, new Model.Builder().build(1, 1), t -> "NA()")
                .of(figure);
    }

    static Format format(Unit unit) {
        return switch (unit) {
            case MONEY -> Format.MONEY;
            case RATE -> Format.PERCENT;
            case FACTOR -> Format.FACTOR;
            case FLAG -> Format.WHOLE;
        };
    }

    static String number(double value) {
        String digits = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        return value < 0 ? "(" + digits + ")" : digits;
    }

    /** Gives a variable its column. */
    void add(Grid grid, Variable variable, String heading) {
        Double opening = variable.opening();
        IntFunction<String> formula = t -> t == 0 ? number(requireNonNull(opening)) : of(variable.formula(), t);
        String cell = opening == null
                ? grid.bySteps(variable.name(), heading, format(variable.unit()), formula)
                : grid.fromIssue(variable.name(), heading, format(variable.unit()), formula);
        if (cell.equals(FormulaText.ZERO) || cell.equals(FormulaText.ONE)) {
            constants.put(variable, cell);
        }
    }

    /** The formula in row t, which holds the step that ends at t. */
    String of(Expression figure, int t) {
        return print(numeric(Printer.inStep(withConstants(figure), t - 1, null)), t);
    }

    /** The same for a figure whose formula is one for all rows. */
    String of(Expression figure) {
        return of(figure, 1);
    }

    private Expression withConstants(Expression part) {
        String constant = part instanceof Variable variable ? constants.get(variable) : null;
        if (constant != null) {
            return Expression.of(Double.parseDouble(constant));
        } else if (part instanceof Expression.Cited cited) {
            return withConstants(cited.figure());
        }
        return part instanceof Expression.Applied applied
                ? new Expression.Applied(
                        applied.operation(),
                        applied.arguments().stream().map(this::withConstants).toList())
                : part;
    }

    /** A spreadsheet's TRUE is not equal to 1, so a flag is made a number wherever it is not a condition. */
    private static Expression numeric(Expression part) {
        Expression inner = conditions(part);
        return inner instanceof Expression.Applied applied
                        && applied.operation().givesFlag()
                ? Expression.apply(Operation.IF, inner, Expression.ONE, Expression.ZERO)
                : inner;
    }

    private static Expression conditions(Expression part) {
        if (part instanceof Expression.Written written) {
            return new Expression.Written(
                    numeric(written.formula()),
                    written.row(),
                    written.field(),
                    written.least(),
                    written.most(),
                    written.needed());
        }
        if (!(part instanceof Expression.Applied applied)) {
            return part;
        }
        Operation operation = applied.operation();
        List<Expression> arguments = new ArrayList<>();
        for (Expression argument : applied.arguments()) {
            boolean isCondition =
                    operation == Operation.IF ? arguments.isEmpty() : operation.givesFlag() && operation.isFunction();
            arguments.add(isCondition ? conditions(argument) : numeric(argument));
        }
        return new Expression.Applied(operation, arguments);
    }

    private String print(Expression figure, int t) {
        return Printer.print(figure, new Printer.Notation() {
            @Override
            public String leaf(Expression leaf) {
                return Cells.this.leaf(leaf, t);
            }

            @Override
            public String symbol(Operation operation) {
                return operation.symbol();
            }

            @Override
            public String separator() {
                return ",";
            }

            /** An error where nobody is left would spread to every total. */
            @Override
            public @Nullable String written(Expression.Written written) {
                String needed = of(written.needed(), t);
                return needed.equals(FormulaText.ONE) || !canFail(written.formula())
                        ? null
                        : "IF(" + needed + "=0,0," + print(written.formula(), t) + ")";
            }
        });
    }

    private static boolean canFail(Expression part) {
        return part instanceof Expression.Look
                || part instanceof Expression.Missing
                || (part instanceof Expression.Applied applied
                        && applied.operation().canFail())
                || part.arguments().stream().anyMatch(Cells::canFail);
    }

    private String leaf(Expression leaf, int t) {
        int step = t - 1;
        if (leaf instanceof Variable variable) {
            return constants.getOrDefault(variable, "{" + variable.name() + "}");
        } else if (leaf instanceof Expression.Earlier earlier) {
            return "{" + earlier.variable().name() + "<}";
        } else if (leaf instanceof Expression.Constant constant) {
            return number(constant.value());
        } else if (leaf instanceof Expression.Clock clock) {
            return number(clock.byStep().applyAsDouble(step));
        } else if (leaf instanceof Expression.Given given) {
            return input(given);
        } else if (leaf instanceof Expression.Series series) {
            return series.key().equals(PolicyModel.RESERVE)
                    ? reserves.apply(t)
                    : book.yearlyInput(
                            series.key(),
                            Headings.of(series.words()),
                            format(series.unit()),
                            model.year(step),
                            series.at(step, model.stepsPerYear()));
        } else if (leaf instanceof Expression.Market market) {
            return earned(market.fund(), t);
        } else if (leaf instanceof Expression.Look look) {
            return book.lookups().figure(look, step, key -> print(numeric(key), t));
        } else if (leaf instanceof Expression.Text text) {
            // A text is fixed for the policy, so one with marks that a formula could misread goes by its number.
            String folded = Attribute.folded(text.text());
            return '"' + (folded.matches("[a-z0-9 _-]{0,60}") ? folded : "#" + text.code()) + '"';
        }
        return "NA()";
    }

    private String input(Expression.Given given) {
        String path = given.path();
        PlacedRow<?> row = given.row();
        Format format = format(given.unit());
        if (row != null) {
            return book.input(row, path.substring(row.id().length() + 1), format, given.value());
        } else if (path.equals(PolicyModel.PREMIUM)) {
            return sheets.premium();
        } else if (path.startsWith("bases.")) {
            return book.input(
                    requireNonNull(assumptions).written(),
                    path.substring(path.lastIndexOf('.') + 1),
                    format,
                    given.value());
        }
        String field = path.substring("policy.".length());
        String name = field.startsWith("funds[")
                ? "share_" + (Integer.parseInt(field.replaceAll("\\D", "")) + 1)
                : field.replace('.', '_');
        return book.input(Book.POLICY, Headings.of(given.words()), name, format, given.value());
    }

    /** One input where a yearly rate holds throughout, and otherwise one for each year or, failing that, each month. */
    private String earned(int fund, int t) {
        Assumptions assumptions = requireNonNull(this.assumptions);
        int perYear = model.stepsPerYear();
        boolean interest = fund == Expression.Market.INTEREST;
        List<ReturnModel> funds =
                interest ? List.of() : requireNonNull(assumptions.market()).funds();
        double[] growth = growthByFund.computeIfAbsent(
                fund,
                unseen -> interest
                        ? assumptions.interest().expectedGrowth(model.steps(), perYear)
                        : funds.get(fund).expectedGrowth(model.steps(), perYear));
        String field = interest ? "interest" : "fundReturn" + (funds.size() == 1 ? "" : "_" + (fund + 1));
        String basis = Wording.of(assumptions.written());
        String heading = Headings.inWords(field) + ", " + basis + " basis (values from its model)";
        double rate = StrictMath.pow(growth[t - 1], perYear) - 1;
        String yearly;
        if (isLevel(growth, growth.length)) {
            Object written = interest
                    ? assumptions.basis().interest()
                    : assumptions.basis().fundReturn();
            double level = written instanceof Interest.Level one
                    ? one.rate()
                    : written instanceof FundReturn.Level one ? one.rate() : StrictMath.pow(growth[0], perYear) - 1;
            yearly = book.input(assumptions.written(), field, Format.PERCENT, level);
        } else if (isLevel(growth, perYear)) {
            yearly = book.yearlyInput(basis + "_" + field, heading, Format.PERCENT, model.year(t - 1), rate);
        } else {
            yearly = book.monthlyInput(basis + "_" + field, heading + ", as a yearly rate", Format.PERCENT, t, rate);
        }
        return perYear == 1 ? yearly : "((1+" + yearly + ")^(1/" + perYear + ")-1)";
    }

    /** Whether the growth is the same, but for rounding, within each run of so many steps. */
    private static boolean isLevel(double[] growth, int steps) {
        for (int step = 0; step < growth.length; step++) {
            if (Math.abs(growth[step] - growth[step - step % steps]) > 1e-15) {
                return false;
            }
        }
        return true;
    }
}
