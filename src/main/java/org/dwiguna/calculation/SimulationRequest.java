package org.dwiguna.calculation;

import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.jspecify.annotations.Nullable;

/**
 * A simulation draws random scenarios.
 *
 * @param scenarios This many scenarios are drawn, from 1 to 5,000,000. A long or monthly projection allows fewer.
 * @param seed The same seed gives the same scenarios. By default one is chosen, and is recorded in the request. A
 *     screen that shows one in grey sends that one.
 * @param risks These risks are drawn beside the markets, which alone are drawn by default. Only runs that measure
 *     profit take them.
 */
public record SimulationRequest(
        int scenarios, @Nullable Long seed, @Nullable Risks risks) implements Checked {
    public static final int MOST_SCENARIOS = 5_000_000;

    /** With the fields of release 0.1.0. */
    public SimulationRequest(int scenarios, @Nullable Long seed) {
        this(scenarios, seed, null);
    }

    @Override
    public void check(Problems problems) {
        problems.addIf(
                scenarios < 1 || scenarios > MOST_SCENARIOS,
                "scenarios",
                Message.of(
                        "number.out-of-range",
                        "must be from {min} to {max}, but is {value}",
                        1,
                        MOST_SCENARIOS,
                        scenarios));
    }
}
