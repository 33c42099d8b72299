package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dwiguna.calculation.Requests.assertNumber;
import static org.dwiguna.calculation.Requests.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A two-year endowment of 1,000 with q = 0.1 and 0.2, unless a test says otherwise. */
class ReservesTest {
    private static final String POLICY = "age: 40, sumAssured: 1000";
    private static final String PLAN = """
            kind: traditional
            term: {years: 2}
            mortality: [{fromAge: 40, rates: [0.1, 0.2]}]
            benefits: [{event: death, pays: {sumAssured: 1}}, {event: maturity, pays: {sumAssured: 1}}%s]
            bases: {pricing: {interest: 0.25}%s}
            """;
    private static final double PREMIUM = (100 * 0.8 + 900 * 0.64) / (1 + 0.9 * 0.8);
    private static final String LONG_PLAN = """
            kind: traditional
            term: {years: 20}
            claims: immediate
            step: %s
            mortality: [{table: TMI-2019-M}]
            benefits: [{event: death, pays: {sumAssured: 1}}, {event: maturity, pays: {sumAssured: 1}}]
            expenses: [{timing: issue, perPolicy: 20}, {ofPremium: 0.05}, {timing: claim, perPolicy: 10}]
            bases: {pricing: {interest: 0.05}, reserving: {interest: %s, method: %s}}
            """;

    @Test
    void theExpectedReserveIsForEachPolicySold() {
        JsonNode result = Requests.result("reserve", POLICY, PLAN.formatted("", ""));

        assertNumber(result, "reserves.1", 800 - PREMIUM);
        assertNumber(result, "expectedReserves.1", 0.9 * (800 - PREMIUM));
        assertNumber(result, "expectedReserves.2", 720);
    }

    @ParameterizedTest
    @ValueSource(strings = {"gross", "net", "fpt", "zillmer, zillmer: 0.02"})
    void theRetrospectiveReserveReconciles(String method) {
        JsonNode result = Requests.result("reserve", POLICY, LONG_PLAN.formatted("annual", "0.04", method));

        IntStream.rangeClosed(0, 20)
                .forEach(t -> assertNumber(result, "retrospective." + t, number(result, "reserves." + t)));
    }

    @Test
    void betweenAnniversariesTheSurvivorsAwaitTheYearsClaims() {
        JsonNode result = Requests.result(
                "reserve",
                POLICY + ", issueDate: 2030-01-15",
                PLAN.formatted("", ""),
                "at: [0.5, 1]",
                "dates: [2030-07-15]");
        double expected = (0.05 * 1000 + 0.9 * (800 - PREMIUM)) / 0.95 / Math.sqrt(1.25);

        assertNumber(result, "between.0.reserve", expected);
        assertNumber(result, "between.1.reserve", 800 - PREMIUM);
        assertNumber(result, "between.2.reserve", expected);
        assertThat(Requests.fields(
                        Requests.refusal(Requests.request("reserve", POLICY, PLAN.formatted("", ""), "at: [2.5]"))))
                .containsExactly("at[0]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gross", "net", "fpt"})
    void anAnnualStepsInterimReservesAreThoseOfAMonthlyStep(String method) {
        String times = "at: [0.25, 7.5, 12.3, 19.9]";
        JsonNode annual = Requests.result(
                "reserve", POLICY + ", frequency: 4", LONG_PLAN.formatted("annual", "0.04", method), times);
        JsonNode monthly = Requests.result(
                "reserve", POLICY + ", frequency: 4", LONG_PLAN.formatted("monthly", "0.04", method), times);

        IntStream.range(0, 4)
                .forEach(time -> assertNumber(
                        annual, "between." + time + ".reserve", number(monthly, "between." + time + ".reserve")));
    }

    @Test
    void surrenderAndPaidUpValuesComeFromTheReserve() {
        JsonNode result = Requests.result(
                "reserve",
                POLICY,
                PLAN.formatted(
                        ", {event: surrender, pays: {reserve: 0.9}, less: {amount: 10}}, {event: paid-up, pays: {reserve: 1}, less: {amount: 20}}",
                        ""));

        assertNumber(result, "surrenderValues.1", 0.9 * (800 - PREMIUM) - 10);
        assertNumber(result, "paidUpSumsAssured.1", (800 - PREMIUM - 20) / 0.8);
    }

    @Test
    void aSurrenderValueIsNeverNegative() {
        assertNumber(
                Requests.result(
                        "reserve",
                        POLICY,
                        PLAN.formatted(", {event: surrender, pays: {reserve: 1}, less: {amount: 5000}}", "")),
                "surrenderValues.1",
                0);
    }

    @Test
    void theEnvelopeKeepsThePremiumFixedAtIssue() {
        JsonNode result = Requests.result(
                "reserve",
                POLICY,
                PLAN.formatted("", ", reserving: {interest: 0.25, method: net}"),
                "interestRange: {min: 0, max: 0.6}");

        assertNumber(result, "envelope.min.1", 1000 / 1.6 - PREMIUM);
        assertNumber(result, "envelope.max.1", 1000 - PREMIUM);
        assertNumber(result, "envelope.max.0", 1000 - 1.9 * PREMIUM);
    }

    @Test
    void underVasicekAReservesPercentilesAreBondPricesAtTheShortRatesPercentiles() {
        String basis = ", reserving: {interest: {model: vasicek, r0: 0.05, speed: 0.5, mean: 0.07, volatility: 0.03}}";
        JsonNode result = Requests.result(
                "reserve", POLICY, PLAN.formatted("", basis), "simulation: {scenarios: 10000, seed: 1}");
        double mean = 0.07 - 0.02 * Math.exp(-0.5);
        double sd = 0.03 * Math.sqrt(1 - Math.exp(-1));
        double slope = (1 - Math.exp(-0.5)) / 0.5;
        double level = (0.07 - 0.0009 / 0.5) * (slope - 1) - 0.0009 * slope * slope / 2;

        // A 5% quantile of 10,000 draws has a standard error of 0.021 deviations, here 0.4 of a reserve.
        Map.of("p05", 1.644854, "p50", 0.0, "p95", -1.644854)
                .forEach((band, z) -> assertThat(number(result, "simulated." + band + ".1"))
                        .isCloseTo(1000 * Math.exp(level - slope * (mean + z * sd)) - PREMIUM, within(1.6)));
        assertNumber(result, "simulated.max.0", number(result, "simulated.min.0"));
    }

    @Test
    void independentYearlyRatesLeaveNoSpreadAndTheResultSaysWhy() {
        JsonNode result = Requests.result(
                "reserve",
                POLICY,
                PLAN.formatted("", ", reserving: {interest: {model: normal, mean: 0.05, sd: 0.02}}"),
                "simulation: {scenarios: 100, seed: 1}");

        assertNumber(result, "simulated.p05.1", number(result, "simulated.p95.1"));
        assertThat(result.at("/simulated/note").asText()).contains("same in every scenario");
    }

    @Test
    void capitalAndTaxGiveTheValueOfNewBusiness() {
        String profit =
                ", profit: {interest: 0.1, riskDiscount: 0.25, reserves: [0, 400], tax: 0.2, capital: {ofReserve: 0.1, ofSumAtRisk: 0.01}}";
        JsonNode result = Requests.result("profit-test", POLICY + ", premium: 600", PLAN.formatted("", profit));
        double first = 660 - 100 - 0.9 * 400;
        double second = 1100 - 1000;

        assertNumber(result, "npv", first * 0.8 + 0.9 * second * 0.64);
        assertNumber(result, "newBusinessValue.capital.1", 40 + 6);
        assertNumber(
                result,
                "newBusinessValue.value",
                -10 + (0.8 * first + 10 * 1.08 - 0.9 * 46) * 0.8 + 0.9 * (0.8 * second + 46 * 1.08) * 0.64);
        assertThat(result.get("irrs")).isEmpty();
    }

    @Test
    void aProfitTestOnThePricingBasisHasNoProfitAndNoRateOfReturn() {
        String plan = LONG_PLAN
                .formatted("annual", "0.05", "gross")
                .replace("{timing: issue, perPolicy: 20}, ", "")
                .replace("bases: {", "bases: {profit: {interest: 0.05, riskDiscount: 0.1}, ");

        JsonNode result = Requests.result("profit-test", POLICY, plan);

        assertThat(result.get("profitVector")).allMatch(profit -> profit.doubleValue() == 0);
        assertThat(result.get("irrs")).isEmpty();
    }
}
