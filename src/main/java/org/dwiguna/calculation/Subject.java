package org.dwiguna.calculation;

import java.time.LocalDate;
import java.util.Map;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.product.Codes;
import org.dwiguna.engine.product.Definition;
import org.jspecify.annotations.Nullable;

/**
 * A request is about a stored version of a product, or about a definition that is given in place.
 *
 * @param product The request is about the stored product with this code. It is required, unless a preview gives a
 *     definition.
 * @param version This version of the product is used. With neither this nor a date, the latest that was not rejected is
 *     used, but a quote takes the one in force today.
 * @param date The version that is in force on this day is used. Give this or a version, not both.
 * @param definition This whole definition is used in place of a stored product. Only a preview and the command line
 *     take one.
 * @param assumptionSets {@link SetChoice.InRequest#assumptionSets}
 */
public record Subject(
        @Nullable String product,
        @Is(Quantity.VERSION) @Nullable Integer version,
        @Nullable LocalDate date,
        @Nullable Definition definition,
        @Nullable Map<String, SetChoice> assumptionSets)
        implements Checked {
    public Subject(
            @Nullable String product,
            @Nullable Integer version,
            @Nullable LocalDate date,
            @Nullable Definition definition) {
        this(product, version, date, definition, null);
    }

    @Override
    public void check(Problems problems) {
        Codes.check(product, "product", problems);
        if (definition == null) {
            problems.require(
                    product,
                    "product",
                    Message.of("request.needs-product", "is required, unless a preview gives a definition"));
            problems.addIf(
                    version != null && date != null,
                    "date",
                    Message.of("request.version-or-date", "give a version or a date, not both"));
        } else {
            problems.addIf(
                    product != null || version != null || date != null,
                    "definition",
                    Message.of(
                            "request.definition-or-version",
                            "give a definition, or a product with its version or date, not both"));
        }
    }
}
