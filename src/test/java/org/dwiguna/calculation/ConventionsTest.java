package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import org.dwiguna.engine.input.Refusal;
import org.junit.jupiter.api.Test;

/** The timing options that other models use, against closed forms. */
class ConventionsTest {
    private static final String POLICY = "age: 40, sumAssured: 1000";

    @Test
    void aSpotCurveDiscountsEachPaymentAtTheRateOfItsYear() {
        JsonNode result = Requests.result("pricing", POLICY, """
                kind: traditional
                term: {years: 3}
                mortality: [{fromAge: 40, rates: [0, 0, 0, 1]}]
                benefits: [{event: maturity, pays: {sumAssured: 1}}]
                bases: {pricing: {interest: {model: spot, rates: [0.5, 0.02, 0.04]}}}
                """);
        Requests.assertNumber(result, "presentValues.annuity", 1 + 1 / 1.02 + Math.pow(1.04, -2));
        Requests.assertNumber(result, "presentValues.benefits", 1000 * Math.pow(1.04, -3));
    }

    @Test
    void claimsAtTheStartOfEachMonthUnderAConstantForceAreAGeometricSeries() {
        JsonNode result = Requests.result("pricing", POLICY, """
                kind: traditional
                step: monthly
                claims: start-of-step
                deathsWithinYear: constant-force
                term: {years: 1}
                mortality: [{fromAge: 40, rates: [0.2, 1]}]
                benefits: [{event: death, pays: {sumAssured: 1}}]
                expenses: [{perPolicy: 120}]
                bases: {pricing: {interest: 0.05, expenseInflation: 0.1, inflationClock: projection}}
                """);
        double monthly = 1 - Math.pow(0.8, 1.0 / 12);
        Requests.assertNumber(result, "presentValues.benefits", 1000 * monthly * twelveTerms(0.8 / 1.05));
        Requests.assertNumber(result, "presentValues.expenses", 10 * twelveTerms(0.8 * 1.1 / 1.05));
    }

    @Test
    void aConstantForceNeedsMonths() {
        Refusal refusal = Requests.refusal(Requests.request("pricing", POLICY, """
                kind: traditional
                deathsWithinYear: constant-force
                term: {years: 1}
                """));
        assertThat(Requests.fields(refusal)).containsExactly("definition.deathsWithinYear");
    }

    private static double twelveTerms(double yearlyRatio) {
        return (1 - yearlyRatio) / (1 - Math.pow(yearlyRatio, 1.0 / 12));
    }
}
