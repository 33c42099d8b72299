package org.dwiguna.engine.profit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.math.Irr;
import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.projection.Weights;

/**
 * These are the measures of a stream of profits.
 *
 * <p>Series run over t = 0..n. In a monthly step, a year's profits are carried to its end at the risk discount rate, so
 * that the signature still discounts to the NPV.
 *
 * @param npv This is the profit signature's value at issue, at the risk discount rate.
 * @param margin This is the NPV over the present value of premiums and top-ups. It is null when there are none.
 * @param irrs The NPV is 0 at each of these yearly rates, which are all that there are above −100%.
 * @param paybackYear This is the first t at which the discounted signature adds up to 0 or more. It is null if it never
 *     does.
 * @param profitVector This is each year's profit for a policy in force at the year's start.
 * @param profitSignature This is each year's profit for each policy sold.
 */
@SchemaName("ProfitMeasures")
public record Measures(
        double npv,
        Optional<Double> margin,
        List<Double> irrs,
        Optional<Integer> paybackYear,
        List<Double> profitVector,
        List<Double> profitSignature) {

    /** From the profit at issue and in each step, for a policy that begins it, and so much of what a tabarru' fund settles later. */
    static Measures of(double[] profits, Weights afterEnd, ProfitTest test) {
        Projection projection = test.projection();
        double[] inForce = projection.inForce();
        int perYear = projection.schedule().stepsPerYear();
        double[] signature = test.signature(profits, afterEnd);
        if (!Arrays.stream(signature).allMatch(Double::isFinite)) {
            throw Refusal.uncalculable(
                    "request",
                    Message.of(
                            "figures.overflow",
                            "the figures grow too large to calculate: check the rates and amounts"));
        }
        List<Double> yearlyVector = new ArrayList<>(List.of(profits[0]));
        List<Double> yearlySignature = new ArrayList<>(List.of(profits[0]));
        for (int first = 0; first < projection.steps().size(); first += perYear) {
            double profit = 0;
            double staying = 1;
            double later = 0;
            for (int step = first; step < first + perYear; step++) {
                profit = profit / test.stepDiscount() + staying * profits[step + 1];
                staying *= projection.steps().get(step).staying();
                later = later / test.stepDiscount()
                        + projection.steps().get(step).afterEnd(afterEnd);
            }
            yearlyVector.add(later == 0 || inForce[first] == 0 ? profit : profit + later / inForce[first]);
            yearlySignature.add(later == 0 ? profit * inForce[first] : profit * inForce[first] + later);
        }
        double npv = test.discounted(signature);
        return new Measures(
                npv,
                test.marginOf(npv),
                Arrays.stream(Irr.roots(signature, perYear)).boxed().toList(),
                payback(yearlySignature, projection.schedule().assumptions().riskDiscount()),
                yearlyVector,
                yearlySignature);
    }

    /** Of a yearly signature that several policies add up to, with the rates of return of their profits. */
    @Internal
    public static Measures ofYears(
            double npv,
            double premiumsValue,
            List<Double> irrs,
            List<Double> signature,
            List<Double> inForce,
            double riskDiscount) {
        return new Measures(
                npv,
                premiumsValue == 0 ? Optional.empty() : Optional.of(npv / premiumsValue),
                irrs,
                payback(signature, riskDiscount),
                IntStream.range(0, signature.size())
                        .mapToObj(t -> t == 0 || inForce.get(t - 1) == 0
                                ? signature.get(t)
                                : signature.get(t) / inForce.get(t - 1))
                        .toList(),
                signature);
    }

    private static Optional<Integer> payback(List<Double> signature, double riskDiscount) {
        double total = 0;
        double discount = 1;
        for (int t = 0; t < signature.size(); t++) {
            total += discount * signature.get(t);
            if (total >= 0) {
                return Optional.of(t);
            }
            discount /= 1 + riskDiscount;
        }
        return Optional.empty();
    }
}
