package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dwiguna.calculation.Requests.assertNumber;
import static org.dwiguna.calculation.Requests.number;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.math.Moments;
import org.dwiguna.engine.profit.ProfitTest;
import org.dwiguna.engine.projection.Item;
import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.projection.Step;
import org.dwiguna.engine.projection.StepResult;
import org.dwiguna.engine.projection.Weights;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** States and riders, against closed forms, simulated lives and what must hold of any product. */
class StatesTest {
    private static final String POLICY = "age: 40, sumAssured: 1000, premium: 100";

    /** Three years with nothing but what a test adds: a tenth die each year, and money earns nothing. */
    private static final String TERM = """
kind: traditional
term: { years: 3 }
mortality: [{ fromAge: 40, rates: [0.1, 0.1, 0.1, 0.1] }]
bases: { pricing: { interest: 0 }, profit: { interest: 0, riskDiscount: 0, reserves: none } }
""";

    private static final String SICKNESS = """
states: [{ name: well }, { name: sick, premiums: waived }]
transitions: [{ from: well, to: sick, rate: 0.2 }]
""";

    private static final String LINK = """
kind: unit-linked
term: { years: 3 }
mortality: [{ fromAge: 40, rates: [0.1, 0.1, 0.1, 0.1] }]
allocation: [{ premium: regular, rate: 1 }]
bases: { profit: { interest: 0, riskDiscount: 0, fundReturn: 0 } }
""";

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 16));
    }

    private static ProfitTest random(long seed) {
        return new ProfitTest(
                OneModelTest.contract(RandomStates.addTo(new RandomProducts(seed, true).request("profit-test"), seed)));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void theChancesOfAllStatesAndExitsAddUpToOne(long seed) {
        Projection projection = random(seed).projection();
        double[] inForce = projection.inForce();
        double left = 0;
        for (StepResult step : projection.steps()) {
            int index = step.step().moment().index();
            List<StepResult.InState> states = step.byState();
            for (StepResult.InState state : states) {
                Step own = state.result().step();
                double surviving = state.result().completed()
                        ? (1 - own.q()) * (1 - own.riders().exit())
                        : 0;
                left += inForce[index] * state.share() * (1 - surviving);
            }
            double surviving = step.mean(own -> own.completed()
                    ? (1 - own.step().q()) * (1 - own.step().riders().exit())
                    : 0);
            left += inForce[index] * surviving * step.lapseRate();
            double inStates = states.stream()
                    .mapToDouble(state -> inForce[index + 1] * state.shareAtEnd())
                    .sum();
            assertThat(inStates + left).isCloseTo(1, within(1e-12));
            assertThat(step.mean(StepResult::staying)).isCloseTo(step.staying(), within(1e-12));
        }
    }

    /** With one fund. */
    private static double investedAfterCharges(StepResult step) {
        return step.grownFund() / step.fundGrowth()[0];
    }

    /** Units come only from the insurer and the market, and go only to the insurer and the customer, whoever moves where. */
    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void moneyIsConservedInEveryStep(long seed) {
        Projection projection = random(seed).projection();
        double opening = 0;
        for (StepResult step : projection.steps()) {
            if (!step.completed()) {
                break;
            }
            double charges = Stream.of(
                            Item.FUND_FEES,
                            Item.POLICY_FEES,
                            Item.INSURANCE_CHARGES,
                            Item.OTHER_CHARGES,
                            Item.RIDER_CHARGES,
                            Item.UNCOLLECTED_CHARGES)
                    .mapToDouble(step::amount)
                    .sum();
            if (step.fundGrowth().length == 1) {
                double earned = step.mean(own -> own.grownFund() - investedAfterCharges(own));
                assertThat(step.chargedFund())
                        .isCloseTo(opening - step.amount(Item.ALLOCATED) + earned - charges, within(1e-5));
            }
            ToDoubleFunction<StepResult> surviving = own -> own.completed()
                    ? (1 - own.step().q()) * (1 - own.step().riders().exit())
                    : 0;
            double kept = step.mean(own -> surviving.applyAsDouble(own) * own.chargedFund())
                    - step.amount(Item.LOYALTY_BONUSES)
                    - step.mean(surviving) * step.withdrawn();
            double held = step.byState().stream()
                    .mapToDouble(state -> step.staying()
                            * state.shareAtEnd()
                            * state.result().fund()
                            / (1 - state.result().lapseRate()))
                    .sum();
            assertThat(held).isCloseTo(kept, within(1e-5));
            assertThat(step.mean(own -> own.value(Weights.PROFIT)))
                    .isCloseTo(
                            step.value(item -> item.group() == Item.Group.RESERVE ? 0 : Weights.PROFIT.of(item)),
                            within(1e-5));
            opening = step.fund();
        }
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void aStateThatChangesNothingChangesNoFigure(long seed) {
        RandomProducts product = new RandomProducts(seed, true);
        ObjectNode request = product.request(seed % 2 == 0 ? "profit-test" : "reserve");
        JsonNode plain = Requests.result(request);
        ((ObjectNode) request.get("definition")).setAll((ObjectNode) Documents.parse("""
states: [{ name: one }, { name: other }]
transitions: [{ from: one, to: other, rate: 0.3 }, { from: other, to: one, years: 2+, rate: 0.1 }]
"""));
        ObjectNode withStates = (ObjectNode) Requests.result(request);
        assertThat(number(withStates, "states.other.inForce.1") + number(withStates, "states.one.inForce.1"))
                .isCloseTo(number(plain, "inForce.1"), within(1e-12));
        // Once every policy has ended, nobody is left to have a mean.
        if (number(plain, "inForce." + (plain.get("inForce").size() - 1)) > 0) {
            OneModelTest.assertSame("result", withStates.without("states"), plain);
        }
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void theStatesProfitsAddUpToTheSignature(long seed) {
        JsonNode result =
                Requests.result(RandomStates.addTo(new RandomProducts(seed, true).request("profit-test"), seed));
        for (int t = 1; result.has("states") && t < result.get("inForce").size(); t++) {
            int year = t;
            assertThat(result.get("states")
                            .valueStream()
                            .mapToDouble(state ->
                                    number(state, "inForce." + (year - 1)) * number(state, "profitVector." + year))
                            .sum())
                    .isCloseTo(number(result, "profitSignature." + t), within(1e-4));
        }
        assertThat(result.has("states") || result.has("riders")).isTrue();
    }

    /** One life of a unit link with a holiday and a waiver, written out plainly. Gives its profit and its last fund if in force. */
    private static double[] oneLife(SplittableRandom random, double administration) {
        double fund = 0;
        double profit = 0;
        boolean resting = false;
        boolean waived = false;
        for (int year = 1; year <= 10; year++) {
            profit += resting ? 0 : waived ? -80 : 20;
            fund = (fund + (resting ? 0 : 80)) * 1.05;
            double charges = 0.02 * fund + administration + (waived ? 0 : 3);
            profit += Math.min(fund, charges);
            boolean ranOut = charges > fund;
            fund = Math.max(0, fund - charges);
            if (random.nextDouble() < 0.01) {
                return new double[] {profit - 1000, Double.NaN};
            } else if (ranOut) {
                return new double[] {profit, Double.NaN};
            }
            resting ^= random.nextDouble() < (resting ? 0.1 : 0.2);
            waived |= random.nextDouble() < 0.05;
            double bonus = year == 6 && !resting ? 0.1 * fund : 0;
            profit -= bonus;
            fund += bonus;
        }
        return new double[] {profit, fund};
    }

    private static JsonNode meanFunds(double administration) {
        return Requests.result("profit-test", POLICY, """
kind: unit-linked
term: { years: 10 }
mortality: [{ fromAge: 40, rates: [0.01, 0.01, 0.01, 0.01, 0.01, 0.01, 0.01, 0.01, 0.01, 0.01, 0.01] }]
allocation: [{ premium: regular, rate: 0.8 }]
charges: [{ ofFund: 0.02, perPolicy: %s }]
benefits: [{ event: death, pays: { sumAssured: 1, fund: 1 } }]
loyaltyBonuses: [{ years: 6, in: paying, ofFund: 0.1 }]
states: [{ name: paying }, { name: resting, premiums: stopped }]
transitions: [{ from: paying, to: resting, rate: 0.2 }, { from: resting, to: paying, rate: 0.1 }]
riders: [{ name: Waiver, rate: 0.05, onClaim: waive-premiums, charge: '3' }]
bases: { profit: { interest: 0, riskDiscount: 0, fundReturn: 0.05 } }
""".formatted(administration));
    }

    private static List<double[]> lives(double administration) {
        SplittableRandom random = new SplittableRandom(1);
        return Stream.generate(() -> oneLife(random, administration))
                .limit(1_000_000)
                .toList();
    }

    @Test
    void individualLivesAgreeWithTheMeansWhileNoFundRunsOut() {
        JsonNode result = meanFunds(2);
        List<double[]> lives = lives(2);
        Moments profit = Moments.of(lives.stream().mapToDouble(life -> life[0]).toArray());
        Moments fund = Moments.of(lives.stream()
                .mapToDouble(life -> life[1])
                .filter(Double::isFinite)
                .toArray());
        assertThat(number(result, "npv")).isCloseTo(profit.mean(), within(4 * profit.standardError()));
        assertThat(number(result, "fund.10")).isCloseTo(fund.mean(), within(4 * fund.standardError()));
        assertThat(result.get("warnings")).isEmpty();
    }

    /** The manual quotes these figures. */
    @Test
    void theMeanIsRoughWhereFundsRunOut() {
        JsonNode result = meanFunds(20);
        List<double[]> lives = lives(20);
        assertThat(number(result, "npv")
                        / Moments.of(lives.stream().mapToDouble(life -> life[0]).toArray())
                                .mean())
                .isCloseTo(1.08, within(0.01));
        assertNumber(result, "inForce.10", Math.pow(0.99, 10));
        assertThat(lives.stream().filter(life -> Double.isFinite(life[1])).count() / 1e6)
                .isCloseTo(0.67, within(0.005));
        // One premium leaves 59.32 after a year, then 38.04 and 16.14, which cannot pay the fourth year's 23.
        assertThat(result.get("warnings").toString()).contains("From about year 4 some policies in the state 'resting");
    }

    @Test
    void aWaivedPremiumIsNeitherReceivedNorInTheMargin() {
        JsonNode result = Requests.result(
                "profit-test",
                POLICY,
                TERM + SICKNESS
                        + "expenses: [{ ofPremium: 0.1 }]\nbenefits: [{ event: maturity, pays: { premiumsPaid: 0.5 } }]");
        double premiums = 100 * (1 + 0.72 + 0.72 * 0.72);
        assertNumber(result, "npv", 0.9 * premiums - 0.729 * 150);
        assertNumber(result, "margin", (0.9 * premiums - 0.729 * 150) / premiums);
        assertNumber(result, "states.sick.inForce.2", 0.81 * (1 - 0.64));
    }

    @Test
    void aNetPremiumIsPaidInTheStatesThatPay() {
        JsonNode result = Requests.result(
                "reserve",
                POLICY,
                TERM.replace("pricing: { interest: 0 }", "reserving: { interest: 0, method: net }") + SICKNESS
                        + "benefits: [{ event: death, pays: { sumAssured: 1 } }]",
                "at: [1.5]");
        double net = 271 / (1 + 0.72 + 0.72 * 0.72);
        assertNumber(result, "netPremium", net);
        assertNumber(result, "states.sick.reserves.1", 190);
        assertNumber(result, "states.well.reserves.1", 190 - net * 1.72);
        assertNumber(result, "reserves.1", 190 - 0.8 * net * 1.72);
        assertNumber(result, "retrospective.1", 190 - 0.8 * net * 1.72);
        assertNumber(result, "between.0.reserve", (50 + 0.9 * (100 - 0.64 * net)) / 0.95);
    }

    @Test
    void reservesMayBeListedByState() {
        JsonNode result = Requests.result(
                "profit-test", POLICY, TERM.replace("reserves: none", "reserves: { sick: [0, 50, 30] }") + SICKNESS);
        assertNumber(result, "reserves.1", 0.2 * 50);
        assertNumber(result, "states.well.profitVector.1", 100 - 0.18 * 50);
        assertNumber(result, "states.sick.profitVector.2", 50 - 0.9 * 30);
    }

    @Test
    void zeroisedReservesLeaveNoStateWithALoss() {
        JsonNode result = Requests.result(
                "profit-test",
                POLICY,
                TERM.replace("reserves: none", "reserves: zeroised") + SICKNESS + "expenses: [{ perPolicy: 10 }]");
        assertNumber(result, "states.sick.reserves.1", 19);
        assertNumber(result, "states.well.reserves.1", 0);
        assertNumber(result, "states.sick.profitVector.2", 0);
    }

    @Test
    void anAcceleratedRiderCostsOnlyWhatItBringsForward() {
        JsonNode result = Requests.result("profit-test", POLICY, LINK + """
benefits: [{ event: death, formula: 'sumAssured * (1 - claimed("illness")) + fund' }]
riders: [{ name: Illness, years: 1, rate: 0.2, pays: { sumAssured: 1 }, onClaim: end-rider, charge: '30' }]
""");
        assertNumber(result, "riders.0.charges", 30);
        assertNumber(result, "riders.0.claims", 200);
        assertNumber(result, "riders.0.claimed.1", 0.18);
        assertNumber(result, "riders.0.npv", 30 - 200 + 0.18 * 190);
        // The customer makes no claim.
        assertNumber(result, "customer.illustration.1.deathBenefits.3", 1270);
    }

    @Test
    void aPayorIsReadAtTheirOwnAgeAndHasAShareOfThePremium() {
        String product = TERM + """
benefits: [{ event: death, pays: { sumAssured: 1 } }]
eligibility: [{ life: payor, when: { age: { above: 60 } }, outcome: decline, reason: Too old. }]
riders:
  - { name: Payor, life: payor, ages: 40, when: { sex: male }, fromAge: 59, rates: [0.3, 0.5], onClaim: waive-premiums }
""";
        String policy = "age: 40, sex: female, sumAssured: 1000";
        double premium = 271 / (1 + 0.5 * (0.9 + 0.81));
        JsonNode priced = Requests.result("pricing", policy + ", payor: { age: 60, sex: male }", product);
        assertNumber(priced, "grossPremium", premium);
        assertNumber(priced, "lines.1.grossPremium", premium - 100);
        JsonNode tested = Requests.result("profit-test", policy + ", payor: { age: 60, sex: male }", product);
        assertNumber(tested, "riders.0.premium", premium - 100);
        assertNumber(tested, "riders.0.waivedPremiums", premium * 0.5 * 1.71);
        assertNumber(
                Requests.result("pricing", policy + ", payor: { age: 60, sex: female }", product), "grossPremium", 100);
        assertThat(Requests.fields(Requests.refusal(Requests.request("pricing", policy, product))))
                .containsExactly("policy.payor");
        assertThat(Requests.fields(Requests.refusal(
                        Requests.request("pricing", policy + ", payor: { age: 61, sex: male }", product))))
                .containsExactly("policy.payor.age");
        assertThat(Requests.fields(
                        Requests.refusal(Requests.request("pricing", policy + ", payor: { age: 60 }", product))))
                .containsExactly("policy.payor.sex");
    }

    @Test
    void aPayorIsNeededOnlyWithTheRider() {
        String product = TERM + """
attributes: [{ name: waiver, type: flag, byDefault: false }]
eligibility: [{ when: { waiver: true }, if: payorAge < age, outcome: decline, reason: The payor is the elder. }]
riders: [{ name: Payor, life: payor, when: { waiver: true }, rate: 0.1, onClaim: waive-premiums }]
""";
        assertNumber(Requests.result("profit-test", POLICY, product), "npv", 271);
        assertThat(Requests.refusal(Requests.request(
                        "profit-test", POLICY + ", attributes: { waiver: true }, payor: { age: 30 }", product)))
                .hasMessageContaining("elder");
    }

    @Test
    void theIncidenceShockMovesRidersAndFallingIllButNotHolidays() {
        JsonNode result =
                Requests.result("sensitivities", POLICY, LINK.replace("years: 3", "years: 1") + """
states: [{ name: well }, { name: sick }, { name: resting, premiums: stopped }]
transitions: [{ from: well, to: sick, rate: 0.2 }, { from: well, to: resting, rate: 0.5 }]
benefits: [{ event: transition, from: well, pays: { amount: 100 } }]
riders: [{ name: Accident, rate: 0.01, pays: { sumAssured: 1 } }]
""", "measure: npv");
        JsonNode shock = result.get("sensitivities")
                .valueStream()
                .filter(one -> one.path("input").asText().equals("incidence"))
                .findFirst()
                .orElseThrow();
        assertNumber(shock, "difference", -0.1 * (10 + 0.9 * 0.2 * 100));
    }

    @Test
    void aPolicyInForceIsValuedInItsOwnState() {
        String product = TERM.replace("reserves: none", "reserves: reserving") + SICKNESS + """
benefits: [{ event: death, pays: { sumAssured: 1 } }]
riders: [{ name: Illness, rate: 0.1, pays: { amount: 50 }, onClaim: end-rider }]
""";
        ObjectNode request = Requests.request("type: portfolio\npolicies: [{ " + POLICY
                + ", durationMonths: 12, state: sick, claimed: [Illness] }]\ndefinition:\n" + product.indent(2));
        JsonNode result = Requests.result(request);
        assertNumber(result, "total.reserves.0", 190);
        assertNumber(result, "total.npv", 0);
        ((ObjectNode) request.at("/policies/0")).put("durationMonths", 0);
        assertThat(Requests.refusal(request)).hasMessageContaining("already in force");
    }

    @Test
    void aStateWhoseMixedFundRunsOutIsWarnedOf() {
        JsonNode result = Requests.result("profit-test", POLICY, LINK + """
states: [{ name: paying }, { name: resting, premiums: stopped }]
transitions: [{ from: paying, to: resting, rate: 0.5 }]
charges: [{ perPolicy: 45 }]
""");
        assertThat(result.get("warnings").toString()).contains("In year 3 the fund runs out in the state");
        assertNumber(result, "inForce.3", 0.45 * 0.45 * 0.9);
        assertNumber(result, "states.resting.inForce.3", 0.45 * 0.45 * 0.45);
    }

    @Test
    void theCostOfInsuranceIgnoresAStatesMortality() {
        JsonNode result = Requests.result(
                "profit-test",
                POLICY,
                LINK.replace(
                                "mortality: [{ fromAge",
                                "mortality: [{ in: sick, fromAge: 40, rates: [0.5, 0.5, 0.5, 0.5] }, { in: well, fromAge")
                        + SICKNESS + """
benefits: [{ event: death, pays: { amount: 100, fund: 1 } }]
charges: [{ costOfInsurance: 1 }]
""");
        assertNumber(result, "states.sick.profitVector.3", -100 + 10 - 50);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "transitions: [{ from: well, to: sik, rate: 0.1 }] | definition.transitions[0].to | sick",
                "transitions: [{ from: well, to: well, rate: 0.1 }] | definition.transitions[0].to | another state",
                "transitions: [{ from: well, to: sick }] | definition.transitions[0] | needs one chance",
                "transitions: [{ from: well, to: sick, rate: 0.6 }, { from: well, to: sick, years: 2, rate: 0.6 }] | definition.transitions[ | in year 2",
                "transitions: [{ from: well, to: sick, formula: year / 2 }] | definition.transitions[0].formula | year 3",
                "benefits: [{ event: death, in: [sick, dead], pays: { amount: 1 } }] | definition.benefits[0].in | no state",
                "benefits: [{ event: death, to: sick, pays: { amount: 1 } }] | definition.benefits[0].to | transition",
                "benefits: [{ event: death, formula: 'claimed(\"Accident\")' }] | definition.benefits[0].formula | no rider",
                "riders: [{ name: A, rate: 0.1, pays: { amount: 1 }, charge: '5' }] | definition.riders[0].charge | unit-linked",
            })
    void whatDoesNotApplyIsRefusedByName(String rows, String field, String words) {
        Refusal refusal = Requests.refusal(
                Requests.request("profit-test", POLICY, TERM + "states: [{ name: well }, { name: sick }]\n" + rows));
        assertThat(Requests.fields(refusal).get(0)).startsWith(field);
        assertThat(refusal).hasMessageContaining(words);
    }

    @Test
    void simulatedLifetimesAndStoppedTraditionalPremiumsAreRefused() {
        assertThat(Requests.fields(Requests.refusal(Requests.request(
                        "pricing", "age: 40", TERM + SICKNESS, "simulation: { scenarios: 100, seed: 1 }"))))
                .containsExactly("simulation");
        assertThat(Requests.fields(Requests.refusal(
                        Requests.request("pricing", "age: 40", TERM + SICKNESS.replace("waived", "stopped")))))
                .containsExactly("definition.states[1].premiums");
    }

    @Test
    void thirtyTwoStatesAreTheLimitAndRidersThatNeedNoStateAddNone() {
        IntFunction<String> waivers = count -> IntStream.range(0, count)
                .mapToObj(rider -> "{ name: W" + rider + ", rate: 0.1, onClaim: waive-premiums }")
                .collect(Collectors.joining(", ", "riders: [", "]"));
        double paying = 0.9 * Math.pow(0.9, 5);
        assertNumber(
                Requests.result("profit-test", POLICY, TERM + waivers.apply(5)),
                "npv",
                100 * (1 + paying + paying * paying));
        assertThat(Requests.refusal(Requests.request("profit-test", POLICY, TERM + waivers.apply(70))))
                .hasMessageContaining("limit of 32 states");
        String once = waivers.apply(70).replace("waive-premiums", "end-rider, pays: { amount: 1 }");
        assertNumber(Requests.result("profit-test", POLICY, TERM + once), "npv", 271 - 7 * (1 + 0.81 + 0.81 * 0.81));
    }

    @Test
    void anAssumedWithdrawalIsNeverSaidToBeCut() {
        String product = LINK.replace("fundReturn: 0", "fundReturn: 0, withdrawals: [{ ofFund: 0.1 }]") + SICKNESS
                + "charges: [{ years: 1, perPolicy: 150 }]";

        assertThat(Requests.result("profit-test", POLICY, product)
                        .get("warnings")
                        .toString())
                .contains("runs out in year 1")
                .doesNotContain("withdrawal");
        assertThat(Requests.result("profit-test", POLICY + ", withdrawals: [{ years: 2, amount: 7 }]", product)
                        .get("warnings")
                        .toString())
                .containsOnlyOnce("withdrawal")
                .contains("withdrawal of 7 in year 2");
    }

    @Test
    void anExplanationCallsRidersAndStatesByTheirNames() {
        JsonNode request = Requests.request(
                "profit-test",
                POLICY,
                LINK + SICKNESS
                        + "riders: [{ name: Accident, rate: 0.01, pays: { amount: 9 }, charge: 1% * premium }]");

        assertThat(Requests.CALCULATOR
                        .explain(request, Requests.LIBRARY, 2)
                        .steps()
                        .get(0)
                        .lines())
                .extracting(line -> line.label())
                .contains("charge for Accident", "incidence of Accident", "chance of moving to sick");
    }

    @Test
    void aDifferenceNamesTheStateWhosePremiumsChanged() {
        ObjectNode request = Requests.request("type: difference");
        request.putObject("from")
                .set(
                        "definition",
                        Requests.request("profit-test", POLICY, LINK + SICKNESS).get("definition"));
        request.putObject("to")
                .set(
                        "definition",
                        Requests.request("profit-test", POLICY, LINK + SICKNESS.replace(", premiums: waived", ""))
                                .get("definition"));

        assertThat(Requests.result(request).at("/changes/0/change").asText())
                .isEqualTo("States: premiums in 'sick' from waived to paid");
    }
}
