package org.dwiguna.analysis;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.dwiguna.analysis.edits.Phrases;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.formula.Formula;
import org.dwiguna.engine.input.Argument;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Spelled;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.References;
import org.jspecify.annotations.Nullable;

/**
 * A shock moves one {@code input} or one {@code field}, by either {@code times} or {@code plus}.
 *
 * @param name The result shows the shock under this name. By default it is named for what it does.
 * @param input This assumption moves as a whole, on the basis that the measure reads. Interest and fund return take
 *     only a sum, lapses and volatility take either, and the others take only a factor.
 * @param field The amount at this path in the definition moves, such as {@code charges[0].ofFund}. Rows count from 0.
 * @param times The input is multiplied by this, so 1.1 raises it by a tenth.
 * @param plus This is added to the input, in its own unit, so 0.01 raises a rate by one point. It may be negative.
 */
public record Shock(
        @Nullable String name,
        @Nullable Input input,
        @Nullable String field,
        @Is(Quantity.MULTIPLE) @Nullable Double times,
        @Nullable Double plus)
        implements Checked {
    /** The assumptions that can be moved as a whole. */
    public enum Input {
        MORTALITY,
        LAPSES,
        EXPENSES,
        INTEREST,
        @Spelled("fundReturn")
        FUND_RETURN,
        VOLATILITY,
        /** The expense rows of that category, which a shock to expenses leaves alone. */
        COMMISSION,
        /** Of riders, and of moves out of the first state, other than those that only stop the premiums. */
        INCIDENCE
    }

    static final List<Shock> STANDARD = List.of(
            scaled(Input.MORTALITY, 1.1), scaled(Input.MORTALITY, 0.9),
            scaled(Input.LAPSES, 1.1), scaled(Input.LAPSES, 0.9),
            scaled(Input.EXPENSES, 1.1), scaled(Input.EXPENSES, 0.9),
            shifted(Input.INTEREST, 0.01), shifted(Input.INTEREST, -0.01),
            shifted(Input.FUND_RETURN, 0.01), shifted(Input.FUND_RETURN, -0.01),
            scaled(Input.VOLATILITY, 1.25), scaled(Input.VOLATILITY, 0.75));

    /** Standard too, for a product with riders or states. */
    static final List<Shock> OF_INCIDENCE = List.of(scaled(Input.INCIDENCE, 1.1), scaled(Input.INCIDENCE, 0.9));

    private static Shock scaled(Input input, double times) {
        return new Shock(null, input, null, times, null);
    }

    private static Shock shifted(Input input, double plus) {
        return new Shock(null, input, null, null, plus);
    }

    @Override
    public void check(Problems problems) {
        problems.addIf(
                (input == null) == (field == null),
                "",
                Message.of("shock.input-or-field", "needs either an input or a field"));
        problems.addIf(
                (times == null) == (plus == null), "", Message.of("shock.times-or-plus", "needs either times or plus"));
        if (input == Input.INTEREST || input == Input.FUND_RETURN) {
            problems.forbid(
                    times, "times", Message.of("shock.needs-plus", "does not apply to {input}: use plus", input));
            Message objection = plus == null ? null : Quantity.RATE.fault(plus);
            if (objection != null) {
                problems.add("plus", objection);
            }
        } else if (input != null && input != Input.LAPSES && input != Input.VOLATILITY) {
            problems.forbid(
                    plus, "plus", Message.of("shock.needs-times", "does not apply to {input}: use times", input));
        }
    }

    /** A definition with this input of one basis moved. */
    @Internal
    public Definition on(Definition definition, Purpose purpose, References references) {
        ObjectNode tree = (ObjectNode) Trees.of(definition);
        ShockedBasis.apply(tree, purpose, references, this);
        return Binder.bind(tree, Definition.class, "definition");
    }

    /** A formula whose result is so moved. */
    String move(String formula) {
        return Formula.moved(formula, requireNonNullElse(times, 1.0), requireNonNullElse(plus, 0.0));
    }

    double move(double value) {
        return times != null ? value * times : value + requireNonNull(plus);
    }

    /** With a name, such as "Mortality +10%" or "Interest -1 point", where it has none. */
    Shock named() {
        return name != null ? this : new Shock(title().text(), input, field, times, plus);
    }

    Message title() {
        if (name != null) {
            return Message.plain(name);
        }
        double size = times != null ? times - 1 : requireNonNull(plus);
        Argument what = input == null
                ? Argument.field(requireNonNull(field))
                : Phrases.capitalised(Phrases.field(Wording.of(input)));
        String sign = size < 0 ? "" : "+";
        if (times != null || input == null) {
            return Message.of("shock.title", "{input} {sign}{size}", what, sign, Phrases.number(size, times != null));
        }
        Argument points = Phrases.number(100 * size, false);
        return Math.abs(size) == 0.01
                ? Message.of("shock.title-point", "{input} {sign}{size} point", what, sign, points)
                : Message.of("shock.title-points", "{input} {sign}{size} points", what, sign, points);
    }
}
