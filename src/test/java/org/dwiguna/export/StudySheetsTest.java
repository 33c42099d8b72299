package org.dwiguna.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Sheet;
import org.dwiguna.calculation.Requests;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudySheetsTest {
    private static Exported example(String name) throws IOException {
        return Exported.of(Requests.read(Path.of("examples/requests/" + name + ".yaml")));
    }

    @Test
    void aStudyFollowsItsClaims() throws IOException {
        Exported book = example("lapse-study");
        assertThat(book.cell(Pages.RECONCILED).getBooleanCellValue()).isTrue();

        book.cell("Study", "Claims", 1).setCellValue(200);
        book.recalculate();

        // All 1,000 policies have a whole first year, in which 10% are expected to lapse.
        assertThat(book.cell("Study", "Actual to expected", 1).getNumericCellValue())
                .isCloseTo(2, within(1e-12));
        assertThat(book.cell("Study", "Credibility", 1).getNumericCellValue())
                .isCloseTo(Math.sqrt(200 / (1536.58 * 0.8)), within(1e-12));
        assertThat(book.cell("result_total_claims").getNumericCellValue()).isEqualTo(250);
        assertThat(book.cell(Pages.RECONCILED).getBooleanCellValue()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"by: sumAssured\ngroupBy: [branch]\nexpected: { rates: [0.1] }", "by: count"})
    void aStudyOfAnyFormReconciles(String options) throws IOException {
        Exported book = Exported.of(Requests.request("""
                type: experience
                decrement: lapse
                to: 2025-12-31
                policies:
                  - { count: 80, age: 35, sumAssured: 1000, issueDate: 2024-01-01, labels: { branch: "={claims}" } }
                  - { count: 9, age: 35, sumAssured: 7000, issueDate: 2024-01-01, status: lapse, exitDate: 2024-08-01, labels: { branch: "={claims}" } }
                  - { count: 5, age: 35, sumAssured: 2000, issueDate: 2024-01-01, labels: { branch: West } }
                """ + options));

        assertThat(book.cell(Pages.RECONCILED).getBooleanCellValue()).isTrue();
        assertThat(book.cells())
                .noneMatch(cell -> cell.getCellType() == CellType.FORMULA
                        && cell.getCellFormula().contains("branch"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo-company-impact", "demo-saver-review"})
    void theSharesOfAChangeAddUp(String name) throws IOException {
        Exported book = example(name);
        assertThat(book.cell(Pages.RECONCILED).getBooleanCellValue()).isTrue();
        for (Sheet sheet : book.workbook()) {
            String path = sheet.getRow(0).getCell(0).getStringCellValue();
            if (path.startsWith("Stored result")) {
                assertThat(path).endsWith(sheet.getSheetName().replaceAll("^Stored | \\d+$", ""));
            }
        }

        var share = book.cell("In force IDR", "Lapses", 1);
        share.setCellValue(share.getNumericCellValue() + 1000);
        book.recalculate();

        assertThat(book.cell("result_totals_0_inForce_change").getNumericCellValue())
                .isCloseTo(Requests.number(book.result(), "totals.0.inForce.change") + 1000, within(0.01));
    }
}
