package org.dwiguna.engine.projection;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an event pays, as a function of the fund: {@code fixed} + {@code ofFund} x fund, plus its options. */
public record Payoff(double fixed, double ofFund, List<Option> options) {
    static final Payoff NOTHING = new Payoff(0, 0, List.of());
    static final Payoff THE_FUND = new Payoff(0, 1, List.of());

    /**
     * What a row's minimum adds: max(0, {@code fixed} + {@code ofFund} x fund).
     *
     * @param guarantee whether it makes up for a fund that has done badly
     */
    public record Option(double fixed, double ofFund, boolean guarantee) {
        /** Leaves an amount as it is, unless it is negative. */
        static final Option WHOLE = new Option(0, 1, false);
    }

    /** What is paid beyond the fund, as one option; null for the few payoffs that cannot be put so. */
    @Nullable
    Option beyondFund() {
        if (options.isEmpty()) {
            return new Option(fixed, ofFund - 1, false);
        }
        return options.size() == 1 && fixed == 0 && ofFund == 1 ? options.get(0) : null;
    }

    public double at(double fund) {
        double paid = fixed + ofFund * fund;
        for (Option option : options) {
            paid += Math.max(0, option.fixed + option.ofFund * fund);
        }
        return paid;
    }

    /** Fills {@code out} with the payment in each scenario. */
    public void at(double[] fund, double[] out) {
        less(0, fund, out);
    }

    /** Fills {@code out} with the payment less {@code released} times the fund, in each scenario. */
    void less(double released, double[] fund, double[] out) {
        if (options.size() == 1) {
            Columns.lineWithOption(fixed, ofFund - released, options.get(0).fixed, options.get(0).ofFund, fund, out);
            return;
        }
        Columns.line(fixed, ofFund - released, fund, out);
        for (Option option : options) {
            Columns.addPositivePart(option.fixed, option.ofFund, fund, out);
        }
    }
}
