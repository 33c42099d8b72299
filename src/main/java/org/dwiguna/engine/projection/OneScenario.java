package org.dwiguna.engine.projection;

/** Accounts for a block of one scenario, where an amount by scenario is just an amount. */
public interface OneScenario extends Accounts {
    @Override
    default void post(Item item, double rate, double[] base, Factor growth) {
        post(item, rate * base[0], growth);
    }

    @Override
    default void post(Item item, double rate, Payoff.Option option, double[] base, Factor growth) {
        post(item, rate * Math.max(0, option.fixed() + option.ofFund() * base[0]), growth);
    }

    @Override
    default void keep(double[] shareByScenario) {
        keep(shareByScenario[0]);
    }
}
