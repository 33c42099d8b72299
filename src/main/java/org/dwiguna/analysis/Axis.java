package org.dwiguna.analysis;

import java.util.List;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.input.Spelled;
import org.dwiguna.engine.product.Life;
import org.dwiguna.engine.product.Policy;

/**
 * One of a policy's numbers takes these values along a side of a grid.
 *
 * @param by This number of the policy varies along the side.
 * @param values The number takes each of these 1 to 131 values. Ages and terms are whole years, and a premium is for a
 *     year.
 */
@SchemaName("GridAxis")
public record Axis(By by, @Is(Quantity.AMOUNT) List<Double> values) implements Checked {
    private static final int MOST_VALUES = 131;

    /** What varies. */
    public enum By {
        AGE,
        @Spelled("sumAssured")
        SUM_ASSURED,
        PREMIUM,
        TERM
    }

    @Override
    public void check(Problems problems) {
        problems.addIf(
                values.isEmpty() || values.size() > MOST_VALUES,
                "values",
                Message.of("list.size", "must list 1 to {limit} values", MOST_VALUES));
        if (by == By.AGE || by == By.TERM) {
            for (int index = 0; index < Math.min(values.size(), MOST_VALUES); index++) {
                double value = values.get(index);
                Message objection = value != Math.rint(value)
                        ? Message.of("number.not-whole", "must be a whole number")
                        : (by == By.AGE ? Quantity.AGE : Quantity.YEARS).fault(value);
                if (objection != null) {
                    problems.at("values").at(index).add(objection);
                }
            }
        }
    }

    Policy apply(Policy policy, double value) {
        Life life = policy.life();
        return switch (by) {
            case AGE ->
                policy.with(
                        new Life((int) value, life.sex(), life.smoker()),
                        policy.term(),
                        policy.sumAssured(),
                        policy.premium());
            case SUM_ASSURED -> policy.withAmounts(value, policy.premium());
            case PREMIUM -> policy.withAmounts(policy.sumAssured(), value);
            case TERM -> policy.with(life, (int) value, policy.sumAssured(), policy.premium());
        };
    }
}
