package org.dwiguna.files.policies;

import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Counts the ids that a list repeats. It keeps a 64-bit hash of each, so that ten million take 80 MB. */
final class RepeatedIds {
    private static final long FNV_PRIME = 0x100000001b3L;

    private final LongStream.Builder hashes = LongStream.builder();

    void add(String id) {
        long hash = 0;
        for (int place = 0; place < id.length(); place++) {
            hash = (hash ^ id.charAt(place)) * FNV_PRIME + (hash >>> 29);
        }
        hashes.add(hash);
    }

    /** Call it once, after the last id. */
    long count() {
        long[] sorted = hashes.build().sorted().toArray();
        return IntStream.range(1, sorted.length)
                .filter(place -> sorted[place] == sorted[place - 1])
                .count();
    }
}
