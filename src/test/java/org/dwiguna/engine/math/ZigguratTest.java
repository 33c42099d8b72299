package org.dwiguna.engine.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZigguratTest {
    private static final int SIZE = 4_000_000;

    @Test
    void layersHaveEqualAreasUpToThePeak() {
        for (int layer = 1; layer < Ziggurat.LAYERS; layer++) {
            double height = density(Ziggurat.reach(layer + 1)) - density(Ziggurat.reach(layer));
            assertThat(height * Ziggurat.reach(layer) / Ziggurat.LAYER_AREA).isCloseTo(1, within(1e-10));
        }
    }

    @Test
    void drawsFillAThousandBinsOfEqualChance() {
        double[] normals = new double[SIZE];
        double bound = Ziggurat.normals(new SplittableRandom(1).longs(SIZE).toArray(), normals);
        double[] counts = new double[1000];
        Arrays.stream(normals).forEach(z -> counts[(int) (Gaussian.cdf(z) * 1000)]++);

        assertThat(Moments.of(counts).sumOfSquares() / (SIZE / 1000.0)).isCloseTo(999, within(4 * Math.sqrt(2 * 999)));
        assertThat(bound).isEqualTo(Arrays.stream(normals).map(Math::abs).max().orElseThrow());
    }

    /** The bottom layer holds the whole tail, so drawing from it alone shows the tail 1,024 times as often. */
    @ParameterizedTest
    @CsvSource({"4.1, 2.0657507e-5", "4.5, 3.3976731e-6", "5, 2.8665157e-7"})
    void bothTailsHaveTheirChance(double distance, double chance) {
        double[] normals = fromLayer(0);
        double expected = SIZE * chance / Ziggurat.LAYER_AREA / 2;
        double margin = 4 * Math.sqrt(expected);

        assertThat((double) Arrays.stream(normals).filter(z -> z > distance).count())
                .isCloseTo(expected, within(margin));
        assertThat((double) Arrays.stream(normals).filter(z -> z < -distance).count())
                .isCloseTo(expected, within(margin));
    }

    /** The top layer is a box round a cap that is all but a parabola, so a third of its points are drawn afresh. */
    @Test
    void pointsAboveTheCurveAreDrawnAfresh() {
        double reach = Ziggurat.reach(Ziggurat.LAYERS - 1);
        long beyond = Arrays.stream(fromLayer(Ziggurat.LAYERS - 1))
                .filter(z -> Math.abs(z) > reach)
                .count();

        assertThat((double) beyond / SIZE).isCloseTo(2 * Gaussian.cdf(-reach) / 3, within(0.002));
    }

    /** Undoes {@link SplitMix#secondHalf}: the multiplier is the inverse of its own, modulo 2^64. */
    private static long halfMixed(long bits) {
        return (bits ^ (bits >>> 31) ^ (bits >>> 62)) * 0x319642b2d24d8ec3L;
    }

    private static double[] fromLayer(int layer) {
        double[] normals = new double[SIZE];
        Ziggurat.normals(
                new SplittableRandom(2)
                        .longs(SIZE)
                        .map(bits -> (bits & -Ziggurat.LAYERS) | layer)
                        .map(ZigguratTest::halfMixed)
                        .toArray(),
                normals);
        return normals;
    }

    private static double density(double x) {
        return StrictMath.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
    }
}
