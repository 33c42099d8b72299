package org.dwiguna.engine.projection;

import java.util.Arrays;
import org.dwiguna.engine.product.Contract;

/** The policy's fund in each scenario. What is taken from the whole comes from each fund in proportion. */
final class Units {
    /** The floor sinks at the pace of the worst return of each step, so it is raised to the least fund this often. */
    private static final int STEPS_BETWEEN_SEARCHES = 12;

    private final double[] total;
    private final double[] shares;

    /** By fund and scenario; empty when the product has one fund. */
    private final double[][] holdings;

    /** No scenario's total is below it. */
    private double floor;

    private int stepsSinceSearch;

    Units(Contract contract, int size) {
        shares = contract.fundShares();
        total = new double[size];
        holdings = new double[shares.length > 1 ? shares.length : 0][size];
    }

    /** The value of all units. After changing it, call {@link #apportion}. */
    double[] total() {
        return total;
    }

    /** Takes it if the floor shows that every scenario can pay, and tells whether it did. */
    boolean takeIfAmple(Deduction due) {
        if (holdings.length > 0 || !due.keepsOrder()) {
            return false;
        }
        if (!(due.leaves(floor) >= 0) && stepsSinceSearch >= STEPS_BETWEEN_SEARCHES) {
            stepsSinceSearch = 0;
            floor = Columns.least(total);
        }
        double left = due.leaves(floor);
        if (left >= 0) {
            floor = left;
            Columns.takeFromAmple(due, total);
        }
        return left >= 0;
    }

    /** The same after {@link #buyAndGrow}, in one loop. The pool gets all that is taken but the fixed part. */
    boolean growAndTakeIfAmple(double amount, FundGrowth returns, Deduction due, Accounts.Pool pool) {
        double left = due.leaves((floor + amount) * returns.least());
        boolean ample = holdings.length == 0 && due.keepsOrder() && left >= 0;
        if (ample) {
            floor = left;
            stepsSinceSearch++;
            PooledStep.growAndTake(amount, returns.byFund()[0], due, total, pool);
        }
        return ample;
    }

    double[] of(int fund) {
        return fund == Charge.ALL_FUNDS || holdings.length == 0 ? total : holdings[fund];
    }

    /** Whether a fund is only a part of the whole. */
    boolean isPart(int fund) {
        return fund != Charge.ALL_FUNDS && holdings.length > 0;
    }

    void buy(double amount) {
        floor += amount;
        Columns.line(amount, 1, total, total);
        for (int fund = 0; fund < holdings.length; fund++) {
            Columns.line(amount * shares[fund], 1, holdings[fund], holdings[fund]);
        }
    }

    /** Buys units, then grows each fund. */
    void buyAndGrow(double amount, FundGrowth returns) {
        double[][] growth = returns.byFund();
        floor = (floor + amount) * returns.least();
        // Where the worst return is not known, a floor lasts no more than a step.
        stepsSinceSearch += returns.least() > 0 ? 1 : 0;
        if (holdings.length == 0) {
            Columns.addAndGrow(amount, growth[0], total);
            return;
        }
        Arrays.fill(total, 0);
        for (int fund = 0; fund < holdings.length; fund++) {
            Columns.addAndGrow(amount * shares[fund], growth[growth.length == 1 ? 0 : fund], holdings[fund]);
            Columns.addMultiple(1, holdings[fund], total);
        }
    }

    /** Scales the holdings to add up to the total again. An amount put into an empty fund is split as a premium is. */
    void apportion() {
        floor = 0;
        for (int scenario = 0; holdings.length > 0 && scenario < total.length; scenario++) {
            double held = 0;
            for (double[] holding : holdings) {
                held += holding[scenario];
            }
            double scale = total[scenario] / held;
            for (int fund = 0; fund < holdings.length; fund++) {
                holdings[fund][scenario] = held > 0 ? holdings[fund][scenario] * scale : total[scenario] * shares[fund];
            }
        }
    }
}
