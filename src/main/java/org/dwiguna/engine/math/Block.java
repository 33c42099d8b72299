package org.dwiguna.engine.math;

/**
 * Consecutive scenarios that are simulated together.
 *
 * @param firstScenario the place of the first one in the whole run, from 0
 */
public record Block(long seed, long firstScenario, int size) {}
