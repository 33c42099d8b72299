package org.dwiguna.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.startsWith;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.sql.SQLException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dwiguna.documents.Documents;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Plan;
import org.dwiguna.testing.Superuser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class ProductsTest {
    @ParameterizedTest
    @ValueSource(strings = {"application/json", "application/yaml", "text/plain", "application/x-www-form-urlencoded"})
    void takesJsonAndYamlWhateverTheContentType(String contentType) {
        for (UnaryOperator<String> form :
                List.<UnaryOperator<String>>of(yaml -> yaml, yaml -> Documents.toJson(Documents.parse(yaml)))) {
            Plan plan = Plan.unsaved();
            String yaml = plan.yaml().replace("Test link", "100% & more = é+");
            Api.as(DESIGNER)
                    .contentType(contentType)
                    .body(form.apply(yaml))
                    .post(Plan.PRODUCTS)
                    .then()
                    .statusCode(201)
                    .header("Location", plan.address(1))
                    .body("code", equalTo(plan.code()), "version", equalTo(1), "status", equalTo("draft"));
            assertThat(read(plan.address(1)).get("definition")).isEqualTo(Documents.parse(yaml));
        }
    }

    @Test
    void givesTheDefinitionAsYamlOnRequest() {
        Plan plan = Plan.draft();
        String address = plan.address(1) + "/definition";
        String yaml = Api.as(AUDITOR).get(address + "?format=yaml").asString();
        assertThat(yaml)
                .startsWith("code: ")
                .isEqualTo(
                        Api.as(AUDITOR).accept("application/yaml").get(address).asString());
        assertThat(Documents.parse(yaml))
                .isEqualTo(Documents.parse(plan.yaml()))
                .isEqualTo(read(address));
        Api.as(AUDITOR).get(address + "?format=xml").then().statusCode(400).body("errors.field", contains("format"));
    }

    @Test
    void analystsReadTheRowsInSql() throws SQLException {
        Plan plan = Plan.draft();
        assertThat(Superuser.query("select rate from allocation_row where product = '" + plan.code()
                        + "' and years_first <= 5 and coalesce(years_last, 5) >= 5"))
                .isEqualTo("0.95");
        assertThat(Superuser.query("""
                select m.multiplier from mortality_row m
                join condition c on (c.product, c.product_version, c.owner) = (m.product, m.product_version, m.place)
                where c.key = 'smoker' and c.value_flag and m.product = '%s'
                """.formatted(plan.code()))).isEqualTo("1.5");
    }

    @Test
    void numbersVersionsWithoutGapsUnderConcurrentPosts() {
        Plan plan = Plan.draft();
        Stream.generate(() -> CompletableFuture.runAsync(plan::addVersion, task -> new Thread(task).start()))
                .limit(5)
                .toList()
                .forEach(CompletableFuture::join);
        Api.as(APPROVER)
                .get(Plan.PRODUCTS + "/" + plan.code() + "/versions")
                .then()
                .body("items.version", contains(1, 2, 3, 4, 5, 6));
    }

    @Test
    void listsWhatAVersionItselfSays() {
        Plan plan = Plan.draft().submit(1).decide(1, "approve", "2020-01-01");
        plan.addVersion();
        JsonNode listed = read(Plan.PRODUCTS)
                .get("items")
                .valueStream()
                .filter(product -> product.get("code").asText().equals(plan.code()))
                .findFirst()
                .orElseThrow();
        assertThat(listed).isEqualTo(read(Plan.PRODUCTS + "/" + plan.code()));
        assertThat(listed.get("inForce").asInt()).isEqualTo(1);
        assertThat(listed.get("versions").get(0))
                .isEqualTo(((ObjectNode) read(plan.address(1)))
                        .without(List.of("definition", "pins", "history", "review")));
    }

    @Test
    void validatesWithoutStoringAndStoresTheSameRules() {
        Plan plan = Plan.unsaved();
        JsonPath valid = Api.as(DESIGNER)
                .body(plan.yaml().replace("0.95", "95%"))
                .post("/api/v1/definitions/validate")
                .then()
                .statusCode(200)
                .extract()
                .jsonPath();
        assertThat(valid.getDouble("definition.allocation[1].rate")).isEqualTo(0.95);
        assertThat(valid.getString("rules")).contains("Smoker loading");
        Api.as(DESIGNER).get(plan.address(1)).then().statusCode(404);

        Api.as(DESIGNER)
                .body(valid.getString("yaml"))
                .post(Plan.PRODUCTS)
                .then()
                .statusCode(201);
        Api.as(AUDITOR)
                .get(plan.address(1) + "/rules")
                .then()
                .contentType(startsWith("text/plain"))
                .body(equalTo(valid.getString("rules")));
    }

    @Test
    void refusesBadDefinitionsWholeAndStoresNothing() throws SQLException {
        Plan plan = Plan.unsaved();
        post(plan.yaml().replace("0.065", "6").replace("ofFund", "ofFnd"))
                .statusCode(400)
                .body("errors.field", contains("definition.charges[0].ofFnd", "definition.bases.profit.interest"));
        post(plan.yamlOn("TMI-2019-X")).statusCode(422).body("errors.field", contains("definition.mortality[0].table"));
        post("").statusCode(400).body("errors.field", contains("body"));
        assertThat(Superuser.query("select count(*) from product where code = '" + plan.code() + "'"))
                .isEqualTo("0");
    }

    @Test
    void takesADraftWithAGap() {
        post(Plan.unsaved().yaml().replace("4+", "6+")).statusCode(201);
    }

    @Test
    void refusesATakenCodeAndAForeignOne() {
        Plan plan = Plan.draft();
        post(plan.yaml()).statusCode(409).body("errors.field", contains("definition.code"));
        post(new Plan(plan.code().toLowerCase(Locale.ROOT)).yaml()).statusCode(409);
        Plan other = Plan.unsaved();
        Api.as(DESIGNER)
                .body(other.yaml())
                .post(Plan.PRODUCTS + "/" + plan.code() + "/versions")
                .then()
                .statusCode(400)
                .body("errors.field", contains("definition.code"));
        Api.as(DESIGNER)
                .body(other.yaml())
                .post(Plan.PRODUCTS + "/" + other.code() + "/versions")
                .then()
                .statusCode(404);
        Api.as(DESIGNER).get(plan.address(2)).then().statusCode(404).body("errors.field", contains("version"));
    }

    private static ValidatableResponse post(String definition) {
        return Api.as(DESIGNER).body(definition).post(Plan.PRODUCTS).then();
    }

    private static JsonNode read(String address) {
        return Documents.parse(
                Api.as(AUDITOR).get(address).then().statusCode(200).extract().asString());
    }
}
