package org.dwiguna.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import org.junit.jupiter.api.Test;

class ShapleyTest {
    /** The glove game: player 0 has a left glove, the others each a right one, and a pair is worth 1. */
    private static double gloves(BitSet members) {
        return members.get(0) && members.cardinality() > 1 ? 1 : 0;
    }

    @Test
    void theGloveGameHasItsKnownValues() {
        assertThat(Shapley.exact(3, ShapleyTest::gloves).values().stream()
                        .mapToDouble(value -> value)
                        .toArray())
                .containsExactly(new double[] {2 / 3.0, 1 / 6.0, 1 / 6.0}, within(1e-15));
    }

    @Test
    void aSampleLiesWithinItsErrors() {
        Shapley sampled = Shapley.sampled(12, 500, ShapleyTest::gloves);
        assertThat(sampled.samplingErrors().get(0)).isBetween(0.005, 0.012);
        assertThat(sampled.values().get(0))
                .isCloseTo(11 / 12.0, within(4 * sampled.samplingErrors().get(0)));
    }
}
