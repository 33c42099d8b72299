package org.dwiguna.files.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.files.Samples.corrections;
import static org.dwiguna.files.Samples.problems;
import static org.dwiguna.files.Samples.text;

import java.util.List;
import org.dwiguna.documents.Documents;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.product.MortalityRow;
import org.dwiguna.engine.product.PremiumRateRow;
import org.dwiguna.files.cells.Corrections;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OtherTablesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Tahun polis;Lapse|1;15%|2;7,5%|3;7,5%|4+;5%",
                "year,rate (%)|1,15|2-3,7.5|4+,5",
                "duration,lapses,policies|0,0.15,900|1,0.075,800|2,0.075,700|3+,0.05,600"
            })
    void lapsesComeOutAsTheRowsOfABasis(String file) {
        assertThat(Trees.of(LapseFile.read(text(file), Corrections.NONE)
                        .tables()
                        .get(0)
                        .lapses()))
                .isEqualTo(Documents.parse(
                        "- {years: 1, rate: 0.15}\n- {years: 2-3, rate: 0.075}\n- {years: 4+, rate: 0.05}"));
    }

    @Test
    void lapsesThatStopOrLackAUnitAreNotGuessedAt() {
        byte[] file = text("year,lapse|1,15|2,5");
        assertThat(problems(() -> LapseFile.read(file, Corrections.NONE)))
                .singleElement()
                .asString()
                .startsWith("unit:");
        assertThat(LapseFile.read(file, corrections("unit: percent")).warnings())
                .singleElement()
                .asString()
                .contains("no lapses after policy year 2");
        assertThat(problems(() -> LapseFile.read(text("year,lapse|1,0.1|3,0.1"), Corrections.NONE)))
                .containsExactly("file: line 3, column A: policy year 2 is missing before policy year 3");
    }

    @Test
    void improvementMayBeNegativeButIsNotReadFromDeathRates() {
        assertThat(ImprovementFile.read(text("age,qx,improvement|60,0.01,1.5%|61,0.02,-0.2%"), Corrections.NONE)
                        .tables())
                .extracting(ImprovementFile.FoundScale::improvement)
                .containsExactly(new MortalityRow.Improvement(null, 60, List.of(0.015, -0.002), null));
        assertThat(problems(() -> ImprovementFile.read(text("age,qx|60,0.01|61,0.02"), Corrections.NONE)))
                .singleElement()
                .asString()
                .startsWith("columns:");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Tarif per Rp 1.000|Usia;10 tahun;20 tahun|30;2,5;3|31;2,75;3,5#",
                "age,20,10|30,3,2.5|31,3.5,2.75#per: 1000",
                "age,term,premium|30.0,10.0,2.5|30.0,20.0,3|31.0,10.0,2.75|31.0,20.0,3.5#per: 1000",
                "age,term,premium_rate|30,10,2.5|30,20,3|31,10,2.75|31,20,3.5#per: 1000"
            })
    void tariffsComeOutAsAGrid(String file, String fields) {
        assertThat(PremiumRateFile.read(text(file), corrections(fields)).tables())
                .extracting(PremiumRateFile.FoundTariff::premiumRate)
                .containsExactly(new PremiumRateRow(
                        null, null, 1000, null, 30, List.of(10, 20), List.of(List.of(2.5, 3.0), List.of(2.75, 3.5))));
    }

    @Test
    void aColumnWithNoTermIsLeftOutWithAWarning() {
        assertThat(PremiumRateFile.read(text("age,10,whole life|30,2.5,9|31,2.75,9.5"), corrections("per: 1000"))
                        .warnings())
                .containsExactly("'whole life' was left out, since it names no term in years.");
    }

    @Test
    void yearsAboveThreeStartAtFour() {
        assertThat(LapseFile.read(text("year,lapse|1,0.2|2-3,0.1|>3,0.05"), Corrections.NONE)
                        .tables()
                        .get(0)
                        .lapses())
                .extracting(row -> String.valueOf(row.years()))
                .containsExactly("1", "2-3", "4+");
    }

    @Test
    void aTariffMustSayWhatARateBuys() {
        assertThat(problems(() -> PremiumRateFile.read(text("age,10|30,2.5|31,2.75"), Corrections.NONE)))
                .singleElement()
                .asString()
                .startsWith("per:");
    }
}
