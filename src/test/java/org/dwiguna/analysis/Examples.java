package org.dwiguna.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.dwiguna.calculation.Requests;

/** Products for the tests, and the plain runs that the analyses are held against. */
final class Examples {
    static final String LINK = """
            kind: unit-linked
            term: {years: 10}
            premiumTerm: {years: 5}
            mortality:
              - {table: TMI-2019-M}
              - {name: Smokers, when: {smoker: true}, multiplier: 1.5}
            allocation:
              - {premium: regular, years: 1, rate: 0.5}
              - {premium: regular, years: 2, rate: 0.4}
              - {premium: regular, years: 3-5, rate: 0.9}
            charges:
              - {name: Fee, ofFund: 0.02}
              - {name: Cover, costOfInsurance: 1.2}
            benefits:
              - {event: death, pays: {sumAssured: 1, fund: 1}}
            expenses:
              - {timing: issue, perPolicy: 9000}
            bases:
              profit:
                interest: 0.06
                riskDiscount: 0.1
                fundReturn: {model: lognormal, mu: 0.05, sigma: 0.2}
                lapses: [{rate: 0.05}]
            """;
    static final String LINK_POLICY = "age: 40, sumAssured: 100000, premium: 6000";

    /** One year with no interest, so that its premium is q x the sum assured + the expense. */
    static final String ONE_YEAR = """
            kind: traditional
            term: {years: 1}
            mortality: [{fromAge: 40, rates: [0.01, 0.02]}]
            benefits: [{event: death, pays: {sumAssured: 1}}]
            expenses: [{timing: issue, perPolicy: 5}]
            bases:
              pricing: {interest: 0}
              profit: {interest: 0, riskDiscount: 0, reserves: none}
            """;

    static final String COVER = "age: 40, sumAssured: 1000";

    private Examples() {}

    /** With each pair of texts replaced: the old, then the new. */
    static String edited(String definition, String... replacements) {
        String text = definition;
        for (int index = 0; index < replacements.length; index += 2) {
            assertThat(text).contains(replacements[index]);
            text = text.replace(replacements[index], replacements[index + 1]);
        }
        return text;
    }

    static JsonNode definition(String yaml) {
        return Requests.request("definition:\n" + yaml.indent(2)).get("definition");
    }

    /** A request between two definitions. */
    static ObjectNode between(String from, String to, String... lines) {
        ObjectNode request = Requests.request(String.join("\n", lines));
        request.putObject("from").set("definition", definition(from));
        request.putObject("to").set("definition", definition(to));
        return request;
    }

    static JsonNode compare(String from, String to, String policy, String measure) {
        return Requests.result(
                between(from, to, "type: comparison", "policy: {" + policy + "}", "measure: " + measure));
    }

    static double npv(String definition, String policy) {
        return Requests.number(Requests.result("profit-test", policy, definition), "npv");
    }

    static List<Double> amounts(JsonNode comparison) {
        return comparison
                .get("effects")
                .valueStream()
                .map(effect -> effect.get("amount").doubleValue())
                .toList();
    }

    static List<String> texts(JsonNode list) {
        return list.valueStream().map(one -> one.get("change").asText()).toList();
    }

    static void assertAddsUp(JsonNode comparison) {
        double to = Requests.number(comparison, "to");
        assertThat(amounts(comparison).stream().mapToDouble(amount -> amount).sum())
                .isCloseTo(to - Requests.number(comparison, "from"), within(1e-10 * (1 + Math.abs(to))));
    }
}
