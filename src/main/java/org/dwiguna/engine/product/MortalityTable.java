package org.dwiguna.engine.product;

import java.util.List;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.jspecify.annotations.Nullable;

/**
 * One version of a stored table of yearly probabilities.
 *
 * @param rates the ultimate rates, one for each age from {@code fromAge}
 * @param kind left out for mortality, which is all that the first release stored
 */
public record MortalityTable(
        String code,
        @Is(Quantity.VERSION) int version,
        @Is(Quantity.AGE) int fromAge,
        @Is(Quantity.PROBABILITY) List<Double> rates,
        @Nullable Select select,
        @Nullable RateKind kind)
        implements Checked {
    /** A table of mortality. */
    public MortalityTable(String code, int version, int fromAge, List<Double> rates, @Nullable Select select) {
        this(code, version, fromAge, rates, select, null);
    }

    public boolean isMortality() {
        return kind == null || kind == RateKind.MORTALITY;
    }

    /**
     * Select rates are the death rates of the first policy years. An age at issue that they lack is refused.
     *
     * @param fromAge The first line of select rates is for this age at issue.
     * @param rates There is a line for each age at issue, with a yearly death rate for each select year.
     */
    public record Select(
            @Is(Quantity.AGE) int fromAge,
            @Is(Quantity.PROBABILITY) List<List<Double>> rates) implements Checked {
        @Override
        public void check(Problems problems) {
            checkAges(fromAge, rates.size(), problems);
            for (int index = 0; index < rates.size(); index++) {
                checkAges(fromAge + index, rates.get(index).size(), problems, "rates[" + index + "]");
            }
        }
    }

    /** Objects to a list of rates by age that is empty or runs past the oldest age. */
    public static void checkAges(int fromAge, int count, Problems problems) {
        checkAges(fromAge, count, problems, "rates");
    }

    private static void checkAges(int fromAge, int count, Problems problems, String field) {
        problems.addIf(count == 0, field, Message.of("rates.empty", "needs at least one rate"));
        problems.addIf(
                fromAge + count - 1 > Quantity.AGE.max(),
                field,
                Message.of("rates.past-age", "runs past age {age}", Quantity.AGE.max()));
    }

    @Override
    public void check(Problems problems) {
        Codes.check(code, "code", problems);
        checkAges(fromAge, rates.size(), problems);
    }
}
