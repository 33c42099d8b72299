package org.dwiguna.engine.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Reference values are from mpmath, at 60 digits or more. */
class GaussianTest {
    @ParameterizedTest
    @CsvSource({
        "1e-300, -37.047096299361199", "1e-100, -21.273453560965324", "1e-20, -9.2623400897984076",
        "1e-11, -6.7060231554951363", "2e-11, -6.6040775904056343", "1e-6, -4.753424308822899",
        "0.001, -3.0902323061678135", "0.025, -1.9599639845400542", "0.0749, -1.4402382675279637",
        "0.0751, -1.43882539275254", "0.3, -0.52440051270804082", "0.499999, -2.5066282745665594e-6",
        "0.6, 0.25334710313579974", "0.975, 1.9599639845400539", "0.999999999, 5.9978070196016374"
    })
    void quantile(double probability, double expected) {
        assertThat(Gaussian.quantile(probability) / expected).isCloseTo(1, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({
        "-37, 5.7255712225245768e-300", "-20, 2.7536241186062337e-89", "-8, 6.2209605742717841e-16",
        "-3, 0.0013498980316300945", "-2, 0.022750131948179207", "-1.999, 0.022804176932658883",
        "-0.5, 0.3085375387259869", "0, 0.5", "1, 0.84134474606854295",
        "2, 0.97724986805182079", "6, 0.99999999901341235"
    })
    void cdf(double x, double expected) {
        assertThat(Gaussian.cdf(x) / expected).isCloseTo(1, within(2e-14));
    }

    @Test
    void quantileInvertsTheCdfEverywhere() {
        for (int thousandths = -37_000; thousandths <= 2000; thousandths++) {
            double x = thousandths / 1000.0;
            assertThat(Gaussian.quantile(Gaussian.cdf(x))).isCloseTo(x, within(5e-14));
        }
    }

    @Test
    void endsOfTheRange() {
        assertThat(Gaussian.quantile(0)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(Gaussian.quantile(1)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(Gaussian.cdf(Double.NEGATIVE_INFINITY)).isZero();
        assertThat(Gaussian.cdf(Double.POSITIVE_INFINITY)).isEqualTo(1);
    }
}
