package org.dwiguna.engine.profit;

import java.util.List;
import org.dwiguna.engine.input.Internal;
import org.jspecify.annotations.Nullable;

/**
 * One rider's part in a profit test. Amounts are present values at the risk discount rate, for each policy sold.
 *
 * @param premium its part of a traditional policy's yearly premium; null where no pricing basis gives that premium
 * @param charges what it takes from the fund
 * @param npv what the NPV would lose without the rider and its premium, so it counts any benefit that a claim reduces
 * @param shareOfNpv null unless the whole NPV is above 0
 * @param claimed at t = 0..n, the chance that a policy is in force with the rider claimed; only for one that has states
 */
@Internal
public record RiderProfit(
        String name,
        @Nullable Double premium,
        double charges,
        double claims,
        double waivedPremiums,
        double npv,
        @Nullable Double shareOfNpv,
        @Nullable List<Double> claimed) {}
