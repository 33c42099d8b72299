package org.dwiguna.engine.profit;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.projection.StepResult;
import org.jspecify.annotations.Nullable;

/**
 * What shareholders get after tax and the cost of holding required capital.
 *
 * @param value of new business: the NPV less {@code tax} and {@code costOfCapital}, both present values
 * @param capital required at each t, for a policy then in force
 * @param distributable the measures of the earnings that can be paid out
 */
public record NewBusinessValue(
        double value, double tax, double costOfCapital, List<Double> capital, Measures distributable) {

    /** Null when the profit basis has neither capital nor tax. */
    static @Nullable NewBusinessValue of(ProfitTest test) {
        Projection projection = test.projection();
        Basis basis = projection.schedule().assumptions().basis();
        if (basis.capital() == null && basis.tax() == null) {
            return null;
        }
        double kept = 1 - requireNonNullElse(basis.tax(), 0.0);
        double[] capital = capital(projection, requireNonNullElse(basis.capital(), new Basis.Capital(null, null)));
        double[] profits = test.profits();
        double[] earnings = projection.series(kept * profits[0] - capital[0], step -> {
            int index = step.step().moment().index();
            double released = capital[index] * (1 + kept * (step.growth() - 1)) - step.staying() * capital[index + 1];
            return kept * profits[index + 1] + released;
        });
        Measures distributable = Measures.of(earnings, test);
        return new NewBusinessValue(
                distributable.npv(),
                (1 - kept) * test.npv(),
                kept * test.npv() - distributable.npv(),
                projection.yearly(capital),
                distributable);
    }

    /** The sum at risk is the coming step's death benefit, less the fund and the reserve. */
    private static double[] capital(Projection projection, Basis.Capital required) {
        double[] reserves = projection.reserves();
        double[] capital = new double[reserves.length];
        for (StepResult step : projection.steps()) {
            int index = step.step().moment().index();
            double reserve = Math.max(0, reserves[index]);
            double atRisk = Math.max(0, step.deathBenefit() - step.chargedFund() - reserve);
            capital[index] = step.begun()
                    ? requireNonNullElse(required.ofReserve(), 0.0) * reserve
                            + requireNonNullElse(required.ofSumAtRisk(), 0.0) * atRisk
                    : 0;
        }
        return capital;
    }
}
