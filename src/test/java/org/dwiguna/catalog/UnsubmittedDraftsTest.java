package org.dwiguna.catalog;

import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import java.util.Map;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Plan;
import org.junit.jupiter.api.Test;

/** Drafts that are withdrawn, and edits that are kept unfinished. */
@QuarkusTest
class UnsubmittedDraftsTest {
    @Test
    void aWithdrawnDraftReadsAsRejectedAndIsLeftOut() {
        Plan plan = Plan.draft().submit(1).decide(1, "approve", "2020-01-01");
        plan.addVersion();
        String withdraw = plan.address(2) + "/withdraw";
        Api.assertProblem(
                Api.as(DESIGNER).body(Map.of("reason", "Stale", "revision", 2)).post(withdraw), 409, "revision");

        plan.step(Api.userWith(DESIGNER), 2, "withdraw")
                .statusCode(200)
                .body("status", equalTo("rejected"), "withdrawn", equalTo(true), "review", nullValue())
                .body("history.action", contains("created", "rejected"), "history[1].withdrawn", equalTo(true));

        String product = Plan.PRODUCTS + "/" + plan.code();
        Api.as(APPROVER)
                .get(product)
                .then()
                .body("versions[0].withdrawn", nullValue(), "versions[1].withdrawn", equalTo(true));
        Api.as(APPROVER).get(product + "/in-force").then().body("version", equalTo(1));
        plan.tryRun("").statusCode(201).body("version", equalTo(1));
        Api.as(AUDITOR)
                .get("/api/v1/audit/entries?subject=" + plan.code() + "/2")
                .then()
                .body("items.note", hasItem("withdrawn revision 1: Reason to withdraw"));
        for (String ended : new String[] {withdraw, plan.address(2) + "/submit", plan.address(1) + "/withdraw"}) {
            Api.assertProblem(Api.as(DESIGNER).body(Map.of("reason", "Again")).post(ended), 409, "status");
        }
    }

    @Test
    void aDraftSetIsWithdrawnToo() {
        String code = Api.unique("SET");
        String set = "{ code: %s, name: S, parts: [{ name: A, source: B, reason: C, basis: { interest: 0.05 } }] }";
        Api.as(DESIGNER)
                .body(set.formatted(code))
                .post("/api/v1/assumption-sets")
                .then()
                .statusCode(201);
        String address = "/api/v1/assumption-sets/" + code;

        Api.as(DESIGNER)
                .body(Map.of("reason", "Unwanted"))
                .post(address + "/versions/1/withdraw")
                .then()
                .statusCode(200);

        Api.as(APPROVER)
                .get(address)
                .then()
                .body("versions[0].status", equalTo("rejected"), "versions[0].withdrawn", equalTo(true));
    }

    @Test
    void unfinishedEditsAreEachDesignersOwnAndLeaveTheDraftAlone() {
        Plan plan = Plan.draft();
        String address = "/api/v1/unfinished/" + plan.code() + "/versions/1";
        String edits = "{ revision: 1, content: { charges: [{ name: Half a row }] } }";
        Api.as(DESIGNER)
                .body(edits.replace("Half", "Less than"))
                .put(address)
                .then()
                .statusCode(200);
        Api.as(DESIGNER).body(edits).put(address).then().statusCode(200);
        Api.admin().request().delete(address).then().statusCode(204);

        Api.admin()
                .request()
                .get(address)
                .then()
                .body("items.edits.content.charges.name.flatten()", contains("Half a row"));
        Api.as(DESIGNER).get(plan.address(1)).then().body("revision", equalTo(1));
        Api.assertProblem(Api.as(DESIGNER).body("{ revision: 1, content: 7 }").put(address), 400, "content");
        Api.assertProblem(Api.as(DESIGNER).body(edits).put(address + "0"), 404, "version");
        plan.submit(1);
        Api.assertProblem(Api.as(DESIGNER).body(edits).put(address), 409, "status");
        Api.as(DESIGNER).delete(address).then().statusCode(204);
        Api.as(DESIGNER).get(address).then().body("items", hasSize(0));
    }

    @Test
    void anEmptyRevisionDoesNotTurnTheCheckOff() {
        Api.assertProblem(
                Api.admin().request().body("name: Unseen").put("/api/v1/letterhead?revision="), 400, "revision");
        Api.assertProblem(
                Api.admin().request().body(Map.of("disabled", false)).patch("/api/v1/users/admin?revision"),
                400,
                "revision");
    }
}
