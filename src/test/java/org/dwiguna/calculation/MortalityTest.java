package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.dwiguna.calculation.Requests.assertNumber;
import static org.dwiguna.calculation.Requests.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MortalityTest {
    private static final String WHOLE_LIFE = """
            kind: traditional
            term: whole-life
            benefits: [{event: death, pays: {sumAssured: 1}}]
            mortality: %s
            bases: {pricing: {interest: %s}}
            """;

    private static JsonNode price(String policy, String mortality, String interest, String... more) {
        return Requests.result(
                "pricing",
                "sumAssured: 1, " + policy,
                WHOLE_LIFE.formatted(mortality, interest) + String.join("\n", more));
    }

    private static List<Double> rates(JsonNode result) {
        return result.get("table")
                .valueStream()
                .skip(1)
                .map(row -> row.get("q").doubleValue())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "1, annual, end-of-step",
        "2, annual, immediate",
        "4, monthly, immediate",
        "12, annual, immediate",
        "12, monthly, end-of-step"
    })
    void wholeLifeAtNoInterestIsWorthOne(int frequency, String step, String claims) {
        JsonNode result = price(
                "age: 30, frequency: " + frequency, "[{table: TMI-2019-F}]", "0", "step: " + step, "claims: " + claims);

        assertThat(number(result, "presentValues.benefits")).isCloseTo(1, within(1e-13));
    }

    @Test
    void interestMayBeNegative() {
        assertNumber(
                price("age: 0", "[{fromAge: 0, rates: [0.25, 1]}]", "-0.2"),
                "presentValues.benefits",
                0.25 / 0.8 + 0.75 / 0.64);
    }

    @Test
    void theVarianceOfWholeLifeHasItsClosedForm() {
        assertThat(number(price("age: 0", "[{fromAge: 0, rates: [0.25, 1]}]", "0.05"), "variances.benefits"))
                .isCloseTo(0.000385641785, within(5e-13));
    }

    @Test
    void theLastAgeOfATableHasOneYearAndTheNextIsRefused() {
        JsonNode result = price("age: 111", "[{table: TMI-2011-M}]", "0.05");

        assertNumber(result, "term", 1);
        assertNumber(result, "grossPremium", 1 / 1.05);
        assertThatThrownBy(() -> price("age: 112", "[{table: TMI-2011-M}]", "0.05"))
                .hasMessageStartingWith("policy.age");
    }

    @Test
    void aTableThatStopsShortIsClosedAndTheResultSaysSo() {
        JsonNode result =
                price("age: 90", "[{fromAge: 90, rates: [0.2, 0.8]}, {multiplier: 1.5}]", "0.05, mortalityFactor: 0.5");

        assertThat(rates(result)).containsExactly(0.2 * 1.5 * 0.5, 0.8 * 1.5 * 0.5, 1.0);
        assertThat(result.at("/mortalityClosing/0").asText()).contains("age 92 was added with q = 1");
        assertThat(result.get("warnings")).hasSize(1);
    }

    @Test
    void lawsCloseAtTheirLastAge() {
        assertNumber(price("age: 100", "[{law: gompertz, b: 0.00001, c: 1.05}]", "0.05"), "term", 31);
        assertThat(rates(price("age: 97", "[{law: de-moivre, omega: 100}]", "0.05")))
                .containsExactly(1.0 / 3, 0.5, 1.0);
    }

    @Test
    void selectRatesComeBeforeTheUltimateOnes() {
        String rows =
                "[{fromAge: 42, rates: [0.3, 0.4, 1], select: {fromAge: 40, rates: [[0.01, 0.02], [0.03, 0.04]]}}]";

        assertThat(rates(price("age: 41", rows, "0"))).containsExactly(0.03, 0.04, 0.4, 1.0);
        assertThatThrownBy(() -> price("age: 42", rows, "0")).hasMessageContaining("outside the select rates");
    }

    @Test
    void anAgeShiftReadsTheTableAtAnotherAgeAndAFlatExtraAddsToIt() {
        JsonNode result = price(
                "age: 40",
                "[{fromAge: 40, rates: [0.1, 0.2, 0.25, 1]}, {ageShift: 1}, {years: 2, flatExtra: 0.125}]",
                "0");

        assertThat(rates(result)).containsExactly(0.2, 0.375, 1.0);
    }

    @Test
    void improvementCountsFromIssueOrFromItsBaseYear() {
        String table = "[{fromAge: 40, rates: [0.4, 0.4, 0.4, 1]}, {improvement: %s}]";

        assertThat(rates(price("age: 40", table.formatted("{rate: 0.5}"), "0"))).containsExactly(0.4, 0.2, 0.1, 1.0);
        assertThat(rates(price(
                        "age: 40, issueDate: 2021-06-01",
                        table.formatted("{fromAge: 40, rates: [0, 0.5], baseYear: 2020}"),
                        "0")))
                .containsExactly(0.4, 0.1, 0.05, 1.0);
        assertThatThrownBy(() -> price("age: 40", table.formatted("{rate: 0.5, baseYear: 2020}"), "0"))
                .hasMessageStartingWith("policy.issueDate");
    }

    @ParameterizedTest
    @CsvSource({"100, 102", "40, 65"})
    void theLastSurvivorAnnuityIsTheTwoSingleOnesLessTheJointOne(int first, int second) {
        String rows = "[{when: {sex: male}, table: TMI-2019-M}, {when: {sex: female}, table: TMI-2019-F}]";
        String couple = "age: %d, sex: male, secondLife: {age: %d, sex: female}".formatted(first, second);

        double his = number(price("age: %d, sex: male".formatted(first), rows, "0.05"), "presentValues.annuity");
        double hers = number(price("age: %d, sex: female".formatted(second), rows, "0.05"), "presentValues.annuity");
        double joint = number(price(couple, rows, "0.05", "lives: first-death"), "presentValues.annuity");

        assertThat(joint).isLessThan(Math.min(his, hers));
        assertNumber(price(couple, rows, "0.05", "lives: last-survivor"), "presentValues.annuity", his + hers - joint);
    }

    @Test
    void aMonthlyStepAgreesWithMonthlyInstalmentsInAnAnnualOne() {
        JsonNode annual = price("age: 50, frequency: 12", "[{table: TMI-2019-M}]", "0.06", "claims: immediate");
        JsonNode monthly =
                price("age: 50, frequency: 12", "[{table: TMI-2019-M}]", "0.06", "claims: immediate", "step: monthly");

        assertNumber(monthly, "presentValues.annuity", number(annual, "presentValues.annuity"));
        assertNumber(monthly, "presentValues.benefits", number(annual, "presentValues.benefits"));
    }

    @Test
    void aMakehamFitPastesIntoADefinitionAndGivesItsFittedRates() {
        JsonNode fit = Requests.result(
                Requests.request("{type: calibration, model: makeham, table: TMI-2019-M, ages: 30-90}"));

        JsonNode result = price("age: 30", "[" + fit.get("parameters") + "]", "0");

        assertThat(rates(result).get(10)).isCloseTo(number(fit, "rates.10.fitted"), within(1e-15));
    }
}
