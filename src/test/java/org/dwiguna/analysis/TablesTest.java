package org.dwiguna.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.analysis.Examples.COVER;
import static org.dwiguna.analysis.Examples.ONE_YEAR;
import static org.dwiguna.analysis.Examples.between;
import static org.dwiguna.analysis.Examples.edited;
import static org.dwiguna.calculation.Requests.assertNumber;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.calculation.Requests;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.version.Engine;
import org.junit.jupiter.api.Test;

/** The runs that lay figures out: grids, and versions side by side. */
class TablesTest {
    private static final String STRICTER = edited(ONE_YEAR, "perPolicy: 5", "perPolicy: 8")
            + "eligibility: [{when: {age: 41}, outcome: decline, reason: Too old.}]";
    private static final String AXES =
            "rows: {by: age, values: [40, 41, 20]}\ncolumns: {by: sumAssured, values: [1000, 3000]}";

    @Test
    void aGridHasEachPolicysMeasure() {
        JsonNode result = Requests.result("grid", COVER, ONE_YEAR, "measure: grossPremium", AXES);
        assertNumber(result, "cells.1.value", 35);
        assertNumber(result, "cells.2.value", 25);
        assertThat(result.at("/cells/4/refused").asText()).contains("policy.age");
    }

    @Test
    void aGridOfDifferencesShowsDeclinedCells() {
        JsonNode result = Requests.result(
                between(ONE_YEAR, STRICTER, "type: grid", "policy: {age: 40}", "measure: grossPremium", AXES));
        assertNumber(result, "cells.0.value", 3);
        assertNumber(result, "cells.3.from", 65);
        assertThat(result.at("/cells/3/declined").asText()).contains("Too old.");
        assertThat(result.at("/cells/3").has("value")).isFalse();
    }

    @Test
    void aGridHasALimit() {
        String values = IntStream.rangeClosed(1, 51).boxed().toList().toString();
        JsonNode request = Requests.request(
                "grid",
                COVER,
                ONE_YEAR,
                "measure: npv",
                "rows: {by: age, values: " + values + "}",
                "columns: {by: premium, values: " + values + "}");
        assertThat(Requests.refusal(request)).hasMessageContaining("2601 cells");
    }

    @Test
    void aMixIsWeighted() {
        JsonNode result = Requests.result(mix(ONE_YEAR, ONE_YEAR));
        assertNumber(result, "versions.0.npv", 0.75 * 5 + 0.25 * 35);
        assertNumber(result, "versions.0.margin", 12.5 / 30);
        assertNumber(result, "versions.0.profitSignature.0", -5);
        assertThat(result.findValue("apart")).isNull();
    }

    @Test
    void aPolicyThatOneVersionDeclinesIsLeftOutOfEveryMeanAndShownApart() {
        JsonNode result = Requests.result(mix(ONE_YEAR, STRICTER));
        assertNumber(result, "versions.0.npv", 5);
        assertNumber(result, "versions.1.npv", 2);
        assertThat(result.at("/versions/1/deathBenefits"))
                .isNotEmpty()
                .isEqualTo(result.at("/versions/0/deathBenefits"));
        assertNumber(result, "versions.0.apart.share", 0.25);
        assertNumber(result, "versions.0.apart.premium", 60);
        assertNumber(result, "versions.0.apart.npv", 35);
        assertNumber(result, "versions.1.declinedShare", 0.25);
        assertThat(result.at("/versions/1/policies/1/declined").asText()).contains("mix[1].policy.age", "Too old.");
    }

    @Test
    void theFirstEngineCountedADeclinedPolicyAsNothing() {
        JsonNode result = Requests.CALCULATOR
                .as(Engine.ofVersion("1").orElseThrow())
                .calculate(mix(ONE_YEAR, STRICTER), Requests.LIBRARY)
                .result();
        assertNumber(result, "versions.0.npv", 0.75 * 5 + 0.25 * 35);
        assertNumber(result, "versions.1.npv", 0.75 * 2);
    }

    @Test
    void aVersionWithNoBasisForReservesSaysSo() {
        JsonNode result = Requests.result(mix(edited(ONE_YEAR, "pricing: {interest: 0}", ""), ONE_YEAR));
        assertThat(result.at("/versions/0/notes/0").asText()).contains("has no reserving basis");
        assertThat(result.at("/versions/1/notes")).isEmpty();
        assertThat(result.at("/versions/1/reserves")).hasSize(2);
    }

    @Test
    void versionsWithNoPolicyInCommonHaveNoMeans() {
        JsonNode result = Requests.result(mix(edited(STRICTER, "age: 41}", "age: 40}"), STRICTER));
        assertThat(result.at("/versions/0").has("npv")).isFalse();
        assertNumber(result, "versions.1.apart.npv", 2);
        assertNumber(result, "versions.1.policies.0.npv", 2);
        assertThat(result.at("/versions/0/notes").toString())
                .contains("No policy of the mix is accepted by every version");
    }

    @Test
    void resultsOfManyPoliciesWarnOfTheirTerms() {
        String free = ONE_YEAR + "premiumRates: [{per: 1000, fromAge: 40, terms: [1], rates: [[20], [0]]}]";
        for (JsonNode request : List.of(
                Requests.request("grid", COVER, free, "measure: chargedPremium", AXES),
                Requests.request("rate-card", "sumAssured: 1000", free, "ages: [40-41]"),
                Requests.request("sensitivities", "age: 41, sumAssured: 1000", free, "measure: npv"),
                between(ONE_YEAR, free, "type: comparison", "policy: {age: 41, sumAssured: 1000}", "measure: npv"),
                mix(ONE_YEAR, free))) {
            assertThat(Requests.result(request).toString())
                    .as(request.get("type").asText())
                    .contains("rate of 0 for age 41");
        }
    }

    private static JsonNode mix(String first, String second) {
        ObjectNode request = Requests.request("""
                type: side-by-side
                mix:
                  - {weight: 3, policy: {age: 40, sumAssured: 1000, premium: 20}}
                  - {weight: 1, policy: {age: 41, sumAssured: 1000, premium: 60}}
                """);
        Stream.of(first, second)
                .forEach(yaml -> request.withArrayProperty("versions")
                        .addObject()
                        .set("definition", Trees.of(Examples.definition(yaml))));
        return request;
    }
}
