package org.dwiguna.engine.projection;

import java.util.List;

/** What an event pays, as a function of the fund: {@code fixed} + {@code ofFund} x fund, plus its options. */
public record Payoff(double fixed, double ofFund, List<Option> options) {
    static final Payoff NOTHING = new Payoff(0, 0, List.of());
    static final Payoff THE_FUND = new Payoff(0, 1, List.of());

    /**
     * What a row's minimum adds: max(0, {@code fixed} + {@code ofFund} x fund).
     *
     * @param guarantee whether it makes up for a fund that has done badly
     */
    public record Option(double fixed, double ofFund, boolean guarantee) {}

    public double at(double fund) {
        double paid = fixed + ofFund * fund;
        for (Option option : options) {
            paid += Math.max(0, option.fixed + option.ofFund * fund);
        }
        return paid;
    }

    /** Fills {@code out} with the payment less {@code released} times the fund, in each scenario. */
    void less(double released, double[] fund, double[] out) {
        Columns.line(fixed, ofFund - released, fund, out);
        for (Option option : options) {
            Columns.addPositivePart(option.fixed, option.ofFund, fund, out);
        }
    }
}
