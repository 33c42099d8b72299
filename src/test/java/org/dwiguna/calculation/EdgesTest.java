package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.dwiguna.engine.input.Refusal;
import org.junit.jupiter.api.Test;

/** The ends of a term, and the limits on a simulation's size. */
class EdgesTest {
    private static final String DAILY_REGIMES =
            "{model: rsln2, mu1: 0, sigma1: 0.01, mu2: 0, sigma2: 0.02, p12: 0.1, p21: 0.1, periodsPerYear: 360}";

    @Test
    void aMaturityGuaranteeIsReservedBeforeTheEndAndNotAtIt() {
        JsonNode result = Requests.result("reserve", "age: 40, premium: 1000", """
                kind: unit-linked
                term: {years: 1}
                mortality: [{fromAge: 40, rates: [0.1, 1]}]
                allocation: [{premium: regular, rate: 1}]
                benefits: [{event: maturity, pays: {fund: 1}, atLeast: {premiumsPaid: 1}}]
                bases: {reserving: {interest: 0.05, fundReturn: -0.2}}
                """);
        Requests.assertNumber(result, "nonUnitReserves.0", 0.9 * 200 / 1.05);
        Requests.assertNumber(result, "nonUnitReserves.1", 0);
        Requests.assertNumber(result, "reserves.1", 800);
    }

    @Test
    void aPremiumThatPaysOnlyForExpensesLeavesNoStrainAtIssue() {
        for (int age = 30; age < 50; age++) {
            JsonNode result = Requests.result("profit-test", "age: " + age, """
                    kind: traditional
                    term: {years: 29}
                    premiumTerm: {years: 2}
                    mortality: [{table: TMI-2011-F}]
                    expenses: [{timing: end, perPolicy: 100000}]
                    bases: {pricing: {interest: 0.0157}, profit: {interest: 0.0575, riskDiscount: 0.1}}
                    """);
            assertThat(Requests.number(result, "profitVector.0")).isZero();
            assertThat(Requests.number(result, "irrs.#")).isZero();
        }
    }

    @Test
    void aWholeLifeMultiplierMayTestThePremiumTerm() {
        JsonNode result = Requests.result("pricing", "age: 40, sumAssured: 1000", wholeLife("multiplier: 2"));
        Requests.assertNumber(result, "grossPremium", 1000 * (0.5 / 1.05 + 0.5 / 1.05 / 1.05));
    }

    @Test
    void aWholeLifeAgeShiftMayNotTestThePremiumTerm() {
        Refusal refusal =
                Requests.refusal(Requests.request("pricing", "age: 40, sumAssured: 1000", wholeLife("ageShift: 1")));
        assertThat(Requests.fields(refusal)).containsExactly("definition.mortality[1].when.premiumTerm");
    }

    @Test
    void dailyRegimesCountTowardsTheSizeOfASimulation() {
        assertThat(tooLarge("profit-test", DAILY_REGIMES, "")).contains("at most 666666 ");
    }

    @Test
    void everyModelOfAComparisonCountsTowardsItsSize() {
        assertThat(tooLarge("model-comparison", "0.05", "models: [" + DAILY_REGIMES + ", 0.05]"))
                .contains("at most 645161 ");
    }

    private static String wholeLife(String adjustment) {
        return """
                kind: traditional
                term: whole-life
                premiumTerm: {years: 1}
                mortality: [{fromAge: 40, rates: [0.25, 1]}, {when: {premiumTerm: 1}, %s}]
                benefits: [{event: death, pays: {sumAssured: 1}}]
                bases: {pricing: {interest: 0.05}}
                """.formatted(adjustment);
    }

    private static String tooLarge(String type, String fundReturn, String option) {
        String definition = """
                kind: unit-linked
                term: {years: 50}
                mortality: [{table: TMT-2012}]
                allocation: [{premium: regular, rate: 1}]
                bases: {profit: {interest: 0.05, riskDiscount: 0.1, fundReturn: %s}}
                """.formatted(fundReturn);
        Refusal refusal = Requests.refusal(Requests.request(
                type, "age: 40, premium: 1000", definition, "simulation: {scenarios: 1000000, seed: 1}", option));
        assertThat(Requests.fields(refusal)).containsExactly("simulation.scenarios");
        return refusal.problems().get(0).message();
    }
}
