package org.dwiguna.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.BitSet;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

class ShapleyTest {
    /** The glove game: player 0 has a left glove, the others each a right one, and a pair is worth 1. */
    private static final ToDoubleFunction<BitSet> GLOVES =
            members -> members.get(0) && members.cardinality() > 1 ? 1 : 0;

    @Test
    void theGloveGameHasItsKnownValues() {
        assertThat(Shapley.exact(3, GLOVES).values())
                .containsExactly(new double[] {2 / 3.0, 1 / 6.0, 1 / 6.0}, within(1e-15));
    }

    @Test
    void aSampleLiesWithinItsErrors() {
        Shapley sampled = Shapley.sampled(12, 500, GLOVES);
        assertThat(sampled.samplingErrors()[0]).isBetween(0.005, 0.012);
        assertThat(sampled.values()[0]).isCloseTo(11 / 12.0, within(4 * sampled.samplingErrors()[0]));
    }
}
