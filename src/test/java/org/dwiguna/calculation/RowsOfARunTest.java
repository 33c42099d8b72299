package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.dwiguna.calculation.Requests.assertNumber;
import static org.dwiguna.calculation.Requests.fields;
import static org.dwiguna.calculation.Requests.refusal;
import static org.dwiguna.calculation.Requests.request;
import static org.dwiguna.calculation.Requests.result;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.dwiguna.engine.explain.Line;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What runs on rows of policies say of bad ones, and how a portfolio explains its total. */
class RowsOfARunTest {
    private static final String SOLD =
            "product: FAMILY-TERM, age: 35, sex: male, sumAssured: 5e8, issueDate: 2024-01-01";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "type: experience, decrement: lapse, to: 2025-01-01",
                "type: portfolio, valuationDate: 2025-01-01"
            })
    void anExitBeforeIssueIsABadRow(String run) {
        String rows = "{%s, badRows: %s, policies: [{%s}, {%<s, status: lapse, exitDate: 2023-01-01}]}";

        JsonNode result = result(request(rows.formatted(run, "skip", SOLD)));

        assertNumber(result, "rejected", 1);
        assertThat(result.at("/rejections/0/reason").asText()).contains("is before the issue");
        assertThat(fields(refusal(request(rows.formatted(run, "stop", SOLD)))))
                .containsExactly("policies[1]", "badRows");
    }

    @Test
    void deathsNeedATableFromTheSetOrFromAProduct() {
        var refusal = refusal(
                request(
                        "{type: experience, decrement: death, to: 2025-01-01, expected: {set: COMPANY}, policies: [{age: 30, issueDate: 2020-01-01}]}"));

        assertThat(fields(refusal)).containsExactly("expected.set");
        assertThat(refusal).hasMessageContaining("COMPANY has no mortality table");
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "{}"})
    void anEmptyCellOfSalesIsCalledEmpty(String cell) {
        var refusal = refusal(
                request("{type: business-plan, product: EDUCATION, mix: [{policy: {age: 30}, sales: [5, %s, 7]}]}"
                        .formatted(cell)));

        assertThat(refusal).hasMessageContaining("mix[0].sales[1]: is empty");
    }

    /** A hundred policies in their last year, each with 30 of premium, 20 of claims and 10 of capital. */
    @Test
    void aPortfolioExplainsItsValue() {
        Calculation run = Requests.CALCULATOR.calculate(
                NewBusinessValueTest.request(
                        "portfolio",
                        """
                kind: traditional
                term: { years: 2 }
                mortality: [{ fromAge: 40, rates: [0.02, 0.02] }]
                benefits: [{ event: death, pays: { sumAssured: 1 } }]
                bases:
                  profit: { interest: 0.1, riskDiscount: 0.25, reserves: none, tax: 0.2, capital: { ofSumAtRisk: 0.01 } }
                """,
                        "policies: [{ count: 100, age: 40, sumAssured: 1000, premium: 30, durationMonths: 12 }]"),
                Requests.LIBRARY);

        assertLine(run, 0, "tax", 208, "1040 × 0.2");
        assertLine(run, 0, "costOfCapital", 136, "1000 - 864");
        assertLine(run, 0, "value", 696, "1040 - 208 - 136");
        assertLine(run, 1, "profit", 1300, "1000 + 300");
        assertLine(run, 1, "distributable", 2120, "1300 - 260 + 1000");
        assertThatThrownBy(() -> lines(run, 2)).hasMessageContaining("must be from 0, for the valuation date, to 1");
    }

    @Test
    void aPortfolioThatHoldsNoCapitalExplainsNone() {
        Calculation run = Requests.CALCULATOR.calculate(
                request("{type: portfolio, valuationDate: 2025-01-01, policies: [{%s, count: 7}, {%<s, count: 11}]}"
                        .formatted(SOLD)),
                Requests.LIBRARY);

        assertThat(lines(run, 0)).extracting(Line::name).contains("value").doesNotContain("costOfCapital");
        for (int year = 1; year <= 14; year++) {
            assertThat(lines(run, year))
                    .filteredOn(line -> line.name().equals("distributable"))
                    .extracting(Line::meaning)
                    .containsExactly("profit - tax");
        }
    }

    private static void assertLine(Calculation run, int year, String name, double amount, String formula) {
        Line line = lines(run, year).stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        assertThat(line.amount()).as(name).isCloseTo(amount, within(1e-9));
        assertThat(line.formula()).startsWith(formula);
    }

    private static List<Line> lines(Calculation run, int year) {
        return Requests.CALCULATOR
                .explain(run.request(), run.result(), run.inputs(), year)
                .steps()
                .get(0)
                .lines();
    }
}
