package org.dwiguna.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.dwiguna.engine.math.Moments;
import org.jspecify.annotations.Nullable;

/**
 * Each player's mean contribution to a value, over the orders in which the players could join.
 *
 * @param samplingErrors the standard error of each value that comes from sampling the orders; null when exact
 */
record Shapley(List<Double> values, @Nullable List<Double> samplingErrors) {
    private static final long SEED = 1;

    /** Over every order, from the value of each of the 2^n coalitions. */
    static Shapley exact(int players, ToDoubleFunction<BitSet> value) {
        double[] worth = new double[1 << players];
        Arrays.setAll(worth, members -> value.applyAsDouble(BitSet.valueOf(new long[] {members})));
        // The share of orders in which a player joins just after a given s others: s! (n - 1 - s)! / n!.
        double[] weights = new double[players];
        for (int others = 0; others < players; others++) {
            weights[others] = others == 0 ? 1.0 / players : weights[others - 1] * others / (players - others);
        }
        double[] values = new double[players];
        for (int player = 0; player < players; player++) {
            for (int others = 0; others < worth.length; others++) {
                if ((others & (1 << player)) == 0) {
                    values[player] +=
                            weights[Integer.bitCount(others)] * (worth[others | (1 << player)] - worth[others]);
                }
            }
        }
        return new Shapley(Arrays.stream(values).boxed().toList(), null);
    }

    /** Over random orders, each with its reverse, which makes it exact where players interact only in twos. */
    static Shapley sampled(int players, int pairs, ToDoubleFunction<BitSet> value) {
        // The algorithms of Random and of shuffle are part of Java's specification.
        Random random = new Random(SEED);
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, players).boxed().toList());
        double[][] contributions = new double[players][pairs];
        for (int pair = 0; pair < pairs; pair++) {
            Collections.shuffle(order, random);
            for (int direction = 0; direction < 2; direction++) {
                BitSet members = new BitSet();
                double before = value.applyAsDouble(members);
                for (int player : order) {
                    members.set(player);
                    double after = value.applyAsDouble(members);
                    contributions[player][pair] += (after - before) / 2;
                    before = after;
                }
                Collections.reverse(order);
            }
        }
        List<Moments> moments = Arrays.stream(contributions).map(Moments::of).toList();
        return new Shapley(
                moments.stream().map(Moments::mean).toList(),
                moments.stream().map(Moments::standardError).toList());
    }
}
