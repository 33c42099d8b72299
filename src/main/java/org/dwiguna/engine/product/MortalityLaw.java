package org.dwiguna.engine.product;

import java.lang.reflect.RecordComponent;
import java.util.List;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.jspecify.annotations.Nullable;

/** A law of mortality and its parameters; all null in a row that has none. */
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
                        "is required: this law takes " + String.join(", ", wanted));
            } else if (!parameter.equals("law")) {
                problems.forbid(
                        Fields.value(this, field),
                        parameter,
                        law == null
                                ? "applies only with a law"
                                : "does not apply: this law takes " + String.join(", ", wanted));
            }
        }
        problems.addIf(c != null && (c < 1 || c > 10), "c", "must be from 1 to 10");
        problems.addIf(n != null && n > 50, "n", "must be from 0 to 50");
    }
}
