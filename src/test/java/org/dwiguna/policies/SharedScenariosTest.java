package org.dwiguna.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.dwiguna.calculation.Requests;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Under shared scenarios the engine skips the check for an empty fund where it can, and keeps one account for all lines.
 * A profit test of one policy does neither, and must give the same distribution.
 */
class SharedScenariosTest {
    private static final String SIMULATION = "simulation: {scenarios: 200, seed: 5}";
    private static final String POLICY = "age: 45, premium: 1000, sumAssured: 8000";

    /** Its fund is ample at first, and then runs out in some scenarios. */
    private static final String LINK = """
            kind: unit-linked
            term: { years: 14 }
            premiumTerm: { years: 4 }
            mortality: [{ law: gompertz, b: 0.0002, c: 1.09 }]
            allocation: [{ premium: regular, rate: 0.9 }]
            charges: [{ perPolicy: 100 }, { ofFund: 0.02 }, { costOfInsurance: 1.2 }]
            benefits: [{ event: death, pays: { fund: 1 }, atLeast: { sumAssured: 1 } }]
            bases:
              profit:
                interest: 0.05
                riskDiscount: 0.09
                fundReturn: { model: lognormal, mu: 0.03, sigma: 0.25 }
                lapses: [{ rate: 0.06 }]
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            term: | term:
            term: | whenFundRunsOut: continue\\nterm:
            term: | loyaltyBonuses: [{ years: 5+, ofFund: 0.01 }]\\nterm:
            term: | funds: [{ name: Bond, share: 0.3 }, { name: Equity, share: 0.7 }]\\nterm:
            perPolicy: 100 | perPolicy: 100, timing: start
            costOfInsurance: 1.2 | costOfInsurance: 1.2, timing: start
            ofFund: 0.02 | ofFund: 0.02, timing: start
            ofFund: 0.02 | years: 3, ofFund: 0.05, timing: start, deferTo: 3, deferralInterest: 0.05
            costOfInsurance: 1.2 | costOfInsurance: 0.7 }, { costOfInsurance: 0.5
            ofFund: 0.02 | years: 1-2, ofFund: 0.05, deferTo: 9, deferralInterest: 0.05
            fund: 1 }, atLeast: { | fund: 1,
            fund: 1 } | fund: 1.05 }
            fund: 1 }, atLeast: { sumAssured: 1 | fund: 1.05
            interest: 0.05 | interest: { model: normal, mean: 0.05, sd: 0.02 }
            rate: 0.06 | rate: 0.06, dynamic: { sensitivity: 1, min: 0.01, max: 0.5 }
            """)
    void aPolicyHasTheDistributionOfItsProfitTest(String plain, String variant) {
        assertThat(LINK).contains(plain);
        for (String step : List.of("annual", "monthly")) {
            String definition = LINK.replace(plain, variant.translateEscapes()) + "step: " + step;
            JsonNode single = Requests.result("profit-test", POLICY, definition, SIMULATION);
            JsonNode portfolio = Requests.result(Requests.request("type: portfolio\n" + SIMULATION + "\npolicies: [{"
                    + POLICY + "}]\ndefinition:\n" + definition.indent(2)));
            assertThat(Requests.number(single, "simulated.fundRunsOut.chance")).isStrictlyBetween(0.0, 1.0);
            for (String figure : List.of("mean", "sd", "min", "p05", "p50", "max")) {
                assertThat(Requests.number(portfolio, "total.distribution." + figure))
                        .as("%s, %s", figure, step)
                        .isCloseTo(Requests.number(single, "distribution." + figure), within(1e-8));
            }
        }
    }
}
