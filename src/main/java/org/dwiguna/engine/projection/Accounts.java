package org.dwiguna.engine.projection;

import org.dwiguna.engine.input.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Where a projection posts its cash flows. Each amount is for one of the policies that are still in force at that
 * point of the step, and {@code growth} carries it from when it is paid to the step's end.
 */
public interface Accounts {
    /**
     * The one account of all lines, to which a loop may add as it goes.
     *
     * @param worth what each 1 of income adds to it
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    record Pool(double[] account, double worth) {}

    /** Begins a step in which the insurer's money grows by {@code earned}. */
    void open(Factor earned);

    void post(Item item, double amount, Factor growth);

    /** Posts {@code rate} times each scenario's base. */
    void post(Item item, double rate, double[] base, Factor growth);

    /** Posts {@code rate} times the option's value on each scenario's base. */
    default void post(Item item, double rate, Payoff.Option option, double[] base, Factor growth) {
        double[] values = new double[base.length];
        Columns.positivePart(option.fixed(), option.ofFund(), base, values);
        post(item, rate, values, growth);
    }

    /** Posts each scenario's base, which is 0 wherever a policy is in force but in these scenarios. */
    @Internal
    default void postIn(int[] scenarios, Item item, double[] base, Factor growth) {
        post(item, 1, base, growth);
    }

    /** For income that is paid now. Null unless the lines are not told apart, and 1 is worth the same in every scenario. */
    default @Nullable Pool pool(Factor growth) {
        return null;
    }

    /**
     * Posts what passes between a tabarru' fund and its operator at the step's end. It is for each policy sold, and not for one
     * in force, since the fund outlives its policies.
     */
    @Internal
    default void settle(Item item, double rate, double[] base) {}

    /** Only this share of the policies goes on. */
    void keep(double share);

    void keep(double[] shareByScenario);

    /**
     * Hears of a charge as it is worked out, whether it is taken now or deferred.
     *
     * @param base what its rate applies to in the first scenario; 1 for a policy fee
     */
    default void assessed(Charge charge, double base) {}

    /** The policy ends in these scenarios. {@code going} says the same for all: 0 where it has ended, else 1. */
    default void end(int[] scenarios, double[] going) {
        keep(going);
    }

    /** Posts an amount that is paid at the step's end. */
    default void post(Item item, double amount) {
        post(item, amount, Factor.ONE);
    }

    default void post(Item item, double rate, double[] base) {
        post(item, rate, base, Factor.ONE);
    }
}
