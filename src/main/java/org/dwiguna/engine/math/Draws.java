package org.dwiguna.engine.math;

/**
 * One stream of random numbers for a block. Each number depends on seed, stream, scenario and step alone, so steps may
 * be asked for in any order and a scenario is the same in any block. Holds work space: use it on one thread.
 */
public final class Draws {
    private final long[] scenarioKeys;
    private final long[] bits;

    public Draws(Block block, int stream) {
        long streamKey = SplitMix.at(SplitMix.at(block.seed(), 0), stream);
        scenarioKeys = new long[block.size()];
        for (int i = 0; i < scenarioKeys.length; i++) {
            scenarioKeys[i] = SplitMix.at(streamKey, block.scenario(i));
        }
        bits = new long[block.size()];
    }

    /** Writes one number strictly between 0 and 1 for each scenario. */
    public void uniforms(int step, double[] out) {
        drawBits(scenarioKeys, SplitMix.offset(step), bits);
        for (int i = 0; i < bits.length; i++) {
            out[i] = SplitMix.uniform(bits[i]);
        }
    }

    /**
     * Writes one standard normal for each scenario, from the same bits as that step's uniforms.
     *
     * @return a size that none of them passes
     */
    public double normals(int step, double[] out) {
        drawBits(scenarioKeys, SplitMix.offset(step), bits);
        return Ziggurat.normals(bits, out);
    }

    /** As many numbers as rejection sampling needs for one step of the block's scenario at an index. */
    public Variates variates(int index, int step) {
        return new Variates(SplitMix.at(scenarioKeys[index], step));
    }

    private static void drawBits(long[] keys, long offset, long[] bits) {
        for (int i = 0; i < keys.length; i++) {
            bits[i] = SplitMix.mix(keys[i] + offset);
        }
    }
}
