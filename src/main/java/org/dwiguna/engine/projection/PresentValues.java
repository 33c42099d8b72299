package org.dwiguna.engine.projection;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.dwiguna.engine.input.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Accounts that add up each scenario's present value. Whatever is the same in every scenario stays a single number
 * until the scenarios' weights change, so a line that does not depend on the market costs no loop.
 */
public final class PresentValues implements Accounts {
    private static final int ITEMS = Item.ALL.size();

    private final double[] weights = new double[ITEMS];
    private final @Nullable Double stepDiscount;

    /** A scenario's share in force times its discount factor is {@code common} x {@code own}. */
    private double common = 1;

    private final double[] own;

    /** Whether {@code own} is still 1 in every scenario, so that loops need not read it. */
    private boolean alike = true;

    private boolean byItem = true;

    /** What a settlement is worth now: the discount factor alone, times any weight by scenario. */
    private double discount = 1;

    private double @Nullable [] settlementWeights;

    /** Level amounts that are not yet spread over the scenarios. */
    private final double[] pending = new double[ITEMS];

    private double pendingTotal;
    private final double[] levelByScenario;
    private final double[] levelByItem = new double[ITEMS];
    private final double[] @Nullable [] varying = new double[ITEMS][];

    /**
     * Opens accounts for a block.
     *
     * @param stepDiscount what 1 at a step's end is worth at its start; null discounts at the interest earned
     */
    public PresentValues(int size, Weights weights, @Nullable Double stepDiscount) {
        Item.ALL.forEach(item -> this.weights[item.ordinal()] = weights.of(item));
        this.stepDiscount = stepDiscount;
        own = Columns.filled(size, 1);
        levelByScenario = new double[size];
    }

    /** The whole cash flow in one account, which is quicker than one for each line. Only {@link #totals} can be read. */
    public static PresentValues inTotal(int size, @Nullable Double stepDiscount) {
        PresentValues values = new PresentValues(size, Weights.PROFIT, stepDiscount);
        values.byItem = false;
        return values;
    }

    /** Empties the accounts, which is quicker than opening new ones. */
    public void clear() {
        common = 1;
        discount = 1;
        pendingTotal = 0;
        alike = true;
        Arrays.fill(own, 1);
        Arrays.fill(pending, 0);
        Arrays.fill(levelByScenario, 0);
        Arrays.fill(levelByItem, 0);
        for (double[] account : varying) {
            if (account != null) {
                Arrays.fill(account, 0);
            }
        }
    }

    @Override
    public void open(Factor earned) {
        double[] byScenario = earned.byScenario();
        if (stepDiscount != null) {
            common *= stepDiscount;
            discount *= stepDiscount;
        } else if (byScenario == null) {
            common /= earned.level();
        } else {
            spread();
            alike = false;
            Columns.divide(byScenario, own);
        }
    }

    @Override
    public void post(Item item, double amount, Factor growth) {
        if (amount == 0) {
            return;
        }
        double value = amount * weights[item.ordinal()] * common * growth.level();
        double[] byScenario = growth.byScenario();
        if (byScenario == null) {
            pending[item.ordinal()] += value;
            pendingTotal += value;
        } else if (value != 0) {
            add(item, value, byScenario);
        }
    }

    @Override
    public void post(Item item, double rate, double[] base, Factor growth) {
        double value = rate * weights[item.ordinal()] * common * growth.level();
        if (value == 0) {
            return;
        }
        double[] amounts = base;
        double[] byScenario = growth.byScenario();
        if (byScenario != null) {
            amounts = new double[base.length];
            Columns.multiply(base, byScenario, amounts);
        }
        add(item, value, amounts);
    }

    @Override
    public void post(Item item, double rate, Payoff.Option option, double[] base, Factor growth) {
        double value = rate * weights[item.ordinal()] * common * growth.level();
        if (growth.byScenario() != null) {
            Accounts.super.post(item, rate, option, base, growth);
        } else if (value != 0 && alike) {
            Columns.addMultipleOfPositivePart(value, option.fixed(), option.ofFund(), base, account(item));
        } else if (value != 0) {
            Columns.addProductWithPositivePart(value, own, option.fixed(), option.ofFund(), base, account(item));
        }
    }

    @Override
    @Internal
    public void postIn(int[] scenarios, Item item, double[] base, Factor growth) {
        double value = weights[item.ordinal()] * common * growth.level();
        double[] byScenario = growth.byScenario();
        for (int place = 0; value != 0 && place < scenarios.length; place++) {
            int scenario = scenarios[place];
            account(item)[scenario] +=
                    value * own[scenario] * (base[scenario] * (byScenario == null ? 1 : byScenario[scenario]));
        }
    }

    @Override
    @Internal
    public void settle(Item item, double rate, double[] base) {
        requireNonNull(stepDiscount, "A tabarru' fund is settled only at a risk discount rate");
        double value = rate * weights[item.ordinal()] * discount;
        if (settlementWeights == null) {
            Columns.addMultiple(value, base, account(item));
        } else {
            Columns.addProduct(value, settlementWeights, base, account(item));
        }
    }

    /** Multiplies each scenario's later settlements, which {@link #keep} does not reach. The array is not copied. */
    @Internal
    public void weighSettlements(double[] byScenario) {
        settlementWeights = byScenario;
    }

    @Override
    public @Nullable Pool pool(Factor growth) {
        return byItem || !alike || growth.byScenario() != null
                ? null
                : new Pool(account(Item.FUND_FEES), common * growth.level());
    }

    @Override
    public void keep(double share) {
        common *= share;
    }

    @Override
    public void keep(double[] shareByScenario) {
        spread();
        alike = false;
        Columns.multiply(own, shareByScenario, own);
    }

    /** Those that end take their share of the pending amounts, and the others need no loop. */
    @Override
    public void end(int[] scenarios, double[] going) {
        alike = false;
        double policies = 0;
        for (int scenario : scenarios) {
            levelByScenario[scenario] += pendingTotal * own[scenario];
            policies += own[scenario];
            own[scenario] = 0;
        }
        for (int item = 0; item < ITEMS; item++) {
            levelByItem[item] += pending[item] * policies;
        }
    }

    /** Each scenario's present value so far. */
    public double[] totals() {
        spread();
        double[] totals = levelByScenario.clone();
        for (double[] account : varying) {
            if (account != null) {
                Columns.addMultiple(1, account, totals);
            }
        }
        return totals;
    }

    /** One line's present value, added over the scenarios. */
    public double sum(Item item) {
        spread();
        double[] account = varying[item.ordinal()];
        return levelByItem[item.ordinal()] + (account == null ? 0 : Columns.sum(account));
    }

    /** The part of a line's present value that was posted by scenario; null when there is none. */
    public double @Nullable [] byScenario(Item item) {
        return varying[item.ordinal()];
    }

    private void add(Item item, double value, double[] amounts) {
        if (alike) {
            Columns.addMultiple(value, amounts, account(item));
        } else {
            Columns.addProduct(value, own, amounts, account(item));
        }
    }

    private double[] account(Item item) {
        int place = byItem ? item.ordinal() : 0;
        double[] account = varying[place];
        if (account == null) {
            account = new double[own.length];
            varying[place] = account;
        }
        return account;
    }

    private void spread() {
        double policies = Double.NaN;
        for (int item = 0; item < ITEMS; item++) {
            if (pending[item] != 0) {
                policies = Double.isNaN(policies) ? Columns.sum(own) : policies;
                levelByItem[item] += pending[item] * policies;
                pending[item] = 0;
            }
        }
        if (pendingTotal != 0) {
            Columns.addMultiple(pendingTotal, own, levelByScenario);
            pendingTotal = 0;
        }
    }
}
