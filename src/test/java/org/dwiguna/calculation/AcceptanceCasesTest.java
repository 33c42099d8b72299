package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The cases in src/test/resources/cases, each of which names the source of its figures. */
class AcceptanceCasesTest {
    @TestFactory
    Stream<DynamicTest> everyCase() {
        return Requests.filesIn("src/test/resources/cases").stream()
                .flatMap(file -> Requests.read(file).valueStream())
                .map(one -> DynamicTest.dynamicTest(one.get("name").asText(), () -> check(one)));
    }

    private static void check(JsonNode one) {
        JsonNode request = Requests.completed(one.get("request"));
        if (one.has("refused")) {
            assertThat(Requests.refusal(request))
                    .hasMessageContaining(one.get("refused").asText());
            return;
        }
        JsonNode result = Requests.result(request);
        assertThat(one.get("expect")).isNotEmpty();
        one.get("expect")
                .properties()
                .forEach(expected -> assertThat(Requests.number(result, expected.getKey()))
                        .as("%s: %s", one.get("name").asText(), expected.getKey())
                        .isCloseTo(
                                expected.getValue().get(0).doubleValue(),
                                within(expected.getValue().get(1).doubleValue())));
    }
}
