package org.dwiguna.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.dwiguna.calculation.Requests;
import org.junit.jupiter.api.Test;

/**
 * Under shared scenarios the engine skips the check for an empty fund where it can, and keeps one account for all lines.
 * A profit test of one policy does neither, and must give the same distribution.
 */
class SharedScenariosTest {
    private static final String SIMULATION = "simulation: {scenarios: 200, seed: 5}";
    private static final String LINK = """
            kind: unit-linked
            step: %s
            whenFundRunsOut: %s
            term: { years: 12 }
            premiumTerm: { years: %d }
            mortality: [{ law: gompertz, b: 0.0002, c: 1.09 }]
            allocation: [{ premium: regular, rate: 0.9 }]
            charges: [{ perPolicy: %d, timing: %s }, { ofFund: 0.02 }, %s]
            benefits: [{ event: death, %s }]
            %s
            bases:
              profit:
                interest: %s
                riskDiscount: 0.09
                fundReturn: { model: lognormal, mu: 0.03, sigma: 0.25 }
                lapses: [{ rate: 0.06 }]
            """;

    @Test
    void aPolicyHasTheDistributionOfItsProfitTest() {
        Random random = new Random(3);
        Set<String> fates = new HashSet<>();
        for (int round = 0; round < 24; round++) {
            String definition = link(random);
            String policy = "age: 45, premium: 1000, sumAssured: " + SumOfPoliciesTest.pick(random, 2000, 20000);
            JsonNode single = Requests.result("profit-test", policy, definition, SIMULATION);
            JsonNode portfolio = Requests.result(Requests.request("type: portfolio\n" + SIMULATION + "\npolicies: [{"
                    + policy + "}]\ndefinition:\n" + definition.indent(2)));
            for (String figure : List.of("mean", "sd", "min", "p05", "p50", "max")) {
                assertThat(Requests.number(portfolio, "total.distribution." + figure))
                        .as("%s of %s under%n%s", figure, policy, definition)
                        .isCloseTo(Requests.number(single, "distribution." + figure), within(1e-8));
            }
            double chance = Requests.number(single, "simulated.fundRunsOut.chance");
            fates.add(chance == 0 ? "never" : chance < 1 ? "sometimes" : "always");
        }
        assertThat(fates).as("how often funds run out").contains("never", "sometimes");
    }

    private static String link(Random random) {
        return LINK.formatted(
                SumOfPoliciesTest.pick(random, "monthly", "monthly", "annual"),
                SumOfPoliciesTest.pick(random, "lapse", "continue"),
                SumOfPoliciesTest.pick(random, 4, 12),
                SumOfPoliciesTest.pick(random, 10, 100),
                SumOfPoliciesTest.pick(random, "start", "end"),
                SumOfPoliciesTest.pick(
                        random,
                        "{ costOfInsurance: 1.2 }",
                        "{ costOfInsurance: 1.2, timing: start }",
                        "{ costOfInsurance: 1 }, { years: 1-2, ofFund: 0.05, deferTo: 4, deferralInterest: 0.05 }"),
                SumOfPoliciesTest.pick(
                        random,
                        "pays: { fund: 1 }, atLeast: { sumAssured: 1 }",
                        "pays: { fund: 1 }, atLeast: { sumAssured: 1 }",
                        "pays: { fund: 1, sumAssured: 1 }",
                        "pays: { fund: 1.05 }",
                        "pays: { fund: 1.05 }, atLeast: { sumAssured: 1 }"),
                SumOfPoliciesTest.pick(
                        random,
                        "",
                        "",
                        "loyaltyBonuses: [{ years: 5+, ofFund: 0.01 }]",
                        "funds: [{ name: Bond, share: 0.3 }, { name: Equity, share: 0.7 }]"),
                SumOfPoliciesTest.pick(random, "0.05", "0.05", "{ model: normal, mean: 0.05, sd: 0.02 }"));
    }
}
