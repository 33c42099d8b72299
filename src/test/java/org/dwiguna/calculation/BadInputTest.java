package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.dwiguna.documents.Documents;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.input.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadInputTest {
    private static final String TERM = """
            kind: traditional
            term: {years: 10}
            mortality: [{table: TMI-2019-M}]
            benefits: [{event: death, pays: {sumAssured: 1}}]
            bases: {pricing: {interest: 0.05}}
            """;

    @Test
    void everyProblemIsListedAtOnce() {
        Refusal refusal = Requests.refusal(Requests.request("pricing", "age: 30.5, sex: mail, sumAssured: -1", """
                kind: traditional
                term: {years: 10}
                mortality: [{table: TMI-2091-M}, {when: {agee: 3}, multiplier: 2}]
                benefits: [{event: death, years: 5-3, pays: {sumAssured: "1"}}]
                expenses: [{ofPremum: 0.1}]
                bases: {pricing: {interest: 6}}
                """));

        assertThat(refusal.reason()).isEqualTo(Refusal.Reason.MALFORMED);
        assertThat(Requests.fields(refusal))
                .containsExactlyInAnyOrder(
                        "policy.age",
                        "policy.sex",
                        "policy.sumAssured",
                        "definition.mortality[0].table",
                        "definition.mortality[1].when.agee",
                        "definition.benefits[0].years",
                        "definition.benefits[0].pays.sumAssured",
                        "definition.expenses[0].ofPremum",
                        "definition.bases.pricing.interest");
        assertThat(refusal)
                .hasMessageContainingAll(
                        "did you mean 0.06", "Did you mean ofPremium?", "Did you mean male?", "Did you mean age?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pricing     | ''                        | 'charges: [{ofFund: 0.01}]' | ''                                  | definition.charges
            pricing     | ''                        | 'whenFundRunsOut: lapse'    | ''                                  | definition.whenFundRunsOut
            pricing     | ', topUp: 5'              | ''                          | ''                                  | policy.topUp
            pricing     | ', premiumHolidays: [2]'  | ''                          | ''                                  | policy.premiumHolidays
            pricing     | ', term: 11'              | ''                          | ''                                  | policy.term
            pricing     | ', premiumTerm: 5'        | ''                          | ''                                  | policy.premiumTerm
            pricing     | ', frequency: 3'          | ''                          | ''                                  | policy.frequency
            pricing     | ', secondLife: {age: 30}' | ''                          | ''                                  | policy.secondLife
            pricing     | ', attributes: {a: b}'    | ''                          | ''                                  | policy.attributes.a
            pricing     | ''                        | 'lives: first-death'        | ''                                  | policy.secondLife
            pricing     | ''                        | 'premiumTerm: {toAge: 30}'  | ''                                  | policy.age
            pricing     | ''                        | ''                          | 'targetMargin: 0.1'                 | targetMargin
            pricing     | ''                        | ''                          | 'simulation: {scenarios: 0}'        | simulation.scenarios
            profit-test | ''                        | ''                          | ''                                  | definition.bases.profit
            profit-test | ''                        | ''                          | 'scenario: worst'                   | scenario
            reserve     | ''                        | ''                          | 'interestRange: {min: 0.1, max: 0}' | interestRange.max
            valuation   | ''                        | ''                          | ''                                  | type
            """)
    void anOptionThatDoesNotApplyIsRefused(String type, String policy, String definition, String option, String field) {
        assertThat(Requests.fields(Requests.refusal(
                        Requests.request(type, "age: 30, sumAssured: 1" + policy, TERM + definition, option))))
                .containsExactly(field);
    }

    @Test
    void theSumAssuredIsNeededOnlyWhereARowUsesIt() {
        assertThat(Requests.fields(Requests.refusal(Requests.request("pricing", "age: 30", TERM))))
                .containsExactly("policy.sumAssured");
        assertThat(Requests.number(
                        Requests.result("pricing", "age: 30", TERM.replace("sumAssured", "amount")), "grossPremium"))
                .isPositive();
    }

    @Test
    void percentagesAndAnyLetterCaseAreUnderstood() {
        String typed =
                TERM.replace("0.05", "5%").replace("traditional", "Traditional").replace("death", "DEATH");

        assertThat(Requests.result("Pricing", "age: 30, sex: Male, sumAssured: 1", typed))
                .isEqualTo(Requests.result("pricing", "age: 30, sumAssured: 1", TERM));
    }

    /** Replaces one value of an example at a time. Anything but a result or a refusal fails the test. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "demo-multi-fund-profit",
                "demo-education-price",
                "demo-education-profit",
                "demo-vasicek-reserves",
                "demo-credit-life-rates",
                "demo-return-models",
                "gompertz-fit"
            })
    void noMutationOfAnExampleGivesAnythingButAResultOrARefusal(String example) {
        ObjectNode valid = Requests.completed(Requests.read(Path.of("examples/requests/" + example + ".yaml")));
        if (valid.has("product")) {
            valid.set(
                    "definition",
                    Trees.of(Requests.LIBRARY
                            .product(valid.remove("product").asText(), null, null)
                            .definition()));
        }
        if (valid.has("simulation")) {
            valid.withObject("/simulation").put("scenarios", 20);
        }
        List<JsonNode> values = Documents.parse(
                        "[0, 1, -1, 0.9999, -0.99, 2, 130, 1e-300, 1e18, 1e999, null, true, \"\", \"x\", \"1+\", [], {}, [[]], [null]]")
                .valueStream()
                .toList();
        Random random = new Random(example.hashCode());
        int refused = 0;
        for (int round = 0; round < Integer.getInteger("mutations", 60); round++) {
            ObjectNode request = valid.deepCopy();
            List<Consumer<JsonNode>> places = new ArrayList<>();
            collectPlaces(request, places);
            places.get(random.nextInt(places.size())).accept(values.get(random.nextInt(values.size())));
            try {
                assertThat(Requests.result(request)).isNotEmpty();
            } catch (Refusal refusal) {
                refused++;
            } catch (RuntimeException failure) {
                throw new AssertionError(request.toString(), failure);
            }
        }
        assertThat(refused).isPositive();
    }

    private static void collectPlaces(JsonNode node, List<Consumer<JsonNode>> places) {
        if (node instanceof ObjectNode object) {
            object.properties().forEach(field -> places.add(value -> object.set(field.getKey(), value)));
        } else if (node instanceof ArrayNode list) {
            IntStream.range(0, list.size()).forEach(index -> places.add(value -> list.set(index, value)));
        }
        node.forEach(child -> collectPlaces(child, places));
    }
}
