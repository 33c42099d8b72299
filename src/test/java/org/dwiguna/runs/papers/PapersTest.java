package org.dwiguna.runs.papers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;
import static org.dwiguna.platform.Roles.QUOTER;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.empty;
import static org.hamcrest.Matchers.is;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.dwiguna.documents.Documents;
import org.dwiguna.documents.Sha256;
import org.dwiguna.export.print.Printed;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Plan;
import org.junit.jupiter.api.Test;

/** The letterhead, illustrations and filing packs, through the API. */
@QuarkusTest
class PapersTest {
    private static final String LETTERHEAD = "/api/v1/letterhead";
    private static final String PACKS = "/api/v1/filing-packs";
    private static final String PARENT = "{ age: 35, sex: female, sumAssured: 100000000 }";

    private static String example(String name, Plan plan) throws IOException {
        return Files.readString(Path.of("examples", "products", name + ".yaml"))
                .replaceFirst("(?m)^code: .*", "code: " + plan.code());
    }

    private static Plan stored(String name) throws IOException {
        Plan plan = Plan.unsaved();
        Api.as(DESIGNER).body(example(name, plan)).post(Plan.PRODUCTS).then().statusCode(201);
        return plan;
    }

    private static Printed pdf(String name, Response answer) {
        answer.then().log().ifValidationFails().statusCode(200).contentType("application/pdf");
        return Printed.pdf(Printed.kept(name + ".pdf", answer.asByteArray()));
    }

    private static Response pack(Plan plan, int version, String more) {
        return Api.as(DESIGNER)
                .body("{ product: %s, version: %d, %s }".formatted(plan.code(), version, more))
                .post(PACKS);
    }

    private static JsonNode made(Response answer) {
        answer.then().log().ifValidationFails().statusCode(201);
        return Documents.parse(answer.asString());
    }

    private static String whole(JsonNode figure) {
        assertThat(figure.isNumber()).isTrue();
        return String.format(Locale.ROOT, "%,d", Math.round(figure.asDouble()));
    }

    @Test
    void aQuoterPrintsTheirOwnQuoteOnTheLatestLetterhead() throws IOException {
        int seen = Api.admin().request().get(LETTERHEAD).path("revision");
        Map<String, Object> letterhead = new HashMap<>(Map.of(
                "name",
                "PT Contoh & <Jiwa>",
                "contact",
                "Jalan Contoh 1, Jakarta",
                "logo",
                Base64.getEncoder().encodeToString(Printed.picture(200, 60, "png")),
                "notice",
                Map.of("id", "Hubungi kami.", "en", "Call us.")));
        Api.admin()
                .request()
                .body(letterhead)
                .put(LETTERHEAD + "?revision=" + seen)
                .then()
                .statusCode(200)
                .body("revision", is(seen + 1));
        Api.assertProblem(
                Api.admin().request().body("name: Second tab").put(LETTERHEAD + "?revision=" + seen), 409, "revision");
        for (String logo : List.of("not base64!", "AAAA", "A".repeat(410_000))) {
            Api.assertProblem(Api.admin().request().body(Map.of("logo", logo)).put(LETTERHEAD), 400, "logo");
        }

        Plan plan = stored("education");
        String trial = "{ product: %s, version: 1, language: en, policy: %s }".formatted(plan.code(), PARENT);
        assertThat(pdf("education-draft", Api.as(APPROVER).body(trial).post("/api/v1/illustrations"))
                        .pages())
                .allMatch(page -> page.contains("DRAFT"));
        plan.submit(1).decide(1, "approve", "2020-01-01");
        assertThat(pdf("education-specimen", Api.as(APPROVER).body(trial).post("/api/v1/illustrations"))
                        .pages())
                .allMatch(page -> page.contains("SPECIMEN"));

        String asked = "{ product: %s, date: %s, policy: %s }";
        JsonNode quote = made(Api.as(QUOTER)
                .body(asked.formatted(plan.code(), "null", PARENT))
                .post("/api/v1/quotes/stored"));
        String address = "/api/v1/quotes/stored/" + quote.get("number") + "/illustration";
        Printed printed = pdf(
                "education-quote",
                Api.as(QUOTER).body("{ insured: Nama Tertanggung }").post(address));
        assertThat(printed.pages())
                .allSatisfy(page -> assertThat(page)
                        .contains(
                                "Penawaran no. " + quote.get("number"), plan.code() + ", versi 1", "PT Contoh & <Jiwa>")
                        .doesNotContain("DRAF", "CONTOH", "KEDALUWARSA"));
        assertThat(printed.text())
                .contains(
                        "Nama Tertanggung",
                        "Hubungi kami.",
                        "Rp " + whole(quote.get("premium")).replace(',', '.') + " per tahun");
        assertThat(pdf("education-quote-en", Api.as(QUOTER).get(address + "?language=en"))
                        .text())
                .contains("Call us.")
                .doesNotContain("Nama");
        Api.assertProblem(Api.as(QUOTER).get(address + "?language=fr"), 400, "language");
        Api.assertProblem(Api.as(QUOTER).body(Map.of("holder", "x".repeat(121))).post(address), 400, "holder");
        Api.assertProblem(Api.newUser(QUOTER).request().get(address), 404, "number");

        JsonNode old = made(Api.as(DESIGNER)
                .body(asked.formatted(plan.code(), "2021-01-01", PARENT))
                .post("/api/v1/quotes/stored"));
        assertThat(pdf(
                                "education-expired",
                                Api.as(AUDITOR)
                                        .get("/api/v1/quotes/stored/" + old.get("number")
                                                + "/illustration?language=en"))
                        .pages())
                .allMatch(page -> page.contains("EXPIRED"));
    }

    @Test
    void everyFigureOfAPackIsThatOfTheRunItCitesAndItsFilesAreInTheLedger() throws IOException {
        Plan plan = stored("education").submit(1).decide(1, "approve", "2020-01-01");
        String changed = example("education", plan)
                .replace("reserve: 0.9 }", "premiumsPaid: 0.5 }")
                .replace("riskDiscount: 0.10", "riskDiscount: 0.11");
        Api.as(DESIGNER)
                .body(changed)
                .post(Plan.PRODUCTS + "/" + plan.code() + "/versions")
                .then()
                .statusCode(201);
        plan.submit(2).decide(2, "approve", "2021-01-01");
        JsonNode pack = made(pack(plan, 2, """
                language: en, psak117: { riskAdjustment: { ofClaims: 0.05 } },
                plan: { mix: [{ policy: %s, sales: [100, 200, 300] }, { policy: { age: 45, sex: male, sumAssured: 300000000 }, sales: [50, 50, 100] }] }""".formatted(PARENT)));
        String address = PACKS + "/" + pack.get("id");
        byte[] pdf =
                Printed.kept("pack.pdf", Api.as(AUDITOR).get(address + "/pdf").asByteArray());
        byte[] docx =
                Printed.kept("pack.docx", Api.as(AUDITOR).get(address + "/docx").asByteArray());

        Map<String, JsonNode> first = new HashMap<>();
        for (JsonNode id : pack.get("runs")) {
            JsonNode run =
                    Documents.parse(Api.as(AUDITOR).get(Plan.RUNS + "/" + id).asString());
            first.putIfAbsent(run.get("type").asText(), run);
        }
        JsonNode pricing = first.get("pricing");
        JsonNode reserve = first.get("reserve").get("result");
        JsonNode profit = first.get("profit-test").get("result");
        JsonNode years = first.get("business-plan").at("/result/years");
        assertThat(pack.get("suggestion").asText()).isEqualTo("approval");
        for (Printed printed : List.of(Printed.pdf(pdf), Printed.docx(docx))) {
            assertThat(printed.text())
                    .contains(
                            "not the regulator's form",
                            whole(pricing.at("/result/grossPremium")) + " "
                                    + whole(pricing.at("/result/chargedPremium")) + " " + pricing.get("id"),
                            " 5 " + whole(reserve.at("/reserves/5")) + " " + whole(reserve.at("/surrenderValues/5")),
                            "Reserving basis (run " + first.get("reserve").get("id") + ")",
                            " A " + whole(profit.get("npv")),
                            "Mortality × 1.1 "
                                    + whole(first.get("sensitivities").at("/result/sensitivities/0/value")),
                            "Contractual service margin "
                                    + whole(first.get("psak117").at("/result/csm")),
                            "Policies sold 150 250 400",
                            "Premium income " + whole(years.at("/0/premiums")) + " " + whole(years.at("/1/premiums")),
                            "A 75.0%; B 25.0%",
                            "On surrender: 90% of the reserve",
                            "Changes the method of cash value",
                            "Risk discount rate: 10% Risk discount rate: 11% Neither risks nor cash values",
                            "Guaranteed (run " + first.get("cash-values").get("id") + ")",
                            "Unless the entry age is at least 20",
                            "Tabel Mortalita Indonesia",
                            "Approved " + Api.userWith(APPROVER).name(),
                            "[TO BE WRITTEN] A specimen policy.");
            List.of("rate-card", "sensitivities", "psak117", "business-plan", "difference")
                    .forEach(type -> assertThat(printed.text())
                            .contains("Source: run " + first.get(type).get("id") + "."));
        }
        assertThat(pack.get("pdfSha256").asText()).isEqualTo(Sha256.of(pdf));
        Api.as(AUDITOR)
                .get("/api/v1/audit/entries?kind=filing-pack&subject=" + pack.get("id"))
                .then()
                .body("items[0].note", containsString("PDF " + Sha256.of(pdf) + "; docx " + Sha256.of(docx)));
        Api.as(APPROVER)
                .get(PACKS + "?product=" + plan.code() + "&version=2")
                .then()
                .body("items.id", contains(pack.get("id").asInt()));
        Api.as(APPROVER)
                .get(PACKS + "?product=" + plan.code() + "&version=1")
                .then()
                .body("items", empty());
    }

    @Test
    void aMistakeInTheRequestStoresNothingAndWhatIsUnknownIsAGap() throws IOException {
        Plan plan = stored("multi-fund-link");
        String saver = "{ age: 35, sex: male, sumAssured: 200000000, premium: 12000000 }";
        Api.assertProblem(pack(plan, 1, ""), 422, "policies");
        Api.assertProblem(pack(plan, 1, "policies: [" + saver + ", " + PARENT + "]"), 422, "policies[1].premium");
        pack(plan, 1, "policies: [" + saver.replace("35", "70") + "]")
                .then()
                .statusCode(422)
                .body(containsString("Entry is from age 18 to 55"));
        Api.assertProblem(pack(plan, 1, "comparedWith: 1, policies: [" + saver + "]"), 422, "comparedWith");
        pack(plan, 2, "policies: [" + saver + "]").then().statusCode(404);
        Api.as(AUDITOR).get(Plan.RUNS + "?product=" + plan.code()).then().body("items", empty());

        JsonNode pack = made(pack(plan, 1, "policies: [" + saver + "]"));
        Printed printed = pdf("pack-id", Api.as(DESIGNER).get(PACKS + "/" + pack.get("id") + "/pdf"));
        assertThat(pack.get("gaps").toString()).contains("Proyeksi tiga tahun");
        assertThat(printed.text())
                .contains("[PERLU DILENGKAPI] Proyeksi tiga tahun.", "dianggap baru", "belum disetujui siapa pun");
        assertThat(printed.pages()).allMatch(page -> page.contains("Versi ini belum disetujui."));
    }

    @Test
    void aPackCitesItsAssumptionSetAndWaiversAndSuggestsAReportForNewFees() {
        String set = Api.unique("SET");
        Api.as(DESIGNER)
                .body("""
                { code: %s, name: Shared, parts: [{ name: Markets, source: The investment policy, reason: Long means,
                  basis: { interest: 0.0625, riskDiscount: 0.1, fundReturn: 0.07 } }] }""".formatted(set))
                .post("/api/v1/assumption-sets")
                .then()
                .log()
                .ifValidationFails()
                .statusCode(201);
        Plan plan = Plan.unsaved();
        String first = plan.yaml() + "packs: [seojk-5-2022]\n";
        Api.as(DESIGNER).body(first).post(Plan.PRODUCTS).then().statusCode(201);
        plan.submit(1);
        List<Map<String, String>> waivers = plan.waivers(1, "Allowed by letter");
        Api.as(APPROVER)
                .body(Map.of("reason", "Agreed", "waivers", waivers))
                .post(plan.address(1) + "/approve")
                .then()
                .statusCode(200);
        ObjectNode second = (ObjectNode) Documents.parse(first);
        second.putObject("bases").putObject("profit").put("use", set);
        second.withArray("charges").addObject().put("name", "Statements").put("perPolicy", 12000);
        Api.as(DESIGNER)
                .body(second.toString())
                .post(Plan.PRODUCTS + "/" + plan.code() + "/versions")
                .then()
                .statusCode(201);
        String asked = "language: en, policies: [{ age: 35, sex: female, sumAssured: 250000000, premium: 9000000 }]";

        JsonNode approved = made(pack(plan, 1, asked));
        assertThat(pdf("pack-waived", Api.as(AUDITOR).get(PACKS + "/" + approved.get("id") + "/pdf"))
                        .text())
                .contains("Allowed by letter");
        JsonNode changed = made(pack(plan, 2, asked));
        assertThat(changed.get("suggestion").asText()).isEqualTo("report");
        assertThat(pdf("pack-set", Api.as(AUDITOR).get(PACKS + "/" + changed.get("id") + "/pdf"))
                        .text())
                .contains(
                        "Interest: 6.25% a year",
                        set + ", version 1: Markets",
                        "The investment policy Long means",
                        "the actuary must judge",
                        "Not waived",
                        "[TO BE WRITTEN] Specimen reserves (A). It could not be calculated");
    }
}
