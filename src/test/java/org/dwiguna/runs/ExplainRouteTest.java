package org.dwiguna.runs;

import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;

import io.quarkus.test.junit.QuarkusTest;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Plan;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ExplainRouteTest {
    @Test
    void explainsAYearOfAStoredRunAndNamesABadYear() {
        String address = Plan.RUNS + "/" + Plan.draft().tryRun("").extract().path("id") + "/explain";

        Api.as("auditor")
                .get(address + "?year=2")
                .then()
                .statusCode(200)
                .body("year", equalTo(2), "steps[0].lines.find { it.name == 'q' }.rules.row", hasItem("mortality[0]"));
        Api.as("auditor").get(address + "?year=500").then().statusCode(400).body("errors[0].field", equalTo("year"));
    }
}
