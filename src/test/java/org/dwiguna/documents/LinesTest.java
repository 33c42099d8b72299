package org.dwiguna.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.dwiguna.engine.input.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinesTest {
    private static final String YAML = """
            # A comment
            name: Plan
            allocation:
              - premium: regular
                rate: 60
              - { premium: topUp }
            """;
    private static final String JSON = """
            {
              "name": "Plan",
              "allocation": [
                {"premium": "regular",
                 "rate": 60},
                {"premium": "topUp"}]}
            """;

    @ParameterizedTest
    @CsvSource({
        "name,wrong (line 2)", "allocation[0].rate,wrong (line 5)", "definition.allocation[0].rate,wrong (line 5)",
        "definition.allocation[1].rate,wrong (line 6)", "definition.kind,wrong", "body,wrong"
    })
    void findsAFieldOrElseWhatLacksIt(String field, String expected) {
        assertThat(message(field, YAML.getBytes(StandardCharsets.UTF_8))).isEqualTo(expected);
        assertThat(message(field, YAML.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16)))
                .isEqualTo(expected);
        assertThat(message(field, JSON.getBytes(StandardCharsets.UTF_8))).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{\"name\": 1}\n", "name: [\nunclosed", "{\"name\":\n[1,"})
    void leavesOneLineAndBrokenDocumentsAlone(String document) {
        assertThat(message("name", document.getBytes(StandardCharsets.UTF_8))).isEqualTo("wrong");
    }

    @Test
    void textCopiedFromAPageKeepsItsMeaningAndItsLines() {
        byte[] copied = "```yaml\nterm:\n\u00a0\u00a0years:\u00a010\n```\n".getBytes(StandardCharsets.UTF_8);
        assertThat(Documents.parse(copied)).isEqualTo(Documents.parse("term: {years: 10}"));
        assertThat(message("term.years", copied)).isEqualTo("wrong (line 3)");
    }

    private static String message(String field, byte[] document) {
        return Lines.addTo(Refusal.malformed(field, "wrong"), document)
                .problems()
                .get(0)
                .message();
    }
}
