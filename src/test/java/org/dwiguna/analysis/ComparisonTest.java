package org.dwiguna.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.analysis.Examples.COVER;
import static org.dwiguna.analysis.Examples.LINK;
import static org.dwiguna.analysis.Examples.LINK_POLICY;
import static org.dwiguna.analysis.Examples.ONE_YEAR;
import static org.dwiguna.analysis.Examples.amounts;
import static org.dwiguna.analysis.Examples.assertAddsUp;
import static org.dwiguna.analysis.Examples.between;
import static org.dwiguna.analysis.Examples.compare;
import static org.dwiguna.analysis.Examples.edited;
import static org.dwiguna.analysis.Examples.npv;
import static org.dwiguna.analysis.Examples.texts;
import static org.dwiguna.calculation.Requests.assertNumber;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Requests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
    private static final String SIMULATION = "simulation: {scenarios: 2000, seed: 7}";

    @Test
    void twoChangesShareWhatTheyDoTogether() {
        // The premium goes from 10 + 5 to 60 + 5. The benefit adds 10 first or 30 second; mortality 20 or 40.
        JsonNode result = compare(
                ONE_YEAR,
                edited(ONE_YEAR, "{sumAssured: 1}", "{sumAssured: 2}", "[0.01, ", "[0.03, "),
                COVER,
                "grossPremium");
        assertNumber(result, "from", 15);
        assertNumber(result, "to", 65);
        assertNumber(result, "effects.0.amount", 20);
        assertNumber(result, "effects.1.amount", 30);
        assertThat(texts(result.get("effects")))
                .containsExactly("Death benefit: pays sum assured 1 to 2", "Mortality: rates [1%; 2%] to [3%; 2%]");
    }

    @Test
    void aMixtureIsWorthWhatItsOwnCompiledRulesGive() {
        String base = edited(LINK, "perPolicy: 9000}", "perPolicy: 9000}\n  - {when: {term: 12}, perPolicy: 70}");
        String[] term = {"term: {years: 10}", "term: {years: 12}"};
        String[] fee = {"ofFund: 0.02", "ofFund: 0.03"};
        String both = edited(edited(base, term), fee);
        double feeFirst = npv(edited(base, fee), LINK_POLICY) - npv(base, LINK_POLICY);
        double feeSecond = npv(both, LINK_POLICY) - npv(edited(base, term), LINK_POLICY);
        assertNumber(compare(base, both, LINK_POLICY, "npv"), "effects.0.amount", (feeFirst + feeSecond) / 2);
    }

    @Test
    void thePremiumIsSolvedAgainForEachMixture() {
        // A higher expense is priced in and costs nothing; deaths 50% above the pricing basis cost 5.
        JsonNode result = compare(
                ONE_YEAR,
                edited(
                        ONE_YEAR,
                        "perPolicy: 5",
                        "perPolicy: 8",
                        "reserves: none",
                        "reserves: none, mortalityFactor: 1.5"),
                COVER,
                "npv");
        assertNumber(result, "effects.0.amount", -5);
        assertNumber(result, "effects.1.amount", 0);
    }

    @Test
    void changesThatAreOnlyValidTogetherCountAsOne() {
        String longer = edited(
                LINK,
                "premiumTerm: {years: 5}",
                "premiumTerm: {years: 8}",
                "rate: 0.9}",
                "rate: 0.9}\n  - {premium: regular, years: 6+, rate: 1}",
                "[{rate: 0.05}]",
                "[{years: 1, rate: 0.2}, {years: 2+, rate: 0.05}]",
                "ofFund: 0.02",
                "ofFund: 0.01");
        JsonNode result = compare(LINK, longer, LINK_POLICY, "npv");
        assertThat(texts(result.get("effects")))
                .containsExactly(
                        "Years 6+ allocation added: 100%; Premium term: years 5 to 8",
                        "Profit basis lapses: years all to 2+; Year 1 profit basis lapses added: 20%",
                        "Fee (charge): of fund 2% to 1%");
        assertAddsUp(result);
    }

    @Test
    void reorderingIsNoChangeAndARenameIsOnlyARename() {
        String fee = "  - {name: Fee, ofFund: 0.02}\n";
        String reordered = edited(LINK, fee, "", "benefits:", fee + "benefits:");
        assertThat(compare(LINK, reordered, LINK_POLICY, "npv").get("changes")).isEmpty();
        JsonNode renamed = compare(LINK, edited(reordered, "name: Fee", "name: Management"), LINK_POLICY, "npv");
        assertThat(texts(renamed.get("effects"))).containsExactly("Fee (charge) renamed to 'Management'");
        assertThat(amounts(renamed)).containsExactly(0.0);
    }

    @Test
    void aDifferenceNeedsNoPolicy() {
        String next = edited(
                LINK, "rate: 0.4", "rate: 0.6", "sigma: 0.2", "sigma: 0.25", "perPolicy: 9000", "perPolicy: 1250000");
        assertThat(texts(
                        Requests.result(between(LINK, next, "type: difference")).get("changes")))
                .containsExactly(
                        "Year 2 allocation: 40% to 60%",
                        "Profit basis fund return: sigma 20% to 25%", "Expense: per policy 9000 to 1,250,000");
    }

    @Test
    void aNewerTableIsAChange() {
        JsonNode onTable = Examples.definition(edited(ONE_YEAR, "fromAge: 40, rates: [0.01, 0.02]", "table: FLAT"));
        JsonNode result = new Shelf()
                .addTable(0.01)
                .add(onTable)
                .addTable(0.04)
                .add(onTable)
                .result(Requests.request(
                        "{type: comparison, product: CASE, from: 1, to: 2, measure: netPremium, policy: {" + COVER
                                + "}}"));
        assertThat(texts(result.get("effects"))).containsExactly("Mortality: table version 1 to 2");
        assertNumber(result, "effects.0.amount", 30);
    }

    @Test
    void aBasisThatIsAddedIsOneChangeAndOneThatIsNotReadIsWorthNothing() {
        String reserved = edited(
                LINK,
                "bases:",
                "bases:\n  reserving: {interest: 0.04, fundReturn: 0.03, expenses: [{perPolicy: 5}]}",
                "0.02",
                "0.03");
        JsonNode result = compare(LINK, reserved, LINK_POLICY, "npv");
        assertThat(amounts(result)).hasSize(2).first().isEqualTo(0.0);
        assertAddsUp(result);
    }

    @Test
    void anAttributeThatOneVersionLacksIsIgnoredThere() {
        String loaded = edited(ONE_YEAR, "0.02]}", "0.02]}, {when: {job: miner}, multiplier: 3}")
                + "attributes: [{name: job, type: text}]";
        JsonNode result = compare(ONE_YEAR, loaded, COVER + ", attributes: {job: miner}", "grossPremium");
        assertNumber(result, "effects.0.amount", 0);
        assertNumber(result, "effects.1.amount", 20);
    }

    @Test
    void productsOfDifferentKindsAreOneChange() {
        JsonNode result = compare(ONE_YEAR, LINK, LINK_POLICY, "npv");
        assertNumber(result, "from", 6000 - 1000 - 5);
        assertThat(amounts(result).stream().filter(amount -> amount != 0)).hasSize(1);
        assertAddsUp(result);
    }

    @Test
    void manyChangesAreSampled() {
        String more = IntStream.rangeClosed(1, 12)
                .mapToObj(cost -> ", {name: E%02d, perPolicy: %d}".formatted(cost, cost))
                .collect(Collectors.joining());
        JsonNode result = compare(
                edited(ONE_YEAR, "perPolicy: 5}", "perPolicy: 5}" + more.replaceAll("Policy: \\d+", "Policy: 0")),
                edited(ONE_YEAR, "perPolicy: 5}", "perPolicy: 5}" + more),
                COVER,
                "grossPremium");
        assertThat(result.get("method").asText()).isEqualTo("sampled");
        IntStream.range(0, 12).forEach(place -> assertNumber(result, "effects." + place + ".amount", place + 1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"mean", "cte95"})
    void bothSidesMeetTheSameScenarios(String measure) {
        // An expense at issue moves every scenario alike, so the difference has no error at all.
        JsonNode result = compare(LINK, edited(LINK, "9000", "8000"), LINK_POLICY, measure + "\n" + SIMULATION);
        JsonNode plain = Requests.result("profit-test", LINK_POLICY, LINK, SIMULATION);
        assertNumber(result, "from", Requests.number(plain, "distribution." + measure));
        assertNumber(result, "effects.0.amount", 1000);
        assertNumber(result, "standardError", 0);
    }

    @Test
    void aReserveIsTakenAtItsYearEnd() {
        // Two years with no interest: the net premium is (10 + 0.99 x 1000 q) / 1.99, and the reserve 1000 q less that.
        String twoYears =
                edited(ONE_YEAR, "years: 1", "years: 2", "bases:", "bases:\n  reserving: {interest: 0, method: net}");
        JsonNode result = compare(twoYears, edited(twoYears, "0.02]", "0.05]"), COVER, "reserve\nat: 1");
        assertNumber(result, "from", 20 - (10 + 19.8) / 1.99);
        assertNumber(result, "to", 50 - (10 + 49.5) / 1.99);
    }

    @Test
    void aRunIsListedUnderTheNewerVersion() {
        Calculation.Answer answer = Requests.CALCULATOR
                .calculate(Requests.read(Path.of("examples/requests/demo-saver-comparison.yaml")), Requests.LIBRARY)
                .answer();
        assertThat(answer.product() + " " + answer.version()).isEqualTo("SAVER-LINK 2");
    }

    @Test
    void changesThatEmptyTheFundWithoutEachOtherAreWarnedOf() {
        ObjectNode request = Requests.completed(Requests.read(Path.of("examples/requests/demo-saver-comparison.yaml")));
        assertThat(Requests.result(request).get("warnings")).isEmpty();

        // Version 1 allocates nothing in year 1, so this fee needs version 2's allocation.
        request.putObject("to").set("definition", Requests.read(Path.of("examples/products/saver-link.v2.yaml")));
        request.withObject("/to/definition/charges/1").put("years", "1+");

        assertThat(Requests.result(request).get("warnings").toString()).contains("a fund runs out");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            measure: mean                                        | simulation
            measure: reserve                                     | at
            measure: fund, at: 11                                | at
            measure: netPremium                                  | measure
            measure: npv, mix: []                                | mix
            measure: npv, targetMargin: 0.1                      | targetMargin
            """)
    void refusesNamingTheField(String options, String field) {
        JsonNode request = between(LINK, LINK, "{type: comparison, policy: {" + LINK_POLICY + "}, " + options + "}");
        assertThat(Requests.fields(Requests.refusal(request))).containsOnly(field);
    }

    @Test
    void aFeeThatRisesToWhatAnotherWasIsNotRenamed() {
        String fees = "{timing: issue, perPolicy: 5}, {name: Post, perPolicy: %d}, {name: Rent, perPolicy: %d}";
        JsonNode comparison = Examples.compare(
                edited(Examples.ONE_YEAR, "{timing: issue, perPolicy: 5}", fees.formatted(1, 2)),
                edited(Examples.ONE_YEAR, "{timing: issue, perPolicy: 5}", fees.formatted(2, 5)),
                Examples.COVER,
                "grossPremium");
        assertThat(Examples.texts(comparison.get("effects")))
                .containsExactly("Post (expense): per policy 1 to 2", "Rent (expense): per policy 2 to 5");
        Requests.assertNumber(comparison, "effects.0.amount", 1);
        Requests.assertNumber(comparison, "effects.1.amount", 3);
    }

    @Test
    void aTermOfAnotherFormIsToldWhole() {
        JsonNode request = between(LINK, edited(LINK, "term: {years: 10}", "term: {toAge: 60}"), "type: difference");
        assertThat(Examples.texts(Requests.result(request).get("changes")))
                .containsExactly("Term: (years 10) to (to age 60)");
    }

    @Test
    void refusesTwoCurrenciesAndTooMuchWork() {
        String request =
                "{type: comparison, measure: mean, simulation: {scenarios: 5000000}, policy: {" + LINK_POLICY + "}}";
        assertThat(Requests.refusal(between(LINK, LINK + "currency: USD", request)))
                .hasMessageContaining("IDR and USD");
        String monthly = edited(LINK, "term: {years: 10}", "term: {years: 50}\nstep: monthly");
        assertThat(Requests.fields(Requests.refusal(between(monthly, monthly, request))))
                .containsExactly("simulation.scenarios");
    }
}
