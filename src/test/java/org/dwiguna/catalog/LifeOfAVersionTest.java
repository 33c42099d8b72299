package org.dwiguna.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dwiguna.platform.Roles.ADMIN;
import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasSize;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import java.sql.SQLException;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.platform.Secrets;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Plan;
import org.dwiguna.testing.Superuser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class LifeOfAVersionTest {
    @Test
    void recordsEachStepWithItsPersonAndReason() {
        Api.Login designer = Api.userWith(DESIGNER);
        Api.Login approver = Api.userWith(APPROVER);
        Plan plan = Plan.draft();
        plan.edit(designer, 1, plan.yaml().replace("0.6 ", "0.7 "))
                .statusCode(200)
                .body("revision", equalTo(2), "definition.allocation[0].rate", equalTo(0.7));
        plan.step(designer, 1, "submit").body("status", equalTo("submitted"));
        JsonPath approved = plan.step(approver, 1, "approve")
                .body("status", equalTo("approved"), "flagged", equalTo(false))
                .extract()
                .jsonPath();
        assertThat(LocalDate.parse(approved.getString("effectiveDate")))
                .isBetween(Decision.today().minusDays(1), Decision.today());
        plan.step(approver, 1, "retire")
                .body("status", equalTo("retired"))
                .body("history.action", contains("created", "edited", "submitted", "approved", "retired"))
                .body("history[2].actor", equalTo(designer.name()), "history[3].actor", equalTo(approver.name()))
                .body("history[4].reason", equalTo("Reason to retire"));
        Api.as(AUDITOR)
                .get("/api/v1/audit/entries?kind=version&subject=" + plan.code() + "/1")
                .then()
                .body("items", hasSize(5), "items[2].note", equalTo("submitted revision 2: Reason to submit"));
    }

    @ParameterizedTest
    @CsvSource({
        "'', submit",
        "submit, approve reject",
        "submit approve, retire",
        "submit reject, ''",
        "submit approve retire, ''"
    })
    void refusesEveryOtherStep(String taken, String open) {
        Api.Login decider = Api.userWith(APPROVER);
        Function<String, Api.Login> who = step -> step.equals("submit") ? Api.userWith(DESIGNER) : decider;
        Plan plan = Plan.draft();
        Stream.of(taken.split(" "))
                .filter(step -> !step.isEmpty())
                .forEach(step -> plan.step(who.apply(step), 1, step).statusCode(200));
        Stream.of("submit", "approve", "reject", "retire")
                .filter(step -> !open.contains(step))
                .forEach(step ->
                        plan.step(who.apply(step), 1, step).statusCode(409).body("errors.field", contains("status")));
        plan.edit(Api.userWith(DESIGNER), 1, plan.yaml()).statusCode(taken.isEmpty() ? 200 : 409);
    }

    @Test
    void needsAReasonAndNoStrayDate() {
        String submit = Plan.draft().address(1) + "/submit";
        Api.as(DESIGNER).body("{}").post(submit).then().statusCode(400).body("errors.field", contains("reason"));
        Api.as(DESIGNER)
                .body("reason: ' '")
                .post(submit)
                .then()
                .statusCode(400)
                .body("errors.field", contains("reason"));
        Api.as(DESIGNER)
                .body("{reason: Ready, effectiveDate: 2030-01-01}")
                .post(submit)
                .then()
                .statusCode(400)
                .body("errors.field", contains("effectiveDate"));
    }

    @Test
    void ofTwoEditsFromOneRevisionOneWinsAndOneConflicts() {
        Plan plan = Plan.draft();
        Api.Login designer = Api.userWith(DESIGNER);
        List<String> names = List.of("First", "Second");
        List<Integer> statuses = names.stream()
                .map(name -> CompletableFuture.supplyAsync(
                        () -> plan.edit(designer, 1, plan.yaml().replace("Test link", name))
                                .extract()
                                .statusCode(),
                        task -> new Thread(task).start()))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
        assertThat(statuses).containsExactlyInAnyOrder(200, 409);
        designer.request().get(plan.address(1)).then().body("name", equalTo(names.get(statuses.indexOf(200))));
        designer.request()
                .body(plan.yaml())
                .put(plan.address(1))
                .then()
                .statusCode(400)
                .body("errors.field", contains("revision"));
        designer.request()
                .body("{reason: Ready, revision: 1}")
                .post(plan.address(1) + "/submit")
                .then()
                .statusCode(409);
    }

    @Test
    void noAuthorApprovesNotEvenAnAdmin() {
        Api.Login editor = Api.newUser(DESIGNER, APPROVER);
        Api.Login submitter = Api.newUser(DESIGNER, APPROVER);
        Plan plan = Plan.unsaved();
        Api.admin().request().body(plan.yaml()).post(Plan.PRODUCTS).then().statusCode(201);
        plan.edit(editor, 1, plan.yaml()).statusCode(200);
        plan.step(submitter, 1, "submit").statusCode(200);
        for (Api.Login author : List.of(Api.admin(), editor, submitter)) {
            plan.step(author, 1, "approve").statusCode(409).body("errors.field", contains("approver"));
        }
        // The admin wrote it, and created every other account.
        plan.step(Api.userWith(APPROVER), 1, "approve")
                .statusCode(200)
                .body("flagged", equalTo(true), "history[3].flag", containsString("admin"));
    }

    @Test
    void flagsAnApproverWhosePasswordTheAuthorReset() {
        Api.Login author = Api.newUser(DESIGNER, ADMIN);
        var approver = new Api.Login(Api.newUser(APPROVER).name(), Secrets.random());
        author.request()
                .body(Map.of("password", approver.password()))
                .post("/api/v1/users/" + approver.name() + "/password")
                .then()
                .statusCode(204);
        Plan plan = Plan.draft();
        plan.step(author, 1, "submit").statusCode(200);
        plan.step(approver, 1, "approve").body("history[2].flag", containsString(author.name()));
        Api.as(AUDITOR).get(Plan.PRODUCTS + "/" + plan.code()).then().body("versions.flagged", contains(true));
    }

    @Test
    void submissionPinsTablesWhileADraftFollowsTheLatest() {
        String table = Api.unique("T");
        Plan.addFlatTable(table, 0.001);
        Plan pinned = Plan.draftOn(table).submit(1);
        Plan draft = Plan.draftOn(table);
        Plan.addFlatTable(table, 0.002);
        pinned.tryRun("").body("inputs.find { it.kind == 'table' }.version", equalTo(1));
        draft.tryRun("").body("inputs.find { it.kind == 'table' }.version", equalTo(2));
    }

    @Test
    void aDateTakesTheVersionInForce() {
        Plan plan = Plan.draft().submit(1).decide(1, "approve", "2020-01-01");
        IntStream.range(0, 3).forEach(count -> plan.addVersion());
        plan.submit(2).decide(2, "approve", "2021-01-01").decide(2, "retire", "2023-01-01");
        plan.submit(3).decide(3, "approve", "2022-06-01").decide(3, "retire", "2022-05-01");
        Map.of("2020-01-01", 1, "2020-12-31", 1, "2021-01-01", 2, "2022-12-31", 2)
                .forEach((date, version) -> plan.tryRun("date: " + date).body("version", equalTo(version)));
        for (String date : List.of("2019-12-31", "2023-01-01")) {
            plan.tryRun("date: " + date).statusCode(422).body("errors.field", contains("date"));
        }
        plan.tryRun("").body("version", equalTo(4));
        Api.as(AUDITOR)
                .get(Plan.PRODUCTS + "/" + plan.code() + "/in-force?date=2021-06-30")
                .then()
                .body("version", equalTo(2));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update allocation_row set rate = 1 where product = '%s'",
                "delete from charge_row where product = '%s'",
                "insert into lapse_row (product, product_version, place, field, position, rate) values ('%s', 1, '', '', 0, 1)",
                "update version_pin set version = 2 where product = '%s'",
                "update product_version set status = 'draft' where product = '%s'",
                "update product_version set rules = '' where product = '%s'",
                "update product_version set status = 'rejected', created_by = 'x' where product = '%s'",
                "delete from product_version where product = '%s'",
                "update version_event set actor = 'x' where product = '%s'",
                "truncate allocation_row",
                "update mortality_rate set rate = 0",
                "insert into mortality_rate values ('TMT-2012', 1, 130, 0, 1)",
                "delete from run"
            })
    void theDatabaseRefusesChangesFromSubmissionOn(String sql) {
        String code = Plan.draft().submit(1).code();
        assertThatThrownBy(() -> Superuser.execute(sql.replace("%s", code)))
                .isInstanceOfSatisfying(
                        SQLException.class,
                        refusal -> assertThat(refusal.getSQLState()).isEqualTo("23001"));
    }
}
