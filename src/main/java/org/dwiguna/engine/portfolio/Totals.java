package org.dwiguna.engine.portfolio;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import org.dwiguna.engine.product.Contract;

/**
 * Running sums over some of a portfolio's rows.
 *
 * @param sums by {@link Sum}, and then the present value of each {@link Line}
 * @param byPeriod by {@link Series}, and then each {@link Line}; each is as long as it has needed to be
 * @param byScenario the value in each scenario
 */
@SuppressWarnings("ArrayRecordComponent")
public record Totals(double[] sums, double[][] byPeriod, double[] byScenario) {
    private static final int SUMS = Sum.values().length;
    private static final int SERIES = Series.values().length;

    /** What is added up at the valuation date. */
    public enum Sum {
        ROWS,
        POLICIES,
        SUM_ASSURED,
        PREMIUM,
        NPV
    }

    /** Profit is for each period. The others are at each period's start, before that moment's new business. */
    public enum Series {
        PROFIT,
        IN_FORCE,
        RESERVES,
        FUNDS
    }

    public static Totals empty(int scenarios) {
        return new Totals(
                new double[SUMS + Line.ALL.size()], new double[SERIES + Line.ALL.size()][0], new double[scenarios]);
    }

    public double of(Sum sum) {
        return sums[sum.ordinal()];
    }

    public double presentValue(Line line) {
        return sums[SUMS + line.ordinal()];
    }

    /** The array itself, made at least so long. */
    public double[] of(Series series, int periods) {
        return series(series.ordinal(), periods);
    }

    public double[] of(Line line, int periods) {
        return series(SERIES + line.ordinal(), periods);
    }

    public int periods() {
        return Arrays.stream(byPeriod).mapToInt(series -> series.length).max().orElse(0);
    }

    /** Adds all but the scenarios. */
    public void addExpected(Totals other) {
        addTo(sums, 0, other.sums);
        for (int place = 0; place < byPeriod.length; place++) {
            addTo(series(place, other.byPeriod[place].length), 0, other.byPeriod[place]);
        }
    }

    /** Adds the values of some scenarios that follow each other. */
    public void addScenarios(int first, double[] values) {
        addTo(byScenario, first, values);
    }

    void add(Contract contract, double count, Worth worth) {
        sums[Sum.ROWS.ordinal()]++;
        sums[Sum.POLICIES.ordinal()] += count;
        sums[Sum.SUM_ASSURED.ordinal()] +=
                count * requireNonNullElse(contract.policy().sumAssured(), 0.0);
        sums[Sum.PREMIUM.ordinal()] += count * contract.premium();
        sums[Sum.NPV.ordinal()] += worth.npv();
        addTo(sums, SUMS, worth.presentValues());
    }

    private double[] series(int place, int periods) {
        if (byPeriod[place].length < periods) {
            byPeriod[place] = Arrays.copyOf(byPeriod[place], periods);
        }
        return byPeriod[place];
    }

    private static void addTo(double[] totals, int first, double[] values) {
        for (int index = 0; index < values.length; index++) {
            totals[first + index] += values[index];
        }
    }
}
