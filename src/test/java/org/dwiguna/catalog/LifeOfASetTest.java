package org.dwiguna.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.hasSize;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.response.ValidatableResponse;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Plan;
import org.dwiguna.testing.Portfolios;
import org.junit.jupiter.api.Test;

@QuarkusTest
class LifeOfASetTest {
    private static final String SETS = "/api/v1/assumption-sets";

    private final String set = Api.unique("SET");
    private final String product = Api.unique("USER");
    private final String ofSet = SETS + "/" + set + "/versions";
    private final String ofProduct = Plan.PRODUCTS + "/" + product + "/versions";

    @Test
    void aProductKeepsTheVersionThatItWasSubmittedOn() {
        String table = Api.unique("T");
        Plan.addFlatTable(table, 0.01);
        post(SETS, set("mortality: [{table: " + table + "}]")).statusCode(201);
        post(Plan.PRODUCTS, product()).statusCode(201);

        Api.assertProblem(
                step(DESIGNER, ofProduct + "/1/submit", ""),
                409,
                "definition.bases.pricing.use",
                "definition.bases.profit.use");
        approve(ofSet + "/1", "effectiveDate: 2020-01-01");
        approve(ofProduct + "/1", "").body("pins.assumptionSets.'" + set + "'", equalTo(1));
        Plan.addFlatTable(table, 0.02);
        post(ofSet, set("mortality: [{table: " + table + "}]")).statusCode(201).body("version", equalTo(2));
        approve(ofSet + "/2", "effectiveDate: 2021-01-01").body("pins.tables.'" + table + "'", equalTo(2));
        post(ofSet, set("mortalityFactor: 9")).statusCode(201);
        approve(ofSet + "/3", "effectiveDate: 2099-01-01");

        // A premium of 30 and a claim of 1,000 x q, with no interest or discount.
        assertThat(npv("")).isEqualTo(20);
        assertThat(npv("assumptionSets: {%s: in-force}".formatted(set))).isEqualTo(10);
        assertThat(npv("assumptionSets: {%s: 3}".formatted(set))).isEqualTo(-15);
        post(ofProduct, product()).statusCode(201);
        assertThat(npv("")).as("a draft follows the version in force").isEqualTo(10);
        Api.as(AUDITOR)
                .get(SETS + "/" + set)
                .then()
                .body("inForce", equalTo(2), "users.version", contains(1), "users.setVersion", contains(1));
        Api.as(AUDITOR)
                .get(SETS + "/" + set + "/in-force?date=2020-12-31")
                .then()
                .body("version", equalTo(1));
        Api.assertProblem(Api.as(AUDITOR).get(SETS + "/" + set + "/in-force?date=2019-12-31"), 404, "date");

        int quote = post(
                        "/api/v1/quotes/stored",
                        "{product: %s, policy: {age: 40, sumAssured: 1000}}".formatted(product))
                .statusCode(201)
                .body("premium", equalTo(10))
                .body(not(containsString("The study")))
                .extract()
                .path("number");
        Api.as(DESIGNER)
                .get("/api/v1/quotes/stored/" + quote + "/illustration")
                .then()
                .statusCode(200)
                .contentType("application/pdf");

        int run = post(Plan.RUNS, request("version: 1, assumptionSets: {%s: 2}".formatted(set)))
                .statusCode(201)
                .body("inputs.findAll { it.kind == 'assumption-set' }.version", contains(2))
                .extract()
                .path("id");
        Api.as(AUDITOR).post(Plan.RUNS + "/" + run + "/replay").then().body("identical", equalTo(true));
        Api.as(AUDITOR)
                .get(Plan.RUNS + "/" + run + "/explain?year=1")
                .then()
                .body("assumptionSources.source", hasItem("The study"));
        assertThat(firstSheetOf(run)).doesNotContain("values only");
    }

    @Test
    void theApproverSeesTheImpactAndCannotBeAnAuthor() {
        post(SETS, set("mortalityFactor: 1")).statusCode(201);
        approve(ofSet + "/1", "");
        post(Plan.PRODUCTS, product()).statusCode(201);
        approve(ofProduct + "/1", "");
        post(ofSet, set("mortalityFactor: 2")).statusCode(201);
        String impact =
                "{type: impact, set: %s, to: 2, policies: [{product: %s, age: 40, sumAssured: 1000, premium: 30}]}"
                        .formatted(set, product);
        int stale = post(Plan.RUNS, impact).statusCode(201).extract().path("id");
        Api.as(AUDITOR).get(ofSet + "/2").then().body("impactRuns", contains(stale));

        Api.admin()
                .request()
                .body(set("mortalityFactor: 4"))
                .put(ofSet + "/2?revision=1")
                .then()
                .statusCode(200)
                .body("impactRuns", empty());
        Api.assertProblem(
                Api.as(DESIGNER).body(set("mortalityFactor: 5")).put(ofSet + "/2?revision=1"), 409, "revision");
        int run = step(DESIGNER, ofSet + "/2/submit", "")
                .then()
                .statusCode(200)
                .body("review.findings.code", contains("below-target"), "impactRuns", hasSize(1))
                .extract()
                .path("impactRuns[0]");

        Api.as(APPROVER)
                .get(Plan.RUNS + "/" + run)
                .then()
                .body("result.totals[0].newBusiness.change", equalTo(-1500), "result.belowTarget", contains(product));
        Api.as(AUDITOR).post(Plan.RUNS + "/" + run + "/replay").then().body("identical", equalTo(true));
        Api.as(AUDITOR).get(Plan.RUNS + "/" + run + "/workbook").then().statusCode(200);
        Portfolios.once(Portfolios.send(impact), "run");
        Api.as(AUDITOR).get(ofSet + "/2").then().body("impactRuns", hasSize(2));
        Api.assertProblem(Api.admin().request().body("reason: Mine").post(ofSet + "/2/approve"), 409, "approver");
        Api.assertProblem(Api.as(DESIGNER).body(set("mortalityFactor: 5")).put(ofSet + "/2?revision=2"), 409, "status");
        step(APPROVER, ofSet + "/2/reject", "").then().statusCode(200);

        post(ofSet, set("lapses: [{rate: 0.1}, {rate: 0.2}]")).statusCode(201);
        step(DESIGNER, ofSet + "/3/submit", "").then().body("review.findings.code", contains("set-unusable"));
        Api.assertProblem(step(APPROVER, ofSet + "/3/approve", ""), 409, "set.parts");
        step(APPROVER, ofSet + "/1/retire", "").then().statusCode(200);
        Api.assertProblem(
                Api.as(DESIGNER)
                        .body(request("assumptionSets: {%s: in-force}".formatted(set)))
                        .post("/api/v1/previews"),
                422,
                "assumptionSets." + set);
        assertThat(npv("")).isEqualTo(25);
    }

    @Test
    void aSubmissionAddsThePoliciesThatWereValuedLast() {
        post(SETS, set("mortalityFactor: 1")).statusCode(201);
        approve(ofSet + "/1", "").body("impactJob", nullValue());
        post(Plan.PRODUCTS, product()).statusCode(201);
        String valuation =
                Portfolios.request("product,count,age,sumAssured,premium\n%s,10,40,1000,30\n".formatted(product), "");
        int portfolio = post(Plan.RUNS, valuation).statusCode(201).extract().path("id");
        Api.as(AUDITOR)
                .get(Plan.RUNS + "/" + portfolio + "/explain?year=0")
                .then()
                .statusCode(200)
                .body("steps[0].lines.name", hasItem("value"));
        post(ofSet, set("mortalityFactor: 2")).statusCode(201);

        int job = step(DESIGNER, ofSet + "/2/submit", "")
                .then()
                .statusCode(200)
                .extract()
                .path("impactJob");

        int run = Portfolios.once(job, "run").get("run").asInt();
        Api.as(APPROVER).get(ofSet + "/2").then().body("impactRuns[0]", equalTo(run));
        assertThat(Portfolios.read(Plan.RUNS + "/" + run)
                        .at("/result/totals/0/inForce/change")
                        .asDouble())
                .isCloseTo(-10 * 1000 * 0.005, within(1e-9));

        post(ofSet, set("mortalityFactor: 3")).statusCode(201);
        post(Plan.RUNS, valuation.replace("portfolio", "impact") + "set: %s\nto: 3".formatted(set))
                .statusCode(201);
        step(DESIGNER, ofSet + "/3/submit", "").then().body("impactJob", nullValue(), "impactRuns", hasSize(2));
    }

    @Test
    void aStudyGivesEveryRowThatItLeftOut() {
        String census = "age,issueDate,status\n30,2020-01-01,active\n" + "31,2020-01-01,lapse\n".repeat(205);
        String study = Portfolios.request(census, "decrement: lapse\nto: 2025-01-01\nbadRows: skip")
                .replace("portfolio", "experience");
        int run = post(Plan.RUNS, study)
                .statusCode(201)
                .body("result.rejections", hasSize(200))
                .extract()
                .path("id");

        String file = Api.as(AUDITOR).get(Plan.RUNS + "/" + run + "/skipped").asString();

        assertThat(file.lines().skip(1))
                .hasSize(205)
                .allMatch(line -> line.contains("is missing, but the status is lapse"));
    }

    @Test
    void aSetIsNoProductAndAProductNoSet() {
        post(SETS, set("tax: 0.1")).statusCode(201);
        post(Plan.PRODUCTS, product()).statusCode(201);

        Api.as(AUDITOR).get(Plan.PRODUCTS).then().body("items.code", not(hasItem(set)));
        Api.as(AUDITOR).get(SETS).then().body("items.code", hasItem(set), "items.code", not(hasItem(product)));
        for (String path : List.of("", "/versions/1", "/versions/2", "/versions/1/rules", "/in-force")) {
            Api.assertProblem(Api.as(AUDITOR).get(Plan.PRODUCTS + "/" + set + path), 404, "product");
            Api.assertProblem(Api.as(AUDITOR).get(SETS + "/" + product + path), 404, "set");
        }
        Api.assertProblem(step(DESIGNER, Plan.PRODUCTS + "/" + set + "/versions/1/submit", ""), 404, "product");
        Api.assertProblem(
                Api.as(DESIGNER).body(set("tax: 0.1").replace(set, product)).post(SETS), 409, "set.code");
        Api.assertProblem(
                Api.as(DESIGNER).body(set("tax: 0.1").replace(set, product)).post(SETS + "/" + product + "/versions"),
                404,
                "set");
        Api.assertProblem(
                Api.as(DESIGNER).body(product().replace(set, product)).post(ofProduct),
                422,
                "definition.bases.pricing.use");
        Api.assertProblem(
                Api.as(DESIGNER).body(set("mortality: [{table: NONE}]")).post(ofSet),
                422,
                "set.parts[0].basis.mortality[0].table");
        Api.assertProblem(
                Api.as(DESIGNER)
                        .body(set("tax: 0.1").replace("reason:", "run: 999999999, reason:"))
                        .post(ofSet),
                422,
                "set.parts[0].run");
        Api.as(AUDITOR).get(ofSet + "/1/rules").then().body(containsString("text(\"kind\") == \"traditional\""));
    }

    private String set(String assumptions) {
        return "{code: %s, name: Set, parts: [{name: All, source: The study, reason: Best estimate, when: {kind: traditional}, basis: {interest: 0, riskDiscount: 0, %s}}]}"
                .formatted(set, assumptions);
    }

    private String product() {
        return """
                code: %s
                name: One year
                kind: traditional
                currency: IDR
                term: { years: 1 }
                eligibility: [{ unless: { age: 40 }, outcome: decline, reason: Only at 40 }]
                mortality: [{ fromAge: 40, rates: [0.005] }]
                benefits: [{ event: death, pays: { sumAssured: 1 } }]
                bases: { pricing: { use: %2$s }, profit: { use: %s, reserves: none } }
                sales: { policies: 100, targetMargin: 0.5, mix: [{ policy: { age: 40, sumAssured: 1000, premium: 30 }, weight: 1 }] }
                """.formatted(product, set);
    }

    private String request(String options) {
        return "{type: profit-test, product: %s, policy: {age: 40, sumAssured: 1000, premium: 30}, %s}"
                .formatted(product, options);
    }

    private long npv(String options) {
        return Math.round(post("/api/v1/previews", request(options))
                .statusCode(200)
                .extract()
                .jsonPath()
                .getDouble("result.npv"));
    }

    private static String firstSheetOf(int run) {
        byte[] file = Api.as(AUDITOR).get(Plan.RUNS + "/" + run + "/workbook").asByteArray();
        try (var workbook = new XSSFWorkbook(new ByteArrayInputStream(file))) {
            StringBuilder text = new StringBuilder();
            workbook.getSheetAt(0).forEach(row -> row.forEach(text::append));
            return text.toString();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static ValidatableResponse approve(String version, String options) {
        step(DESIGNER, version + "/submit", "").then().log().ifValidationFails().statusCode(200);
        return step(APPROVER, version + "/approve", options)
                .then()
                .log()
                .ifValidationFails()
                .statusCode(200);
    }

    private static Response step(String role, String path, String options) {
        return Api.as(role).body("{reason: Agreed, " + options + "}").post(path);
    }

    private static ValidatableResponse post(String path, String body) {
        return Api.as(DESIGNER).body(body).post(path).then().log().ifValidationFails();
    }
}
