package org.dwiguna.files.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.files.Samples.problems;
import static org.dwiguna.files.Samples.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.dwiguna.files.Samples;
import org.dwiguna.files.Samples.Formatted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TabularFileTest {
    @TempDir
    Path folder;

    @Test
    void rowsKeepTheirLinesPastBlankLinesAndQuotedLineEnds() {
        List<Row> rows = rows(text("id,note|1,\"two|lines\"||2,x"));
        assertThat(rows).extracting(Row::line).containsExactly(1, 2, 5);
        assertThat(rows.get(1).cell(1).text()).isEqualTo("two lines");
    }

    @Test
    void oneWindowsLetterFarDownDecidesTheEncoding() {
        byte[] file =
                ("id,name\n" + "1,Ani\n".repeat(20_000) + "2,Ren\u00e9").getBytes(Charset.forName("windows-1252"));
        assertThat(rows(file).get(20_001).cell(1).text()).isEqualTo("Ren\u00e9");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void workbooksGiveStoredValuesAndNotTheOnesOnShow(boolean xlsx) {
        Workbook workbook = Samples.sheet(
                xlsx ? new XSSFWorkbook() : new HSSFWorkbook(),
                "A",
                List.of(List.of(
                        new Formatted(0.123456789, "0.00"),
                        new Formatted(0.055, "0%"),
                        new Formatted(45292, "mmm-yy"))));
        workbook.getSheetAt(0).getRow(0).createCell(4).setCellFormula("B1*2");
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        assertThat(rows(Samples.bytes(workbook)).get(0).cells())
                .extracting(cell -> cell.type() + " " + cell.text())
                .containsExactly("NUMBER 0.123456789", "PERCENTAGE 0.055", "DATE 2024-01-01", "TEXT ", "NUMBER 0.11");
    }

    @Test
    void streamsMoreRowsThanTablesMayHave() throws IOException {
        Path file = Files.writeString(folder.resolve("list.csv"), "id;sum\n" + "7;1.000,5\n".repeat(600_000));
        AtomicLong lastLine = new AtomicLong();
        TabularFile.of(file, Corrections.NONE, new FileLimits(1 << 30, 1 << 30, 1_000_000, 10_000_000))
                .forEachRow(row -> lastLine.set(row.line()));
        assertThat(lastLine).hasValue(600_001);
        assertThat(problems(() -> rows(Files.readAllBytes(file))))
                .containsExactly("file: is over the limit of 500,000 rows");
    }

    @Test
    void refusesPastEachLimit() throws IOException {
        assertThat(problems(() -> rows(new byte[(16 << 20) + 1]))).containsExactly("file: is over the limit of 16 MB");
        assertThat(problems(() -> rows(text("1,".repeat(20_000)))))
                .singleElement()
                .asString()
                .contains("16,384 columns");
        assertThat(problems(() -> rows(text("1,".repeat(10_000) + "|1,2".repeat(300)))))
                .singleElement()
                .asString()
                .contains("2,000,000 cells");

        var zipped = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(zipped)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            for (int megabyte = 0; megabyte <= 128; megabyte++) {
                zip.write(new byte[1 << 20]);
            }
        }
        assertThat(problems(() -> rows(zipped.toByteArray())))
                .containsExactly("file: is over the limit of 128 MB when unzipped");
    }

    @Test
    void namesWhatCannotBeRead() {
        byte[] workbook = Samples.bytes(Samples.sheet(new XSSFWorkbook(), "A", List.of(List.of(1))));
        assertThat(problems(() -> rows(Arrays.copyOf(workbook, 900))))
                .singleElement()
                .asString()
                .contains("damaged");
        assertThat(problems(() -> rows(text("%PDF-1.7 and more"))))
                .singleElement()
                .asString()
                .contains("PDF");
        assertThat(problems(() -> rows(text(" |,,|")))).containsExactly("file: is empty");
        assertThat(problems(() -> rows(text("1,2|3,\"4|5,6"))))
                .singleElement()
                .asString()
                .contains("line 2: a quotation mark");
    }

    private static List<Row> rows(byte[] bytes) {
        return TabularFile.of(bytes, Corrections.NONE).sheets().get(0).rows();
    }
}
