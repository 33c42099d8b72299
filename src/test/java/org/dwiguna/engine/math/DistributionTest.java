package org.dwiguna.engine.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DistributionTest {
    @Test
    void summarisesAHundredConsecutiveNumbers() {
        double[] values = IntStream.range(0, 100)
                .mapToDouble(i -> (i * 37 + 26) % 100 - 10)
                .toArray();
        double[] before = values.clone();
        Distribution summary = Distribution.of(values);

        double sd = Math.sqrt(100 * 101 / 12.0);
        assertThat(values).isEqualTo(before);
        assertThat(new double[] {summary.mean(), summary.sd(), summary.standardError(), summary.lossProbability()})
                .containsExactly(new double[] {39.5, sd, sd / 10, 0.1}, within(1e-12));
        assertThat(summary.ci95().get(0)).isCloseTo(39.5 - 0.1959964 * sd, within(1e-6));
        assertThat(summary.ci95().get(1)).isCloseTo(39.5 + 0.1959964 * sd, within(1e-6));
        assertThat(new double[] {summary.min(), summary.p01(), summary.p05(), summary.p25(), summary.p50()})
                .containsExactly(new double[] {-10, -9.01, -5.05, 14.75, 39.5}, within(1e-12));
        assertThat(new double[] {summary.p75(), summary.p95(), summary.p99(), summary.max(), summary.cte95()})
                .containsExactly(new double[] {64.25, 84.05, 88.01, 89, -8}, within(1e-12));
        assertThat(summary.worstScenario()).isEqualTo(2);
        assertThat(summary.bestScenario()).isEqualTo(29);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 100_000})
    void equalValuesHaveNoSpread(int count) {
        Distribution summary =
                Distribution.of(DoubleStream.generate(() -> 0.1).limit(count).toArray());
        assertThat(new double[] {summary.mean(), summary.p01(), summary.p99(), summary.cte95()})
                .containsOnly(0.1);
        assertThat(summary.sd()).isZero();
        assertThat(summary.histogram()).isEqualTo(new Histogram(List.of(0.1, 0.1), List.of(count)));
    }

    @Test
    void negativeZeroIsNoLoss() {
        assertThat(Distribution.of(new double[] {-0.0, 0, -1, 1}).lossProbability())
                .isEqualTo(0.25);
    }

    @Test
    void anOutlierDoesNotCrowdTheHistogram() {
        double[] values = new SplittableRandom(3).doubles(10_000).toArray();
        values[5] = 1e12;
        Histogram histogram = Distribution.of(values).histogram();
        assertThat(histogram.edges()).hasSize(41).isSorted().endsWith(1e12);
        for (int bin = 0; bin < 40; bin++) {
            double low = histogram.edges().get(bin);
            double high = histogram.edges().get(bin + 1);
            assertThat((long) histogram.counts().get(bin))
                    .isGreaterThan(150)
                    .isEqualTo(Arrays.stream(values)
                            .filter(x -> x >= low && x <= high)
                            .count());
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 5", "23, 1000", "1001, 2", "1001, 1000000", "50000, 7", "50000, 1000000"})
    void selectionAgreesWithSorting(int count, int distinct) {
        double[] values = new SplittableRandom(count)
                .ints(count, 0, distinct)
                .asDoubleStream()
                .toArray();
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double[] probabilities = {0.999, 0, 0.05, 0.5, 0.3337, 1};
        double[] expected = Arrays.stream(probabilities)
                .map(p -> p * (count - 1))
                .map(rank -> sorted[(int) rank] * (1 - rank % 1) + sorted[(int) Math.ceil(rank)] * (rank % 1))
                .toArray();
        assertThat(Percentiles.of(values, probabilities)).containsExactly(expected, within(1e-8));
        assertThat(Percentiles.of(sorted, probabilities)).containsExactly(expected, within(1e-8));
        double worstMean = Arrays.stream(sorted, 0, (int) Math.ceil(count / 20.0))
                .average()
                .orElseThrow();
        assertThat(Distribution.of(values).cte95()).isCloseTo(worstMean, within(1e-8));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e200, Double.POSITIVE_INFINITY, Double.NaN})
    void refusesOverflow(double value) {
        assertThatThrownBy(() -> Distribution.of(new double[] {1, value})).isInstanceOf(Refusal.class);
    }
}
