package org.dwiguna.catalog.assumptions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.dwiguna.platform.Roles.DESIGNER;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.hasSize;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.test.junit.QuarkusTest;
import java.sql.SQLException;
import org.dwiguna.calculation.BundledLibrary;
import org.dwiguna.documents.Documents;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.product.MortalityTable;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Plan;
import org.dwiguna.testing.Superuser;
import org.junit.jupiter.api.Test;

@QuarkusTest
class AssumptionsTest {
    @Test
    void bundledTablesAreStoredAndCredited() {
        Api.as(AUDITOR)
                .get(Plan.TABLES)
                .then()
                .body("items.code", hasItems("TMI-2011-M", "TMI-2011-F", "TMI-2019-M", "TMI-2019-F", "TMT-2012"));
        for (MortalityTable table : BundledLibrary.tables()) {
            JsonNode stored = read(Plan.TABLES, table.code(), 1);
            assertThat(stored.get("rates")).isEqualTo(Trees.of(table.rates()));
            assertThat(stored.get("source").asText()).startsWith("Tabel Mortalita");
        }
    }

    @Test
    void aTableComesBackWithItsSelectRatesAndEachPostIsANewVersion() {
        String code = Api.unique("T");
        String yaml = """
                code: %s
                source: "O'Brien, \\"1992\\""
                originalHash: "%s"
                fromAge: 17
                rates: [0.000600, 1.234567890123e-5, 0, 1]
                select: { fromAge: 16, rates: [[0.1, 0.2, 0.3], [0.4]] }
                """.formatted(code, "ab".repeat(32));
        Api.as(DESIGNER).body(yaml).post(Plan.TABLES).then().statusCode(201).body("kind", equalTo("mortality"));
        Plan.addFlatTable(code, 0.5);
        assertThat(read(Plan.TABLES, code, 1).properties())
                .containsAll(Documents.parse(yaml).properties());
        Api.as(AUDITOR).get(Plan.TABLES + "?code=" + code).then().body("items.version", contains(1, 2));
        Api.as(AUDITOR).get(Plan.TABLES + "/" + code + "/versions/3").then().statusCode(404);
    }

    @Test
    void aBadTableIsRefusedWithEveryProblem() {
        Api.as(DESIGNER)
                .body("{code: BAD, fromAge: 0, rates: [0.1, 1.5, -1]}")
                .post(Plan.TABLES)
                .then()
                .statusCode(400)
                .body("errors.field", contains("source", "rates[1]", "rates[2]"));
        Api.as(DESIGNER)
                .body("{code: tmt-2012, source: Made up, fromAge: 0, rates: [0.1]}")
                .post(Plan.TABLES)
                .then()
                .statusCode(409);
        Api.as(AUDITOR).get(Plan.TABLES + "?code=BAD").then().body("items", hasSize(0));
    }

    @Test
    void aScenarioSetComesBackAndIsCheckedAgainstTheLedger() throws SQLException {
        String sets = "/api/v1/scenario-sets";
        String code = Api.unique("S");
        String yaml = "{code: %s, source: Made up, periodsPerYear: 12, returns: [[0.01, -1, 3], [0, 1.0e-9, -0.25]]}"
                .formatted(code);
        Api.as(DESIGNER)
                .body(yaml)
                .post(sets)
                .then()
                .statusCode(201)
                .body("scenarios", equalTo(2), "periods", equalTo(3));
        assertThat(read(sets, code, 1).properties())
                .containsAll(Documents.parse(yaml).properties());
        Api.as(DESIGNER)
                .body(yaml.replace(", 3]", "]"))
                .post(sets)
                .then()
                .statusCode(400)
                .body("errors.field", contains("returns[1]"));
        Api.as(AUDITOR).get(sets + "?code=" + code).then().body("items.version", contains(1));

        Superuser.whileTampered("scenario", "update scenario set returns[1] = 0.02 where code = '" + code + "'", () -> {
            Api.as(AUDITOR).get(sets + "/" + code + "/versions/1").then().statusCode(409);
            Api.as(AUDITOR).get("/api/v1/audit/verify").then().body("broken.subject", equalTo(code + "/1"));
        });
    }

    private static JsonNode read(String collection, String code, int version) {
        return Documents.parse(Api.as(AUDITOR)
                .get(collection + "/" + code + "/versions/" + version + "?format=yaml")
                .asString());
    }
}
