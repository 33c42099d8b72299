package org.dwiguna.engine.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrawsTest {
    private static final int SIZE = 400_000;
    private static final double FOUR_ERRORS = 4 / Math.sqrt(SIZE);

    @Test
    void uniformsAreNestedSplitMixSequences() {
        // The JDK's SplittableRandom is another implementation of SplitMix64.
        long key = 42;
        for (int index : new int[] {0, Streams.REGIME, 1003, 7}) {
            SplittableRandom sequence = new SplittableRandom(key);
            for (int i = 0; i <= index; i++) {
                key = sequence.nextLong();
            }
        }
        double[] uniforms = new double[5];
        new Draws(new Block(42, 1000, 5), Streams.REGIME).uniforms(7, uniforms);
        assertThat(uniforms[3]).isEqualTo(((double) (key >>> 12) + 0.5) * 0x1p-52);
    }

    @Test
    void uniformsNeverReachZeroOrOne() {
        assertThat(SplitMix.uniform(0)).isEqualTo(0x1p-53);
        assertThat(SplitMix.uniform(-1)).isEqualTo(1 - 0x1p-53);
    }

    @Test
    void uniformsFillAThousandBinsEvenly() {
        double[] uniforms = new double[SIZE];
        new Draws(new Block(0, 0, SIZE), 0).uniforms(0, uniforms);
        double[] counts = new double[1000];
        Arrays.stream(uniforms).forEach(u -> counts[(int) (u * 1000)]++);
        double chiSquare = Moments.of(counts).sumOfSquares() / (SIZE / 1000.0);
        assertThat(chiSquare).isCloseTo(999, within(4 * Math.sqrt(2 * 999)));
    }

    @ParameterizedTest
    @CsvSource({"1, 0, 1", "2, 1, 2", "3, 0, 15", "4, 3, 96"})
    void normalsHaveTheRightMoments(int power, double moment, double variance) {
        double mean = Arrays.stream(normals(1, 0, 0, 0))
                .map(z -> StrictMath.pow(z, power))
                .average()
                .orElseThrow();
        assertThat(mean).isCloseTo(moment, within(FOUR_ERRORS * Math.sqrt(variance)));
    }

    @ParameterizedTest(name = "seed {0}, stream {1}, scenario {2}, step {3}")
    @CsvSource({
        "2, 1, 1, 1",
        "0, 1, 1, 1",
        "1, 2, 1, 1",
        "1, 1, 2, 1",
        "1, 1, 513, 1",
        "1, 1, 1, 2",
        "1, 1, 1, 13",
        "2, 0, 1, 1",
        "2, 1, 0, 1",
        "2, 1, 1, 0",
        "1, 2, 0, 1",
        "1, 2, 1, 0",
        "1, 1, 2, 0"
    })
    void neighboursAreUncorrelated(long seed, int stream, long firstScenario, int step) {
        double[] base = normals(1, 1, 1, 1);
        double[] other = normals(seed, stream, firstScenario, step);
        double levels = 0;
        double squares = 0;
        for (int i = 0; i < SIZE; i++) {
            levels += base[i] * other[i];
            squares += (base[i] * base[i] - 1) * (other[i] * other[i] - 1) / 2;
        }
        assertThat(levels / SIZE).isCloseTo(0, within(FOUR_ERRORS));
        assertThat(squares / SIZE).isCloseTo(0, within(FOUR_ERRORS));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 512, 1000})
    void aScenarioHasTheSameBitsInAnyBlock(int size) {
        double[] whole = normals(9, 3, 0, 5);
        double[] part = new double[size];
        for (int first = 0; first < 5000; first += size) {
            new Draws(new Block(9, first, size), 3).normals(5, part);
            assertThat(part).isEqualTo(Arrays.copyOfRange(whole, first, first + size));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 3", "0.2, 0", "0.7, 19", "0.7, 21", "1, 400", "1.5, 2", "90, 1200"})
    void noncentralChiSquareHasItsLaplaceTransform(double degrees, double noncentrality) {
        Draws draws = new Draws(new Block(4, 0, SIZE), 0);
        double[] sample = new double[SIZE];
        Arrays.setAll(sample, i -> draws.variates(i, 0).noncentralChiSquare(degrees, noncentrality));
        double sd = Math.sqrt(2 * degrees + 4 * noncentrality);
        for (double s : new double[] {0.05 / sd, 1 / sd}) {
            Moments transform = Moments.of(
                    Arrays.stream(sample).map(x -> StrictMath.exp(-s * x)).toArray());
            double exact = StrictMath.exp(-noncentrality * s / (1 + 2 * s)) * StrictMath.pow(1 + 2 * s, -degrees / 2);
            assertThat(transform.mean()).isCloseTo(exact, within(4 * transform.standardError()));
        }
    }

    private static double[] normals(long seed, int stream, long firstScenario, int step) {
        double[] normals = new double[SIZE];
        new Draws(new Block(seed, firstScenario, SIZE), stream).normals(step, normals);
        return normals;
    }
}
