package org.dwiguna.files.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "1,234.5|POINT|1234.5",
                "1.234,5|COMMA|1234.5",
                "1.234|COMMA|1234",
                "1\u00a0234,5|COMMA|1234.5",
                "1'234.5|POINT|1234.5",
                "Rp 1.500.000,-|COMMA|1500000",
                "-Rp1.500|COMMA|-1500",
                "5,50 %|COMMA|0.055",
                "2.959\u2030|POINT|0.002959",
                "(3.5%)|POINT|-0.035",
                "\u22120.5|POINT|-0.5",
                "4.6E-05|POINT|0.000046",
                "\uff10.\uff15|POINT|0.5",
                "1.|POINT|1"
            })
    void readsNumbers(String text, DecimalMark mark, BigDecimal expected) {
        assertThat(Figure.of(Cell.of(1, 0, text), mark).decimal(Unit.DECIMAL)).isEqualByComparingTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NaN",
                "Infinity",
                "1e999",
                "0.005\u00b2",
                "1,23,4",
                "1.2.3",
                "442,88B",
                "0x10",
                "5d",
                "#DIV/0!",
                "%"
            })
    void takesNothingElseForANumber(String text) {
        assertThat(Figure.isIn(Cell.of(1, 0, text))).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"0,123|COMMA", "0.123|POINT", "1.234.567|COMMA", "12,5|COMMA", "1.234|", "12|"})
    void provesADecimalMarkOnlyWhereOneReadingIsImpossible(String text, DecimalMark expected) {
        assertThat(DecimalMark.shownBy(Stream.of(Cell.of(1, 0, text)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2024-02-01|2024-02-01",
                "2024/2/1 13:05:00|2024-02-01",
                "01.02.2024|2024-02-01",
                "1-2-24|2024-02-01",
                "17 Agustus 2024|2024-08-17",
                "3 Mei 1999|1999-05-03",
                "Jan 31, 2024|2024-01-31",
                "Des-99|1999-12-01",
                "2024-02|2024-02-01",
                "2024M02|2024-02-01",
                "2024Q3|2024-07-01",
                "202402|2024-02-01",
                "20240229|2024-02-29",
                "45292|2024-01-01",
                "2023-02-29|",
                "13/13/2024|",
                "0.05|",
                "Total|"
            })
    void readsDates(String text, LocalDate expected) {
        assertThat(Dates.of(Cell.of(1, 0, text), DateOrder.DAY_FIRST)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "qx (%)|PERCENT",
                "1000qx|PER_MILLE",
                "q_per_mille|PER_MILLE",
                "Deaths per 1,000|PER_MILLE",
                "per 100,000|PER_100000",
                "80% of TMI|",
                "l0 = 1000|"
            })
    void findsUnitsInHeadings(String heading, Unit expected) {
        assertThat(Unit.namedIn(heading)).isEqualTo(expected);
    }

    @Test
    void matchesWholeWordsHoweverTheyAreWritten() {
        Words age = new Words("age");
        assertThat(List.of(" \u00c2GE ", "age_at_entry", "issueAge")).allMatch(age::areIn);
        assertThat(List.of("average", "wage")).noneMatch(age::areIn);
    }
}
