package org.dwiguna.engine.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class RootsTest {
    @Test
    void solvesASmoothFunctionInFewCalls() {
        int[] calls = {0};
        DoubleUnaryOperator counted = x -> {
            calls[0]++;
            return x * x - 2;
        };
        assertThat(Roots.solve(counted, 0, 5)).isCloseTo(Math.sqrt(2), within(1e-15));
        assertThat(calls[0]).isLessThan(15);
    }

    @Test
    void endsOnJumpsFlatsAndInfinities() {
        assertThat(Roots.solve(x -> x < 3 ? -1 : 1, 0, 1e15)).isCloseTo(3, within(1e-14));
        assertThat(Roots.solve(x -> x <= 0 ? 1 : -1, -1, 2)).isCloseTo(0, within(1e-300));
        assertThat(Roots.solve(x -> StrictMath.pow(x - 1, 9), -4, 3)).isCloseTo(1, within(1e-14));
        assertThat(Roots.solve(StrictMath::log, 0, 7)).isCloseTo(1, within(1e-15));
    }

    @Test
    void takesARootAtAnEnd() {
        assertThat(Roots.solve(x -> x - 1, 1, 2)).isEqualTo(1);
        assertThat(Roots.solve(x -> x - 2, 1, 2)).isEqualTo(2);
    }

    @Test
    void needsABracketAndNumbers() {
        assertThatThrownBy(() -> Roots.solve(x -> 1e-200, 0, 1)).hasMessageContaining("No change of sign");
        assertThatThrownBy(() -> Roots.solve(Math::sqrt, -1, 1)).hasMessageContaining("no value");
    }
}
