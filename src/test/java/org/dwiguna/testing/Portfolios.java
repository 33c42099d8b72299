package org.dwiguna.testing;

import static org.awaitility.Awaitility.await;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.restassured.response.Response;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dwiguna.documents.Documents;

/** Lists and jobs on the server of a {@code @QuarkusTest}. */
public final class Portfolios {
    public static final String LISTS = "/api/v1/policy-lists";
    public static final String JOBS = "/api/v1/jobs";

    private Portfolios() {}

    /** Rows of one product that differ in age and premium. */
    public static String csv(String product, int rows) {
        return IntStream.range(0, rows)
                .mapToObj(row -> "P%d,%s,%d,100000000,%d,%s\n"
                        .formatted(row, product, 20 + row % 30, 5_000_000 + row, row % 3 == 0 ? "Bali" : "Java"))
                .collect(Collectors.joining("", "id,product,age,sumAssured,premium,region\n", ""));
    }

    public static Response upload(String csv, String badRows) {
        return Api.as(DESIGNER)
                .contentType("multipart/form-data")
                .multiPart("file", "policies.csv", csv.getBytes(StandardCharsets.UTF_8))
                .multiPart("badRows", badRows)
                .post(LISTS);
    }

    /** Stores a list, and gives a request for it with more fields as YAML. */
    public static String request(String csv, String more) {
        int list = upload(csv, "stop").then().statusCode(201).extract().path("id");
        return "type: portfolio\npolicyList: " + list + "\n" + more;
    }

    /** Stores a unit link whose fund may change its regime every day, and gives its code. */
    public static String withDailyRegimes() {
        Plan plan = Plan.unsaved();
        ObjectNode definition = (ObjectNode) Documents.parse(plan.yaml());
        definition
                .withObject("/bases/profit")
                .set(
                        "fundReturn",
                        Documents.parse(
                                "{model: rsln2, mu1: 0.0003, sigma1: 0.01, mu2: 0, sigma2: 0.02, p12: 0.01, p21: 0.05, periodsPerYear: 360}"));
        Api.as(DESIGNER).body(definition.toString()).post(Plan.PRODUCTS).then().statusCode(201);
        return plan.code();
    }

    /** A profit test whose scenarios take 300 steps each. */
    public static String ofDailyRegimes(String simulation) {
        return new Plan(withDailyRegimes()).request("simulation: {" + simulation + "}");
    }

    public static int send(String request) {
        return Api.as(DESIGNER)
                .body(request)
                .post(JOBS)
                .then()
                .statusCode(202)
                .extract()
                .path("id");
    }

    /** The job's status, once it has this field. */
    public static JsonNode once(int job, String field) {
        return await().atMost(Duration.ofMinutes(2))
                .pollInSameThread()
                .until(() -> read(JOBS + "/" + job), status -> status.has(field));
    }

    public static JsonNode read(String path) {
        return Documents.parse(
                Api.as(AUDITOR).get(path).then().statusCode(200).extract().asByteArray());
    }
}
