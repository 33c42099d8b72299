package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dwiguna.calculation.Requests.assertNumber;
import static org.dwiguna.calculation.Requests.number;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
    private static final String GUARANTEE = """
            kind: unit-linked
            step: %s
            term: {years: 10}
            premiumTerm: {years: 1}
            mortality: [{fromAge: 40, rates: %s}]
            allocation: [{premium: regular, rate: 1}]
            benefits: [{event: %s, pays: {fund: 1}, atLeast: {amount: 50000000}}]
            bases: {profit: {interest: 0.02, riskDiscount: %s, fundReturn: {model: lognormal, mu: 0.01955, sigma: 0.03}}}
            """;

    /** A put with strike 50 on 45, r = 2%, σ = 3%, ten years. It pays with chance N(-d2), where d2 = 0.95015. */
    @ParameterizedTest
    @CsvSource({"annual, maturity, 0", "monthly, maturity, 0", "annual, death, 1"})
    void aGuaranteeUnderRiskNeutralReturnsIsWorthTheBlackScholesPut(String step, String event, int lastRate) {
        String plan =
                GUARANTEE.formatted(step, "[0, 0, 0, 0, 0, 0, 0, 0, 0, " + lastRate + "]", event, Math.expm1(0.02));

        JsonNode result = Requests.result(
                "profit-test", "age: 40, premium: 45000000", plan, "simulation: {scenarios: 200000, seed: 1}");

        assertThat(number(result, "simulated.guarantees.0.standardError")).isLessThan(2500);
        assertThat(number(result, "simulated.guarantees.0.cost"))
                .isCloseTo(340559, within(4 * number(result, "simulated.guarantees.0.standardError")));
        assertThat(number(result, "simulated.guarantees.0.chance")).isCloseTo(0.17102, within(0.0034));
        assertNumber(result, "distribution.mean", -number(result, "simulated.guarantees.0.cost"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo-yunita-profit", "demo-multi-fund-profit", "demo-education-profit"})
    void sourcesAddUpAndTheWorstScenarioOpensAsItWasSimulated(String example) {
        ObjectNode request = Requests.completed(Requests.read(Path.of("examples/requests/" + example + ".yaml")))
                .put("scenario", "worst");

        JsonNode result = Requests.result(request);

        assertNumber(result, "npv", sum(result.get("sources")));
        assertNumber(result, "distribution.mean", sum(result.at("/simulated/sources")));
        assertNumber(result, "scenario.npv", number(result, "distribution.min"));
    }

    @Test
    void theBandsOfOneScenarioAreThatScenario() {
        ObjectNode request = Requests.completed(Requests.read(Path.of("examples/requests/demo-multi-fund-profit.yaml")))
                .put("scenario", 0);
        request.withObject("/simulation").put("scenarios", 1);

        JsonNode result = Requests.result(request);

        for (int t = 0; t <= 20; t++) {
            assertNumber(result, "simulated.bands.fund.p50." + t, number(result, "scenario.fund." + t));
            assertNumber(result, "simulated.bands.profit.p05." + t, number(result, "scenario.profitVector." + t));
        }
    }

    @Test
    void theChanceThatTheFundRunsOutIsLognormal() {
        JsonNode result = Requests.result(
                "profit-test",
                "age: 40, premium: 100",
                """
                kind: unit-linked
                term: {years: 1}
                mortality: [{table: TMI-2019-M}]
                allocation: [{premium: regular, rate: 1}]
                charges: [{perPolicy: %s}]
                bases: {profit: {interest: 0, riskDiscount: 0, fundReturn: {model: lognormal, mu: 0.1, sigma: 0.2}}}
                """.formatted(100 * Math.exp(-0.1)),
                "simulation: {scenarios: 100000, seed: 1}");

        assertThat(number(result, "simulated.fundRunsOut.byAge.1.chance")).isCloseTo(0.158655, within(0.0047));
        assertThat(result.at("/simulated/bands/note").asText()).contains("first 10000");
    }

    @Test
    void aSeedIsChosenAndRecordedWhenNoneIsGiven() {
        ObjectNode request = Requests.completed(Requests.read(Path.of("examples/requests/unit-link-profit.yaml")));
        request.withObject("/simulation").remove("seed");

        Calculation first = Requests.CALCULATOR.calculate(request, Requests.LIBRARY);

        assertThat(first.request().at("/simulation/seed").isIntegralNumber()).isTrue();
        assertThat(Requests.result(first.request())).isEqualTo(first.result());
    }

    @Test
    void modelsAreRefittedToTheLatestPeriodsOfAHistory() {
        Random random = new Random(1);
        double[] logs = IntStream.range(0, 120)
                .mapToDouble(month -> random.nextGaussian() * (month % 40 < 30 ? 0.03 : 0.09))
                .toArray();
        ObjectNode request = Requests.completed(Requests.read(Path.of("examples/requests/demo-return-models.yaml")));
        request.remove("models");
        request.setAll(Requests.request(
                "{history: {values: %s, valuesAre: log-returns, periodsPerYear: 12}, lastPeriods: [25, 50, 75], simulation: {scenarios: 500, seed: 1}}"
                        .formatted(Arrays.toString(logs))));

        JsonNode result = Requests.result(request);

        assertThat(result.get("models")
                        .valueStream()
                        .map(model -> model.at("/parameters/model").asText() + " " + model.get("periods")))
                .containsExactly(
                        "lognormal 120",
                        "rsln2 120",
                        "lognormal 25",
                        "rsln2 25",
                        "lognormal 50",
                        "rsln2 50",
                        "lognormal 75",
                        "rsln2 75");
        double mu = Arrays.stream(logs, 95, 120).average().orElseThrow();
        assertNumber(result, "models.2.parameters.mu", mu);
        assertNumber(result, "models.2.accumulation.1.p50", Math.exp(60 * mu));
        assertThat(result.at("/models/3/warnings")).isNotEmpty();
    }

    private static double sum(JsonNode amounts) {
        return amounts.valueStream().mapToDouble(JsonNode::doubleValue).sum();
    }
}
