package org.dwiguna.catalog;

import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import java.util.Map;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Plan;
import org.junit.jupiter.api.Test;

/** What a version replaces, the timeline and history, the revisions of runs, comments and the inbox. */
@QuarkusTest
class WhatApproversSeeTest {
    private static final String INBOX = "/api/v1/inbox";
    private static final String SETS = "/api/v1/assumption-sets";

    @Test
    void aVersionIsComparedWithTheOneThatItReplaces() {
        Plan plan = Plan.draft().submit(1).decide(1, "approve", "2020-01-01");
        plan.addVersion();
        plan.submit(2).decide(2, "approve", "2090-01-01").decide(2, "retire", "2080-01-01");
        plan.addVersion();
        plan.addVersion();
        plan.submit(3).submit(4);

        read(plan.address(3) + "/effect").body("replaces", equalTo(1), "warnings", empty());
        read(plan.address(3) + "/effect?date=2019-01-01")
                .body("replaces", nullValue(), "codedWarnings.code", contains("effect.backdated", "effect.cut-short"));
        read(plan.address(1) + "/effect").body("codedWarnings.code", contains("effect.leaves-nothing"));
        Api.assertProblem(Api.as(AUDITOR).get(plan.address(3) + "/effect?date=soon"), 400, "date");

        plan.decide(4, "approve", "2095-01-01");
        read(plan.address(3) + "/effect?date=2096-01-01")
                .body("replaces", equalTo(4), "codedWarnings.code", contains("effect.undoes-later"));
        Api.assertProblem(approve(plan, "effectiveDate: 2096-01-01, replaces: 1"), 409, "replaces");
        Api.assertProblem(approve(plan, "replaces: 0"), 409, "replaces");
        approve(plan, "effectiveDate: 2021-01-01, replaces: 1").then().statusCode(200);

        read(plan.address(3) + "/effect?date=2096-01-01").body("date", equalTo("2021-01-01"), "replaces", equalTo(1));
        read(Plan.PRODUCTS + "/" + plan.code())
                .body("timeline.standing", contains("superseded", "withdrawn", "current", "scheduled"))
                .body("timeline.until", contains("2021-01-01", null, "2095-01-01", null));
        read(Plan.PRODUCTS + "/" + plan.code() + "/history")
                .body("items.size()", equalTo(13), "items[0].version", equalTo(3))
                .body(
                        "items.findAll { it.version == 2 }.effectiveDate",
                        contains("2080-01-01", "2090-01-01", null, null));
        Api.as(DESIGNER)
                .body(
                        "{ product: %s, version: 3, policies: [{ age: 35, sex: male, sumAssured: 100000000, premium: 10000000 }] }"
                                .formatted(plan.code()))
                .post("/api/v1/filing-packs")
                .then()
                .statusCode(201)
                .body("comparedWith", equalTo(1));
    }

    @Test
    void aRunSaysWhetherItWasMadeOnWhatWasApproved() {
        String table = Api.unique("T");
        Plan.addFlatTable(table, 0.001);
        Plan plan = Plan.draftOn(table);
        Api.Login designer = Api.userWith(DESIGNER);
        long onOlderTable = plan.run("");
        Plan.addFlatTable(table, 0.002);
        long beforeTheEdit = plan.run("");
        plan.edit(designer, 1, plan.yamlOn(table) + "expenses: [{ perPolicy: 5 }]\n")
                .statusCode(200);
        long edited = plan.run("");
        plan.edit(designer, 2, plan.yamlOn(table)).statusCode(200);
        long last = plan.run("");
        revision(last).body("revision", equalTo(3), "match", equalTo("not-approved"), "laterRevision", nullValue());
        revision(edited).body("match", equalTo("not-approved"), "laterRevision", equalTo(3));
        read(Plan.RUNS + "?product=" + plan.code())
                .body("items.revisions.flatten().laterRevision", contains(null, 3, 3, 3));

        plan.submit(1).decide(1, "approve", "2020-01-01");

        revision(last).body("approvedRevision", equalTo(3), "match", equalTo("approved"));
        revision(edited).body("revision", equalTo(2), "match", equalTo("other-definition"));
        revision(beforeTheEdit).body("revision", equalTo(1), "match", equalTo("approved"));
        revision(onOlderTable).body("match", equalTo("other-assumptions"), "otherAssumptions", contains(table));
        read(Plan.RUNS + "?product=" + plan.code())
                .body("items.revisions.flatten().revision", contains(3, 2, 1, 1))
                .body("items.revisions.flatten().approvedRevision", contains(3, 3, 3, 3));
    }

    @Test
    void theInboxFollowsAProductAndASetThroughTheirCommentsToADecision() {
        Api.Login author = Api.newUser(DESIGNER, APPROVER);
        Api.Login approver = Api.newUser(APPROVER);
        Plan plan = Plan.draft();
        String set = Api.unique("SET");
        String ofSet = SETS + "/" + set + "/versions/1";
        author.request()
                .body(
                        "{code: %s, name: Ours, parts: [{name: All, source: A study, reason: Seen, basis: {interest: 0.05}}]}"
                                .formatted(set))
                .post(SETS)
                .then()
                .statusCode(201);
        Api.assertProblem(comment(approver, plan.address(1), "Too soon"), 409, "status");
        plan.step(author, 1, "submit").statusCode(200);
        author.request()
                .body("reason: New study")
                .post(ofSet + "/submit")
                .then()
                .statusCode(200);

        String ours = "findAll { it.code in ['%s', '%s'] }".formatted(plan.code(), set);
        inbox(approver).body("awaiting." + ours + ".kind", contains("product", "assumption-set"));
        inbox(author).body("awaiting." + ours, empty(), "submitted.reason", contains("Reason to submit", "New study"));
        Api.as(DESIGNER).get(INBOX).then().body("awaiting", empty());

        Api.assertProblem(comment(approver, ofSet, " "), 400, "text");
        comment(approver, Plan.PRODUCTS + "/" + set + "/versions/1", "Not a product")
                .then()
                .statusCode(404);
        int id = comment(approver, ofSet, "Why <b>5%</b>?")
                .then()
                .statusCode(201)
                .extract()
                .path("id");
        comment(author, ofSet, "It is the yield").then().statusCode(201);
        plan.step(approver, 1, "reject").statusCode(200);
        approver.request()
                .body("{reason: Agreed, effectiveDate: 2090-01-01}")
                .post(ofSet + "/approve")
                .then()
                .statusCode(200);

        inbox(author)
                .body("submitted", empty(), "news.action", contains("approved", "rejected", "commented"))
                .body("news.reason", contains("Agreed", "Reason to reject", "Why <b>5%</b>?"))
                .body("news[0].effectiveDate", equalTo("2090-01-01"), "more", equalTo(false));
        author.request().get(INBOX + "?limit=2").then().body("news.size()", equalTo(2), "more", equalTo(true));
        inbox(approver).body("awaiting.code", not(hasItem(set)), "news.reason", contains("It is the yield"));
        read(ofSet + "/comments").body("items.text", contains("Why <b>5%</b>?", "It is the yield"));
        read(SETS + "/" + set).body("timeline.standing", contains("scheduled"));
        read(SETS + "/" + set + "/history")
                .body("items.action", contains("approved", "commented", "commented", "submitted", "created"));
        read("/api/v1/audit/entries?kind=comment&subject=" + id)
                .body("items.note", contains("on " + set + " version 1: Why <b>5%</b>?"));
    }

    private static ValidatableResponse read(String path) {
        return Api.as(AUDITOR).get(path).then().log().ifValidationFails().statusCode(200);
    }

    private static ValidatableResponse revision(long run) {
        return read(Plan.RUNS + "/" + run).rootPath("revisions[0]");
    }

    private static ValidatableResponse inbox(Api.Login who) {
        return who.request().get(INBOX).then().statusCode(200);
    }

    private static Response comment(Api.Login who, String version, String text) {
        return who.request().body(Map.of("text", text)).post(version + "/comments");
    }

    private static Response approve(Plan plan, String more) {
        return Api.as(APPROVER).body("{reason: Agreed, " + more + "}").post(plan.address(3) + "/approve");
    }
}
