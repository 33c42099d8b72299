package org.dwiguna.policies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.ExampleLibrary;
import org.dwiguna.calculation.PortfolioPlan;
import org.dwiguna.calculation.Requests;
import org.dwiguna.calculation.SplitRun;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.ScenarioSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PortfolioTest {
    private static final String LINKS = """
            age,sex,sumAssured,premium,count,region
            30,male,200000000,12000000,3,Java
            45,female,300000000,15000000,2,Bali
            """;

    private static final String FLAT_LINK = """
            kind: unit-linked
            term: { years: 2 }
            premiumTerm: { years: 1 }
            mortality: [{ fromAge: 40, rates: [0, 0, 1] }]
            allocation: [{ premium: regular, rate: 1 }]
            benefits: [{ event: maturity, pays: { fund: 0.5 } }]
            bases: { profit: { interest: 0, riskDiscount: 0, fundReturn: %s } }
            """;

    @Test
    void aSimulationIsTheSumOfItsPoliciesInEachScenario() {
        String simulation = "simulation: {scenarios: 2500, seed: 4}";
        JsonNode result = Lists.of(LINKS).result("product: SAVER-LINK\ngroupBy: [region]\n" + simulation);
        JsonNode java = single("age: 30, sex: male, sumAssured: 200000000, premium: 12000000", simulation);
        JsonNode bali = single("age: 45, sex: female, sumAssured: 300000000, premium: 15000000", simulation);
        Requests.assertNumber(
                result,
                "total.distribution.mean",
                3 * java.get("mean").asDouble() + 2 * bali.get("mean").asDouble());
        Requests.assertNumber(
                result, "groups.0.distribution.cte95", 2 * bali.get("cte95").asDouble());
        Requests.assertNumber(
                result, "groups.1.distribution.p05", 3 * java.get("p05").asDouble());
        // Independent scenarios would give the root of the sum of squares.
        assertThat(Requests.number(result, "total.distribution.sd"))
                .isGreaterThan(1.1
                        * Math.hypot(
                                3 * java.get("sd").asDouble(),
                                2 * bali.get("sd").asDouble()));
    }

    @Test
    void policiesOfAnyDurationSeeTheMarketFromTheValuationDate() {
        Requests.LIBRARY.scenarioSets.put(
                "TWO", new ScenarioSet("TWO", 1, 1, List.of(List.of(0.1, 0.2, 0.5), List.of(-0.5, 0.0, 1.0))));
        JsonNode result = Requests.result(Requests.request(
                """
                type: portfolio
                simulation: { scenarios: 2, seed: 1 }
                policies:
                  - { age: 40, premium: 1, durationMonths: 12, fund: 1000 }
                  - { age: 40, premium: 100, durationMonths: -12 }
                definition:
                """ + FLAT_LINK.formatted("{model: scenarios, set: TWO}").indent(2)));
        Requests.assertNumber(result, "total.distribution.max", 0.5 * (1000 * 1.1 + 100 * 1.2 * 1.5));
        Requests.assertNumber(result, "total.distribution.min", 0.5 * (1000 * 0.5 + 100 * 2));
        Requests.assertNumber(result, "total.funds.0", 1000);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.05                                     | true
            {model: lognormal, mu: 0.05, sigma: 0.2} | false
            """)
    void aSimulationSaysWhenItsScenariosAreAllTheSame(String fundReturn, boolean same) {
        JsonNode result = Requests.result(Requests.request(
                "type: portfolio\nsimulation: {scenarios: 20, seed: 1}\npolicies: [{age: 40, premium: 100}]\ndefinition:\n"
                        + FLAT_LINK.formatted(fundReturn).indent(2)));
        assertThat(result.get("warnings").toString().contains("Every scenario gives the same value"))
                .isEqualTo(same);
    }

    @Test
    void annualAndMonthlyProductsShareOneMarket() {
        ExampleLibrary library = new ExampleLibrary();
        String random = FLAT_LINK.formatted("{model: lognormal, mu: 0.05, sigma: 0.2}") + "name: Link\ncurrency: IDR\n";
        library.add(random + "code: YEARLY");
        library.add(random + "code: MONTHLY\nstep: monthly");
        JsonNode result =
                Requests.CALCULATOR.calculate(Requests.request("""
                type: portfolio
                simulation: { scenarios: 100, seed: 1 }
                groupBy: [product]
                policies: [{ product: YEARLY, age: 40, premium: 100 }, { product: MONTHLY, age: 40, premium: 100 }]
                """), library).result();
        Requests.assertNumber(result, "total.distribution.sd", 2 * Requests.number(result, "groups.0.distribution.sd"));
    }

    @Test
    void theBitsAreTheSameOnAnyThreadsAndThroughStoredChunksInAnyOrder() {
        Lists list = Lists.of(SampleList.of(2300)
                        .lines()
                        .filter(line -> !line.contains("LINK"))
                        .collect(Collectors.joining("\n"))
                + "\n" + SampleList.of(40).lines().skip(1).collect(Collectors.joining("\n")));
        JsonNode request = Lists.request("groupBy: [product, region]\nsimulation: {scenarios: 2100, seed: 1}");
        Calculation direct = list.calculate(request, new Calculator(3));
        PortfolioPlan elsewhere = list.split(request).plan();
        byte[][] stored = new byte[elsewhere.chunks()][];
        for (int index = stored.length - 1; index >= 0; index--) {
            stored[index] = elsewhere.chunk(index).bytes();
        }
        assertThat(stored.length).isEqualTo(4);
        assertThat(Documents.toJson(list.split(request).merged(index -> Sums.of(stored[index]))))
                .isEqualTo(Documents.toJson(direct));
    }

    @Test
    void theRulesFireOnceForEachClass() {
        StringBuilder csv = new StringBuilder("age,sex,sumAssured\n");
        IntStream.range(0, 600)
                .forEach(row ->
                        csv.append("%d,%s,%d\n".formatted(20 + row % 30, row % 4 < 2 ? "male" : "female", 1 + row)));
        SplitRun run = Lists.of(csv.toString()).split(Lists.request("definition:\n" + """
                kind: traditional
                term: { years: 5 }
                mortality: [{ table: TMT-2012 }, { when: { sex: male, age: { min: 30.5 } }, multiplier: 2 }]
                benefits: [{ event: death, pays: { sumAssured: 1 } }]
                bases: { pricing: { interest: 0.05 } }
                """.indent(2)));
        assertThat(run.merged(run.plan()::chunk).rulesFired()).hasSize(3);
        assertThat(run.plan().firings()).isEqualTo(4);
    }

    @Test
    void badRowsStopTheRunOrAreListed() {
        Lists list = Lists.of("""
                id,age,sex,sumAssured,premium,durationMonths,fund
                a,30,male,200000000,12000000,0,
                b,30,,200000000,12000000,0,
                c,30,male,200000000,12000000,24,
                d,30,male,200000000,12000000,900,5
                e,30,male,200000000,12000000,31,5000000
                """);
        for (String more : List.of("", "\nsimulation: {scenarios: 5}")) {
            Refusal stopped = catchThrowableOfType(Refusal.class, () -> list.result("product: SAVER-LINK" + more));
            assertThat(stopped.getMessage()).contains("line 4: fund: is required", "line 5: durationMonths");
        }
        JsonNode result = list.result("product: SAVER-LINK\nbadRows: skip");
        assertThat(result.get("rejections").findValuesAsText("id")).containsExactly("b", "c", "d");
        assertThat(result.at("/rejections/0/reason").asText()).startsWith("sex: is required");
        assertThat(Requests.number(result, "total.rows")).isEqualTo(2);
        assertThat(result.get("warnings").toString()).contains("declined: 3", "moved to one: 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            product: SAVER-LINK; groupBy: [regoin] | groupBy[0]
            product: SAVER-LINK; period: month     | period
            product: NONE                          | product
            groupBy: [region]                      | product
            product: SAVER-LINK; policies: []      | policyList
            """)
    void aWrongRequestNamesItsField(String fields, String field) {
        Refusal refusal =
                catchThrowableOfType(Refusal.class, () -> Lists.of(LINKS).result(fields.replace("; ", "\n")));
        assertThat(Requests.fields(refusal)).contains(field);
    }

    @Test
    void anIssueDateGivesTheDurationAtTheValuationDate() {
        String options = "product: TERM-40\nvaluationDate: 2030-12-31";
        assertThat(Lists.of("age,sex,sumAssured,issueDate\n30,male,100000000,2028-01-01")
                        .result(options))
                .isEqualTo(Lists.of("age,sex,sumAssured,durationMonths\n30,male,100000000,36")
                        .result(options));
    }

    @Test
    void groupsGoByTheDurationAndPremiumThatARowGot() {
        JsonNode groups = Lists.of(
                        "age,sex,sumAssured,issueDate\n30,male,100000000,2028-01-01\n30,male,100000000,2032-01-01")
                .result("product: TERM-40\nvaluationDate: 2031-01-01\ngroupBy: [durationMonths, premium]")
                .get("groups");
        assertThat(groups.findValuesAsText("durationMonths")).containsExactly("-12", "36");
        Requests.assertNumber(
                Requests.result(Requests.request(
                        "{type: pricing, product: TERM-40, policy: {age: 30, sex: male, sumAssured: 100000000}}")),
                "grossPremium",
                Double.parseDouble(groups.at("/0/key/premium").asText()));
    }

    @Test
    void aPolicyPartWayThroughItsOnlyYearIsNotSoldAgain() {
        String request =
                "type: portfolio\npolicies: [{age: 40, premium: 1}, {age: 40, premium: 1, durationMonths: 5, fund: 9}]\ndefinition:\n"
                        + FLAT_LINK
                                .formatted("0")
                                .replace("years: 2", "years: 1")
                                .indent(2);
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> Requests.result(Requests.request(request)));
        assertThat(Requests.fields(refusal)).containsExactly("policies[1]", "badRows");
        assertThat(refusal.getMessage()).contains("monthly step");
    }

    private static JsonNode single(String policy, String simulation) {
        return Requests.result(Requests.request(
                        "type: profit-test\nproduct: SAVER-LINK\npolicy: {" + policy + "}\n" + simulation))
                .get("distribution");
    }
}
