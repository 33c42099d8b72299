package org.dwiguna.engine.portfolio;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.ReinsuranceRow;
import org.jspecify.annotations.Nullable;

/**
 * What reinsurers make on a book with random claims, by treaty, year and scenario. It holds sums only: the profit commission
 * waits until every part has been added, so that one's claims are set against the others' premiums.
 */
@Internal
public record TreatyAccounts(int scenarios, List<Account> accounts) {
    private static final int MOST_SCENARIO_YEARS = 10_000_000;

    /**
     * Rows of treaties share an account when they agree in all of these.
     *
     * @param treaty its name or, with none, its product and place
     * @param discount the rate that values it, as text
     * @param afterTax the share of the commission that is kept
     * @param fund the tabarru' fund that holds the treaty, if one does
     */
    @Internal
    public record Terms(
            String treaty,
            @Nullable String rider,
            double commission,
            String discount,
            double afterTax,
            TabarruPool.@Nullable Terms fund) {
        static Terms of(
                PlacedRow<ReinsuranceRow> placed,
                String product,
                String discount,
                double afterTax,
                TabarruPool.@Nullable Terms fund) {
            ReinsuranceRow row = placed.row();
            return new Terms(
                    requireNonNullElse(row.name(), product + " " + placed.id()),
                    row.rider(),
                    requireNonNull(row.profitCommission()),
                    discount,
                    afterTax,
                    fund);
        }
    }

    /** {@code profits} are by year and then scenario. They are present values, unless a tabarru' fund holds the treaty. */
    @Internal
    public record Account(Terms terms, List<double[]> profits) {}

    public static TreatyAccounts empty(int scenarios) {
        return new TreatyAccounts(scenarios, new ArrayList<>());
    }

    /** Another, for the same scenarios. */
    TreatyAccounts blank() {
        return empty(scenarios);
    }

    /** Adds some scenarios that follow each other. */
    public void add(int firstScenario, TreatyAccounts other) {
        for (Account account : other.accounts) {
            for (int year = 0; year < account.profits.size(); year++) {
                add(account.terms, year, firstScenario, 1, account.profits.get(year));
            }
        }
    }

    /** Adds the profits on so many like policies in a year, counted from 0. */
    void add(Terms terms, int year, int firstScenario, double count, double[] profits) {
        List<double[]> byYear = of(terms).profits;
        while (byYear.size() <= year) {
            if ((accounts.stream().mapToLong(account -> account.profits.size()).sum() + 1) * scenarios
                    > MOST_SCENARIO_YEARS) {
                throw Refusal.uncalculable(
                        "simulation.scenarios",
                        Message.of(
                                "treaty.too-many-scenarios",
                                "times the years of all treaties with a profit commission cannot exceed {limit:count}, since each keeps an account of each year of each scenario",
                                MOST_SCENARIO_YEARS));
            }
            byYear.add(new double[scenarios]);
        }
        double[] sums = byYear.get(year);
        for (int scenario = 0; scenario < profits.length; scenario++) {
            sums[firstScenario + scenario] += count * profits[scenario];
        }
    }

    /** Pays each year's commission into the whole book's {@code totals}, or to the one of the {@code funds} that holds the treaty. */
    public void settle(Totals totals, Map<TabarruPool.Terms, TabarruPool> funds) {
        double[] values = totals.byScenario();
        double[] deductions = totals.of(Totals.Other.DEDUCTIONS, 0);
        for (Account account : accounts) {
            Terms terms = account.terms;
            for (int year = 0; year < account.profits.size(); year++) {
                double[] paid = Arrays.stream(account.profits.get(year))
                        .map(profit -> terms.commission * Math.max(0, profit))
                        .toArray();
                if (terms.fund == null) {
                    Arrays.setAll(values, scenario -> values[scenario] + paid[scenario]);
                    Arrays.setAll(deductions, scenario -> deductions[scenario] + (1 - terms.afterTax) * paid[scenario]);
                } else {
                    TabarruPool fund = requireNonNull(funds.get(terms.fund));
                    // The fund closes with its last policy, which may end within a year.
                    fund.addDrawn(Math.min((year + 1) * terms.fund.stepsPerYear(), fund.steps()) - 1, 0, 1, paid);
                }
            }
        }
    }

    private Account of(Terms terms) {
        for (Account account : accounts) {
            if (account.terms.equals(terms)) {
                return account;
            }
        }
        Account opened = new Account(terms, new ArrayList<>());
        accounts.add(opened);
        return opened;
    }
}
