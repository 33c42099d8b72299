package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.dwiguna.calculation.Requests.assertNumber;
import static org.dwiguna.calculation.Requests.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One year with q = 0.01 and no interest, so the gross premium is 1% of the sum assured. */
class PremiumsTest {
    private static final String PLAN = """
            kind: traditional
            term: {years: 1, offered: [2]}
            mortality: [{fromAge: 40, rates: [0.01, 0.02, 0.03]}]
            benefits: [{event: death, pays: {sumAssured: 1}}]
            """;
    private static final String PRICED = PLAN + "bases: {pricing: {interest: 0}}\n";
    private static final String ADJUSTED = PRICED + """
            premiumAdjustments:
              - {name: Fee, perPolicy: 50}
              - {name: Size, when: {sumAssured: {min: 100000}}, ofSumAssured: -0.001}
              - {name: Smoker, when: {smoker: true}, ofPremium: 0.1}
            """;
    private static final String TARIFF =
            PLAN + "premiumRates: [{per: 1000, fromAge: 40, terms: [1, 2], rates: [[11, 16], [22, 27]]}]\n";

    @Test
    void adjustmentsApplyInTheirOrderAndAddUpToTheChargedPremium() {
        JsonNode result = Requests.result("pricing", "age: 40, smoker: true, sumAssured: 100000", ADJUSTED);

        assertNumber(result, "grossPremium", 1000);
        assertNumber(result, "chargedPremium", (1000 - 100) * 1.1 + 50);
        assertThat(result.get("breakdown")
                        .valueStream()
                        .mapToDouble(part -> part.get("amount").doubleValue())
                        .sum())
                .isCloseTo(1040, within(1e-9));
        assertNumber(Requests.result("pricing", "age: 40, sumAssured: 99999", ADJUSTED), "chargedPremium", 1049.99);
    }

    @ParameterizedTest
    @CsvSource({
        "premium, 100, nearest, 125000, 1300",
        "premium, 100, down, 129999, 1200",
        "premium, 0.01, up, 123456.1, 1234.57",
        "premium, 1, up, 70000, 700",
        "rate, 3, nearest, 100000, 900"
    })
    void roundingIsDecimal(String of, String to, String direction, String sumAssured, double expected) {
        JsonNode result = Requests.result(
                "pricing",
                "age: 40, sumAssured: " + sumAssured,
                PRICED + "rounding: [{of: %s, to: %s, direction: %s}]".formatted(of, to, direction));

        assertThat(number(result, "chargedPremium")).isEqualTo(expected);
    }

    @Test
    void instalmentsAreLostAtDeathAndRoundedOneByOne() {
        JsonNode result = Requests.result(
                "pricing",
                "age: 40, sumAssured: 100000, frequency: 4",
                PRICED + "rounding: [{of: instalment, to: 10, direction: up}]");

        assertNumber(result, "grossPremium", 1000 / ((1 + 0.9975 + 0.995 + 0.9925) / 4));
        assertNumber(result, "instalment", 260);
        assertNumber(result, "chargedPremium", 1040);
    }

    @Test
    void aTariffIsReadByAgeAndTermAndIsWhatAProfitTestCharges() {
        assertNumber(Requests.result("pricing", "age: 41, term: 2, sumAssured: 2000", TARIFF), "chargedPremium", 54);
        JsonNode profit = Requests.result(
                "profit-test",
                "age: 40, sumAssured: 2000",
                TARIFF + "bases: {profit: {interest: 0, riskDiscount: 0, reserves: none}}");
        assertNumber(profit, "npv", 22 - 20);
        assertThat(Requests.fields(Requests.refusal(Requests.request("pricing", "age: 42, sumAssured: 1", TARIFF))))
                .containsExactly("policy.age");
    }

    @Test
    void theSumAssuredIsSolvedFromAPremium() {
        String plan = PRICED + "expenses: [{perPolicy: 100, ofPremium: 0.2}]\n";

        assertNumber(
                Requests.result("pricing", "age: 40, premium: 1003", plan, "solveFor: sumAssured"),
                "sumAssured",
                70240);
        assertNumber(
                Requests.result(
                        "pricing",
                        "age: 40, premium: 1003",
                        plan + "rounding: [{of: sumAssured, to: 1000, direction: down}]",
                        "solveFor: sumAssured"),
                "sumAssured",
                70000);
        assertThat(Requests.refusal(Requests.request("pricing", "age: 40, premium: 100", plan, "solveFor: sumAssured")))
                .hasMessageContaining("buys no cover");
    }

    @Test
    void aRateCardPricesEachCellAndSaysWhyOthersHaveNoPremium() {
        String plan = PRICED + "eligibility: [{when: {sex: female, age: 41}, outcome: decline, reason: Closed}]";

        JsonNode result = Requests.result("rate-card", "sumAssured: 1000", plan, "ages: 39-41", "terms: [1, 2]");

        assertNumber(result, "cells.#", 12);
        assertThat(result.at("/cells/0/refused").asText()).contains("age 39 is outside");
        assertNumber(result, "cells.2.grossPremium", 20);
        assertNumber(result, "cells.4.grossPremium", (10 + 0.99 * 20) / 1.99);
        assertThat(result.at("/cells/8/declined").asText()).contains("Closed");
    }

    @Test
    void simulatedLivesAgreeWithTheExactPremiumAndVariance() {
        String plan = """
                kind: traditional
                term: {years: 20}
                claims: immediate
                mortality: [{table: TMI-2019-M}]
                benefits: [{event: death, pays: {sumAssured: 1}}, {event: surrender, pays: {premiumsPaid: 0.3}}, {event: survival, years: 5, pays: {amount: 20}}]
                expenses: [{ofPremium: 0.1, perPolicy: 1}, {timing: claim, perPolicy: 30}, {timing: end, perPolicy: 2}]
                riders: [{name: Illness, rate: 0.01, pays: {amount: 200}, onClaim: end-policy}]
                bases: {pricing: {interest: %s, lapses: [{rate: 0.05}]}}
                """;
        for (String interest :
                List.of("0.05", "{model: vasicek, r0: 0.05, speed: 0.2, mean: 0.05, volatility: 0.02}")) {
            JsonNode result = Requests.result(
                    "pricing",
                    "age: 60, sumAssured: 1000, frequency: 4",
                    plan.formatted(interest),
                    "simulation: {scenarios: 200000, seed: 3}");

            assertThat(number(result, "simulated.grossPremium"))
                    .isCloseTo(number(result, "grossPremium"), within(4 * number(result, "simulated.standardError")));
            assertThat(number(result, "simulated.loss.sd"))
                    .isCloseTo(
                            Math.sqrt(number(result, "variances.loss")),
                            withinPercentage(interest.length() > 4 ? 5 : 1));
        }
    }

    @Test
    void theStandardErrorOfASimulatedPremiumIsBinomialForOneYearOfCover() {
        JsonNode result = Requests.result(
                "pricing", "age: 40, sumAssured: 1000", PRICED, "simulation: {scenarios: 100000, seed: 1}");
        double died = number(result, "simulated.loss.probability");

        assertNumber(result, "simulated.grossPremium", 1000 * died);
        assertThat(number(result, "simulated.standardError"))
                .isCloseTo(1000 * Math.sqrt(died * (1 - died) / 99999), within(1e-9));
        assertNumber(result, "simulated.loss.max", 990);
    }
}
