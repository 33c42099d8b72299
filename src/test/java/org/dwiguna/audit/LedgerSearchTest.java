package org.dwiguna.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Plan;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LedgerSearchTest {
    private static Response search(String words, String zone) {
        return Api.as(AUDITOR)
                .queryParam("search", words)
                .queryParam("zone", zone)
                .get("/api/v1/audit/entries");
    }

    private static List<String> subjects(String words) {
        return search(words, "UTC").then().statusCode(200).extract().path("items.subject");
    }

    @Test
    void anEntryIsFoundAsItReads() {
        Plan plan = Plan.draft();
        plan.addVersion();
        String code = plan.code();
        Integer id = Api.as(DESIGNER)
                .body(plan.request("version: 2"))
                .post(Plan.RUNS)
                .then()
                .statusCode(201)
                .extract()
                .path("id");
        String run = id.toString();

        assertThat(subjects(code.toLowerCase(Locale.ROOT))).containsExactly(run, code + "/2", code + "/1");
        assertThat(subjects(code + " v2")).containsExactly(run, code + "/2");
        assertThat(subjects(code + "/1")).containsExactly(code + "/1");
        assertThat(subjects("CREAT " + code + ", Version 1")).containsExactly(code + "/1");
        assertThat(subjects("Run " + run + " profit test")).containsExactly(run);
        assertThat(subjects("perhitungan|run " + run + " " + code)).containsExactly(run);
        assertThat(subjects("run " + run + "0 " + code)).isEmpty();
        assertThat(subjects("job " + run + " " + code)).isEmpty();
        assertThat(subjects(code + " '; (.* [%_\\ é")).isEmpty();

        Response found = search(code, "UTC");
        assertThat(subjects(found.<String>path("items[0].hash").substring(0, 12)))
                .containsExactly(run);
        // These two zones are 26 hours apart, so they never share a date.
        LocalDate day = LocalDate.ofInstant(Instant.parse(found.path("items[0].recordedAt")), ZoneOffset.ofHours(14));
        assertThat(search(code + " " + day, "+14:00").<List<String>>path("items.subject"))
                .contains(run);
        assertThat(search(code + " " + day, "-12:00").<List<String>>path("items.subject"))
                .isEmpty();
    }

    @Test
    void aBadSearchIsRefusedByName() {
        Api.assertProblem(search("run", "Jakarta"), 400, "zone");
        Api.assertProblem(search("a ".repeat(201), "UTC"), 400, "search");
    }
}
