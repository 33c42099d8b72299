package org.dwiguna.files.policies;

import java.util.PrimitiveIterator;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.LongStream;

/** Counts the ids that a list repeats. It keeps a 64-bit hash of each, so that ten million take 80 MB, and 120 MB more to count. */
final class RepeatedIds {
    private static final long FNV_PRIME = 0x100000001b3L;
    private static final long EMPTY = 0;

    private final LongStream.Builder hashes = LongStream.builder();
    private int ids;

    void add(String id) {
        long hash = 0;
        for (int place = 0; place < id.length(); place++) {
            hash = (hash ^ id.charAt(place)) * FNV_PRIME + (hash >>> 29);
        }
        hashes.add(hash == EMPTY ? 1 : hash);
        ids++;
    }

    /** Call it once, after the last id. */
    long count() {
        long[] seen = new long[ids + ids / 2 + 1];
        // It is drawn, so that no file can crowd its ids into one part of the table.
        long mixer = ThreadLocalRandom.current().nextLong() | 1;
        long repeats = 0;
        for (PrimitiveIterator.OfLong all = hashes.build().iterator(); all.hasNext(); ) {
            long hash = all.nextLong();
            long mixed = hash * mixer;
            mixed = (mixed ^ (mixed >>> 32)) * mixer;
            int slot = (int) (((mixed >>> 32) * seen.length) >>> 32);
            while (seen[slot] != EMPTY && seen[slot] != hash) {
                slot = slot + 1 == seen.length ? 0 : slot + 1;
            }
            repeats += seen[slot] == hash ? 1 : 0;
            seen[slot] = hash;
        }
        return repeats;
    }
}
