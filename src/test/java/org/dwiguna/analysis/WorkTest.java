package org.dwiguna.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.analysis.Examples.LINK;
import static org.dwiguna.analysis.Examples.edited;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dwiguna.calculation.Requests;
import org.dwiguna.engine.input.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No run that prices or projects many policies may pass the limit on work. */
class WorkTest {
    private static final String MONTHLY_LINK = edited(LINK, "term: {years: 10}", "term: {years: 100}\nstep: monthly");

    /** A monthly whole life with 400 rows, each of which fires. */
    private static final String LARGE = """
            kind: traditional
            term: whole-life
            step: monthly
            mortality: [{table: TMI-2019-M}]
            benefits: [{event: death, pays: {sumAssured: 1}}]
            expenses: %s
            bases:
              pricing: {interest: 0.05}
              profit: {interest: 0.06, riskDiscount: 0.1}
            """.formatted(listOf(400, "{perPolicy: %d}"));

    private static String listOf(int count, String item) {
        return IntStream.rangeClosed(1, count).mapToObj(item::formatted).collect(Collectors.joining(", ", "[", "]"));
    }

    private static void assertTooMuch(JsonNode request, String field) {
        Refusal refusal = Requests.refusal(request);
        assertThat(Requests.fields(refusal)).containsExactly(field);
        assertThat(refusal).hasMessageContaining("times the most work that one run may do: split it");
    }

    @Test
    void aRateCardIsBoundedByItsWorkAndNotItsCells() {
        assertTooMuch(Requests.request("rate-card", "sumAssured: 1000", MONTHLY_LINK, "ages: 0-99"), "ages");
        assertTooMuch(Requests.request("rate-card", "sumAssured: 1000", LARGE, "ages: 0-99"), "ages");
        JsonNode yearly = Requests.result("rate-card", "sumAssured: 1000", LINK, "ages: 0-100");
        assertThat(yearly.get("cells")).hasSize(202);
    }

    @Test
    void repeatedAgesAddNoCells() {
        JsonNode card =
                Requests.result("rate-card", "sumAssured: 1000", LINK, "ages: [32, 30-32, 0, 31]", "sexes: [male]");
        assertThat(card.get("cells").findValuesAsText("age")).containsExactly("0", "30", "31", "32");
    }

    @Test
    void aGridIsRefusedBeforeItsPoliciesArePriced() {
        assertTooMuch(
                Requests.request(
                        "grid",
                        "age: 1, sumAssured: 1",
                        LARGE,
                        "measure: npv",
                        "rows: {by: age, values: " + listOf(50, "%d") + "}",
                        "columns: {by: sumAssured, values: " + listOf(50, "%d000") + "}"),
                "rows");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: sensitivities, measure: npv                                                       | shocks
            type: goal-seek, measure: npv, target: 0, vary: "expenses[0].perPolicy", min: 0, max: 1 | mix
            """)
    void theRowsThatFireCountInEveryStep(String fields, String field) {
        ObjectNode request = Requests.request("{" + fields + ", mix: " + mix() + "}");
        assertTooMuch(request.set("definition", Examples.definition(LARGE)), field);
    }

    @Test
    void soTheyDoBetweenVersions() {
        ObjectNode comparison = Examples.between(LARGE, LARGE, "type: comparison", "measure: npv", "mix: " + mix());
        assertTooMuch(comparison, "mix");
        ObjectNode sideBySide = Requests.request("{type: side-by-side, mix: " + mix() + "}");
        sideBySide.putArray("versions").add(comparison.get("from")).add(comparison.get("to"));
        assertTooMuch(sideBySide, "mix");
    }

    private static String mix() {
        return listOf(100, "{weight: 1, policy: {age: 1, sumAssured: %d000}}");
    }
}
