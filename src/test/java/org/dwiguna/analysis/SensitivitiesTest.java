package org.dwiguna.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dwiguna.analysis.Examples.COVER;
import static org.dwiguna.analysis.Examples.LINK;
import static org.dwiguna.analysis.Examples.LINK_POLICY;
import static org.dwiguna.analysis.Examples.ONE_YEAR;
import static org.dwiguna.analysis.Examples.edited;
import static org.dwiguna.analysis.Examples.npv;
import static org.dwiguna.calculation.Requests.assertNumber;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.dwiguna.calculation.Requests;
import org.junit.jupiter.api.Test;

class SensitivitiesTest {
    private static double value(JsonNode result, String name) {
        return result.get("sensitivities")
                .valueStream()
                .filter(one -> one.get("name").asText().equals(name))
                .findFirst()
                .orElseThrow()
                .get("value")
                .doubleValue();
    }

    @Test
    void eachShockEqualsThatOneEdit() {
        JsonNode result = Requests.result(
                "sensitivities", LINK_POLICY, LINK, "measure: npv", "shocks: [{field: 'charges[0].ofFund', times: 2}]");
        double growth = StrictMath.exp(0.05 + 0.2 * 0.2 / 2);
        Map.of(
                        "Mortality +10%", edited(LINK, "interest: 0.06", "interest: 0.06\n    mortalityFactor: 1.1"),
                        "Lapses -10%", edited(LINK, "{rate: 0.05}", "{rate: 0.045}"),
                        "Expenses +10%", edited(LINK, "9000", "9900"),
                        "Interest -1 point", edited(LINK, "interest: 0.06", "interest: 0.05"),
                        "Fund return +1 point",
                                edited(LINK, "{model: lognormal, mu: 0.05, sigma: 0.2}", "" + (growth - 1 + 0.01)),
                        "Volatility +25%", LINK,
                        "charges[0].ofFund +100%", edited(LINK, "ofFund: 0.02", "ofFund: 0.04"))
                .forEach((name, definition) ->
                        assertThat(value(result, name)).as(name).isCloseTo(npv(definition, LINK_POLICY), within(1e-7)));
    }

    @Test
    void thePremiumStaysAsItWasSet() {
        JsonNode result = Requests.result(
                "sensitivities",
                COVER,
                ONE_YEAR,
                "measure: npv",
                "shocks: [{name: Issue, field: 'expenses[0].perPolicy', plus: 2}]");
        assertThat(value(result, "Mortality +10%")).isCloseTo(-1, within(1e-10));
        assertThat(value(result, "Issue")).isCloseTo(-2, within(1e-10));
        assertThat(result.get("leftOut").toString()).contains("Lapses +10%", "Volatility -25%");
    }

    @Test
    void aPremiumAnswersToThePricingBasis() {
        JsonNode result = Requests.result("sensitivities", COVER, ONE_YEAR, "measure: grossPremium");
        assertThat(value(result, "Interest +1 point")).isCloseTo(10 / 1.01 + 5, within(1e-10));
    }

    @Test
    void volatilityWidensTheDistribution() {
        JsonNode result = Requests.result(
                "sensitivities", LINK_POLICY, LINK, "measure: sd", "simulation: {scenarios: 500, seed: 1}");
        String wider = edited(LINK, "mu: 0.05, sigma: 0.2", "mu: " + (0.07 - 0.25 * 0.25 / 2) + ", sigma: 0.25");
        assertNumber(
                Requests.result("profit-test", LINK_POLICY, wider, "simulation: {scenarios: 500, seed: 1}"),
                "distribution.sd",
                value(result, "Volatility +25%"));
    }

    @Test
    void refusesEveryShockThatCannotBeMade() {
        JsonNode request = Requests.request(
                "sensitivities",
                COVER,
                ONE_YEAR,
                "measure: npv",
                "shocks: [{input: lapses, times: 2}, {field: nothing, plus: 1}, {field: 'expenses[0].perPolicy', plus: -9}]");
        assertThat(Requests.fields(Requests.refusal(request)))
                .containsExactly("shocks[0].input", "shocks[1].field", "shocks[2]");
    }
}
