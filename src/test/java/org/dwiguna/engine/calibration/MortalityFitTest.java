package org.dwiguna.engine.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MortalityFitTest {
    /** TMI 2011 (AAJI and PAI), males aged 31 to 110. */
    private static final double[] TMI_2011_MALES = {
        0.00080, 0.00083, 0.00084, 0.00086, 0.00091, 0.00099, 0.00109, 0.00120, 0.00135, 0.00153, 0.00175, 0.00196,
        0.00219, 0.00246, 0.00279, 0.00318, 0.00363, 0.00414, 0.00471, 0.00538, 0.00615, 0.00699, 0.00784, 0.00872,
        0.00961, 0.01051, 0.01142, 0.01232, 0.01322, 0.01417, 0.01521, 0.01639, 0.01773, 0.01926, 0.02100, 0.02288,
        0.02486, 0.02702, 0.02921, 0.03182, 0.03473, 0.03861, 0.04264, 0.04687, 0.05155, 0.05664, 0.06254, 0.06942,
        0.07734, 0.08597, 0.09577, 0.10593, 0.11683, 0.12888, 0.14241, 0.15738, 0.17368, 0.19110, 0.20945, 0.22853,
        0.24638, 0.26496, 0.28450, 0.30511, 0.32682, 0.34662, 0.36770, 0.39016, 0.41413, 0.43974, 0.45994, 0.48143,
        0.50431, 0.52864, 0.55450, 0.58198, 0.61119, 0.64222, 0.67518, 0.71016
    };

    @Test
    void gompertzReproducesHendrawan() {
        MortalityFit fit = MortalityFit.gompertz(31, TMI_2011_MALES);
        assertThat(fit.parameters().b()).isCloseTo(3.70912e-5, within(1e-9));
        assertThat(fit.parameters().c()).isCloseTo(1.101144, within(1e-6));
        MortalityFit.AgeRate atSixty = fit.rates().get(29);
        assertThat(atSixty.age()).isEqualTo(60);
        assertThat(atSixty.actual()).isEqualTo(TMI_2011_MALES[29]);
        assertThat(atSixty.fitted()).isCloseTo(makehamRate(0, 3.70912e-5, 1.101144, 60), within(1e-6));
        assertThat(fit.warnings()).isEmpty();
    }

    /** The first law is the Standard Ultimate Survival Model of Dickson, Hardy and Waters. */
    @ParameterizedTest
    @CsvSource({"0.00022, 2.7e-6, 1.124", "0.005, 7e-5, 1.09", "0, 3e-5, 1.1"})
    void makehamRecoversItsOwnLaw(double a, double b, double c) {
        MortalityFit fit = MortalityFit.makeham(
                20,
                IntStream.range(20, 100)
                        .mapToDouble(age -> makehamRate(a, b, c, age))
                        .toArray());
        assertThat(((MortalityFit.Makeham) fit.parameters()).a()).isCloseTo(a, within(1e-9));
        assertThat(fit.parameters().b() / b).isCloseTo(1, within(1e-6));
        assertThat(fit.parameters().c()).isCloseTo(c, within(1e-7));
        assertThat(fit.rSquared()).isCloseTo(1, within(1e-12));
    }

    @Test
    void makehamsConstantStopsAtZero() {
        MortalityFit fit = MortalityFit.makeham(
                40,
                IntStream.range(40, 90)
                        .mapToDouble(age -> makehamRate(-5e-4, 3e-5, 1.1, age))
                        .toArray());
        assertThat(((MortalityFit.Makeham) fit.parameters()).a()).isZero();
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("Gompertz"));
    }

    @Test
    void refusesAgesThatNoLawFits() {
        assertThatThrownBy(() -> MortalityFit.gompertz(109, new double[] {0, 0.7, 1}))
                .hasMessageContainingAll("ages:", "age 109", "age 111");
        assertThatThrownBy(() -> MortalityFit.makeham(40, new double[] {0.01, 0.02}))
                .hasMessageContaining("at least 3 ages");
        assertThatThrownBy(() -> MortalityFit.gompertz(0, new double[] {0.008, 0.0008, 0.0006}))
                .hasMessageContaining("does not rise");
        assertThatThrownBy(() -> MortalityFit.makeham(0, new double[] {0.01, 0.01, 0.01}))
                .hasMessageContaining("does not rise");
    }

    private static double makehamRate(double a, double b, double c, int age) {
        return 1 - StrictMath.exp(-a - b * StrictMath.pow(c, age) * (c - 1) / StrictMath.log(c));
    }
}
