package org.dwiguna.engine.projection;

import java.util.LinkedHashMap;
import java.util.Map;
import org.dwiguna.engine.product.Edge;
import org.jspecify.annotations.Nullable;

/** Takes a step's charges from the fund, keeps those that are deferred, and notes where the fund runs out. */
final class Charging {
    private record Deferred(int dueStep, Item item) {}

    private final Units units;
    private final Map<Deferred, double[]> deferred = new LinkedHashMap<>();
    private final Solvency solvency;
    private final double[] shortfall;
    private final double[] sumAtRisk;
    private final double[] varying;

    // What is due at one edge of a step: fixed + ofFund x fund + varyingRate x varyingPart(varyingBase).
    private double fixed;
    private double ofFund;
    private double varyingRate;
    private Payoff.Option varyingPart = Payoff.Option.WHOLE;
    private double @Nullable [] varyingBase;

    Charging(Units units, Solvency solvency) {
        int size = units.total().length;
        this.units = units;
        this.solvency = solvency;
        shortfall = new double[size];
        sumAtRisk = new double[size];
        varying = new double[size];
    }

    /**
     * Buys units, grows them and takes the charges of one edge, all in one loop. That needs accounts with a pool, charges
     * that are due at once, and funds that are known to be ample.
     *
     * @return whether it did; if not, nothing has changed
     */
    boolean growAndTake(double bought, FundGrowth returns, Step step, Edge edge, Accounts accounts, Factor growth) {
        Accounts.Pool pool = deferred.isEmpty() ? accounts.pool(growth) : null;
        Deduction due = pool == null ? null : Deduction.of(step, edge);
        if (pool == null || due == null || !units.growAndTakeIfAmple(bought, returns, due, pool)) {
            return false;
        }
        accounts.post(Item.POLICY_FEES, due.fixed(), growth);
        return true;
    }

    /** Every charge is worked out on the fund as it stands before any is taken. */
    void take(Step step, Edge edge, Accounts accounts, Factor growth) {
        fixed = 0;
        ofFund = 0;
        varyingBase = null;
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
                copyVarying();
                Columns.line(0, 1 - charge.rate(), units.of(charge.fund()), units.of(charge.fund()));
            }
        }
        if (fixed > 0 || ofFund > 0 || varyingBase != null) {
            deduct(accounts, growth);
        }
    }

    private void assess(Charge charge, Step step, Accounts accounts, Factor growth) {
        if (charge.item() == Item.POLICY_FEES) {
            assessLevel(charge, 1, accounts, growth);
        } else if (charge.item() == Item.INSURANCE_CHARGES) {
            assessInsurance(charge, step.benefits().death(), accounts, growth);
        } else if (charge.dueStep() == Charge.AT_ONCE && !units.isPart(charge.fund())) {
            accounts.assessed(charge, units.total()[0]);
            accounts.post(charge.item(), charge.rate(), units.total(), growth);
            ofFund += charge.rate();
        } else {
            assessVarying(charge, Payoff.Option.WHOLE, units.of(charge.fund()), accounts, growth);
        }
    }

    private void assessInsurance(Charge charge, Payoff death, Accounts accounts, Factor growth) {
        Payoff.Option atRisk = death.beyondFund();
        if (atRisk == null) {
            death.less(1, units.total(), sumAtRisk);
            assessVarying(charge, Payoff.Option.WHOLE, sumAtRisk, accounts, growth);
        } else if (atRisk.ofFund() == 0) {
            assessLevel(charge, Math.max(0, atRisk.fixed()), accounts, growth);
        } else {
            assessVarying(charge, atRisk, units.total(), accounts, growth);
        }
    }

    private void assessLevel(Charge charge, double base, Accounts accounts, Factor growth) {
        accounts.assessed(charge, base);
        double amount = charge.rate() * base;
        if (charge.dueStep() == Charge.AT_ONCE) {
            accounts.post(charge.item(), amount, growth);
            fixed += amount;
        } else {
            Columns.line(amount * charge.accumulation(), 1, owed(charge), owed(charge));
        }
    }

    /** The charge is its rate times a part of the base. */
    private void assessVarying(Charge charge, Payoff.Option part, double[] base, Accounts accounts, Factor growth) {
        accounts.assessed(charge, Math.max(0, part.fixed() + part.ofFund() * base[0]));
        if (charge.dueStep() == Charge.AT_ONCE) {
            accounts.post(charge.item(), charge.rate(), part, base, growth);
            addVarying(charge.rate(), part, base);
        } else {
            double rate = charge.rate() * charge.accumulation();
            Columns.addPositivePart(rate * part.fixed(), rate * part.ofFund(), base, owed(charge));
        }
    }

    private double[] owed(Charge charge) {
        return deferred.computeIfAbsent(
                new Deferred(charge.dueStep(), charge.item()), key -> new double[shortfall.length]);
    }

    private void assessDeferred(int step, Accounts accounts) {
        deferred.forEach((key, owed) -> {
            if (key.dueStep() == step) {
                accounts.post(key.item(), 1, owed);
                addVarying(1, Payoff.Option.WHOLE, owed);
            }
        });
        deferred.keySet().removeIf(key -> key.dueStep() == step);
    }

    /** Most steps have one such charge at most, and its base then needs no copy. */
    private void addVarying(double rate, Payoff.Option part, double[] base) {
        if (varyingBase == null) {
            varyingRate = rate;
            varyingPart = part;
            varyingBase = base;
        } else {
            copyVarying();
            Columns.addPositivePart(rate * part.fixed(), rate * part.ofFund(), base, varying);
        }
    }

    private void copyVarying() {
        if (varyingBase != null && varyingBase != varying) {
            Columns.positivePart(
                    varyingRate * varyingPart.fixed(), varyingRate * varyingPart.ofFund(), varyingBase, varying);
            varyingPart = Payoff.Option.WHOLE;
            varyingRate = 1;
            varyingBase = varying;
        }
    }

    private void deduct(Accounts accounts, Factor growth) {
        double[] fund = units.total();
        double rate = varyingBase == null ? 0 : varyingRate;
        if ((varyingBase == null || varyingBase == fund)
                && units.takeIfAmple(
                        new Deduction(fixed, ofFund, rate * varyingPart.fixed(), rate * varyingPart.ofFund()))) {
            return;
        }
        if (varyingBase == null) {
            Columns.take(1 - ofFund, fixed, fund, shortfall);
        } else {
            Columns.take(1 - ofFund, fixed, varyingRate, varyingPart, varyingBase, fund, shortfall);
        }
        solvency.note(shortfall, accounts, growth);
        units.apportion();
    }
}
