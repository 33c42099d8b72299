package org.dwiguna.analysis;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.Purpose;
import org.jspecify.annotations.Nullable;

/** Splits the change in a measure among groups of edits, by Shapley values. */
final class Attribution {
    private static final int MOST_EXACT = 10;
    private static final int SAMPLED_MIXTURES = 2048;
    private static final int FEWEST_PAIRS = 2;
    private static final int MOST_FULL_SPLITS = 2;

    /** A choice of groups that has no value. */
    private static final class Invalid extends RuntimeException {
        private static final long serialVersionUID = 1L;
        private final BitSet chosen;

        Invalid(BitSet chosen) {
            super(null, null, false, false);
            this.chosen = (BitSet) chosen.clone();
        }
    }

    private final Groups groups;
    private final Gauge gauge;
    private final Function<BitSet, SalesBook> mixture;
    private final Map<BitSet, Optional<Double>> known = new HashMap<>();
    private long workOfOne;
    private int orders;
    private long mostEmptyFunds;

    /** {@code mixture} gives the book with some edits made; {@code from} and {@code to} are the values at the ends. */
    Attribution(Groups groups, Gauge gauge, Function<BitSet, SalesBook> mixture, double from, double to) {
        this.groups = groups;
        this.gauge = gauge;
        this.mixture = mixture;
        BitSet all = new BitSet();
        all.set(0, groups.size());
        known.put(new BitSet(), Optional.of(from));
        known.put(groups.editsOf(all), Optional.of(to));
    }

    /** Joins groups until every mixture has a value. {@code work} is that of measuring one. */
    Shapley split(long work) {
        workOfOne = work;
        while (true) {
            int players = groups.size();
            try {
                if (players <= MOST_EXACT && (1L << players) * work <= Work.LIMIT) {
                    orders = 0;
                    return Shapley.exact(players, this::value);
                }
                long ofPair = 2L * players * work;
                Work.check(FEWEST_PAIRS * ofPair, gauge, "to");
                int pairs =
                        (int) Math.max(FEWEST_PAIRS, Math.min(SAMPLED_MIXTURES / (2L * players), Work.LIMIT / ofPair));
                orders = 2 * pairs;
                return Shapley.sampled(players, pairs, this::value);
            } catch (Invalid invalid) {
                groups.joinAfter(invalid.chosen, chosen -> measured(chosen).isPresent());
            }
        }
    }

    /** How many orders the split sampled; null when it was exact. */
    @Nullable
    Integer orders() {
        return orders == 0 ? null : orders;
    }

    /** Whether some mixture has more funds that run out than either of the versions. */
    boolean emptiesFunds(SalesBook from, SalesBook to) {
        return mostEmptyFunds > 0 && mostEmptyFunds > Math.max(from.emptyFunds(), to.emptyFunds());
    }

    private double value(BitSet chosen) {
        return measured(chosen).orElseThrow(() -> new Invalid(chosen));
    }

    private Optional<Double> measured(BitSet chosen) {
        // Each joining of groups starts the split afresh, which the count made beforehand cannot foresee.
        Work.check(known.size() * workOfOne / MOST_FULL_SPLITS, gauge, "to");
        return known.computeIfAbsent(groups.editsOf(chosen), edits -> {
            try {
                SalesBook book = mixture.apply(edits);
                double value = gauge.of(book);
                if (gauge.measure().purpose() == Purpose.PROFIT) {
                    mostEmptyFunds = Math.max(mostEmptyFunds, book.emptyFunds());
                }
                return Optional.of(value);
            } catch (Refusal refusal) {
                return Optional.empty();
            }
        });
    }
}
