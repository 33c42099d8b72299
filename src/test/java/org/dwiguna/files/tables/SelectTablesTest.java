package org.dwiguna.files.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.files.Samples.corrections;
import static org.dwiguna.files.Samples.problems;
import static org.dwiguna.files.Samples.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dwiguna.files.cells.Corrections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One table with two select years, in each layout: q doubles with each year of age, and selection saves 60%, then 40%. */
class SelectTablesTest {
    private static final int FIRST = 60;
    private static final int LAST = 67;

    private static double rate(int attainedAge, int year) {
        return (1 << (attainedAge - FIRST)) * List.of(4, 6, 10).get(year) / 100_000.0;
    }

    private static String rows(IntFunction<String> row) {
        return IntStream.rangeClosed(FIRST, LAST).mapToObj(row).collect(Collectors.joining("|"));
    }

    private static String byAttainedAge() {
        return rows(age -> age + "," + rate(age, 0) + "," + rate(age, 1) + "," + rate(age, 2));
    }

    private static String byIssueAge(String end) {
        return rows(age ->
                age + "," + rate(age, 0) + "," + rate(age + 1, 1) + "," + rate(age + 2, 2) + end.formatted(age + 2));
    }

    private static String xtbml(String content, int olderInSecondYear) {
        String axis = "<AxisDef><AxisName>%s</AxisName></AxisDef>";
        return "<?xml version='1.0'?>|<XTbML><ContentClassification><ContentType>" + content
                + "</ContentType><TableName>Sample</TableName></ContentClassification>|<Table><MetaData><ScalingFactor>0</ScalingFactor>"
                + axis.formatted("Age") + axis.formatted("Duration") + "</MetaData><Values>|"
                + rows(age -> "<Axis t='%d'><Axis><Y t='1'>%s</Y><Y t='2'>%s</Y></Axis></Axis>"
                        .formatted(age, rate(age, 0), rate(age + olderInSecondYear, 1)))
                + "</Values></Table>|<Table><MetaData>" + axis.formatted("Age") + "</MetaData><Values><Axis>"
                + rows(age -> "<Y t='%d'>%s</Y>".formatted(age, rate(age, 2))) + "</Axis></Values></Table></XTbML>";
    }

    private static MortalityFile assertIsTheTable(String file, String fields) {
        MortalityFile read = MortalityFile.read(text(file), corrections(fields));
        FoundTable table = read.choose(null);
        assertThat(table.select().fromAge()).isEqualTo(FIRST);
        assertThat(table.select().rates().get(2)).containsExactly(0.00016, 0.00048);
        assertThat(table.rates().get(64 - table.fromAge())).isEqualTo(0.0016);
        return read;
    }

    @Test
    void headingsAndTitlesGiveTheLayout() {
        assertIsTheTable("Values of q[x-t]+t|Age x,Duration 0,Duration 1,Durations 2+|" + byAttainedAge(), "");
        assertIsTheTable("Attained age,Duration 0,Duration 1,Ultimate|-,-,-,-|" + byAttainedAge(), "");
        assertIsTheTable("[x],q[x],q[x]+1,qx+2,x+2|" + byIssueAge(",%d"), "");
        assertIsTheTable("Issue age,1,2,Ult.,Attained age|" + byIssueAge(",%d"), "");
    }

    @Test
    void asksWhenNothingGivesTheLayout() {
        String file = "Age,0,1,2|" + byAttainedAge();
        assertThat(problems(() -> MortalityFile.read(text(file), Corrections.NONE)))
                .singleElement()
                .asString()
                .startsWith("selectLayout:");
        assertIsTheTable(file, "selectLayout: attained-age");
        assertIsTheTable("Age,0,1,2|" + byIssueAge(""), "selectLayout: issue-age");
    }

    @Test
    void xtbmlAndItsCsvTwinAgree() {
        String csv =
                "Table Name:,Sample|Content Type:,Insured Lives Mortality||Table # ,1|Scaling Factor:,0|\"Row, Column->AxisName:\",Age,Duration||Row\\Column,1,2|"
                        + rows(age -> age + "," + rate(age, 0) + "," + rate(age + 1, 1))
                        + "||Table # ,2|\"Row, Column->AxisName:\",Age,|Row\\Column,1,|"
                        + rows(age -> age + "," + rate(age, 2) + ",");
        MortalityFile fromXml = assertIsTheTable(xtbml("Insured Lives Mortality", 1), "");
        assertThat(assertIsTheTable(csv, "").choose("Sample").select())
                .isEqualTo(fromXml.choose("Sample").select());
        assertThat(fromXml.warnings()).noneMatch(warning -> warning.contains("attained"));
    }

    @Test
    void ratesByAttainedAgeAreNoticedAndTheUserHasTheLastWord() {
        String file = xtbml("Insured Lives Mortality", 0);
        assertThat(assertIsTheTable(file, "").warnings()).anyMatch(warning -> warning.contains("read by attained age"));

        MortalityFile overruled = MortalityFile.read(text(file), corrections("selectLayout: issue-age"));
        assertThat(overruled.choose(null).select().rates().get(2)).containsExactly(0.00016, 0.00024);
        assertThat(overruled.warnings()).anyMatch(warning -> warning.contains("look like rates by attained age"));
    }

    @Test
    void agesWithNoFirstYearRateAreLeftOutWithAWarning() {
        MortalityFile file = MortalityFile.read(
                text(xtbml("CSO / CET", 1).replace("'1'>" + rate(FIRST, 0), "'1'>")), Corrections.NONE);
        assertThat(file.choose(null).select().fromAge()).isEqualTo(61);
        assertThat(file.warnings()).anyMatch(warning -> warning.contains("below 61"));
    }

    @ParameterizedTest
    @CsvSource({"Selection Factors,selection", "Projection Scale,improvement", "Termination Voluntary,lapse"})
    void otherContentIsNeverDeathRates(String content, String cause) {
        assertThat(problems(() -> MortalityFile.read(text(xtbml(content, 1)), corrections("valuesAre: qx"))))
                .singleElement()
                .asString()
                .contains(cause, "not death rates");
    }

    @Test
    void xmlMayNotDeclareEntitiesOrNestWithoutEnd(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "private");
        String entity = "<!DOCTYPE XTbML [<!ENTITY e SYSTEM '" + other.toUri()
                + "'>]><XTbML><TableName>&e;</TableName></XTbML>";
        assertThat(problems(() -> MortalityFile.read(text(entity), Corrections.NONE)))
                .singleElement()
                .asString()
                .contains("DOCTYPE is not allowed");
        assertThat(problems(() -> MortalityFile.read(text("<XTbML>" + "<a>".repeat(50)), Corrections.NONE)))
                .singleElement()
                .asString()
                .contains("20 levels");
        assertThat(problems(() -> MortalityFile.read(text("<XTbML>|<Table></XTbML>"), Corrections.NONE)))
                .singleElement()
                .asString()
                .contains("not valid XML at line 2");
    }
}
