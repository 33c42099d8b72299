package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.dwiguna.calculation.NewBusinessValueTest.request;
import static org.dwiguna.calculation.Requests.assertNumber;
import static org.dwiguna.calculation.Requests.fields;
import static org.dwiguna.calculation.Requests.number;
import static org.dwiguna.calculation.Requests.refusal;
import static org.dwiguna.calculation.Requests.result;

import com.fasterxml.jackson.databind.JsonNode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Random deaths, claims and lapses, against closed forms. Each tolerance is at least four standard errors. */
class InsuranceRiskTest {

    private static final String POLICY = "age: 40, sumAssured: 1000, premium: 30";

    /** With no interest, the NPV is the premiums less the claims. */
    private static String term(int years, String basis) {
        return """
                kind: traditional
                term: { years: %d }
                premiumTerm: { years: 1 }
                mortality: [{ fromAge: 40, rates: [0.02, 0.05, 0.1, 0.1] }]
                benefits: [{ event: death, pays: { sumAssured: 1 } }]
                bases:
                  profit: { interest: 0, riskDiscount: 0, reserves: none%s }
                """.formatted(years, basis);
    }

    private static String simulation(String risks) {
        return "simulation: { scenarios: 10000, seed: 5, risks: { " + risks + " } }";
    }

    private static void assertSpread(JsonNode result, String distribution, double mean, double sd) {
        assertThat(number(result, distribution + ".mean")).isCloseTo(mean, within(4 * sd / 100));
        assertThat(number(result, distribution + ".sd")).isCloseTo(sd, withinPercentage(4));
    }

    /** Each life dies within the three years with one chance, so the deaths are binomial whatever the step. */
    @ParameterizedTest
    @CsvSource({"1, annual", "40, monthly", "1000000, annual"})
    void theClaimsOfABookAreBinomial(int policies, String step) {
        JsonNode result =
                result("profit-test", POLICY, term(3, "") + "step: " + step, simulation("policies: " + policies));

        double dying = 1 - 0.98 * 0.95 * 0.9;
        assertSpread(result, "distribution", 30 - 1000 * dying, 1000 * Math.sqrt(dying * (1 - dying) / policies));
        assertNumber(result, "npv", 30 - 1000 * dying);
    }

    /** By the law of total variance, the deaths of n lives at the rate qF have the variance n q (1 - q - q s²) + (n q s)². */
    @Test
    void theLevelAndTheClaimsShareTheVariance() {
        JsonNode result = result("profit-test", POLICY, term(1, ""), simulation("mortality: 0.2, policies: 2000"));

        double ofLevel = Math.pow(0.02 * 0.2, 2);
        double whole = ofLevel + (0.02 * 0.98 - ofLevel) / 2000;
        assertSpread(result, "distribution", 10, 1000 * Math.sqrt(whole));
        assertThat(result.at("/variance/sources").findValuesAsText("source"))
                .containsExactly("markets", "mortality", "randomClaims");
        assertNumber(result, "variance.sources.0.share", 0);
        assertThat(number(result, "variance.sources.1.share")).isCloseTo(ofLevel / whole, within(0.04));
        assertThat(number(result, "variance.sources.2.share")).isCloseTo(0.02 * 0.98 / 2000 / whole, within(0.04));
        assertThat(result.at("/simulated/risk").asText()).contains("level of mortality", "number of claims");
    }

    @Test
    void theLevelOfLapsesMovesWhoIsLeftToClaim() {
        JsonNode result =
                result("profit-test", POLICY, term(2, ", lapses: [{ rate: 0.1 }]"), simulation("lapses: 0.25"));

        assertSpread(result, "distribution", 10 - 0.98 * 0.9 * 50, 0.98 * 50 * 0.1 * 0.25);
    }

    /** With no deaths, a rider that pays once is claimed within two years with the chance 1 - 0.7². */
    @ParameterizedTest
    @ValueSource(strings = {"", "expenses: [{ formula: '0 * claimed(\"Illness\")' }]"})
    void aRidersClaimsAreDrawnWithOrWithoutAState(String readsClaims) {
        String product = term(2, ", mortalityFactor: 0")
                + "riders: [{ name: Illness, rate: 0.3, pays: { amount: 100 }, onClaim: end-rider }]\n" + readsClaims;

        assertSpread(
                result("profit-test", POLICY, product, simulation("policies: 50")),
                "distribution",
                30 - 51,
                100 * Math.sqrt(0.51 * 0.49 / 50));
    }

    @Test
    void theLevelOfIncidenceMovesOnlyRiders() {
        String product = term(1, "") + "riders: [{ name: Illness, rate: 0.03, pays: { amount: 100 } }]";

        assertSpread(result("profit-test", POLICY, product, simulation("incidence: 0.2")), "distribution", 7, 0.6);
    }

    @Test
    void aQuotaShareTakesItsShareOfTheRisk() {
        JsonNode result = result(
                "profit-test",
                POLICY,
                term(1, ", reinsurance: [{ share: 0.6, rate: 0.02 }]"),
                simulation("mortality: 0.2, policies: 500"));

        assertNumber(result, "distribution.sd", 0.4 * number(result, "reinsurance.grossDistribution.sd"));
    }

    @Test
    void aMixAndAPortfolioShareTheLevelAndNotTheClaims() {
        String product = term(1, "");
        String large = POLICY.replace("1000", "3000");

        JsonNode mix = result(request(
                "profit-test",
                product,
                simulation("mortality: 0.1, policies: 400"),
                "mix: [{ weight: 3, policy: {%s} }, { weight: 1, policy: {%s} }]".formatted(POLICY, large)));
        JsonNode portfolio = result(request(
                "portfolio",
                product,
                simulation("mortality: 0.1, randomClaims: true"),
                "policies: [{ %s, count: 300 }, { %s, count: 100 }]".formatted(POLICY, large)));

        double ofLevel = Math.pow(600_000 * 0.02 * 0.1, 2);
        double ofClaims = (300 * 1e6 + 100 * 9e6) * (0.02 * 0.98 - Math.pow(0.02 * 0.1, 2));
        assertSpread(portfolio, "total.distribution", 0, Math.sqrt(ofLevel + ofClaims));
        assertSpread(mix, "distribution", 0, Math.sqrt(ofLevel + ofClaims) / 400);
        assertThat(number(portfolio, "variance.sources.1.sd")).isCloseTo(Math.sqrt(ofLevel), withinPercentage(4));
        assertNumber(mix, "variance.sources.1.sd", number(portfolio, "variance.sources.1.sd") / 400);
    }

    @Test
    void aScenarioThatIsOpenedHasItsOwnDraws() {
        String link = """
                kind: unit-linked
                step: monthly
                term: { years: 5 }
                mortality: [{ table: TMI-2019-M }]
                allocation: [{ premium: regular, rate: 0.9 }]
                charges: [{ ofFund: 0.02 }, { costOfInsurance: 1.3 }]
                benefits: [{ event: death, pays: { fund: 1 }, atLeast: { sumAssured: 1 } }]
                bases:
                  profit: { interest: 0.05, riskDiscount: 0.1, lapses: [{ rate: 0.1 }], fundReturn: { model: lognormal, mu: 0.05, sigma: 0.2 } }
                """;
        String markets = "simulation: { scenarios: 1500, seed: 2 }";
        String all = markets.replace(" }", ", risks: { mortality: 0.2, lapses: 0.2, policies: 300 } }");

        JsonNode result = result("profit-test", POLICY, link, all, "scenario: worst");
        JsonNode portfolio = result(request(
                "portfolio",
                link,
                all.replace("policies: 300", "randomClaims: true"),
                "policies: [{ " + POLICY + ", count: 300 }]"));

        assertNumber(result, "scenario.npv", number(result, "distribution.min"));
        assertNumber(
                result,
                "variance.sources.0.sd",
                number(result("profit-test", POLICY, link, markets), "distribution.sd"));
        for (int source = 0; source < 3; source++) {
            assertNumber(
                    portfolio,
                    "variance.sources." + source + ".sd",
                    300 * number(result, "variance.sources." + source + ".sd"));
        }
    }

    @Test
    void aSimulatedMeasureSeesTheRisks() {
        String simulation = simulation("mortality: 0.2");

        assertThat(number(result("sensitivities", POLICY, term(1, ""), simulation, "measure: sd"), "base"))
                .isCloseTo(4, withinPercentage(4));
    }

    @Test
    void risksThatDoNotApplyAreRefused() {
        String product = term(1, "") + "  pricing: { interest: 0 }";

        assertThat(fields(refusal(Requests.request("pricing", POLICY, product, simulation("mortality: 0.1")))))
                .containsExactly("simulation.risks");
        assertThat(fields(refusal(
                        Requests.request("profit-test", POLICY, product, simulation("mortality: 10, policies: 0")))))
                .contains("simulation.risks.mortality");
        assertThat(fields(refusal(Requests.request("profit-test", POLICY, product, simulation("randomClaims: true")))))
                .containsExactly("simulation.risks.randomClaims");
        assertThat(fields(refusal(
                        request("portfolio", product, simulation("policies: 5"), "policies: [{ " + POLICY + " }]"))))
                .containsExactly("simulation.risks.policies");
    }
}
