package org.dwiguna.files.series;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dwiguna.files.Samples.corrections;
import static org.dwiguna.files.Samples.problems;
import static org.dwiguna.files.Samples.text;

import java.util.List;
import org.dwiguna.files.cells.Corrections;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScenarioFileTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "scenario,year 1,year 2,year 3|1,0.25,-0.5,0|2,0,0.125,0.0625#",
                "scenario\tyear 3\tyear 2\tyear 1|1\t0\t-0.5\t0.25|2\t0.0625\t0.125\t0#",
                "Scenario,1,2,3|1,0.25,-0.5,0|2,0,0.125,0.0625#periodsPerYear: 1",
                "Tahun;Skenario 1;Skenario 2|1;25%;0%|2;-50%;12,5%|3;0%;6,25%#",
                "scenario,year,return|1,1,0.25|2,1,0|1,2,-0.5|2,2,0.125|1,3,0|2,3,0.0625#",
                "0.25,-0.5,0|0,0.125,0.0625#scenariosIn: rows, periodsPerYear: 1",
                "year,a,b|1,1.25,1|2,0.5,1.125|3,1,1.0625#valuesAre: growth-factors",
                "year,a,b|0,100,128|1,125,128|2,62.5,144|3,62.5,153#valuesAre: prices"
            })
    void readsEveryLayout(String file, String fields) {
        ScenarioFile set = ScenarioFile.read(text(file), corrections(fields));
        assertThat(set.returns()).containsExactly(List.of(0.25, -0.5, 0.0), List.of(0.0, 0.125, 0.0625));
        assertThat(set.periodsPerYear()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "0.1,0.2|0.0,0.1#scenariosIn:",
                "scenario,1,2|1,0.1,0.2|2,0.0,0.1#periodsPerYear:",
                "year,a,b|1,1.05,0.98|2,1.01,1.1#valuesAre:",
                "year,a,b|1,0.05,0.01|3,0.01,0.1#line 3, column A: period 2 should come here",
                "year,a,b|1,0.05,0.01|2,0.01,#line 3, column C: the value is missing",
                "year,a,b|1,0.05,0.01|2,0.01,-1.5#line 3, column C: the value must be from -1",
                "scenario,month,return|1,1,0.01|1,2,0.02|2,1,0.01#this scenario has 1 values"
            })
    void refusesNamingTheCause(String file, String cause) {
        assertThat(problems(() -> ScenarioFile.read(text(file), Corrections.NONE)))
                .anyMatch(problem -> problem.contains(cause));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "scenario,year 1,year 2|1,0.1,#REF!|2,0.2,#REF!; line 2, column C",
                "year,scenario 1,scenario 2|1,0.1,tbd|2,0.2,tbd; line 2, column C",
                "scenario,year 1,year 2|A,0.1,0.2|B,0.2,0.1|C,#REF!,#REF!; line 4, column B"
            })
    void aWholeRowOrColumnThatCannotBeReadIsNotLeftOut(String file, String place) {
        assertThat(problems(() -> ScenarioFile.read(text(file), Corrections.NONE)))
                .anyMatch(problem -> problem.contains(place));
    }
}
