package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.dwiguna.calculation.NewBusinessValueTest.request;
import static org.dwiguna.calculation.Requests.assertNumber;
import static org.dwiguna.calculation.Requests.number;
import static org.dwiguna.calculation.Requests.result;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Collections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What treaties do to a whole book: its profit commission, and its capital. */
class TreatiesOfABookTest {
    private static final String POLICY = "age: 40, sumAssured: 1000, premium: 30";
    private static final String TREATY = "reinsurance: [{ rate: 0.03, profitCommission: 0.5 }]";
    private static final int SCENARIOS = 3000;

    private static String term(int years, String basis) {
        return """
                kind: traditional
                term: { years: %d }
                mortality: [{ fromAge: 40, rates: [0.02, 0.02, 0.02] }]
                benefits: [{ event: death, pays: { sumAssured: 1 } }]
                bases:
                  profit: { reserves: none, %s }
                """.formatted(years, basis);
    }

    private static String simulation(String risks) {
        return "simulation: { scenarios: %d, seed: 5, risks: { %s } }".formatted(SCENARIOS, risks);
    }

    private static String times(String field, int count, String item) {
        return field + ": [" + String.join(", ", Collections.nCopies(count, item)) + "]";
    }

    /** Half of what is left of 30 a life after 1000 a death, averaged over the binomial number of deaths. */
    private static double commissionOn(int lives) {
        double mean = 0;
        double chance = Math.pow(0.98, lives);
        for (int deaths = 0; deaths <= lives; deaths++) {
            mean += chance * 0.5 * Math.max(0, 30.0 * lives - 1000.0 * deaths);
            chance *= (lives - deaths) / (deaths + 1.0) * 0.02 / 0.98;
        }
        return mean;
    }

    private static void assertMean(JsonNode result, String distribution, double mean) {
        assertThat(number(result, distribution + ".mean"))
                .isCloseTo(mean, within(4 * number(result, distribution + ".standardError")));
    }

    /** All the premiums and all the claims are ceded, so the commission is the whole profit. By row it would be 1,356. */
    @ParameterizedTest
    @CsvSource({"1, 0", "3, 24"})
    void aPortfolioEarnsCommissionOnItsWholeBook(int years, int months) {
        String product = term(years, "interest: 0, riskDiscount: 0.25, tax: 0.2, " + TREATY);
        String rows = times("policies", 20, "{ %s, count: 5, durationMonths: %d }".formatted(POLICY, months));

        JsonNode result = result(request("portfolio", product, rows, simulation("randomClaims: true")));

        assertMean(result, "total.distribution", commissionOn(100) / 1.25);
        assertNumber(result, "total.valueDistribution.mean", 0.8 * number(result, "total.distribution.mean"));
        assertNumber(result, "total.distribution.p05", 0);
        assertThat(result.get("warnings").toString()).doesNotContain("commission");
    }

    @Test
    void withoutARiskDiscountRateTheCommissionIsDiscountedAtTheInterestEarned() {
        String rows = times("policies", 10, "{ %s, count: 10 }".formatted(POLICY));

        JsonNode result = result(
                request("portfolio", term(1, "interest: 0.25, " + TREATY), rows, simulation("randomClaims: true")));

        assertMean(result, "total.distribution", commissionOn(100) / 1.25);
    }

    @Test
    void aMixEarnsCommissionOnItsWholeBook() {
        String product = term(1, "interest: 0, riskDiscount: 0.25, tax: 0.2, " + TREATY);
        String mix = times("mix", 20, "{ weight: 1, policy: { %s } }".formatted(POLICY));

        JsonNode result = result(request("profit-test", product, mix, simulation("policies: 100")));

        assertMean(result, "distribution", commissionOn(100) / 100 / 1.25);
        assertNumber(result, "vnbDistribution.mean", 0.8 * number(result, "distribution.mean"));
    }

    /** So large a book has its expected claims. A sharia plan's operator gets the commission through the fund's surplus. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aVeryLargeBookEarnsTheExpectedCommissionOfEachYear(boolean sharia) {
        String product = term(
                        3,
                        "interest: 0.05, riskDiscount: 0.1, lapses: [{ rate: 0.2 }], reinsurance: [{ rate: 0.025, profitCommission: 0.5 }]"
                                + (sharia ? ", fundReturn: 0" : ""))
                + "step: monthly\n";
        if (sharia) {
            product = product.replace("traditional", "unit-linked") + """
        sharia: { surplus: { fund: 0.1, participants: 0, operator: 0.9 } }
        allocation: [{ premium: regular, rate: 0, toTabarru: 1 }]
        """;
        }
        String rows = times("policies", 2, "{ %s, count: 50000000, durationMonths: 12, fund: 0 }".formatted(POLICY));

        JsonNode result = result(request(
                "portfolio", product, rows, "simulation: { scenarios: 20, seed: 5, risks: { randomClaims: true } }"));

        assertThat(number(result, "total.distribution.mean"))
                .isCloseTo(number(result, "total.npv"), withinPercentage(0.2));
    }

    /** One row is projected by itself, and three share coefficients unless a retention bends them. */
    @ParameterizedTest
    @CsvSource({"1, 'share: 0.4'", "3, 'share: 0.4'", "3, 'retention: 600'"})
    void aPortfolioGivesItsCapitalWithoutTheTreaties(int rows, String cession) {
        String product = term(
                3,
                "interest: 0, riskDiscount: 0.1, capital: { ofSumAtRisk: 0.01 }, reinsurance: [{ rate: 0.03, %s }]"
                        .formatted(cession));

        JsonNode result = result(request(
                "portfolio",
                product,
                times("policies", rows, "{ %s, count: 10, durationMonths: 12 }".formatted(POLICY))));

        assertNumber(result, "total.capital.0", rows * 10 * 0.01 * 600);
        assertNumber(result, "total.grossCapital.0", rows * 10 * 0.01 * 1000);
        assertNumber(result, "total.grossCapital.1", rows * 10 * 0.98 * 0.01 * 1000);
        assertNumber(result, "total.grossCapital.2", 0);
    }

    /** Quarterly instalments of 7.5, from those who are still alive, at a risk discount rate far from the interest. */
    @ParameterizedTest
    @CsvSource({"1, 0.03, ''", "3, 0.03, ''", "1, 0, ''", "1, 0.03, ', reinsurance: [{ rate: 0.03, retention: 600 }]'"})
    void theMarginOfAPortfolioDiscountsEachInstalmentFromItsOwnDate(int rows, double interest, String more) {
        String product = term(2, "interest: %s, riskDiscount: 0.2%s".formatted(interest, more));
        double premiums = 0;
        for (int quarter = 0; quarter < 8; quarter++) {
            premiums += 7.5 * (quarter < 4 ? 1 : 0.98) * (1 - 0.02 * (quarter % 4) / 4) / Math.pow(1.2, quarter / 4.0);
        }

        JsonNode result = result(
                request("portfolio", product, times("policies", rows, "{ %s, frequency: 4 }".formatted(POLICY))));

        assertNumber(result, "total.vnbMargin", number(result, "total.vnb") / (rows * premiums));
    }
}
