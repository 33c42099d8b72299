package org.dwiguna.calculation;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.dwiguna.analysis.Impact;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.ExpectedSales;
import org.dwiguna.rules.Issuer;
import org.jspecify.annotations.Nullable;

/**
 * What a change of assumptions does to a year's sales of one product, in an impact run or a review.
 *
 * @param refused why they have no value on some mixture of the assumptions
 */
record SalesImpact(
        @Nullable ExpectedSales sales,
        Impact.@Nullable Split split,
        @Nullable Double marginBefore,
        @Nullable Double marginAfter,
        @Nullable Message refused) {

    static SalesImpact unvalued(@Nullable ExpectedSales sales, @Nullable Message refused) {
        return new SalesImpact(sales, null, null, null, refused);
    }

    /** {@code terms} sells the product with the assumptions that it is given changed. */
    static SalesImpact of(
            ExpectedSales sales, List<String> assumptions, boolean everyOrder, Function<Set<String>, Issuer> terms) {
        Map<Set<String>, Impact.Sold> known = new HashMap<>();
        Function<Set<String>, Impact.Sold> sold =
                changed -> known.computeIfAbsent(changed, unseen -> Impact.Sold.of(terms.apply(changed), sales));
        try {
            return new SalesImpact(
                    sales,
                    Impact.Split.of(
                            assumptions,
                            everyOrder,
                            changed -> sold.apply(changed).value()),
                    sold.apply(Set.of()).margin().orElse(null),
                    sold.apply(Set.copyOf(assumptions)).margin().orElse(null),
                    null);
        } catch (Refusal refusal) {
            return unvalued(sales, reasonOf(refusal));
        }
    }

    /** One product that cannot be valued must not hide the others. Damage to what is stored is another matter. */
    static Message reasonOf(Refusal refusal) {
        if (refusal.reason() == Refusal.Reason.CONFLICT) {
            throw refusal;
        }
        return refusal.said();
    }

    static Message ofOnePolicy(String product) {
        return Message.of(
                "impact.one-policy",
                "{product} does not say how many policies it sells, so its new business is that of one.",
                product);
    }

    /** The product's line in the result. It warns of sales that were refused. */
    Impact.OfProduct line(ProductVersion product, boolean onSale, Impact.@Nullable Split inForce, Messages warnings) {
        if (refused != null) {
            warnings.add(Message.of(
                    "impact.refused",
                    "The new business of {product} is left out, as it cannot be valued ({problems}).",
                    product.code(),
                    refused));
        }
        Double target = sales == null ? null : sales.targetMargin();
        return new Impact.OfProduct(
                product.code(),
                onSale ? (Integer) product.version() : null,
                onSale ? product.status() : null,
                product.definition().name(),
                product.definition().currency(),
                sales == null ? null : requireNonNullElse(sales.policies(), 1.0),
                target,
                marginBefore,
                marginAfter,
                (target == null || marginAfter == null) ? null : (Boolean) (marginAfter < target),
                split,
                inForce,
                refused == null ? null : refused.text(),
                refused);
    }
}
