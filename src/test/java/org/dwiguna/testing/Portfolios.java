package org.dwiguna.testing;

import static org.awaitility.Awaitility.await;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;

import com.fasterxml.jackson.databind.JsonNode;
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
