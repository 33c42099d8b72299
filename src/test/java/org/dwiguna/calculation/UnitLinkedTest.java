package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dwiguna.calculation.Requests.assertNumber;
import static org.dwiguna.calculation.Requests.number;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.product.ScenarioSet;
import org.junit.jupiter.api.Test;

/** Three years of 1,000, fully allocated, growing at 10%, with no deaths or discounting unless a test adds them. */
class UnitLinkedTest {
    private static final String POLICY = "age: 40, premium: 1000";

    private static ObjectNode request(String type, String policy, String changes, String... options) {
        ObjectNode request = Requests.request(type, policy, """
                kind: unit-linked
                term: {years: 3}
                mortality: [{fromAge: 40, rates: [0, 0, 0]}]
                allocation: [{premium: regular, rate: 1}, {premium: topUp, rate: 0.9}]
                bases: {profit: {interest: 0, riskDiscount: 0, fundReturn: 0.1}}
                """, options);
        ObjectNode changed = (ObjectNode) Documents.parse(changes);
        request.withObject("/definition/bases/profit").setAll(changed.withObjectProperty("profit"));
        request.withObject("/definition").setAll(changed.<ObjectNode>without("profit"));
        return request;
    }

    private static JsonNode test(String policy, String changes, String... options) {
        return Requests.result(request("profit-test", policy, changes, options));
    }

    @Test
    void allocationMayExceedThePremiumAndTheSpreadIsKept() {
        JsonNode result = test(POLICY, "allocation: [{premium: regular, rate: 1.1, bidOfferSpread: 0.05}]");

        assertNumber(result, "fund.1", 1045 * 1.1);
        assertNumber(result, "sources.allocation", -135);
    }

    @Test
    void topUpsWithdrawalsAndHolidaysFallInTheirYears() {
        JsonNode result = test(
                POLICY
                        + ", premiumHolidays: [2], topUps: [{years: 2, amount: 500}], withdrawals: [{years: 1, amount: 100}, {years: 3, amount: 99999}]",
                "{}");

        assertNumber(result, "fund.1", 1000);
        assertNumber(result, "fund.2", 1450 * 1.1);
        assertNumber(result, "fund.3", 0);
        assertNumber(result, "table.3.withdrawn", (1595 + 1000) * 1.1);
        assertNumber(result, "margin", 50.0 / 2500);
    }

    @Test
    void aLoyaltyBonusCostsTheInsurerWhatItAdds() {
        JsonNode result = test(POLICY, "loyaltyBonuses: [{years: 1, ofFund: 0.1, ofPremium: 0.05, perPolicy: 5}]");

        assertNumber(result, "fund.1", 1100 + 165);
        assertNumber(result, "npv", -165);
    }

    @Test
    void aChargeAtTheStartMissesTheGrowthAndEarnsInterest() {
        JsonNode result =
                test(POLICY, "{charges: [{timing: start, perPolicy: 100, ofFund: 0.1}], profit: {interest: 0.05}}");

        assertNumber(result, "fund.1", 880);
        assertNumber(result, "profitVector.1", 210);
    }

    @Test
    void monthlyFeesAccumulateInAnAnnualStep() {
        String plan = "charges: [{perMonth: 1, accumulationInterest: %s}]";

        assertNumber(test(POLICY, plan.formatted(0.065)), "profitVector.1", 0.065 / (1 - Math.pow(1.065, -1.0 / 12)));
        // Yunita et al. round the monthly rate to 0.5262% first.
        assertThat(number(test(POLICY, plan.formatted(Math.pow(1.005262, 12) - 1)), "profitVector.1"))
                .isCloseTo(12.41846, within(5e-6));
    }

    @Test
    void theCostOfInsuranceMayHaveItsOwnRates() {
        JsonNode result = test(POLICY + ", sumAssured: 5000", """
                benefits: [{event: death, pays: {sumAssured: 1}, atLeast: {fund: 1}}]
                charges: [{costOfInsurance: 2, fromAge: 40, rates: [0.01, 0.01, 0.01]}]
                """);

        assertNumber(result, "profitVector.1", 0.02 * 3900);
    }

    @Test
    void chargesThatEqualTheFundDoNotEndThePolicyAndGreaterOnesDo() {
        String plan =
                "{charges: [{perPolicy: %s}], benefits: [{event: maturity, pays: {fund: 1}, atLeast: {amount: 500}}], profit: {fundReturn: 0}}";

        assertNumber(test(POLICY, plan.formatted("1000")), "npv", 2500);
        JsonNode ended = test(POLICY, plan.formatted("1000.01"));
        assertNumber(ended, "npv", 1000);
        assertNumber(ended, "customer.fundRunsOutAtAge", 40);
    }

    @Test
    void eachFundHasItsOwnReturnAndFeeAndSharesOtherChargesByValue() {
        JsonNode result = test(POLICY + ", funds: {Cash: 0.25, Shares: 0.75}", """
                premiumTerm: {years: 1}
                funds: [{name: Cash, share: 0.5}, {name: Shares, share: 0.5}]
                charges: [{fund: Shares, ofFund: 0.1}, {years: 1, perPolicy: 106}]
                profit: {fundReturn: null, fundReturns: {Cash: 0, Shares: 0.2}}
                """);

        assertNumber(result, "fund.1", 250 + 810 - 106);
        assertNumber(result, "fund.2", 225 + 729 * 1.2 * 0.9);
    }

    @Test
    void lapsesRiseWhenTheFundHasDoneBadly() {
        String plan =
                "{benefits: [{event: surrender, pays: {fund: 0.5}}], profit: {fundReturn: %s, lapses: [{rate: 0.1, dynamic: {sensitivity: 5, min: 0.06}}]}}";

        JsonNode fallen = test(POLICY, plan.formatted("-0.2"));
        assertNumber(fallen, "inForce.1", 0.8);
        assertNumber(fallen, "profitVector.1", 0.2 * 400);
        assertNumber(test(POLICY, plan.formatted("0.2")), "inForce.1", 0.94);
    }

    @Test
    void aMonthlyStepTakesATwelfthOfEachYearlyAmount() {
        JsonNode result = test("age: 40, premium: 1200, frequency: 12", """
                step: monthly
                mortality: [{fromAge: 40, rates: [0.12, 0, 0]}]
                charges: [{ofFund: 0.12, perPolicy: 24, perMonth: 1}]
                profit: {lapses: [{rate: 0.2}]}
                """);
        double fund = 0;
        double profit = 0;
        for (int month = 0; month < 12; month++) {
            fund = (fund + 100) * Math.pow(1.1, 1.0 / 12);
            profit += (1 - 0.01 * month) * Math.pow(0.8, month / 12.0) * (0.01 * fund + 3);
            fund = 0.99 * fund - 3;
        }

        assertNumber(result, "fund.1", fund);
        assertNumber(result, "profitVector.1", profit);
        assertNumber(result, "inForce.1", 0.88 * 0.8);
    }

    @Test
    void thePremiumForATargetMarginIsTheLowestThatAlsoKeepsTheFundAlive() {
        String plan =
                "{allocation: [{premium: regular, rate: 0.8}], charges: [{perPolicy: 110}], expenses: [{perPolicy: %d}]}";

        assertNumber(
                Requests.result(request("pricing", "age: 40", plan.formatted(410), "targetMargin: 0.05")),
                "grossPremium",
                300 / 0.15);
        assertNumber(Requests.result(request("pricing", "age: 40", plan.formatted(10))), "grossPremium", 125);
        assertThat(Requests.fields(
                        Requests.refusal(request("pricing", "age: 40", plan.formatted(410), "targetMargin: 0.2"))))
                .containsExactly("targetMargin");
    }

    @Test
    void theCustomerSeesBreakEvenReductionInYieldAndIllustrations() {
        JsonNode result = test(
                POLICY,
                "{premiumTerm: {years: 1}, allocation: [{premium: regular, rate: 0.9}]}",
                "illustration: [-0.1, 0]");

        assertNumber(result, "customer.breakEvenYear", 2);
        assertNumber(result, "customer.reductionInYield.0.reduction", 1.1 * (1 - Math.cbrt(0.9)));
        assertNumber(result, "customer.illustration.0.fund.2", 729);
        assertNumber(result, "customer.illustration.1.surrenderValues.3", 900);
    }

    @Test
    void aBenefitThatLeavesTheFundOutIsWarnedOf() {
        assertThat(test(POLICY, "benefits: [{event: death, pays: {amount: 1}}]")
                        .get("warnings")
                        .toString())
                .contains("death benefit (benefits[0]) leaves the fund out");
        assertThat(test(POLICY, "benefits: [{event: death, pays: {amount: 1}}, {event: death, pays: {fund: 1}}]")
                        .get("warnings"))
                .isEmpty();
    }

    @Test
    void storedScenariosAreRunInTheirOrder() {
        Requests.LIBRARY.scenarioSets.put(
                "TWO", new ScenarioSet("TWO", 1, 1, List.of(List.of(1.0, 0.0, 0.0), List.of(-0.5, 0.0, 0.0))));
        String plan = "{charges: [{years: 1, ofFund: 0.1}], profit: {fundReturn: {model: scenarios, set: TWO}}}";

        JsonNode result = test(POLICY, plan, "simulation: {scenarios: 2, seed: 1}", "scenario: 1");

        assertNumber(result, "distribution.max", 200);
        assertNumber(result, "scenario.npv", 50);
        assertThat(Requests.fields(
                        Requests.refusal(request("profit-test", POLICY, plan, "simulation: {scenarios: 3, seed: 1}"))))
                .containsExactly("simulation.scenarios");
    }

    @Test
    void aBasisMayCiteAStoredFit() {
        JsonNode fit = Requests.result(
                Requests.request(
                        "{type: calibration, model: lognormal, values: [0.1, 0.3], valuesAre: log-returns, periodsPerYear: 1}"));
        Requests.LIBRARY.fits.put(7L, fit.get("parameters"));

        assertNumber(
                test(POLICY, "profit: {fundReturn: {model: fitted, run: 7}}"),
                "fund.1",
                1000 * Math.exp(0.2 + 0.02 / 2));
        assertThat(Requests.fields(Requests.refusal(request(
                        "profit-test",
                        POLICY,
                        "profit: {interest: {model: fitted, run: 7}, fundReturn: {model: fitted, run: 8}}"))))
                .containsExactly("definition.bases.profit.interest.run", "definition.bases.profit.fundReturn.run");
    }
}
