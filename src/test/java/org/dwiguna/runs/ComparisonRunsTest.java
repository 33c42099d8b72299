package org.dwiguna.runs;

import static org.dwiguna.platform.Roles.DESIGNER;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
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
    void onlyAPreviewTakesADefinitionAsASide() {
        Plan plan = Plan.draft();
        String request = comparison(plan, "\n  definition:\n" + plan.yaml().indent(4));
        Api.as(DESIGNER).body(request).post("/api/v1/previews").then().statusCode(200);
        Api.assertProblem(Api.as(DESIGNER).body(request).post(Plan.RUNS), 400, "to.definition");
    }
}
