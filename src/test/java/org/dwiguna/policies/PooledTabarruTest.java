package org.dwiguna.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dwiguna.calculation.Requests.assertNumber;
import static org.dwiguna.calculation.Requests.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.dwiguna.calculation.ExampleLibrary;
import org.dwiguna.calculation.Requests;
import org.dwiguna.calculation.ShariaTest;
import org.dwiguna.engine.portfolio.TabarruPool;
import org.dwiguna.engine.product.Sharia;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A portfolio applies a tabarru' fund's rules once, to the summed flows. */
class PooledTabarruTest {
    /** A policy gives the fund 550 by each year's end. It costs it 200 at age 40, 1,000 at age 41, and 100 at age 42. */
    private static final String COVER = """
            kind: unit-linked
            term: { years: 1, offered: [2] }
            sharia: { surplus: { fund: 0.2, participants: 0.5, operator: 0.3 } }
            mortality: [{ fromAge: 40, rates: [0.002, 0.01, 0.001, 0.001] }]
            allocation: [{ premium: regular, rate: 0, toTabarru: 0.5 }]
            benefits: [{ event: death, pays: { sumAssured: 1 } }]
            bases: { profit: { interest: 0.1, riskDiscount: 0, fundReturn: 0, tax: 0.25 } }
            """;

    private static JsonNode portfolio(String definition, String options, String... rows) {
        return Requests.result(Requests.request("type: portfolio\n%s\npolicies: [{%s}]\ndefinition:\n%s"
                .formatted(options, String.join("}, {", rows), definition.indent(2))));
    }

    @Test
    void onePolicysSurplusMeetsAnothersDeficit() {
        String amounts = "sumAssured: 100000, premium: 1000, ";
        JsonNode result = portfolio(
                COVER,
                "groupBy: [age]\nsimulation: { scenarios: 3, seed: 1 }",
                amounts + "age: 40, count: 2",
                amounts + "age: 41");
        // Apart, they would share 700 and borrow 450.
        assertNumber(result, "total.tabarru.surplus.1", 250);
        assertNumber(result, "total.tabarru.largestQardh", 0);
        assertNumber(result, "total.cashFlows.surplusShare.0", 75);
        assertNumber(result, "total.npv", 3 * 550 + 75);
        assertNumber(result, "total.vnb", 0.75 * (3 * 550 + 75));
        assertNumber(result, "total.presentValues.net", (3 * 550 + 75) / 1.1);
        assertNumber(result, "total.distribution.mean", 3 * 550 + 75);
        assertNumber(result, "total.valueDistribution.mean", 0.75 * (3 * 550 + 75));
        assertNumber(result, "total.fromTabarru.npv", 75);
        assertNumber(result, "groups.0.npv", 2 * 550);
        assertThat(result.get("warnings").toString()).contains("in the total alone");
    }

    @Test
    void theFundsYearsRunFromTheValuationDate() {
        String amounts = "sumAssured: 100000, premium: 1000, ";
        JsonNode result = portfolio(
                COVER,
                "",
                amounts + "age: 40, term: 2, durationMonths: 12, fund: 0",
                amounts + "age: 42, durationMonths: -12");
        // The policy in force borrows 450 at age 41, and the one that is sold a year later repays it.
        assertNumber(result, "total.tabarru.qardh.1", 450);
        assertNumber(result, "total.cashFlows.qardhRepaid.1", 450);
        assertNumber(result, "total.profits.0", 100);
        assertNumber(result, "total.profits.1", 1000);
    }

    @Test
    void productsOnOtherTermsHaveFundsOfTheirOwn() {
        ExampleLibrary library = new ExampleLibrary();
        String named = "code: %s\nname: Cover\ncurrency: IDR\n";
        library.add(named.formatted("ONE") + COVER);
        library.add(named.formatted("SAME") + COVER);
        library.add(named.formatted("OTHER") + "step: monthly\n" + COVER.replace("interest: 0.1", "interest: 0"));
        String request =
                "{type: portfolio, policies: [{product: ONE, age: 40, count: 2, %2$s}, {product: %1$s, age: 41, %2$s}]}";
        Function<String, JsonNode> with = code -> Requests.CALCULATOR
                .calculate(Requests.request(request.formatted(code, "sumAssured: 100000, premium: 1000")), library)
                .result();
        assertNumber(with.apply("SAME"), "total.tabarru.surplus.1", 250);
        JsonNode apart = with.apply("OTHER");
        assertNumber(apart, "total.tabarru.surplus.1", 700);
        assertNumber(apart, "total.tabarru.qardh.1", 500);
        assertThat(apart.get("warnings").toString()).contains("2 separate", "still owes qardh");
    }

    /** The scenarios fill more than one block. */
    @ParameterizedTest
    @ValueSource(strings = {"annual", "monthly"})
    void likePoliciesAreSoManyTimesOne(String step) {
        String plan = ShariaTest.PLAN.formatted(step, "") + "    tax: 0.2\n";
        String simulation = "simulation: { scenarios: 1100, seed: 3 }";
        JsonNode one = Requests.result("profit-test", ShariaTest.POLICY, plan, simulation);
        JsonNode five = portfolio(plan, simulation, ShariaTest.POLICY + ", count: 2", ShariaTest.POLICY + ", count: 3");
        Map.of(
                        "npv",
                        "npv",
                        "vnb",
                        "vnb",
                        "strain",
                        "strain",
                        "tabarru.balance.7",
                        "tabarru.balance.7",
                        "distribution.p05",
                        "distribution.p05",
                        "vnbDistribution.mean",
                        "valueDistribution.mean",
                        "simulated.qardh.mean",
                        "qardh.mean",
                        "simulated.qardh.meanUnpaid",
                        "qardh.meanUnpaid")
                .forEach((single, total) -> assertThat(number(five, "total." + total))
                        .as(total)
                        .isCloseTo(5 * number(one, single), within(1e-4)));
        assertThat(five.at("/total/qardh/chanceByYear")).isEqualTo(one.at("/simulated/qardh/chanceByYear"));
    }

    /** The ujrah of 500 comes after a month, and 30% of a surplus of 500 after twelve. They repay the issue at 2% a month. */
    @Test
    void theOperatorsShareEntersTheReturnOnCapitalInItsMonth() {
        double issue = 500 / 1.02 + 150 / Math.pow(1.02, 12);
        String plan = COVER.replace("interest: 0.1", "interest: 0")
                + "step: monthly\nexpenses: [{ timing: issue, perPolicy: " + issue + " }]";

        assertNumber(
                portfolio(plan, "", "age: 40, sumAssured: 0, premium: 1000"),
                "total.returnOnCapital",
                Math.pow(1.02, 12) - 1);
    }

    @Test
    void theFlowsSurviveAChunkBeingStored() {
        var terms = new TabarruPool.Terms(new Sharia.Surplus(1, 0, 0), 12, "5%", null, 1);
        var pool = new TabarruPool(terms, 2, new double[][] {{0.1}}, List.of(new double[] {1, 2}), List.of());
        Sums stored = Sums.of(
                new Sums(0, List.of(), 0, List.of(), 0, 0, Map.of(), 0, Map.of(), List.of(pool), List.of()).bytes());
        assertThat(stored.tabarru())
                .usingRecursiveFieldByFieldElementComparator()
                .containsExactly(pool);
    }
}
