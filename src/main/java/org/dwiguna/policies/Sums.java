package org.dwiguna.policies;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dwiguna.engine.input.RejectedRow;
import org.dwiguna.engine.portfolio.TabarruPool;
import org.dwiguna.engine.portfolio.Totals;
import org.dwiguna.engine.portfolio.TreatyAccounts;

/**
 * What one chunk adds to a run.
 *
 * @param firstScenario the first of the scenarios in its totals. Chunks of later ones repeat the expected figures.
 * @param rejections the first of the {@code rejected} rows, by line
 * @param moved rows valued at an anniversary that is not their duration
 * @param fired the ids of the rows that fired, by product version
 * @param ended rows that were no longer in force
 * @param assumed how many rows each assumption was made for
 * @param tabarru the flows of each tabarru' fund
 * @param treaties the reinsurers' profits, where their commission is the whole book's
 */
public record Sums(
        int firstScenario,
        List<Group> groups,
        int rejected,
        List<RejectedRow> rejections,
        int referred,
        int moved,
        Map<String, Set<String>> fired,
        int ended,
        Map<String, Integer> assumed,
        List<TabarruPool> tabarru,
        List<TreatyAccounts> treaties) {
    private static final ObjectMapper JSON = new ObjectMapper().registerModule(DoublesAsBytes.module());

    public Sums(
            int firstScenario,
            List<Group> groups,
            int rejected,
            List<RejectedRow> rejections,
            int referred,
            int moved,
            Map<String, Set<String>> fired) {
        this(firstScenario, groups, rejected, rejections, referred, moved, fired, 0, Map.of(), List.of(), List.of());
    }

    /** The rows that have the same value in each column that the run groups by. */
    public record Group(List<String> key, Totals totals) {}

    public static Sums of(byte[] stored) {
        try {
            return JSON.readValue(stored, Sums.class);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Of the longest policy. */
    public int periods() {
        return groups.stream().mapToInt(group -> group.totals().periods()).max().orElse(0);
    }

    public byte[] bytes() {
        try {
            return JSON.writeValueAsBytes(this);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
