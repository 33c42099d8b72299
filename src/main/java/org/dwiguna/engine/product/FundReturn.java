package org.dwiguna.engine.product;

import java.util.List;
import org.dwiguna.engine.input.Bare;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Tagged;
import org.jspecify.annotations.Nullable;

/** A return is what a fund earns before charges. */
public sealed interface FundReturn {
    /** The fund earns this effective yearly rate in every year. */
    @Bare
    record Level(@Is(Quantity.RATE) double rate) implements FundReturn {}

    /**
     * Each policy year has its own return.
     *
     * @param returns The fund earns these returns in policy year 1, year 2 and so on. The last one continues.
     */
    @Tagged(field = "model", value = "path")
    record ByYear(@Is(Quantity.RETURN) List<Double> returns) implements FundReturn, Checked {
        @Override
        public void check(Problems problems) {
            problems.addIf(returns.isEmpty(), "returns", Message.of("returns.empty", "needs at least one return"));
        }
    }

    /**
     * Each period's log return is drawn by itself from a normal distribution.
     *
     * @param mu One period's log return has this mean.
     * @param sigma One period's log return has this standard deviation.
     * @param periodsPerYear A year has this many of the periods that the parameters describe, whatever the product's
     *     step. It is 1 by default, and 12 for monthly parameters.
     */
    @Tagged(field = "model", value = "lognormal")
    record Lognormal(
            @Is(Quantity.RATE) double mu,
            @Is(Quantity.VOLATILITY) double sigma,
            @Is(Quantity.PERIODS_PER_YEAR) @Nullable Integer periodsPerYear)
            implements FundReturn {}

    /**
     * Log returns are normal in each of two regimes, between which the market moves at random.
     *
     * @param mu1 In the first regime, one period's log return has this mean.
     * @param sigma1 In the first regime, one period's log return has this standard deviation.
     * @param mu2 In the second regime, one period's log return has this mean.
     * @param sigma2 In the second regime, one period's log return has this standard deviation.
     * @param p12 This is the chance of moving from the first regime to the second in one period. The two chances cannot
     *     both be 0.
     * @param p21 This is the chance of moving from the second regime to the first in one period.
     * @param periodsPerYear {@link FundReturn.Lognormal#periodsPerYear}
     */
    @Tagged(field = "model", value = "rsln2")
    record Rsln2(
            @Is(Quantity.RATE) double mu1,
            @Is(Quantity.VOLATILITY) double sigma1,
            @Is(Quantity.RATE) double mu2,
            @Is(Quantity.VOLATILITY) double sigma2,
            @Is(Quantity.PROBABILITY) double p12,
            @Is(Quantity.PROBABILITY) double p21,
            @Is(Quantity.PERIODS_PER_YEAR) @Nullable Integer periodsPerYear)
            implements FundReturn, Checked {
        @Override
        public void check(Problems problems) {
            problems.addIf(
                    p12 + p21 == 0,
                    "p12",
                    Message.of(
                            "returns.never-switch",
                            "p12 and p21 cannot both be 0: there would be no stationary distribution to start from"));
        }
    }

    /**
     * The returns are read from a stored scenario set.
     *
     * @param set Each scenario takes its own row of the stored set with this code. Without a simulation, the fund earns
     *     their mean in each step.
     * @param version This version of the scenario set is read. By default it is the latest, which is pinned when a
     *     draft is submitted.
     */
    @Tagged(field = "model", value = "scenarios")
    record Scenarios(
            String set, @Is(Quantity.VERSION) @Nullable Integer version) implements FundReturn, Checked {
        @Override
        public void check(Problems problems) {
            Codes.check(set, "set", problems);
        }
    }

    /**
     * The model of returns is the one that a calibration found.
     *
     * @param run {@link Interest.Fitted#run}
     */
    @Tagged(field = "model", value = "fitted")
    record Fitted(long run) implements FundReturn {}
}
