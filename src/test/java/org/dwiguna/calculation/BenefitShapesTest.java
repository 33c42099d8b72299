package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dwiguna.calculation.Requests.assertNumber;
import static org.dwiguna.calculation.Requests.number;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three years with q = 0.1, 0.2 and 0.3 at 10%, small enough to write each value out. */
class BenefitShapesTest {
    private static final double V = 1 / 1.1;
    private static final double[] ALIVE = {1, 0.9, 0.72, 0.504};
    private static final double ANNUITY = 1 + 0.9 * V + 0.72 * V * V;
    private static final String PLAN = """
            kind: traditional
            term: {years: 3}
            mortality: [{fromAge: 40, rates: [0.1, 0.2, 0.3]}]
            bases: {pricing: {interest: 0.1}}
            """;

    private static JsonNode price(String rows) {
        return Requests.result("pricing", "age: 40, sumAssured: 1000", PLAN + rows);
    }

    private static double onDeath(double first, double second, double third) {
        return 0.1 * first * V + 0.18 * second * V * V + 0.216 * third * V * V * V;
    }

    @Test
    void coverGrowsByCompoundOrSimpleSteps() {
        assertNumber(
                price("benefits: [{event: death, pays: {sumAssured: 1}, growth: 0.2}]"),
                "presentValues.benefits",
                onDeath(1000, 1200, 1440));
        assertNumber(
                price("benefits: [{event: death, years: 2+, pays: {amount: 50}, increase: 1}]"),
                "presentValues.benefits",
                onDeath(0, 50, 100));
    }

    @Test
    void decreasingCoverStopsAtZero() {
        assertNumber(
                price("benefits: [{event: death, pays: {sumAssured: 1}, increase: -0.6}]"),
                "presentValues.benefits",
                onDeath(1000, 400, 0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.12})
    void aLoanBalanceFollowsItsRepayments(double rate) {
        double monthly = rate / 12;
        double payment = rate == 0 ? 1000.0 / 36 : 1000 * monthly / (1 - Math.pow(1 + monthly, -36));
        double[] owed = new double[25];
        owed[0] = 1000;
        for (int month = 1; month < owed.length; month++) {
            owed[month] = owed[month - 1] * (1 + monthly) - payment;
        }

        JsonNode result = price("benefits: [{event: death, pays: {loanBalance: 1}, loanInterest: " + rate + "}]");

        assertNumber(result, "presentValues.benefits", onDeath(owed[0], owed[12], owed[24]));
    }

    @Test
    void aRefundWithInterestAtThePricingRateLeavesASavingsPlan() {
        JsonNode result = price(
                "benefits: [{event: death, pays: {premiumsPaid: 1}, refundInterest: 0.1}, {event: maturity, pays: {sumAssured: 1}}]");

        assertNumber(result, "grossPremium", 1000 / (1.1 + 1.21 + 1.331));
    }

    @Test
    void aBenefitWithAMinimumThatDependsOnThePremiumIsBalanced() {
        JsonNode result = price(
                "benefits: [{event: death, pays: {amount: 400}, atLeast: {premiumsPaid: 1}}, {event: maturity, pays: {sumAssured: 1}}]");

        // The premium lies between 200 and 400, so the refund is the greater from year 2.
        assertNumber(result, "grossPremium", (onDeath(400, 0, 0) + 504 * V * V * V) / (ANNUITY - onDeath(0, 2, 3)));
    }

    @Test
    void aBonusVestsAtTheYearsEndUnlessToldOtherwise() {
        String benefits = "benefits: [{event: death, pays: {bonus: 1}}, {event: maturity, pays: {bonus: 1}}]\n";

        assertNumber(
                price(benefits + "bonuses: [{rate: 0.1, compound: true}]"),
                "presentValues.benefits",
                onDeath(0, 100, 210) + ALIVE[3] * 331 * V * V * V);
        assertNumber(
                price(benefits + "bonuses: [{rate: 0.1, vests: start}]"),
                "presentValues.benefits",
                onDeath(100, 200, 300) + ALIVE[3] * 300 * V * V * V);
        assertThat(price("bonuses: [{rate: 0.1}]").get("warnings").toString()).contains("No benefit pays");
    }

    @Test
    void aDeferredAnnuityIsSurvivalPaymentsAfterThePremiums() {
        JsonNode result =
                price("premiumTerm: {years: 1}\nbenefits: [{event: survival, years: 2+, pays: {amount: 100}}]");

        assertNumber(result, "grossPremium", 100 * (ALIVE[2] * V * V + ALIVE[3] * V * V * V));
    }

    @Test
    void ridersArePricedAsLinesThatAddUp() {
        JsonNode result = price("""
                benefits: [{event: death, pays: {sumAssured: 1}}]
                expenses: [{ofPremium: 0.2}]
                riders:
                  - {name: Accident, rate: 0.01, pays: {sumAssured: 2}}
                  - {name: Illness, fromAge: 40, rates: [0.5, 0.5, 0.5], pays: {amount: 100}, onClaim: end-rider}
                """);
        double illness = 50 * V + 0.9 * 25 * V * V + 0.72 * 12.5 * V * V * V;

        assertNumber(result, "lines.0.grossPremium", onDeath(1000, 1000, 1000) / ANNUITY / 0.8);
        assertNumber(result, "lines.1.netPremium", 20 * V);
        assertNumber(result, "lines.2.grossPremium", illness / ANNUITY / 0.8);
        assertNumber(
                result,
                "grossPremium",
                number(result, "lines.0.grossPremium") + 20 * V / 0.8 + illness / ANNUITY / 0.8);
    }

    @Test
    void anAcceleratedRiderEndsThePolicy() {
        JsonNode result =
                price("riders: [{name: Illness, years: 1, rate: 0.5, pays: {sumAssured: 1}, onClaim: end-policy}]");

        assertNumber(result, "presentValues.benefits", 0.9 * 500 * V);
        assertNumber(result, "presentValues.annuity", 1 + 0.45 * V + 0.36 * V * V);
    }

    @Test
    void aRiderPastItsRatesIsRefused() {
        assertThatThrownBy(() -> price("riders: [{name: Illness, fromAge: 40, rates: [0.5], pays: {amount: 1}}]"))
                .hasMessageContaining("riders[0]")
                .hasMessageContaining("age 41");
    }
}
