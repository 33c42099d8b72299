package org.dwiguna.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.DESIGNER;

import io.restassured.response.ValidatableResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A stored ten-year unit link with a code of its own, and the requests that tests make about it. */
public record Plan(String code) {
    public static final String PRODUCTS = "/api/v1/products";
    public static final String RUNS = "/api/v1/runs";
    public static final String TABLES = "/api/v1/tables";
    private static final String BUNDLED_TABLE = "TMI-2019-M";

    public static Plan unsaved() {
        return new Plan(Api.unique("PLAN"));
    }

    /** Version 1, written by the shared designer. */
    public static Plan draft() {
        return draftOn(BUNDLED_TABLE);
    }

    public static Plan draftOn(String table) {
        Plan plan = unsaved();
        Api.as(DESIGNER).body(plan.yamlOn(table)).post(PRODUCTS).then().statusCode(201);
        return plan;
    }

    /** A draft whose definition and DRL are too large to be copied into a run, and are like no other's. */
    public static Plan withLongLists() {
        Plan plan = unsaved();
        String codes = IntStream.range(0, 200)
                .mapToObj(number -> plan.code().repeat(30) + number)
                .collect(Collectors.joining(", "));
        Api.as(DESIGNER)
                .body(plan.yaml() + """
        attributes: [{ name: occupation, type: text, byDefault: clerk }]
        expenses: [{ perPolicy: 1, when: { occupation: [%s] } }]
        """.formatted(codes))
                .post(PRODUCTS)
                .then()
                .statusCode(201);
        return plan;
    }

    /** Stores the next version of a table with one rate at every age to 99. */
    public static void addFlatTable(String code, double rate) {
        Api.as(DESIGNER)
                .body(Map.of("code", code, "source", "Made up", "fromAge", 0, "rates", Collections.nCopies(100, rate)))
                .post(TABLES)
                .then()
                .statusCode(201);
    }

    public String yaml() {
        return yamlOn(BUNDLED_TABLE);
    }

    public String yamlOn(String table) {
        try (InputStream file = Plan.class.getResourceAsStream("/catalog/unit-link.yaml")) {
            return new String(file.readAllBytes(), UTF_8).replace("CODE", code).replace("TABLE", table);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public String address(int version) {
        return PRODUCTS + "/" + code + "/versions/" + version;
    }

    public void addVersion() {
        Api.as(DESIGNER)
                .body(yaml())
                .post(PRODUCTS + "/" + code + "/versions")
                .then()
                .statusCode(201);
    }

    public ValidatableResponse edit(Api.Login who, int revision, String yaml) {
        return who.request()
                .body(yaml)
                .put(address(1) + "?revision=" + revision)
                .then();
    }

    public ValidatableResponse step(Api.Login who, int version, String step) {
        return who.request()
                .body(Map.of("reason", "Reason to " + step))
                .post(address(version) + "/" + step)
                .then();
    }

    public Plan submit(int version) {
        step(Api.userWith(DESIGNER), version, "submit").statusCode(200);
        return this;
    }

    /** An approval or a retirement by the shared approver. */
    public Plan decide(int version, String step, String effectiveDate) {
        Api.as(APPROVER)
                .body(Map.of("reason", "Agreed", "effectiveDate", effectiveDate))
                .post(address(version) + "/" + step)
                .then()
                .statusCode(200);
        return this;
    }

    /** A profit test of the latest version, with further lines of YAML. */
    public String request(String more) {
        return """
                type: profit-test
                product: %s
                policy: { age: 35, sex: male, sumAssured: 100000000, premium: 10000000 }
                %s
                """.formatted(code, more);
    }

    public ValidatableResponse tryRun(String more) {
        return Api.as(DESIGNER).body(request(more)).post(RUNS).then();
    }

    /** Stores a run and gives its id. */
    public long run(String more) {
        return tryRun(more).statusCode(201).extract().jsonPath().getLong("id");
    }

    /** One for each regulatory finding of a submitted version. */
    public List<Map<String, String>> waivers(int version, String reason) {
        List<String> breached = Api.as(APPROVER)
                .get(address(version) + "/findings")
                .path("findings.findAll { it.severity == 'regulatory' }.code");
        return breached.stream()
                .distinct()
                .map(code -> Map.of("code", code, "reason", reason))
                .toList();
    }
}
