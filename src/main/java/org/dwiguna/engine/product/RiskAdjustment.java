package org.dwiguna.engine.product;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * PSAK 117's risk adjustment for non-financial risk is set in exactly one of four ways.
 *
 * @param amounts The adjustment is these amounts for each policy sold, at each year's end from t = 0. It is 0 where the
 *     list stops.
 * @param ofClaims The adjustment is this share of the present value of the remaining claims. Those are death benefits
 *     beyond the fund, riders' claims, transition benefits and waived premiums.
 * @param costOfCapital The adjustment is the present value of this yearly rate on the capital that the stresses call
 *     for in each later year.
 * @param confidence The adjustment makes the cash flows enough with this chance, taking their value to be normal. It is
 *     at least 0.5, which gives none, and below 1.
 */
public record RiskAdjustment(
        @Is(Quantity.AMOUNT) @Nullable List<Double> amounts,
        @Is(Quantity.PROBABILITY) @Nullable Double ofClaims,
        @Is(Quantity.PROBABILITY) @Nullable Double costOfCapital,
        @Is(Quantity.PROBABILITY) @Nullable Double confidence)
        implements Checked {
    @Override
    public void check(Problems problems) {
        problems.addIf(
                Stream.of(amounts, ofClaims, costOfCapital, confidence)
                                .filter(Objects::nonNull)
                                .count()
                        != 1,
                "",
                Message.of(
                        "psak117.one-method",
                        "needs exactly one of `amounts`, `ofClaims`, `costOfCapital` and `confidence`"));
        problems.limit(amounts, (int) Quantity.YEARS.max() + 1, "amounts");
        problems.addIf(
                confidence != null && (confidence < 0.5 || confidence == 1),
                "confidence",
                Message.of("psak117.confidence-range", "must be at least 0.5, which gives no adjustment, and below 1"));
    }
}
