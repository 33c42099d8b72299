package org.dwiguna.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.hamcrest.Matchers.hasItems;
import static org.hamcrest.Matchers.startsWith;

import io.quarkus.test.junit.QuarkusTest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.dwiguna.platform.Roles;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Plan;
import org.junit.jupiter.api.Test;

@QuarkusTest
class DownloadsTest {
    @Test
    void anAuditorDownloadsAWorkbookThatReconcilesAfterTheDraftHasChanged() throws IOException {
        Plan plan = Plan.draft();
        long id = plan.run("");
        plan.edit(Api.userWith(Roles.DESIGNER), 1, plan.yaml().replace("0.6 ", "0.7 "))
                .statusCode(200);
        byte[] file = Api.as(AUDITOR)
                .get(Plan.RUNS + "/" + id + "/workbook")
                .then()
                .statusCode(200)
                .header("Content-Disposition", "attachment; filename=\"run-" + id + ".xlsx\"")
                .extract()
                .asByteArray();
        try (var workbook = new XSSFWorkbook(new ByteArrayInputStream(file))) {
            assertThat(workbook.getSheet("Summary"))
                    .anyMatch(row -> row.getCell(1) != null
                            && row.getCell(0).toString().startsWith("Reconciles")
                            && row.getCell(1).getBooleanCellValue());
        }
    }

    @Test
    void eachListedTableIsACsvFile() {
        long id = Plan.draft().run("");
        String tables = Plan.RUNS + "/" + id + "/tables";
        List<String> names = Api.as(AUDITOR)
                .get(tables)
                .then()
                .body("items.name", hasItems("summary", "profitVector", "table"))
                .extract()
                .path("items.name");
        names.forEach(name -> Api.as(AUDITOR)
                .get(tables + "/" + name)
                .then()
                .statusCode(200)
                .contentType(startsWith("text/csv"))
                .header("Content-Disposition", "attachment; filename=\"run-" + id + "-" + name + ".csv\""));
        assertThat(Api.as(AUDITOR).get(tables + "/table").asString().lines()).hasSize(12);
        Api.assertProblem(Api.as(AUDITOR).get(tables + "/tabel"), 404, "name");
    }
}
