package org.dwiguna.engine.lowering;

import static java.util.Objects.requireNonNull;
import static org.dwiguna.engine.model.Expression.ONE;
import static org.dwiguna.engine.model.Expression.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.dwiguna.engine.formula.Formula;
import org.dwiguna.engine.formula.Syntax;
import org.dwiguna.engine.formula.Vocabulary;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.model.Dependence;
import org.dwiguna.engine.model.Expression;
import org.dwiguna.engine.model.Unit;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.product.Lookup;
import org.dwiguna.engine.product.PlacedRow;
import org.jspecify.annotations.Nullable;

/** What users' formulas see at one point of the step. It lowers them to the same nodes as a row's fixed fields. */
final class Scope {
    /** The units at that point; {@code topUp} is the part in the top-up account, and {@code withdrawal} is about to leave. */
    record Holding(String when, Expression fund, Expression topUp, Expression withdrawn, Expression withdrawal) {
        static final Holding NONE = new Holding("", ZERO, ZERO, ZERO);

        Holding(String when, Expression fund, Expression topUp, Expression withdrawn) {
            this(when, fund, topUp, withdrawn, ZERO);
        }
    }

    private final Lowering terms;
    private final Expression yearlyQ;

    private final Holding holding;
    private final Expression needed;
    private final IntFunction<Expression> averageFund;
    private final Map<String, Expression> others;

    /** At issue, and wherever there are no units. */
    Scope(Lowering terms, Expression yearlyQ) {
        this(terms, yearlyQ, Holding.NONE, ONE, years -> ZERO, Map.of());
    }

    private Scope(
            Lowering terms,
            Expression yearlyQ,
            Holding holding,
            Expression needed,
            IntFunction<Expression> averageFund,
            Map<String, Expression> others) {
        this.terms = terms;
        this.others = others;
        this.yearlyQ = yearlyQ;

        this.holding = holding;
        this.needed = needed;
        this.averageFund = averageFund;
    }

    /** {@code inForce} is 1 where a policy is left to whom formulas apply. */
    Scope at(Holding other, Expression inForce) {
        return new Scope(terms, yearlyQ, other, inForce, averageFund, others);
    }

    Scope at(Holding other) {
        return at(other, needed);
    }

    Scope onlyWhere(Expression flag) {
        return at(holding, needed.times(flag));
    }

    Scope averaging(IntFunction<Expression> overYears) {
        return new Scope(terms, yearlyQ, holding, needed, overYears, others);
    }

    /** With the names that only one kind of formula has. */
    Scope knowing(Map<String, Expression> names) {
        return new Scope(terms, yearlyQ, holding, needed, averageFund, names);
    }

    Expression fund() {
        return holding.fund;
    }

    Expression premiumsPaid() {
        return terms.running.now(Running.PREMIUMS_PAID);
    }

    /** A row's formula as an amount that may be negative; 0 when the row has none. */
    Expression signedAmount(PlacedRow<?> placed) {
        return written(placed, Formulas.FORMULA, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** The same, but never below 0. */
    Expression amount(PlacedRow<?> placed) {
        return amount(placed, Formulas.FORMULA);
    }

    Expression amount(PlacedRow<?> placed, String field) {
        Expression amount = written(placed, field, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        return amount.arguments().stream().allMatch(Dependence::isNeverNegative) ? amount : ZERO.atLeast(amount);
    }

    /** A row's formula, which must keep to the range of the field that it stands for. */
    Expression rate(PlacedRow<?> placed, Quantity range) {
        return rate(placed, range.min(), range.max());
    }

    Expression rate(PlacedRow<?> placed, double least, double most) {
        return written(placed, Formulas.FORMULA, least, most);
    }

    private Expression written(PlacedRow<?> placed, String field, double least, double most) {
        Formula formula = terms.formulas.of(placed.row(), field);
        return formula == null
                ? ZERO
                : new Expression.Written(
                        lower(formula.tree(), placed, new ArrayList<>()), placed, field, least, most, needed);
    }

    /** {@code texts} gathers those that the formula holds, folded; a text's place among them is its code. */
    private Expression lower(Syntax part, PlacedRow<?> placed, List<String> texts) {
        List<Expression> arguments = part.arguments().stream()
                .map(argument -> lower(argument, placed, texts))
                .toList();
        if (part instanceof Syntax.Figure figure) {
            return Expression.of(figure.value());
        } else if (part instanceof Syntax.Text text) {
            return text(text.value(), null, texts);
        } else if (part instanceof Syntax.Applied applied) {
            return new Expression.Applied(applied.operation(), arguments);
        } else if (part instanceof Syntax.Call call) {
            if (call.name().equals(Vocabulary.AVERAGE_FUND)) {
                return averageFund.apply((int) ((Syntax.Figure) call.arguments().get(0)).value());
            } else if (call.name().equals(Vocabulary.CLAIMED)) {
                String rider = ((Syntax.Text) call.arguments().get(0)).value();
                boolean claimed = terms.state.claimed().contains(rider);
                return new Expression.Clock(rider + " claimed", step -> claimed ? 1 : 0);
            }
            Lookup lookup = terms.formulas.lookup(call.name());
            return new Expression.Look(
                    lookup, terms.contract.references().rowsOf(lookup), arguments, List.copyOf(texts));
        }
        String name = ((Syntax.Name) part).name();
        return terms.formulas.attribute(name) == null ? builtIn(name) : attribute(name, placed, texts);
    }

    private Expression builtIn(String name) {
        int age = terms.contract.policy().age();
        return switch (name) {
            case Formulas.YEAR -> new Expression.Clock("year", terms::year);
            case Formulas.MONTH -> new Expression.Clock("month", step -> (step + 1) * 12.0 / terms.stepsPerYear);
            case Formulas.ATTAINED_AGE -> new Expression.Clock("attained age", step -> age + terms.year(step) - 1);
            case Formulas.PREMIUMS_PAID -> premiumsPaid();
            case Formulas.Q -> yearlyQ;
            case Formulas.FUND -> holding.fund;
            case Formulas.TOP_UP_FUND -> holding.topUp;
            case Formulas.BASIC_FUND ->
                holding.topUp.is(0)
                        ? holding.fund
                        : terms.model.once(
                                "basicFund" + holding.when, Unit.MONEY, () -> holding.fund.minus(holding.topUp));
            case Formulas.WITHDRAWAL -> holding.withdrawal;
            case Formulas.WITHDRAWN -> holding.withdrawn;
            default -> requireNonNull(others.get(name), name);
        };
    }

    /** The policy's amounts and its declared numbers can be varied. The others decide its term, its tables and its rows. */
    private Expression attribute(String name, PlacedRow<?> placed, List<String> texts) {
        Contract contract = terms.contract;
        Object value = contract.attribute(name);
        String field = Attribute.fieldOf(name);
        boolean declared = field.startsWith("policy.attributes.");
        if (name.equals("sumAssured")) {
            return terms.sumAssured(placed);
        } else if (name.equals("premium")) {
            return terms.premium();
        } else if (name.equals("topUp")) {
            return terms.regularTopUp();
        } else if (value == null) {
            return terms.missing(field, name, placed);
        } else if (value instanceof String text) {
            return text(text, name, texts);
        }
        double number = value instanceof Boolean flag ? (flag ? 1 : 0) : (Double) value;
        return declared && value instanceof Double
                ? new Expression.Given(field, name, Unit.FACTOR, number, null)
                : new Expression.Clock(name, step -> number);
    }

    private static Expression text(String text, @Nullable String attribute, List<String> texts) {
        String folded = Attribute.folded(text);
        if (!texts.contains(folded)) {
            texts.add(folded);
        }
        return new Expression.Text(text, texts.indexOf(folded), attribute);
    }
}
