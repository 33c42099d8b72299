package org.dwiguna.runs;

import static org.dwiguna.platform.Roles.DESIGNER;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.Map;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Plan;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ComparisonRunsTest {
    private static String comparison(Plan plan, String to) {
        return plan.request("measure: npv\nfrom: 1\nto: " + to).replace("profit-test", "comparison");
    }

    @Test
    void aComparisonIsStoredUnderItsProductAndReplays() {
        String table = Api.unique("FLAT");
        Plan.addFlatTable(table, 0.001);
        Plan plan = Plan.draftOn(table);
        plan.addVersion();
        int id = Api.as(DESIGNER)
                .body(comparison(plan, "2"))
                .post(Plan.RUNS)
                .then()
                .statusCode(201)
                .body(
                        "product",
                        equalTo(plan.code()),
                        "version",
                        equalTo(2),
                        "result.changes.place",
                        contains("mortality"))
                .extract()
                .path("id");
        Api.as(DESIGNER)
                .get(Plan.RUNS + "?version=1&product=" + plan.code())
                .then()
                .body("items.id", contains(id));
        Api.as(DESIGNER).post(Plan.RUNS + "/" + id + "/replay").then().body("identical", equalTo(true));
        Api.assertProblem(Api.as(DESIGNER).body(comparison(plan, "3")).post(Plan.RUNS), 422, "to");
    }

    @Test
    void aComparisonKeepsItsSideBySideAndGridAsTheirOwnRunsGiveThem() {
        Plan plan = Plan.draft();
        plan.addVersion();
        plan.addVersion();
        String axes = "rows: {by: age, values: [30, 40]}\ncolumns: {by: sumAssured, values: [1000000]}\n";
        String whole = comparison(plan, "3\nsideBySide: {versions: [1, 2, 3]}\ngrid:\n" + axes.indent(2));
        Response run = Api.as(DESIGNER).body(whole).post(Plan.RUNS);
        run.then().statusCode(201).body("version", equalTo(3));

        Map.of(
                        "result.grid", comparison(plan, "3\n" + axes).replace("comparison", "grid"),
                        "result.sideBySide", plan.request("versions: [1, 2, 3]").replace("profit-test", "side-by-side"))
                .forEach((part, request) -> Api.as(DESIGNER)
                        .body(request)
                        .post("/api/v1/previews")
                        .then()
                        .statusCode(200)
                        .body("result", equalTo(run.path(part))));
        Api.as(DESIGNER)
                .post(Plan.RUNS + "/" + run.path("id") + "/replay")
                .then()
                .body("identical", equalTo(true));
        // A job pins its inputs before it calculates, so it misses a version at once.
        Api.as(DESIGNER)
                .body(whole.replace("[1, 2, 3]", "[1, 4]"))
                .post("/api/v1/jobs")
                .then()
                .statusCode(422);
        String unseeded = whole.replace("[1, 2, 3]", "[1, 3], simulation: {scenarios: 100}");
        Api.assertProblem(Api.as(DESIGNER).body(unseeded).post(Plan.RUNS), 400, "sideBySide.simulation.seed");
    }

    @Test
    void onlyAPreviewTakesADefinitionAsASide() {
        Plan plan = Plan.draft();
        String request = comparison(plan, "\n  definition:\n" + plan.yaml().indent(4));
        Api.as(DESIGNER).body(request).post("/api/v1/previews").then().statusCode(200);
        Api.assertProblem(Api.as(DESIGNER).body(request).post(Plan.RUNS), 400, "to.definition");
    }
}
