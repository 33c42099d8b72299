package org.dwiguna.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.dwiguna.documents.Documents;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ApiBreaksTest {
    private static final String DOCUMENT = """
            paths:
              /runs:
                post:
                  parameters: [{ name: limit, in: query, schema: { type: integer } }]
                  requestBody: { content: { json: { schema: { $ref: "#/schemas/Request" } } } }
                  responses: { "201": { content: { json: { schema: { $ref: "#/schemas/Run" } } } } }
            schemas:
              Request: { anyOf: [{ type: string }, { properties: { sex: { enum: [male, female] } }, required: [] }] }
              Run: { properties: { id: { type: number }, parts: { items: { $ref: "#/schemas/Run" } } }, required: [id] }
            """;

    private static List<String> breaksAfter(String old, String changed) {
        assertThat(DOCUMENT).contains(old);
        return ApiBreaks.between(Documents.parse(DOCUMENT), Documents.parse(DOCUMENT.replace(old, changed)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /runs:         | /jobs:          | /runs is gone
            post:          | put:            | post is gone
            name: limit    | name: size      | query:limit is gone
            in: query,     | in: query, required: true, | now demands query:limit
            "201"          | "200"           | 201 is gone
            male, female   | male            | sex no longer has the enum female
            required: []   | required: [sex] | now demands sex
            parts:         | pieces:         | parts is gone
            type: number   | type: string    | id no longer has the type number
            required: [id] | required: []    | may now lack id
            """)
    void findsWhatWasTakenAway(String old, String changed, String message) {
        assertThat(breaksAfter(old, changed)).singleElement().asString().endsWith(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            male, female      | male, female, other
            parts:            | extra: {}, parts:
            { type: string }, | { type: boolean }, { type: string },
            """)
    void allowsAdditions(String old, String changed) {
        assertThat(breaksAfter(old, changed)).isEmpty();
    }
}
