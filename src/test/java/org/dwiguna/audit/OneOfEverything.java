package org.dwiguna.audit;

import static org.dwiguna.platform.Roles.APPROVER;
import static org.dwiguna.platform.Roles.DESIGNER;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.dwiguna.documents.Documents;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Plan;
import org.dwiguna.testing.Portfolios;

/** Stores, through the API, a row in every table that the ledger covers. A new table needs a request here. */
final class OneOfEverything {
    private static final String AWKWARD = "\"Café\" \\ \t\n\u001f \uD83D\uDE00";

    private OneOfEverything() {}

    static void store() throws IOException {
        Api.newUser(DESIGNER)
                .request()
                .body(Map.of("label", AWKWARD.substring(0, 6)))
                .post("/api/v1/tokens")
                .then()
                .statusCode(201);
        String table = Api.unique("T");
        Plan.addFlatTable(table, 0.000125);
        post(
                "/api/v1/scenario-sets",
                Map.of(
                        "code",
                        Api.unique("S"),
                        "source",
                        AWKWARD,
                        "periodsPerYear",
                        1,
                        "returns",
                        List.of(List.of(0.05, -1e-5), List.of(0, 0.1 + 0.2))));
        try (Stream<Path> examples = Files.list(Path.of("examples", "products"))) {
            for (Path example : examples.sorted().toList()) {
                var definition = (ObjectNode) Documents.parse(Files.readAllBytes(example));
                post(
                        Plan.PRODUCTS,
                        definition
                                .put("code", Api.unique("EXAMPLE"))
                                .put("description", AWKWARD)
                                .toString());
            }
        }
        post(Plan.PRODUCTS, """
                code: %s
                name: What no example has
                kind: traditional
                currency: IDR
                term: { years: 10 }
                attributes: [{ name: channel, type: text, values: [bank, direct] }]
                mortality: [{ table: TMI-2019-M }]
                benefits: [{ event: death, pays: { amount: 1e15 }, atLeast: { amount: 12345678.5 } }]
                premiumRates: [{ per: 1000, fromAge: 30, terms: [10], rates: [[5.5]] }]
                """.formatted(Api.unique("TARIFF")));
        post(Plan.PRODUCTS, """
                code: F%s
                name: With formulas
                kind: unit-linked
                currency: IDR
                term: { years: 5 }
                lookups: [{ name: fee, keys: [year], rows: [[1+, 100]] }]
                charges: [{ formula: fee(year) }]
                withdrawalFees: [{ ofWithdrawal: 0.01 }]
                states: [{ name: paying }, { name: resting, premiums: stopped }]
                transitions: [{ from: paying, to: resting, rate: 0.1 }]
                bases:
                  profit:
                    interest: 0.05
                    withdrawals: [{ ofFund: 0.1 }]
                    lapseExperience: [{ multiplier: 1.2 }]
                    reinsurance: [{ share: 0.3, rate: 0.002 }]
                """.formatted(table));
        post(
                "/api/v1/lookups",
                Map.of(
                        "code",
                        table,
                        "source",
                        AWKWARD,
                        "keys",
                        List.of("plan", "age"),
                        "rows",
                        List.of(List.of(AWKWARD, "0-17", 0.1 + 0.2), List.of("NULL", 18, -1e-5))));
        approvedOnASet();
        Plan plan = approvedWithAWaiver(table);
        post(plan.address(1) + "/comments", Map.of("text", AWKWARD));
        Plan.withLongLists().run("");
        plan.run("");
        Api.admin()
                .request()
                .body(Map.of("name", AWKWARD))
                .put("/api/v1/letterhead")
                .then()
                .statusCode(200);
        post(
                "/api/v1/filing-packs",
                "{ product: %s, version: 1, policies: [{ age: 35, sex: female, sumAssured: 250000000, premium: 9000000 }] }"
                        .formatted(plan.code()));
        int review = Api.as(DESIGNER)
                .body(
                        "{type: review, to: 2020-12-31, product: %s, policies: [{age: 35, sumAssured: 100000000, premium: 10000000, issueDate: 2020-01-01, fund: 1}]}"
                                .formatted(Plan.draft().code()))
                .post(Plan.RUNS)
                .then()
                .statusCode(201)
                .extract()
                .path("id");
        Api.as(APPROVER)
                .body(Map.of(
                        "product",
                        Portfolios.read(Plan.RUNS + "/" + review).get("product").asText(),
                        "run",
                        review,
                        "decision",
                        "change",
                        "reason",
                        AWKWARD))
                .post("/api/v1/review-decisions")
                .then()
                .statusCode(201);
        Portfolios.once(Portfolios.send(Portfolios.request(Portfolios.csv(plan.code(), 2), "")), "run");
    }

    private static Plan approvedWithAWaiver(String table) {
        Plan plan = Plan.unsaved();
        post(
                Plan.PRODUCTS,
                plan.yamlOn(table) + "packs: [seojk-5-2022]\n" + "lookups: [{ name: cost, keys: [plan, age], table: "
                        + table + " }]\n");
        plan.submit(1);
        List<Map<String, String>> waivers = plan.waivers(1, AWKWARD);
        Api.as(APPROVER)
                .body(Map.of("reason", "Agreed", "effectiveDate", "2020-01-01", "waivers", waivers))
                .post(plan.address(1) + "/approve")
                .then()
                .statusCode(200);
        return plan;
    }

    private static void approvedOnASet() throws IOException {
        String set = Api.unique("SET");
        String product = Api.unique("USER");
        post(
                "/api/v1/assumption-sets",
                Files.readString(Path.of("examples/company/sets/company.yaml")).replace("COMPANY", set));
        Map<String, String> reason = Map.of("reason", AWKWARD);
        Api.as(DESIGNER)
                .body(reason)
                .post("/api/v1/assumption-sets/" + set + "/versions/1/submit")
                .then()
                .statusCode(200);
        Api.as(APPROVER)
                .body(reason)
                .post("/api/v1/assumption-sets/" + set + "/versions/1/approve")
                .then()
                .statusCode(200);
        post(
                Plan.PRODUCTS,
                Files.readString(Path.of("examples/company/products/family-term.yaml"))
                        .replace("COMPANY", set)
                        .replace("FAMILY-TERM", product));
        Api.as(DESIGNER)
                .body(reason)
                .post(Plan.PRODUCTS + "/" + product + "/versions/1/submit")
                .then()
                .statusCode(200);
    }

    private static void post(String path, Object body) {
        Api.as(DESIGNER).body(body).post(path).then().log().ifValidationFails().statusCode(201);
    }
}
