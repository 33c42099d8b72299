package org.dwiguna.engine.pricing;

import java.util.List;
import java.util.Map;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.projection.NamedStates;
import org.dwiguna.engine.projection.Notes;
import org.jspecify.annotations.Nullable;

/**
 * This result gives a policy's yearly premiums. A product with a tariff and no pricing basis gives only what is
 * charged.
 *
 * @param grossPremium This yearly premium balances benefits and expenses on the pricing basis. For a unit link, it is
 *     the lowest that keeps the fund alive and reaches the target margin.
 * @param netPremium This is a traditional policy's benefits over its annuity of 1 a year, both as present values.
 * @param chargedPremium This is the yearly premium after any tariff, adjustments and rounding.
 * @param instalment This is one payment of the charged premium.
 * @param sumAssured This is the sum assured, as given or as solved for.
 * @param presentValues These are a traditional policy's {@code benefits}, {@code expenses} and {@code annuity}, valued
 *     at issue.
 * @param variances These are a traditional policy's exact variances, of the benefits' present value and of the loss at
 *     issue.
 * @param breakdown These parts add up to the charged premium.
 * @param lines A traditional policy's gross and net premiums are split among the main cover and each rider.
 * @param simulated With a simulation, this has the {@code grossPremium} from simulated lifetimes, its
 *     {@code standardError}, and the distribution of the {@code loss} at issue.
 * @param margin This is a unit link's margin at its gross premium.
 * @param npv This is a unit link's NPV at its gross premium.
 * @param table The projection has a row for issue, which is year 0, and then one for each step.
 * @param states A product that names states has each one's figures here. The other figures are then means over the
 *     policies in force.
 */
public record PricingResult(
        @Nullable Double grossPremium,
        @Nullable Double netPremium,
        double chargedPremium,
        double instalment,
        @Nullable Double sumAssured,
        @Nullable Values presentValues,
        @Nullable Variances variances,
        List<Quotation.Part> breakdown,
        @Nullable List<Line> lines,
        @Nullable SimulatedPricing simulated,
        @Nullable Double margin,
        @Nullable Double npv,
        List<Map<String, Double>> table,
        @Inline Notes notes,
        @Nullable Map<String, NamedStates.Figures> states) {

    /** With the fields of release 0.1.0. */
    public PricingResult(
            @Nullable Double grossPremium,
            @Nullable Double netPremium,
            double chargedPremium,
            double instalment,
            @Nullable Double sumAssured,
            @Nullable Values presentValues,
            @Nullable Variances variances,
            List<Quotation.Part> breakdown,
            @Nullable List<Line> lines,
            @Nullable SimulatedPricing simulated,
            @Nullable Double margin,
            @Nullable Double npv,
            List<Map<String, Double>> table,
            Notes notes) {
        this(
                grossPremium,
                netPremium,
                chargedPremium,
                instalment,
                sumAssured,
                presentValues,
                variances,
                breakdown,
                lines,
                simulated,
                margin,
                npv,
                table,
                notes,
                null);
    }

    /** Expected present values at issue, at the gross premium; {@code annuity} is of 1 a year of premium. */
    public record Values(double benefits, double expenses, double annuity) {}

    /** The part of the premium that one cover needs. */
    public record Line(String name, double benefits, double netPremium, double grossPremium) {}
}
