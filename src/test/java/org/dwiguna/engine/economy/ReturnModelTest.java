package org.dwiguna.engine.economy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.dwiguna.engine.math.Block;
import org.dwiguna.engine.math.Moments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReturnModelTest {
    private static final int SIZE = 50_000;

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 12", "12, 1", "12, 12", "4, 12", "5, 12", "52, 12", "366, 1"})
    void simulationsMatchTheExactDistribution(int periodsPerYear, int stepsPerYear) {
        double root = Math.sqrt(periodsPerYear);
        Rsln2 switching = new Rsln2(
                0.15 / periodsPerYear, 0.12 / root, -0.3 / periodsPerYear, 0.3 / root, 0.05, 0.25, periodsPerYear);
        assertMatches(switching, stepsPerYear, AccumulationFactor.of(switching, 3));
        Lognormal lognormal = new Lognormal(0.05 / periodsPerYear, 0.5 / root, periodsPerYear);
        assertMatches(lognormal, stepsPerYear, AccumulationFactor.of(lognormal, 3));
    }

    @Test
    void theSojournRecursionAgreesWithListingEveryPath() {
        double[][] moves = {{0.88, 0.12}, {0.55, 0.45}};
        double[] expected = new double[9];
        for (int path = 0; path < 1 << 8; path++) {
            double chance = (path & 1) == 0 ? 0.55 / 0.67 : 0.12 / 0.67;
            for (int period = 1; period < 8; period++) {
                chance *= moves[(path >> (period - 1)) & 1][(path >> period) & 1];
            }
            expected[8 - Integer.bitCount(path)] += chance;
        }
        assertThat(AccumulationFactor.sojournChances(new Rsln2(0, 1, 0, 2, 0.12, 0.55, 1), 8))
                .containsExactly(expected, within(1e-15));
    }

    @Test
    void equalRegimesAreLognormal() {
        AccumulationFactor factor = AccumulationFactor.of(new Rsln2(0.01, 0.04, 0.01, 0.04, 0.1, 0.3, 12), 3);
        assertThat(factor.mean()).isCloseTo(StrictMath.exp(36 * 0.0108), within(1e-12));
        assertThat(factor.quantile(0.025)).isCloseTo(StrictMath.exp(0.36 - 1.959963984540054 * 0.24), within(1e-12));
        assertThat(factor.cdf(StrictMath.exp(0.36))).isCloseTo(0.5, within(1e-12));
        assertThat(factor.cdf(0)).isZero();
    }

    @Test
    void regimesWithoutVolatilityGiveAtoms() {
        AccumulationFactor factor = AccumulationFactor.of(new Rsln2(0.1, 0, -0.2, 0, 0.1, 0.3, 1), 1);
        assertThat(factor.cdf(1)).isCloseTo(0.25, within(1e-15));
        assertThat(factor.quantile(0.2)).isCloseTo(StrictMath.exp(-0.2), within(1e-14));
        assertThat(factor.quantile(0.3)).isCloseTo(StrictMath.exp(0.1), within(1e-14));
    }

    @Test
    void expectedGrowthIsTheOneYearMean() {
        assertThat(new Lognormal(0.01, 0.04, 12).expectedGrowth(2, 12))
                .containsOnly(new double[] {StrictMath.exp(0.0108)}, within(1e-15));
        double yearly = (0.55 * StrictMath.exp(0.0972) + 0.12 * StrictMath.exp(-0.11875)) / 0.67;
        assertThat(new Rsln2(0.09, 0.12, -0.15, 0.25, 0.12, 0.55, 1).expectedGrowth(2, 1))
                .containsOnly(new double[] {yearly}, within(1e-15));
        Rsln2 monthly = new Rsln2(0.0126, 0.035, -0.0185, 0.0748, 0.0398, 0.3798, 12);
        assertThat(monthly.expectedGrowth(1, 1)[0])
                .isCloseTo(AccumulationFactor.of(monthly, 1).mean(), within(1e-14));
    }

    @Test
    void givenScenariosAreCompoundedOrSpreadToFitTheStep() {
        GivenScenarios halfYears = new GivenScenarios(new double[][] {{0.1, 0.2}, {0.21, -0.5}, {0, -1}}, 2);
        assertThat(accumulate(halfYears, new Block(0, 1, 2), 1, 1))
                .containsExactly(new double[] {0.605, 0}, within(1e-15));
        assertThat(accumulate(halfYears, new Block(0, 1, 1), 3, 12)).containsExactly(new double[] {1.1}, within(1e-14));
        assertThat(accumulate(halfYears, new Block(0, 0, 3), 12, 12))
                .containsExactly(new double[] {1.32, 0.605, 0}, within(1e-14));
        assertThat(halfYears.expectedGrowth(1, 1)[0]).isCloseTo((1.32 + 0.605) / 3, within(1e-15));
    }

    private static void assertMatches(ReturnModel model, int stepsPerYear, AccumulationFactor exact) {
        double[] factors = accumulate(model, new Block(11, 0, SIZE), 3 * stepsPerYear, stepsPerYear);
        Moments moments = Moments.of(factors);
        assertThat(moments.mean()).isCloseTo(exact.mean(), within(4 * moments.standardError()));
        for (double p : new double[] {0.005, 0.05, 0.5, 0.95}) {
            double quantile = exact.quantile(p);
            double share =
                    (double) Arrays.stream(factors).filter(x -> x <= quantile).count() / SIZE;
            assertThat(share).isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / SIZE)));
        }
        assertThat(accumulate(model, new Block(11, 700, 5), 3 * stepsPerYear, stepsPerYear))
                .isEqualTo(Arrays.copyOfRange(factors, 700, 705));
    }

    private static double[] accumulate(ReturnModel model, Block block, int steps, int stepsPerYear) {
        MarketPaths paths = Market.of(model).paths(block, stepsPerYear);
        double[][] growth = new double[1][block.size()];
        double[] factors = new double[block.size()];
        Arrays.fill(factors, 1);
        for (int step = 0; step < steps; step++) {
            paths.next(growth);
            Arrays.setAll(factors, i -> factors[i] * growth[0][i]);
        }
        return factors;
    }
}
