package org.dwiguna.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.List;
import org.dwiguna.platform.Roles;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Plan;
import org.dwiguna.testing.Superuser;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DemoTest {
    @Inject
    Demo demo;

    @Inject
    DemoRuns demoRuns;

    @Test
    void loadsOnceAndLeavesAVersionWaitingForApproval() throws SQLException {
        demo.load();
        demoRuns.storeMissing();
        String entries = Superuser.query("select count(*) from ledger_entry");
        demo.load();
        demoRuns.storeMissing();
        assertThat(Superuser.query("select count(*) from ledger_entry")).isEqualTo(entries);

        List<String> examples = Api.as(DESIGNER).get("/api/v1/examples").path("items.code");
        JsonPath products = Api.as(AUDITOR).get(Plan.PRODUCTS).jsonPath();
        assertThat(products.getList("items.code", String.class))
                .containsAll(Examples.products().keySet());
        assertThat(examples)
                .startsWith("ENDOWMENT-15")
                .containsAll(Examples.products().keySet());
        String revised = "items.find { it.versions[0].createdBy == 'demo-designer' && it.versions.size() == 2 }";
        assertThat(products.getList(revised + ".versions.status")).containsExactly("approved", "submitted");
        assertThat(products.getString(revised + ".kind")).isEqualTo("unit-linked");
        assertThat(products.getInt(revised + ".inForce")).isEqualTo(1);

        List<Integer> runs =
                Api.as(AUDITOR).get(Plan.RUNS + "?createdBy=demo-designer").path("items.id");
        assertThat(runs).hasSizeGreaterThan(2);
        int study = Api.as(AUDITOR)
                .get(Plan.RUNS + "?createdBy=demo-designer&type=experience")
                .path("items[0].id");
        assertThat(Api.as(AUDITOR)
                        .get(Plan.RUNS + "/" + study)
                        .jsonPath()
                        .getDouble("result.total.actualToExpectedInterval.low"))
                .as("the made-up book lapses more than was priced")
                .isGreaterThan(1);
        int impact = Api.as(AUDITOR)
                .get("/api/v1/assumption-sets/COMPANY/versions/2")
                .path("impactRuns[0]");
        assertThat(Api.as(AUDITOR)
                        .get(Plan.RUNS + "/" + impact)
                        .jsonPath()
                        .getDouble("result.totals[0].inForce.change"))
                .as("the set's approver sees what lower yields do to the made-up book")
                .isNegative();
        runs.forEach(id ->
                Api.as(AUDITOR).post(Plan.RUNS + "/" + id + "/replay").then().body("identical", equalTo(true)));
        Roles.ALL.forEach(
                role -> Api.as(AUDITOR).get("/api/v1/users/demo-" + role).then().body("roles", contains(role)));
    }
}
