package org.dwiguna.engine.math;

/**
 * One stream of random numbers for a block. Each number depends on seed, stream, scenario and step alone, so steps may
 * be asked for in any order and a scenario is the same in any block. Holds work space: use it on one thread.
 */
public final class Draws {
    private final long[] scenarioKeys;
    private final long[] halfMixed;

    public Draws(Block block, int stream) {
        long streamKey = SplitMix.at(SplitMix.at(block.seed(), 0), stream);
        scenarioKeys = new long[block.size()];
        for (int i = 0; i < scenarioKeys.length; i++) {
            scenarioKeys[i] = SplitMix.at(streamKey, block.scenario(i));
        }
        halfMixed = new long[block.size()];
    }

    /** Writes one number strictly between 0 and 1 for each scenario. */
    public void uniforms(int step, double[] out) {
        beginMixing(scenarioKeys, SplitMix.offset(step), halfMixed);
        for (int i = 0; i < halfMixed.length; i++) {
            out[i] = SplitMix.uniform(SplitMix.secondHalf(halfMixed[i]));
        }
    }

    /**
     * Writes one standard normal for each scenario, from the same bits as that step's uniforms.
     *
     * @return a size that none of them passes
     */
    public double normals(int step, double[] out) {
        beginMixing(scenarioKeys, SplitMix.offset(step), halfMixed);
        return Ziggurat.normals(halfMixed, out);
    }

    /** As many numbers as rejection sampling needs for one step of the block's scenario at an index. */
    public Variates variates(int index, int step) {
        return new Variates(SplitMix.at(scenarioKeys[index], step));
    }

    private static void beginMixing(long[] keys, long offset, long[] halfMixed) {
        for (int i = 0; i < keys.length; i++) {
            halfMixed[i] = SplitMix.firstHalf(keys[i] + offset);
        }
    }
}
