package org.dwiguna.engine.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ElementaryTest {
    private final SplittableRandom random = new SplittableRandom(1);

    @ParameterizedTest
    @CsvSource({"-745, 709.7", "-3, 3", "-1, 1", "-1e-9, 1e-9"})
    void expIsWithinFourUnitsInTheLastPlace(double low, double high) {
        assertThat(worstUlps(random.doubles(500_000, low, high), Elementary::exp, StrictMath::exp))
                .isLessThanOrEqualTo(4);
    }

    @Test
    void logIsWithinOneUnitInTheLastPlace() {
        DoubleStream everyExponent =
                random.longs(500_000, 1, 0x7ff0000000000000L).mapToDouble(Double::longBitsToDouble);
        DoubleStream nearOne =
                DoubleStream.concat(random.doubles(500_000, 0.25, 4), random.doubles(50_000, 1 - 1e-9, 1 + 1e-9));
        assertThat(worstUlps(DoubleStream.concat(everyExponent, nearOne), Elementary::log, StrictMath::log))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void endsOfTheRange() {
        assertThat(Elementary.exp(0)).isEqualTo(1);
        assertThat(Elementary.exp(-746)).isZero();
        assertThat(Elementary.exp(Double.NEGATIVE_INFINITY)).isZero();
        assertThat(Elementary.exp(710)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(Elementary.exp(Double.NaN)).isNaN();
        assertThat(Elementary.log(1)).isZero();
        assertThat(Elementary.log(0)).isEqualTo(Double.NEGATIVE_INFINITY);
        assertThat(Elementary.log(-1)).isNaN();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 1.05, 40})
    void blockFormsGiveTheSameBitsAndStopAtN(double bound) {
        double[] values = random.doubles(100_000, -bound, bound).toArray();
        int n = values.length - 3;
        double[] expected = values.clone();
        Arrays.setAll(expected, i -> i < n ? Elementary.exp(values[i]) : values[i]);

        double[] inPlace = values.clone();
        Elementary.exp(inPlace, inPlace, n);
        assertThat(inPlace).isEqualTo(expected);
        double[] bounded = values.clone();
        Elementary.expWithin(bound, bounded, n);
        assertThat(bounded).isEqualTo(expected);

        double[] logs = new double[n];
        Elementary.log(expected, logs, n);
        assertThat(logs)
                .isEqualTo(Arrays.stream(expected, 0, n).map(Elementary::log).toArray());
    }

    private static double worstUlps(DoubleStream points, DoubleUnaryOperator ours, DoubleUnaryOperator reference) {
        return points.map(x -> Math.abs(ours.applyAsDouble(x) - reference.applyAsDouble(x))
                        / Math.ulp(reference.applyAsDouble(x)))
                .max()
                .orElseThrow();
    }
}
