package org.dwiguna.engine.projection;

import java.util.LinkedHashMap;
import java.util.Map;
import org.dwiguna.engine.product.Edge;

/** Takes a step's charges from the fund, keeps those that are deferred, and notes where the fund runs out. */
final class Charging {
    private record Deferred(int dueStep, Item item) {}

    private final Units units;
    private final Map<Deferred, double[]> deferred = new LinkedHashMap<>();
    private final double[] solvent;
    private final double[] shortfall;
    private final double[] sumAtRisk;
    private final double[] varying;

    // What is due at one edge of a step: fixed + ofFund x fund + varying.
    private double fixed;
    private double ofFund;
    private boolean anyVarying;

    Charging(Units units) {
        int size = units.total().length;
        this.units = units;
        solvent = Columns.filled(size, 1);
        shortfall = new double[size];
        sumAtRisk = new double[size];
        varying = new double[size];
    }

    /** 1 in each scenario whose fund has met every charge so far, else 0. */
    double[] solvent() {
        return solvent;
    }

    /** Every charge is worked out on the fund as it stands before any is taken. Tells whether one could exceed it. */
    boolean take(Step step, Edge edge, Accounts accounts, Factor growth) {
        fixed = 0;
        ofFund = 0;
        anyVarying = false;
        for (Charge charge : step.units().charges()) {
            if (charge.edge() == edge) {
                assess(charge, step, accounts, growth);
            }
        }
        if (edge == Edge.END && !deferred.isEmpty()) {
            assessDeferred(step.moment().index(), accounts);
        }
        for (Charge charge : step.units().charges()) {
            if (charge.edge() == edge && charge.dueStep() == Charge.AT_ONCE && units.isPart(charge.fund())) {
                Columns.line(0, 1 - charge.rate(), units.of(charge.fund()), units.of(charge.fund()));
            }
        }
        boolean canRunOut = fixed > 0 || anyVarying || ofFund > 1;
        if (canRunOut || ofFund > 0) {
            deduct(canRunOut, accounts, growth);
        }
        return canRunOut;
    }

    private void assess(Charge charge, Step step, Accounts accounts, Factor growth) {
        double[] base = charge.item() == Item.POLICY_FEES
                ? null
                : charge.item() == Item.FUND_FEES ? units.of(charge.fund()) : sumAtRisk(step);
        accounts.assessed(charge, base);
        if (charge.dueStep() != Charge.AT_ONCE) {
            double[] owed = deferred.computeIfAbsent(
                    new Deferred(charge.dueStep(), charge.item()), key -> new double[solvent.length]);
            if (base == null) {
                Columns.line(charge.rate() * charge.accumulation(), 1, owed, owed);
            } else {
                Columns.addMultiple(charge.rate() * charge.accumulation(), base, owed);
            }
        } else if (base == null) {
            accounts.post(charge.item(), charge.rate(), growth);
            fixed += charge.rate();
        } else {
            accounts.post(charge.item(), charge.rate(), base, growth);
            if (charge.item() == Item.FUND_FEES && !units.isPart(charge.fund())) {
                ofFund += charge.rate();
            } else {
                addVarying(charge.rate(), base);
            }
        }
    }

    private void assessDeferred(int step, Accounts accounts) {
        deferred.forEach((key, owed) -> {
            if (key.dueStep() == step) {
                accounts.post(key.item(), 1, owed);
                addVarying(1, owed);
            }
        });
        deferred.keySet().removeIf(key -> key.dueStep() == step);
    }

    private void addVarying(double rate, double[] base) {
        if (anyVarying) {
            Columns.addMultiple(rate, base, varying);
        } else {
            Columns.line(0, rate, base, varying);
        }
        anyVarying = true;
    }

    private void deduct(boolean canRunOut, Accounts accounts, Factor growth) {
        double[] fund = units.total();
        double kept = 1 - ofFund;
        if (anyVarying || !canRunOut) {
            Columns.line(0, kept, fund, fund);
            kept = 1;
        }
        if (anyVarying) {
            Columns.addMultiple(-1, varying, fund);
        }
        if (canRunOut) {
            Columns.take(kept, fixed, fund, shortfall);
            accounts.post(Item.UNCOLLECTED_CHARGES, 1, shortfall, growth);
            Columns.clearWhereShort(shortfall, solvent);
        }
        units.apportion();
    }

    private double[] sumAtRisk(Step step) {
        step.benefits().death().less(1, units.total(), sumAtRisk);
        Columns.boundedLine(0, 1, sumAtRisk, 0, Double.MAX_VALUE, sumAtRisk);
        return sumAtRisk;
    }
}
