package org.dwiguna.engine.math;

/** The arithmetic of SplitMix64 (Steele, Lea and Flood, 2014), whose n-th number needs none of those before it. */
final class SplitMix {
    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private SplitMix() {}

    /** The number at an index, from 0, of the sequence that a key starts. It can serve as a key in turn. */
    static long at(long key, long index) {
        return mix(key + offset(index));
    }

    static long offset(long index) {
        return (index + 1) * GOLDEN_GAMMA;
    }

    static long mix(long state) {
        return secondHalf(firstHalf(state));
    }

    /** A block does the halves in two loops: in one, the processor waits on the first multiplication. */
    static long firstHalf(long state) {
        long bits = (state ^ (state >>> 30)) * 0xbf58476d1ce4e5b9L;
        return bits ^ (bits >>> 27);
    }

    static long secondHalf(long halfMixed) {
        long bits = halfMixed * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }

    /** The midpoint of one of 2^52 equal cells of (0, 1): never 0 or 1, and symmetric about a half. */
    static double uniform(long bits) {
        double fromOneToTwo = Double.longBitsToDouble((bits >>> 12) | 0x3ff0000000000000L);
        return fromOneToTwo - (1 - 0x1p-53);
    }
}
