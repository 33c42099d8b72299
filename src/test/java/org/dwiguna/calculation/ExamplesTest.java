package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    private static final String YUNITA =
            "{type: profit-test, product: YUNITA-LINK, policy: {age: %d, sumAssured: %d, premium: 4000000, topUp: 2000000}}";

    static List<Path> requests() {
        return Requests.filesIn("examples/requests");
    }

    @ParameterizedTest
    @MethodSource("requests")
    void eachRequestReplaysFromItsOwnInputs(Path file) {
        Calculation first = Requests.CALCULATOR.calculate(Requests.read(file), Requests.LIBRARY);
        Inputs stored = Binder.bind(Documents.parse(Documents.toJson(first.inputs())), Inputs.class, "inputs");

        Calculation replay = new Calculator(3).calculate(first.request(), stored);

        assertThat(Documents.toJson(replay.answer())).isEqualTo(Documents.toJson(first.answer()));
    }

    /** Dyatma et al.'s inputs at a level 6%, as in cases/papers.yaml; Hendrawan et al., table 4. */
    @ParameterizedTest
    @CsvSource({
        "WHOLE-LIFE, 30, 1000000000, 4829035.22, 0.05",
        "TERM-40, 25, 1000000000, 1721377.81, 0.05",
        "REFUND-ENDOWMENT, 30, 100000000, 1789260, 20",
        "DE-MOIVRE-VASICEK, 40, 10000000, 185915.599867, 0.002"
    })
    void thePapersProductsHaveTheirPremiums(String code, int age, long sumAssured, double premium, double tolerance) {
        JsonNode result = Requests.result(
                Requests.request("{type: pricing, product: %s, policy: {age: %d, sex: female, sumAssured: %d}}"
                        .formatted(code, age, sumAssured)));

        assertThat(Requests.number(result, "grossPremium")).isCloseTo(premium, within(tolerance));
    }

    @ParameterizedTest
    @CsvSource({"25, 560000000", "35, 380000000", "45, 280000000", "55, 180000000"})
    void theYunitaPlanHasThePublishedNpvAtFivePercent(int age, long sumAssured) {
        JsonNode published = Requests.read(Path.of("src/test/resources/cases/papers.yaml"))
                .valueStream()
                .filter(one -> one.get("name").asText().equals("Unit link to 99, age " + age))
                .findFirst()
                .orElseThrow()
                .at("/expect/npv");
        ObjectNode request = Requests.request(YUNITA.formatted(age, sumAssured));
        request.remove("product");
        request.set("definition", Requests.read(Path.of("examples/products/yunita-link.yaml")));
        request.withObject("/definition/bases/profit").put("fundReturn", 0.05);

        assertThat(Requests.number(Requests.result(request), "npv"))
                .isCloseTo(
                        published.get(0).doubleValue(), within(published.get(1).doubleValue()));
    }

    @ParameterizedTest
    @CsvSource({"30, 560000000", "25, 380000000", "55, 180000001"})
    void theYunitaPlanDeclinesOtherPairs(int age, long sumAssured) {
        Refusal refusal = Requests.refusal(Requests.request(YUNITA.formatted(age, sumAssured)));

        assertThat(refusal.reason()).isEqualTo(Refusal.Reason.DECLINED);
        assertThat(refusal).hasMessageContaining("paper gives charges");
    }

    @Test
    void theYunitaPlanIsSaidToProfitFromEmptyFunds() {
        JsonNode result = Requests.result(Requests.read(Path.of("examples/requests/demo-yunita-profit.yaml")));

        assertThat(Requests.number(result, "simulated.fundRunsOut.chance")).isCloseTo(0.53, within(0.02));
        assertThat(result.get("warnings").toString()).contains("depends on policies running dry");
    }
}
