package org.dwiguna.engine.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IrrTest {
    @Test
    void findsBothRates() {
        assertThat(yearly(-50, -100, 600, 300, -100)).containsExactly(new double[] {-0.7689, 1.8544}, within(5e-5));
    }

    @Test
    void someFlowsHaveNone() {
        assertThat(yearly(1, 2, 3)).isEmpty();
        assertThat(yearly(0, 0, 0)).isEmpty();
        assertThat(yearly(0, -5, 0)).isEmpty();
        assertThat(yearly()).isEmpty();
        assertThat(yearly(-100, 220, -121.000001)).isEmpty();
    }

    @Test
    void zerosAtTheEndsAndScaleChangeNothing() {
        assertThat(yearly(0, 0, -100, 0, 121, 0)).containsExactly(new double[] {0.1}, within(1e-14));
        assertThat(yearly(-1e300, 1.1e300)).containsExactly(new double[] {0.1}, within(1e-14));
    }

    @Test
    void findsZeroAndExtremeRates() {
        assertThat(yearly(-3, 1, 1, 1)).containsExactly(0);
        assertThat(yearly(-1e9, 1)).containsExactly(new double[] {1e-9 - 1}, within(1e-15));
        assertThat(yearly(-1, 1e9)).containsExactly(new double[] {1e9 - 1}, within(1e-5));
    }

    @Test
    void aMultipleRootIsGivenOnce() {
        assertThat(yearly(-100, 220, -121)).containsExactly(new double[] {0.1}, within(1e-9));
        assertThat(yearly(1, -2, 1)).containsExactly(new double[] {0}, within(1e-9));
        assertThat(yearly(-1000, 3300, -3630, 1331)).containsExactly(new double[] {0.1}, within(1e-5));
        assertThat(yearly(16, -32, 24, -8, 1)).containsExactly(new double[] {-0.5}, within(1e-4));
    }

    @Test
    void separatesCloseRoots() {
        double[] rates = {0.1, 0.100001, 0.2};
        assertThat(yearly(withRoots(new double[] {1}, rates, 1))).containsExactly(rates, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource({"5, 1", "100, 1", "400, 12", "1597, 12"})
    void findsRootsPlantedAmongManyChangesOfSign(int length, int stepsPerYear) {
        SplittableRandom random = new SplittableRandom(length);
        for (int trial = 0; trial < 25; trial++) {
            double[] rates = {random.nextDouble(-0.9, -0.1), random.nextDouble(-0.05, 0.1), random.nextDouble(0.15, 5)};
            // Positive coefficients add no positive root.
            double[] flows = withRoots(random.doubles(length).toArray(), rates, stepsPerYear);
            assertThat(Irr.roots(flows, stepsPerYear)).containsExactly(rates, within(1e-8));
        }
    }

    private static double[] yearly(double... flows) {
        return Irr.roots(flows, 1);
    }

    private static double[] withRoots(double[] start, double[] rates, int stepsPerYear) {
        double[] flows = Arrays.copyOf(start, start.length + rates.length);
        for (double rate : rates) {
            double growth = StrictMath.pow(1 + rate, 1.0 / stepsPerYear);
            for (int k = flows.length - 1; k > 0; k--) {
                flows[k] -= growth * flows[k - 1];
            }
        }
        return flows;
    }
}
