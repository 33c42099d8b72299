package org.dwiguna.engine.projection;

import java.util.Arrays;
import org.dwiguna.engine.product.Contract;

/** The policy's fund in each scenario. What is taken from the whole comes from each fund in proportion. */
final class Units {
    private final double[] total;
    private final double[] shares;

    /** By fund and scenario; empty when the product has one fund. */
    private final double[][] holdings;

    Units(Contract contract, int size) {
        shares = contract.fundShares();
        total = new double[size];
        holdings = new double[shares.length > 1 ? shares.length : 0][size];
    }

    /** The value of all units. After changing it, call {@link #apportion}. */
    double[] total() {
        return total;
    }

    double[] of(int fund) {
        return fund == Charge.ALL_FUNDS || holdings.length == 0 ? total : holdings[fund];
    }

    /** Whether a fund is only a part of the whole. */
    boolean isPart(int fund) {
        return fund != Charge.ALL_FUNDS && holdings.length > 0;
    }

    void buy(double amount) {
        Columns.line(amount, 1, total, total);
        for (int fund = 0; fund < holdings.length; fund++) {
            Columns.line(amount * shares[fund], 1, holdings[fund], holdings[fund]);
        }
    }

    /** Buys units, then grows each fund by its row of {@code growth}, or all by the only row. */
    void buyAndGrow(double amount, double[][] growth) {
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
