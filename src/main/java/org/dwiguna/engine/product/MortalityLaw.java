package org.dwiguna.engine.product;

import java.lang.reflect.RecordComponent;
import java.util.List;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * A law gives the force of mortality at each age.
 *
 * <p>All its fields are null in a row that has none.
 *
 * @param law The force of mortality at age x is b·c^x under Gompertz's law, a + b·c^x under Makeham's, k·x^n under
 *     Weibull's, and 1 ÷ (omega − x) under De Moivre's. A law needs all its parameters and takes no others.
 * @param a In Makeham's law, this part of the yearly force is the same at every age.
 * @param b In Gompertz's and Makeham's laws, this is the part of the yearly force that grows with age, as at age 0.
 * @param c In Gompertz's and Makeham's laws, each year of age multiplies the growing part by this, from 1 to 10.
 * @param k In Weibull's law, this multiplies the power of the age to give the yearly force.
 * @param n In Weibull's law, the age is raised to this power, from 0 to 50.
 * @param omega In De Moivre's law, nobody lives past this age.
 */
public record MortalityLaw(
        @Nullable Name law,
        @Is(Quantity.SIGNED_SHARE) @Nullable Double a,
        @Is(Quantity.MULTIPLE) @Nullable Double b,
        @Is(Quantity.MULTIPLE) @Nullable Double c,
        @Is(Quantity.MULTIPLE) @Nullable Double k,
        @Is(Quantity.MULTIPLE) @Nullable Double n,
        @Is(Quantity.YEARS) @Nullable Integer omega)
        implements Checked {

    /** The laws, by their force of mortality at age x. */
    public enum Name {
        /** b c^x. */
        GOMPERTZ("b c"),
        /** a + b c^x. */
        MAKEHAM("a b c"),
        /** k x^n. */
        WEIBULL("k n"),
        /** 1 / (omega - x). */
        DE_MOIVRE("omega");

        private final String parameters;

        Name(String parameters) {
            this.parameters = parameters;
        }
    }

    @Override
    public void check(Problems problems) {
        List<String> wanted = law == null ? List.of() : List.of(law.parameters.split(" "));
        for (RecordComponent field : Fields.of(MortalityLaw.class)) {
            String parameter = field.getName();
            if (wanted.contains(parameter)) {
                problems.require(
                        Fields.value(this, field),
                        parameter,
                        Message.of("mortality.law-needs", "is required: this law takes {parameters}", wanted));
            } else if (!parameter.equals("law")) {
                problems.forbid(
                        Fields.value(this, field),
                        parameter,
                        law == null
                                ? Message.of("mortality.only-law", "applies only with a law")
                                : Message.of(
                                        "mortality.law-takes", "does not apply: this law takes {parameters}", wanted));
            }
        }
        problems.between(c, 1, 10, "c");
        problems.addIf(n != null && n > 50, "n", Message.of("number.between", "must be from {min} to {max}", 0, 50));
    }
}
