package org.dwiguna.runs;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.documents.Documents;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Plan;
import org.junit.jupiter.api.Test;

@QuarkusTest
class RunsTest {
    private static final String PREVIEWS = "/api/v1/previews";

    @Test
    void storesARunWholeAndReadsItBackTheSame() {
        Plan plan = Plan.draft();
        String created = plan.tryRun("")
                .statusCode(201)
                .body(
                        "product",
                        equalTo(plan.code()),
                        "version",
                        equalTo(1),
                        "createdBy",
                        equalTo(Api.userWith(DESIGNER).name()))
                .body(
                        "engineVersion",
                        equalTo(Calculation.ENGINE_VERSION),
                        "inputs.code",
                        contains(plan.code(), "TMI-2019-M"))
                .body("rulesFired.row", hasItem("allocation[1]"), "rulesFired.row", not(hasItem("mortality[1]")))
                .extract()
                .asString();
        JsonNode run = Documents.parse(created);
        assertThat(run.get("request")).isEqualTo(Documents.parse(plan.request("")));
        assertThat(Api.as(AUDITOR).get(Plan.RUNS + "/" + run.get("id")).asString())
                .isEqualTo(created);
        assertThat(Api.as(AUDITOR)
                        .get(Plan.RUNS + "/" + run.get("id") + "/rules")
                        .asString())
                .isEqualTo(Api.as(AUDITOR).get(plan.address(1) + "/rules").asString());
    }

    @Test
    void aPreviewGivesTheRunsResultAndStoresNothing() {
        Plan plan = Plan.draft();
        ObjectNode inline = ((ObjectNode) Documents.parse(plan.request(""))).without("product");
        inline.set("definition", Documents.parse(plan.yaml()));
        JsonNode ofInline = result(
                Api.as(APPROVER).body(inline.toString()).post(PREVIEWS).then().statusCode(200));
        JsonNode ofStored = result(
                Api.as(APPROVER).body(plan.request("")).post(PREVIEWS).then().statusCode(200));
        Api.as(DESIGNER)
                .body(inline.toString())
                .post(Plan.RUNS)
                .then()
                .statusCode(400)
                .body("errors.field", contains("definition"));
        list("product=" + plan.code()).body("items", hasSize(0));
        assertThat(result(plan.tryRun(""))).isEqualTo(ofInline).isEqualTo(ofStored);
    }

    @Test
    void recordsTheSeedThatItChose() {
        Plan plan = Plan.draft();
        ValidatableResponse unseeded = plan.tryRun("simulation: { scenarios: 200 }");
        long seed = unseeded.extract().jsonPath().getLong("seed");
        assertThat(result(plan.tryRun("simulation: { scenarios: 200, seed: " + seed + " }")))
                .isEqualTo(result(unseeded));
    }

    @Test
    void replaysFromItsOwnCopyAfterTheDraftAndTheTableHaveMovedOn() {
        String table = Api.unique("T");
        Plan.addFlatTable(table, 0.001);
        Plan plan = Plan.draftOn(table);
        long id = plan.run("simulation: { scenarios: 200 }");
        plan.edit(Api.userWith(DESIGNER), 1, plan.yamlOn(table).replace("0.95", "0.9"))
                .statusCode(200);
        Plan.addFlatTable(table, 0.002);
        Api.as(AUDITOR).post(Plan.RUNS + "/" + id + "/replay").then().body("identical", equalTo(true));
        Api.as(AUDITOR)
                .get(Plan.RUNS + "/" + id + "/inputs")
                .then()
                .body("products[0].definition.allocation[1].rate", equalTo(0.95), "tables[0].rates[0]", equalTo(0.001));
    }

    @Test
    void aDefinitionCanCiteAStoredCalibrationAndNoOtherRun() {
        JsonPath fit = Api.as(DESIGNER)
                .body(
                        "{type: calibration, model: lognormal, valuesAre: log-returns, periodsPerYear: 1, values: [0.1, -0.1, 0.2, 0, 0.1, -0.1, 0.2, 0, 0.1, -0.1, 0.2, 0]}")
                .post(Plan.RUNS)
                .then()
                .statusCode(201)
                .body("product", nullValue())
                .extract()
                .jsonPath();
        Plan plan = Plan.draft();
        long profitTest = plan.run("");
        String citing = plan.yaml().replace("lognormal, mu: 0.05, sigma: 0.15", "fitted, run: RUN");
        plan.edit(Api.userWith(DESIGNER), 1, citing.replace("RUN", "" + profitTest))
                .statusCode(422);
        plan.edit(Api.userWith(DESIGNER), 1, citing.replace("RUN", fit.getString("id")))
                .statusCode(200);

        String run = Plan.RUNS + "/" + plan.run("");
        assertThat(Api.as(AUDITOR).get(run + "/inputs").jsonPath().getDouble("fits.'" + fit.getString("id") + "'.mu"))
                .isBetween(0.05 - 1e-12, 0.05 + 1e-12);
        Api.as(AUDITOR).post(run + "/replay").then().body("identical", equalTo(true));
    }

    @Test
    void aRefusedRequestStoresNothing() {
        Plan plan = Plan.draft();
        plan.tryRun("version: 2").statusCode(422).body("errors.field", contains("version"));
        plan.tryRun("simulaton: {}").statusCode(400).body("errors.field", contains("simulaton"));
        Plan.unsaved().tryRun("").statusCode(422).body("errors.field", contains("product"));
        list("product=" + plan.code()).body("items", hasSize(0));
        Api.as(AUDITOR).get(Plan.RUNS + "/" + Long.MAX_VALUE).then().statusCode(404);
    }

    @Test
    void listsNewestFirstWithFiltersAndPages() {
        Plan plan = Plan.draft();
        int first = (int) plan.run("");
        plan.addVersion();
        int second = (int) plan.run("");
        Api.Login other = Api.newUser(DESIGNER);
        JsonPath last = other.request().body(plan.request("")).post(Plan.RUNS).jsonPath();
        int third = last.getInt("id");
        LocalDate day = LocalDate.ofInstant(Instant.parse(last.getString("createdAt")), ZoneId.systemDefault());
        String ofPlan = "product=" + plan.code();

        list(ofPlan + "&limit=2").body("items.id", contains(third, second), "next", equalTo(second));
        list(ofPlan + "&limit=2&before=" + second).body("items.id", contains(first), "next", nullValue());
        list(ofPlan + "&version=1&type=profit-test").body("items.id", contains(first));
        list("createdBy=" + other.name() + "&from=" + day + "&to=" + day).body("items.id", contains(third));
        for (String none : List.of("type=pricing", "from=" + day.plusDays(1), "to=" + day.minusDays(2))) {
            list(ofPlan + "&" + none).body("items", hasSize(0));
        }
        list("limit=0&from=2030-01-02&to=2030-01-01").statusCode(400).body("errors.field", contains("limit", "to"));
        list("from=yesterday").statusCode(400).body("errors.field", contains("from"));
    }

    private static ValidatableResponse list(String query) {
        return Api.as(AUDITOR).get(Plan.RUNS + "?" + query).then();
    }

    private static JsonNode result(ValidatableResponse answer) {
        return requireNonNull(Documents.parse(answer.extract().asString()).get("result"));
    }
}
