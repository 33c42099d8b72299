package org.dwiguna.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dwiguna.platform.Roles.DESIGNER;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.Schema;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.specification.RequestSpecification;
import java.util.List;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.ApiSchemas;
import org.dwiguna.testing.Plan;
import org.eclipse.microprofile.openapi.OASFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@QuarkusTest
class TypedRoutesTest {
    private static final String JSON = "application/json";

    private JsonNode document;

    @BeforeEach
    void readTheDocument() {
        document = Documents.parse(Api.anonymous().get("/q/openapi?format=json").asString());
    }

    @Test
    void everyRouteSaysWhatItAnswers() {
        document.get("paths")
                .properties()
                .forEach(path -> path.getValue().properties().forEach(operation -> {
                    JsonNode responses = operation.getValue().get("responses");
                    JsonNode schema = responses
                            .path(responses.has("201") ? "201" : responses.has("202") ? "202" : "200")
                            .findPath("schema");
                    assertThat(responses.has("204") || !schema.isEmpty())
                            .as("%s %s", operation.getKey(), path.getKey())
                            .isTrue();
                }));
    }

    @Test
    void everySchemaIsUsedAndEveryOperationHasANameOfItsOwn() {
        List<String> used = document.findValuesAsText("$ref").stream()
                .map(reference -> reference.replace("#/components/schemas/", ""))
                .toList();
        assertThat(document.at("/components/schemas").fieldNames()).toIterable().hasSameElementsAs(used);
        assertThat(document.findValuesAsText("operationId"))
                .doesNotHaveDuplicates()
                .hasSameSizeAs(document.get("paths").findValues("responses"));
    }

    @Test
    void twoRecordsCannotShareASchemaName() {
        @SchemaName("Policy")
        record Namesake(int age) {}
        Schemas schemas = new Schemas(OASFactory.createComponents());
        schemas.of(Policy.class);
        assertThatThrownBy(() -> schemas.of(Namesake.class)).hasMessageContaining("would share the schema Policy");
    }

    @ParameterizedTest
    @CsvSource({
        "session, Session",
        "users, User",
        "tokens, Token",
        "audit/verify, LedgerVerdict",
        "audit/entries, LedgerEntry",
        "audit/checkpoint, SignedCheckpoint",
        "audit/keys, LedgerKey"
    })
    void accessAndAuditAnswersFitSchemasThatRequireFields(String path, String name) {
        assertThat(document.at("/components/schemas/" + name + "/required")).isNotEmpty();
        call(Api.admin().request(), "get", "/api/v1/" + path, 0);
    }

    @Test
    void theExamplesWorkAndEveryAnswerFitsItsSchema() {
        String version = "/api/v1/products/{code}/versions/{version}";
        for (String path : List.of(
                Plan.PRODUCTS,
                "/api/v1/definitions/validate",
                version + "/submit",
                "/api/v1/previews",
                Plan.TABLES,
                "/api/v1/scenario-sets")) {
            call("post", path, 0);
        }
        long run = call("post", Plan.RUNS, 0).get("id").asLong();
        call("post", Plan.RUNS + "/{id}/replay", run);
        for (String path : List.of(
                Plan.PRODUCTS, version, Plan.TABLES, Plan.RUNS, Plan.RUNS + "/{id}/inputs", "/api/v1/examples")) {
            call("get", path, run);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.065 | 6",
                "ofFund | ofFnd",
                "lognormal | normal",
                "currency: IDR | ''",
                "event: death | event: birth"
            })
    void theSchemaRefusesWhatTheBinderRefuses(String from, String to) {
        Schema schema = schema(
                document.at("/paths/~1api~1v1~1products/post/requestBody").findPath("schema"));
        String yaml = Plan.unsaved().yaml();
        assertThat(schema.validate(Documents.parse(yaml))).isEmpty();
        assertThat(schema.validate(Documents.parse(yaml.replace(from, to)))).isNotEmpty();
    }

    private JsonNode call(String method, String path, long id) {
        return call(Api.as(DESIGNER), method, path, id);
    }

    private JsonNode call(RequestSpecification request, String method, String path, long id) {
        JsonNode operation = document.get("paths").get(path).get(method);
        JsonNode body = operation.path("requestBody").path("content").path(JSON);
        if (!body.isMissingNode()) {
            assertThat(schema(body.get("schema")).validate(body.get("example")))
                    .as("example of %s", path)
                    .isEmpty();
            request.body(body.get("example").toString());
        }
        var answer = request.request(
                method,
                path.replace("{code}", "SAMPLE-ENDOWMENT")
                        .replace("{version}", "1")
                        .replace("{id}", Long.toString(id)));
        assertThat(answer.statusCode()).as("%s", answer.asString()).isLessThan(300);
        JsonNode tree = Documents.parse(answer.asString());
        JsonNode described = operation
                .get("responses")
                .get(Integer.toString(answer.statusCode()))
                .get("content")
                .get(JSON);
        assertThat(schema(described.get("schema")).validate(tree))
                .as("answer of %s", path)
                .isEmpty();
        return tree;
    }

    private Schema schema(JsonNode reference) {
        return new ApiSchemas(document).of(reference);
    }
}
