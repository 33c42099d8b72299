package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The gain from ending cover is the mean NPV, less that of the same product when its cover goes on. */
class EndingCoverTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "charges: [{ costOfInsurance: 1 }]",
                "charges: [{ costOfInsurance: 1 }, { formula: 'IF(fund < 5000, 20, 0)' }]",
                // Those who have claimed pay no premium, so their fund runs out in scenarios where the others' lasts.
                """
                charges: [{ costOfInsurance: 1 }]
                  states: [{ name: well }, { name: ill, premiums: stopped }]
                  transitions: [{ from: well, to: ill, rate: 0.05 }]"""
            })
    void isFoundFromTheScenariosWhoseFundsRunOut(String terms) {
        ObjectNode request = request(terms);
        JsonNode ending = Requests.result(request);
        request.withObject("/definition").put("whenFundRunsOut", "continue");
        double gain = Requests.number(ending, "distribution.mean")
                - Requests.number(Requests.result(request), "distribution.mean");

        assertThat(Requests.number(ending, "simulated.fundRunsOut.chance")).isBetween(0.1, 0.9);
        assertThat(gain).isGreaterThan(1);
        assertThat(Requests.number(ending, "simulated.fundRunsOut.gainFromEndingCover"))
                .isCloseTo(gain, within(1e-8));
    }

    /** The second state has no fund until the first policies reach it, and nobody is in it then. */
    @Test
    void isNothingWhereOnlyAnEmptyStateIsShort() {
        ObjectNode request = request("""
                charges: [{ perPolicy: 1 }]
                  states: [{ name: well }, { name: ill, premiums: stopped }]
                  transitions: [{ from: well, to: ill, rate: 0.05 }]""");

        assertThat(Requests.number(Requests.result(request), "simulated.fundRunsOut.gainFromEndingCover"))
                .isZero();
    }

    private static ObjectNode request(String terms) {
        return Requests.request("""
                type: profit-test
                policy: { age: 50, sumAssured: 100000, premium: 2500 }
                simulation: { scenarios: 2500, seed: 5 }
                definition:
                  kind: unit-linked
                  term: { years: 30 }
                  mortality: [{ law: gompertz, b: 0.00005, c: 1.1 }]
                  allocation: [{ premium: regular, rate: 0.9 }]
                  benefits: [{ event: death, pays: { sumAssured: 1, fund: 1 } }]
                  bases:
                    profit: { interest: 0.05, riskDiscount: 0.1, fundReturn: { model: lognormal, mu: 0.03, sigma: 0.3 } }
                  %s
                """.formatted(terms));
    }
}
