package org.dwiguna.jobs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.util.List;
import org.dwiguna.documents.Documents;
import org.dwiguna.evidence.Difference;
import org.dwiguna.evidence.Replay;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Plan;
import org.dwiguna.testing.Portfolios;
import org.junit.jupiter.api.Test;

/** What is too long to wait for is refused with the way to send it as a job. */
@QuarkusTest
class LongRunsTest {
    @Test
    void manyRowsUnderManyScenarios() {
        assertTooLong(Portfolios.request(Portfolios.csv(Plan.draft().code(), 100), "simulation: {scenarios: 1000000}"));
        Api.assertProblem(
                Api.as(DESIGNER).body("{type: portfolio, policyList: 0}").post(Plan.RUNS), 422, "policyList");
    }

    @Test
    void dailyRegimesCountAsWork() {
        String simulation = "simulation: {scenarios: 100000}";
        Api.as(DESIGNER)
                .body(Portfolios.request(Portfolios.csv(Plan.draft().code(), 1), simulation))
                .post(Plan.RUNS)
                .then()
                .statusCode(201);
        assertTooLong(Portfolios.request(Portfolios.csv(Portfolios.withDailyRegimes(), 1), simulation));
    }

    @Test
    void aSimulationOfOnePolicyMayBeLargerAsAJob() {
        String single = Portfolios.ofDailyRegimes("scenarios: 5000000");
        for (String request :
                List.of(single, single.replace("profit-test", "sensitivities") + "measure: lossProbability")) {
            assertTooLong(request);
            int job = Portfolios.send(request);
            Portfolios.once(job, "secondsLeft");
            Api.as(DESIGNER)
                    .post(Portfolios.JOBS + "/" + job + "/cancel")
                    .then()
                    .statusCode(200);
        }
    }

    @Test
    void aLongRunIsReplayedAsAJob() {
        // With no random model, the scenarios count as work and take next to none.
        Plan plan = Plan.unsaved();
        ObjectNode level = (ObjectNode) Documents.parse(plan.yaml());
        level.withObject("/bases/profit").put("fundReturn", 0.05).put("interest", 0.05);
        Api.as(DESIGNER).body(level.toString()).post(Plan.PRODUCTS).then().statusCode(201);
        String request = Portfolios.request(Portfolios.csv(plan.code(), 1000), "simulation: {scenarios: 100000}");
        long run = Portfolios.once(Portfolios.send(request), "endedAt")
                .required("run")
                .asLong();

        Response refused = Api.as(AUDITOR).post(Plan.RUNS + "/" + run + "/replay");
        Api.assertProblem(refused, 422, "id");
        assertThat(refused.asString()).contains("POST " + Plan.RUNS + "/" + run + "/replay-jobs");
        for (long replayed : List.of(run, plan.run(""))) {
            JsonNode job = Portfolios.once(replay(replayed), "endedAt");
            assertThat(job.at("/replay/identical").asBoolean()).as("%s", job).isTrue();
            assertThat(job.path("replayOf").asLong()).isEqualTo(replayed);
            assertThat(job.has("run")).isFalse();
        }
        Api.as(AUDITOR)
                .post(Portfolios.JOBS + "/" + replay(run) + "/cancel")
                .then()
                .statusCode(200);
        assertThat(Portfolios.read(Plan.RUNS + "?product=" + plan.code()).get("items"))
                .hasSize(2);
    }

    @Test
    void theDifferencesOfAReplayAreReadBack() {
        String stored = Documents.toJson(new JobOutcome(
                null,
                null,
                new Replay(
                        false,
                        "0",
                        "1",
                        "Differs",
                        1,
                        List.of(new Difference(
                                "result.npv", Documents.parse("{npv: 0.1}").get("npv"), null, null)))));
        assertThat(Documents.toJson(JobOutcome.parse(stored))).isEqualTo(stored);
    }

    private static int replay(long run) {
        return Api.as(AUDITOR)
                .post(Plan.RUNS + "/" + run + "/replay-jobs")
                .then()
                .statusCode(202)
                .extract()
                .path("id");
    }

    private static void assertTooLong(String request) {
        Response refused = Api.as(DESIGNER).body(request).post(Plan.RUNS);
        Api.assertProblem(refused, 422, "simulation.scenarios");
        assertThat(refused.asString()).contains("Too long to wait for", "POST " + Portfolios.JOBS);
    }
}
