package org.dwiguna.engine.reserving;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.projection.NamedStates;
import org.dwiguna.engine.projection.Notes;
import org.jspecify.annotations.Nullable;

/**
 * This result gives a policy's reserves. Its series run over the year ends t = 0..n.
 *
 * @param method A traditional policy's reserves were found by this method.
 * @param premium This is the yearly premium that is charged.
 * @param netPremium A net, Zillmer or full preliminary term reserve values this yearly premium.
 * @param firstYearNetPremium A full preliminary term reserve values this premium in the first year.
 * @param reserves Each is for a policy in force at t, before that moment's premium. The last is the maturity benefit,
 *     and a negative one stays negative.
 * @param inForce This is the chance that a policy sold is in force at t.
 * @param expectedReserves Each is the reserve times the chance of being in force, and so is for each policy sold.
 * @param unitReserves This is a unit link's fund at t. With the non-unit reserves, it adds up to the reserves.
 * @param nonUnitReserves This is the least that removes a unit link's later losses. None is left at the end, so a
 *     maturity guarantee is held in the years before.
 * @param retrospective A traditional policy's first reserve is run forward with its past cash flows, as a
 *     reconciliation. It is null where fewer than one policy in 10⁹ is left.
 * @param surrenderValues The surrender rows pay this at t.
 * @param paidUpSumsAssured The paid-up value buys this reduced cover, at each t while premiums are still due.
 * @param between These are the reserves at the request's {@code at} and {@code dates}.
 * @param envelope With an {@code interestRange}, this has the least and the greatest reserve at each t.
 * @param simulated With a simulation, this has the reserve's {@code p05} to {@code p95}, {@code min} and {@code max} at
 *     each t.
 * @param table {@link org.dwiguna.engine.pricing.PricingResult#table}
 * @param states {@link org.dwiguna.engine.pricing.PricingResult#states}
 */
public record ReserveResult(
        Basis.@Nullable Method method,
        double premium,
        @Nullable Double netPremium,
        @Nullable Double firstYearNetPremium,
        List<Double> reserves,
        List<Double> inForce,
        List<Double> expectedReserves,
        @Nullable List<Double> unitReserves,
        @Nullable List<Double> nonUnitReserves,
        @Nullable List<Optional<Double>> retrospective,
        List<Double> surrenderValues,
        @Nullable List<Optional<Double>> paidUpSumsAssured,
        @Nullable List<Interim> between,
        ReserveRanges.@Nullable Envelope envelope,
        ReserveRanges.@Nullable Simulated simulated,
        List<Map<String, Double>> table,
        @Inline Notes notes,
        @Nullable Map<String, NamedStates.Figures> states) {

    /** With the fields of release 0.1.0. */
    public ReserveResult(
            Basis.@Nullable Method method,
            double premium,
            @Nullable Double netPremium,
            @Nullable Double firstYearNetPremium,
            List<Double> reserves,
            List<Double> inForce,
            List<Double> expectedReserves,
            @Nullable List<Double> unitReserves,
            @Nullable List<Double> nonUnitReserves,
            @Nullable List<Optional<Double>> retrospective,
            List<Double> surrenderValues,
            @Nullable List<Optional<Double>> paidUpSumsAssured,
            @Nullable List<Interim> between,
            ReserveRanges.@Nullable Envelope envelope,
            ReserveRanges.@Nullable Simulated simulated,
            List<Map<String, Double>> table,
            Notes notes) {
        this(
                method,
                premium,
                netPremium,
                firstYearNetPremium,
                reserves,
                inForce,
                expectedReserves,
                unitReserves,
                nonUnitReserves,
                retrospective,
                surrenderValues,
                paidUpSumsAssured,
                between,
                envelope,
                simulated,
                table,
                notes,
                null);
    }

    /** The reserve at a time in years from issue. */
    public record Interim(double t, @Nullable LocalDate date, double reserve) {}
}
