package org.dwiguna.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.analysis.Examples.COVER;
import static org.dwiguna.analysis.Examples.ONE_YEAR;
import static org.dwiguna.analysis.Examples.between;
import static org.dwiguna.analysis.Examples.edited;
import static org.dwiguna.calculation.Requests.assertNumber;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.IntStream;
import org.dwiguna.calculation.Requests;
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
    void aMixIsWeightedAndADeclinedPolicyAddsNothing() {
        JsonNode result = new Shelf()
                .add(Examples.definition(ONE_YEAR))
                .add(Examples.definition(STRICTER))
                .result(Requests.request("""
                type: side-by-side
                product: CASE
                versions: [1, 2]
                mix:
                  - {weight: 3, policy: {age: 40, sumAssured: 1000, premium: 20}}
                  - {weight: 1, policy: {age: 41, sumAssured: 1000, premium: 60}}
                """));
        assertNumber(result, "versions.0.npv", 0.75 * 5 + 0.25 * 35);
        assertNumber(result, "versions.0.margin", 12.5 / 30);
        assertNumber(result, "versions.0.profitSignature.0", -5);
        assertNumber(result, "versions.1.npv", 0.75 * 2);
        assertNumber(result, "versions.1.declinedShare", 0.25);
        assertThat(result.at("/versions/1/policies/1/declined").asText()).contains("mix[1].policy.age", "Too old.");
    }
}
