package org.dwiguna.files.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.dwiguna.files.Samples.corrections;
import static org.dwiguna.files.Samples.problems;
import static org.dwiguna.files.Samples.text;

import java.time.LocalDate;
import java.util.stream.Collectors;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.files.cells.ValuesAre;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryFileTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '~',
            value = {
                "Date,Open,Close,Adj Close,Volume|2023-11-01,1,2,1000.5,7|2023-12-01,1,2,1100,7|2024-01-01,1,2,990,7|2024-02-01,null,null,null,null#",
                "\"Tanggal\",\"Terakhir\",\"Perubahan%\"|\"01/01/2024\",\"990,00\",\"-10%\"|\"01/12/2023\",\"1.100,00\",\"9,9%\"|\"01/11/2023\",\"1.000,50\",\"1%\"#",
                "date,price|11/1/2023,1000.5|12/1/2023,1100|1/1/2024,990#",
                "Dana Saham||No;Tanggal;NAB|1;30 November 2023;Rp 1.000,50|2;29 Desember 2023;Rp 1.100|3;31 Januari 2024;Rp 990|Sumber: contoh#",
                "date\tclose|45260\t1000.5|45289\t1100|45322\t990#",
                "date,a,b|2023-11,1,1000.5|2023-12,2,1100|2024-01,3,990#columns: [b]",
                "1000,5|1100|990#periodsPerYear: 12"
            })
    void readsMonthlyPricesOldestFirst(String file, String fields) {
        HistoryFile history = HistoryFile.read(text(file), corrections(fields));
        assertThat(history.values()).containsExactly(1000.5, 1100.0, 990.0);
        assertThat(history.valuesAre()).isEqualTo(ValuesAre.PRICES);
        assertThat(history.periodsPerYear()).isEqualTo(12);
    }

    @ParameterizedTest
    @CsvSource({"close|#REF!|10|11|12, line 2", "close|10|11|12|#DIV/0!|#N/A, line 6"})
    void aFailedFormulaAtEitherEndIsNoTitleOrNote(String file, String line) {
        assertThat(problems(() -> HistoryFile.read(text(file), corrections("periodsPerYear: 12"))))
                .anyMatch(problem -> problem.contains(line + ", column A"));
    }

    @Test
    void dailyPricesAreTakenAtMonthEndsUnlessTheUserKeepsThem() {
        byte[] file = text("date,close|"
                + LocalDate.of(2024, 1, 1)
                        .datesUntil(LocalDate.of(2024, 4, 11))
                        .map(day -> day + "," + (100 + day.getDayOfYear()))
                        .collect(Collectors.joining("|")));
        HistoryFile history = HistoryFile.read(file, Corrections.NONE);
        assertThat(history.values()).containsExactly(131.0, 160.0, 191.0);
        assertThat(history.warnings()).anyMatch(warning -> warning.startsWith("2024-04 was left out"));
        assertThat(HistoryFile.read(file, corrections("periodsPerYear: 365")).values())
                .hasSize(101);
    }

    @Test
    void dailyReturnsAreCompounded() {
        byte[] file = text("date,return|2024-01-05,0.1|2024-01-19,0.1|2024-01-31,0|2024-02-14,-0.2|2024-02-28,0.25");
        assertThat(HistoryFile.read(file, Corrections.NONE).values())
                .satisfiesExactly(
                        january -> assertThat(january).isCloseTo(0.21, within(1e-15)),
                        february -> assertThat(february).isCloseTo(0, within(1e-15)));
    }

    @Test
    void aRateHoldsUntilItIsChanged() {
        HistoryFile history = HistoryFile.read(
                text(
                        "Tanggal,Suku bunga|19 Juli 2030,5.25 %|20 Mei 2030,4.75 %|7 Mei 2030,4.50 %|19 April 2030,4.25 %|19 Maret 2030,4.00 %|19 Februari 2030,4.00 %"),
                Corrections.NONE);
        assertThat(history.values()).containsExactly(0.04, 0.04, 0.0425, 0.0475, 0.0475, 0.0525);
        assertThat(history.valuesAre()).isEqualTo(ValuesAre.RATES);
        assertThat(history.warnings()).hasSize(2);
    }

    @Test
    void yearlyReturnsInPercentAreReadWithAWarning() {
        HistoryFile history = HistoryFile.read(text("year,total_return|2021,12.5|2022,-8|2023,6"), Corrections.NONE);
        assertThat(history.values()).containsExactly(0.125, -0.08, 0.06);
        assertThat(history.periodsPerYear()).isEqualTo(1);
        assertThat(history.warnings()).singleElement().asString().contains("read as percent");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "date,close|01/01/2024,10|01/02/2024,11|01/03/2024,12#dateOrder: line 3, column A",
                "date;close|2024-01;7.243|2024-02;7.316|2024-03;7.288#decimalMark: line 2, column B",
                "date,a,b|2024-01,1,2|2024-02,1,2#columns:",
                "date,x|2024-01,0.01|2024-02,0.02#valuesAre:",
                "date,rate|2024-01,0.5|2024-02,0.75#unit:",
                "price|100|101#periodsPerYear:",
                "date,close|2024-01,10|2024-02,11|2024-03,12|2024-04,13*#line 5, column B: '13*' is not a number",
                "date,close|2024-01,about 9|2024-02,11|2024-03,12|2024-04,13#line 2, column B",
                "date,close|2024-01-31,10|2024-02-29,11|2024-03-31,12|2024-04-31,13#line 5, column A",
                "date,close|2024-01-32,10|2024-02-29,11|2024-03-31,12|2024-04-30,13#line 2, column A",
                "date,close|2024-01,10|2024-02,11|2024-03,null|2024-04,12|2024-05,13#there is no value for 2024-03",
                "date,close|2024-01,10|2024-02,11|2024-02,12#another value at line 3",
                "date,close|2024-01,10|2024-02,0|2024-03,12#line 3, column B: a price must be",
                "date,close|2024-01-31,10|2024-02-30,11|2024-03-31,12#line 3, column A: '2024-02-30' is not a date"
            })
    void refusesNamingTheCause(String file, String cause) {
        assertThat(problems(() -> HistoryFile.read(text(file), Corrections.NONE)))
                .anyMatch(problem -> problem.contains(cause));
    }
}
