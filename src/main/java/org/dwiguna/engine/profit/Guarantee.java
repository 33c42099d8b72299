package org.dwiguna.engine.profit;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.dwiguna.engine.math.Moments;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.projection.Item;
import org.dwiguna.engine.projection.Payoff;
import org.dwiguna.engine.projection.Schedule;
import org.dwiguna.engine.projection.Step;
import org.jspecify.annotations.Nullable;

/**
 * What a benefit's minimum costs beyond what the fund would have paid.
 *
 * @param cost the expected present value, at the risk discount rate
 * @param chance the share of scenarios in which it pays anything
 */
public record Guarantee(BenefitRow.Event event, double cost, double standardError, double chance) {

    /** The line of each guarantee that a schedule has. */
    static Map<BenefitRow.Event, Item> in(Schedule schedule) {
        Map<BenefitRow.Event, Item> lines = new EnumMap<>(BenefitRow.Event.class);
        for (Step step : schedule.steps()) {
            if (guarantees(step.benefits().death())) {
                lines.put(BenefitRow.Event.DEATH, Item.DEATH_GUARANTEE);
            }
            if (guarantees(step.benefits().surrender())) {
                lines.put(BenefitRow.Event.SURRENDER, Item.SURRENDER_GUARANTEE);
            }
            if (guarantees(step.benefits().maturity())) {
                lines.put(BenefitRow.Event.MATURITY, Item.MATURITY_GUARANTEE);
            }
        }
        return lines;
    }

    /** In the one scenario of a test. */
    static List<Guarantee> of(ProfitTest test) {
        return in(test.projection().schedule()).entrySet().stream()
                .map(line -> {
                    double cost = 0 - test.presentValue(line.getValue());
                    return new Guarantee(line.getKey(), cost, 0, cost > 0 ? 1 : 0);
                })
                .toList();
    }

    /** From each scenario's present value, which is 0 or negative. */
    static Guarantee of(BenefitRow.Event event, double[] presentValues) {
        Moments moments = Moments.of(presentValues);
        return new Guarantee(
                event,
                0 - moments.mean(),
                moments.standardError(),
                (double) Arrays.stream(presentValues).filter(value -> value < 0).count() / presentValues.length);
    }

    private static boolean guarantees(@Nullable Payoff payoff) {
        return payoff != null && payoff.options().stream().anyMatch(Payoff.Option::guarantee);
    }
}
