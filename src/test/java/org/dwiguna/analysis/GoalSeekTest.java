package org.dwiguna.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dwiguna.analysis.Examples.COVER;
import static org.dwiguna.analysis.Examples.LINK;
import static org.dwiguna.analysis.Examples.LINK_POLICY;
import static org.dwiguna.analysis.Examples.ONE_YEAR;
import static org.dwiguna.analysis.Examples.edited;
import static org.dwiguna.calculation.Requests.assertNumber;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Inputs;
import org.dwiguna.calculation.Requests;
import org.dwiguna.checks.Checks;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.rules.CompiledRules;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalSeekTest {
    private static JsonNode seek(String definition, String policy, String goal, String... options) {
        return Requests.result("goal-seek", policy, definition, goal.replace(", ", "\n"), String.join("\n", options));
    }

    /** SOA ALTAM sample question 35. */
    @Test
    void findsThePublishedPremiumForATenPercentMargin() {
        String term = """
                kind: traditional
                term: {years: 3}
                mortality: [{fromAge: 90, rates: [0.1, 0.2, 0.3]}]
                benefits: [{event: death, pays: {sumAssured: 1}}]
                expenses: [{timing: issue, perPolicy: 4000, ofPremium: 0.15}, {perPolicy: 100, ofPremium: 0.05}]
                bases:
                  reserving: {interest: 0.05, method: net}
                  profit: {interest: 0.07, riskDiscount: 0.12, lapses: [{rate: 0.1}]}
                """;
        JsonNode result = seek(
                term,
                "age: 90, sumAssured: 1000000",
                "measure: margin, target: 0.1, vary: premium, min: 0, max: 1000000000");
        assertThat(Requests.number(result, "policy.premium")).isCloseTo(217_989.67, within(0.005));
        assertThat(result.get("reached").asBoolean()).isTrue();
    }

    /** The premium is (100 + perPolicy) / (1 - ofPremium), which no expense brings down to 50. */
    @Test
    void givesTheBoundItselfWhereThatComesNearest() {
        String term = """
                kind: traditional
                term: {years: 1}
                mortality: [{fromAge: 90, rates: [0.1]}]
                benefits: [{event: death, pays: {sumAssured: 1}}]
                expenses: [{perPolicy: 10, ofPremium: 0.1}]
                bases: {pricing: {interest: 0}}
                """;
        JsonNode result = seek(
                term,
                "age: 90, sumAssured: 1000",
                "measure: grossPremium, target: 50, vary: 'expenses[0].ofPremium', min: 0, max: 0.5");
        assertThat(result.get("reached").asBoolean()).isFalse();
        assertThat(Requests.number(result, "value")).isZero();
        assertThat(Requests.number(result, "achieved")).isCloseTo(110, within(1e-9));
    }

    @Test
    void warnsOfAHoleThatTheAnswerRestsOn() {
        String term = """
                kind: traditional
                term: {years: 3}
                mortality: [{fromAge: 90, rates: [0.1, 0.2, 0.3]}]
                benefits: [{event: death, years: 1, pays: {sumAssured: 1}}, {event: death, years: 3, pays: {sumAssured: 1}}]
                expenses: [{perPolicy: 1}]
                bases: {pricing: {interest: 0}}
                """;
        String policy = "age: 90, sumAssured: 1000";
        for (String vary : List.of("sumAssured", "'expenses[0].perPolicy'")) {
            String goal = "measure: grossPremium, target: 300, vary: " + vary + ", min: 1, max: 10000";
            JsonNode result = seek(term, policy, goal);
            assertThat(result.get("warnings")).hasSize(1);
            assertThat(result.at("/warnings/0").asText()).contains("a death benefit in year 2");
            assertThat(result.get("codedWarnings")).hasSize(1);
            assertThat(seek(edited(term, "years: 3, pays", "years: 2-3, pays"), policy, goal)
                            .get("warnings"))
                    .isEmpty();
        }
    }

    @Test
    void respectsRowsThatTestThePremium() {
        // NPV is the premium less 15, and 20 less again from a premium of 30.
        String stepped =
                edited(ONE_YEAR, "perPolicy: 5}", "perPolicy: 5}, {when: {premium: {min: 30}}, perPolicy: 20}");
        assertNumber(seek(stepped, COVER, "measure: npv, target: 25, vary: premium, min: 0, max: 1000"), "value", 60);
        assertNumber(
                seek(stepped, COVER, "measure: npv, target: 14.9, vary: premium, min: 0, max: 1000"), "value", 29.9);
    }

    @Test
    void aTargetInsideAJumpIsNotReached() {
        // NPV leaps from -5 to 15 at a premium of 30.
        String stepped =
                edited(ONE_YEAR, "perPolicy: 5}", "perPolicy: 5}, {when: {premium: {below: 30}}, perPolicy: 20}");
        JsonNode result = seek(stepped, COVER, "measure: npv, target: 10, vary: premium, min: 0, max: 1000");
        assertThat(result.get("reached").asBoolean()).isFalse();
        assertNumber(result, "value", 30);
        assertNumber(result, "achieved", 15);
    }

    @Test
    void givesTheNearestBoundWhenNothingWillDo() {
        JsonNode result = seek(ONE_YEAR, COVER, "measure: npv, target: 500, vary: premium, min: 0, max: 100");
        assertNumber(result, "value", 100);
        assertThat(result.get("summary").asText())
                .startsWith("No premium")
                .endsWith("The nearest is 100, which gives 85.");
    }

    @Test
    void reportsThatTheAnswerWouldBeDeclined() {
        String limited =
                ONE_YEAR + "eligibility: [{when: {sumAssured: {above: 2000}}, outcome: decline, reason: Too much.}]";
        JsonNode result =
                seek(limited, "age: 40, premium: 55", "measure: npv, target: 0, vary: sumAssured, min: 0, max: 100000");
        assertNumber(result, "value", 5000);
        assertThat(result.at("/breaks/0/check").asText()).isEqualTo("declined");
    }

    @ParameterizedTest
    @CsvSource({"npv, 250, npv", "irr, 0.12, irrs.0", "lossProbability, 0.25, distribution.lossProbability"})
    void theDefinitionThatItGivesReachesTheTarget(String measure, double target, String path) {
        String simulation = measure.equals("lossProbability") ? "simulation: {scenarios: 400, seed: 3}" : "";
        JsonNode result = seek(
                LINK,
                LINK_POLICY,
                "measure: %s, target: %s, vary: charges[0].ofFund, min: 0, max: 0.1".formatted(measure, target),
                simulation);
        ObjectNode rerun = Requests.request("profit-test", LINK_POLICY, LINK, simulation)
                .set("definition", result.get("definition"));
        assertThat(Requests.number(Requests.result(rerun), path)).isCloseTo(target, within(1e-8));
    }

    @Test
    void reportsTheChecksBeforeLaunchThatTheAnswerWouldBreak() {
        Calculation seek = Requests.CALCULATOR.calculate(Requests.request("""
                type: goal-seek
                product: SAVER-LINK
                version: 2
                policy: {age: 35, sex: female, sumAssured: 250000000, premium: 9000000}
                measure: margin
                target: -1
                vary: expenses[3].perPolicy
                min: 0
                max: 100000000
                """), Requests.LIBRARY);
        assertThat(seek.result().get("breaks").findValuesAsText("check")).contains("loses-money");
        assertThat(seek.request().has("checkedOn")).isTrue();

        // A replay takes the findings from the stored inputs, whatever the checks of its own day would find.
        JsonNode inputs =
                Documents.parse(Documents.toJson(seek.inputs()).replace("loses-money", "a-check-since-dropped"));
        JsonNode again = Requests.CALCULATOR
                .calculate(seek.request(), Binder.bind(inputs, Inputs.class, "inputs"))
                .result();
        assertThat(again.get("breaks").findValuesAsText("check"))
                .contains("a-check-since-dropped")
                .doesNotContain("loses-money");
    }

    @Test
    void runsAnOperatorsPackAndReplaysWhereThatIsNotInstalled(@TempDir Path folder) throws IOException {
        Path pack = Files.createDirectory(folder.resolve("house"));
        Files.writeString(pack.resolve("allocation.drl"), CompiledRules.shipped("packs/seojk-5-2022/allocation.drl"));
        Files.writeString(pack.resolve("thresholds.yaml"), CompiledRules.shipped("packs/seojk-5-2022/thresholds.yaml"));
        JsonNode request = Requests.request(
                "goal-seek",
                LINK_POLICY,
                edited(LINK, "years: 1, rate: 0.5", "years: 1, rate: 0.9") + "packs: [house]",
                "measure: npv\ntarget: 1000000\nvary: allocation[0].rate\nmin: 0.1\nmax: 1");

        Calculation seek = Requests.CALCULATOR.calculate(request, new Shelf().install(new Checks(folder)));

        assertThat(seek.result().get("breaks").findValuesAsText("check")).contains("seojk-allocation");
        Inputs stored = Binder.bind(Documents.parse(Documents.toJson(seek.inputs())), Inputs.class, "inputs");
        assertThat(Requests.CALCULATOR.calculate(seek.request(), stored).result())
                .isEqualTo(seek.result());
        assertThat(Requests.result(request).get("breaks").findValuesAsText("check"))
                .containsExactly("unchecked");
    }

    /** A V that crosses 0 only at a half width from its centre, in a slope whose lowest point is elsewhere. */
    @ParameterizedTest
    @CsvSource({"0.5301, 0.005, 0", "0.91, 0.004, 0", "0.4000012, 0.0000005, 0.4"})
    void findsANarrowSolutionFarFromTheNearestMiss(double centre, double halfWidth, double start) {
        Search search = new Search(x -> Math.min(0.1 + x, Math.abs(x - centre) / halfWidth - 1), 1e-9);
        assertThat(search.find(0, 1, start, List.of(), x -> true)).isCloseTo(centre - halfWidth, within(1e-12));
    }

    @Test
    void findsASolutionBetweenTwoTrialsThatBothFallShort() {
        double root = new Search(x -> 1e-6 - (x - 0.53) * (x - 0.53), 1e-12).find(0, 1, 0, List.of(), x -> true);
        assertThat(root).isCloseTo(0.529, within(1e-9));
    }

    @Test
    void endsOnAFunctionThatNeverSettles() {
        Search search = new Search(x -> (Double.hashCode(x) * 0x9e3779b9 < 0 ? 1 : -1), 1e-9);
        assertThat(search.find(0.1, 0.9, 0.3, List.of(), x -> true)).isBetween(0.1, 0.9);
        assertThat(search.trials()).isLessThanOrEqualTo(Search.MOST_TRIALS);
    }

    @ParameterizedTest
    @CsvSource({
        "charges[0].ofFond, 0.1, vary",
        "allocation[0].years, 2, vary",
        "charges[0].ofFund, 5, max",
        "premium, 0, max"
    })
    void refusesNamingTheField(String vary, double max, String field) {
        JsonNode request = Requests.request(
                "goal-seek", LINK_POLICY, LINK, "measure: npv", "target: 0", "vary: " + vary, "min: 0", "max: " + max);
        assertThat(Requests.fields(Requests.refusal(request))).containsExactly(field);
    }
}
