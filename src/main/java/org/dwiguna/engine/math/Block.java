package org.dwiguna.engine.math;

import java.util.List;
import org.dwiguna.engine.input.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Scenarios that are simulated together.
 *
 * @param firstScenario the place of the first one in the whole run, from 0
 * @param chosen the place of each; null when they are consecutive
 */
public record Block(
        long seed, long firstScenario, int size, @Nullable List<Integer> chosen) {
    public Block(long seed, long firstScenario, int size) {
        this(seed, firstScenario, size, null);
    }

    @Internal
    public static Block of(long seed, List<Integer> chosen) {
        return new Block(seed, chosen.get(0), chosen.size(), chosen);
    }

    /** The place in the whole run of the scenario at an index of the block. */
    @Internal
    public long scenario(int index) {
        return chosen == null ? firstScenario + index : chosen.get(index);
    }
}
