package org.dwiguna.engine.portfolio;

import java.util.Arrays;
import org.dwiguna.engine.input.Internal;

/**
 * Running sums over some of a portfolio's rows.
 *
 * @param sums by {@link Sum}, and then the present value of each {@link Line}
 * @param byPeriod by {@link Series}, and then each {@link Line}; each is as long as it has needed to be
 * @param byScenario the value in each scenario
 * @param others by {@link Other}; each is as long as it has needed to be
 */
@SuppressWarnings("ArrayRecordComponent")
public record Totals(double[] sums, double[][] byPeriod, double[] byScenario, double[][] others) {

    private static final int SUMS = Sum.values().length;
    private static final int SERIES = Series.values().length;

    /** What is added up at the valuation date. */
    public enum Sum {
        ROWS,
        POLICIES,
        SUM_ASSURED,
        PREMIUM,
        NPV,
        TAX,
        COST_OF_CAPITAL,
        /** The value of the policies that were issued before the valuation date. */
        VALUE_IN_FORCE,
        /** That of the others. */
        VNB,
        /** Their premiums, at the risk discount rate. */
        NEW_PREMIUMS,
        /** Their distributable earnings of the first policy year, carried to its end at the risk discount rate. */
        NEW_FIRST_YEAR
    }

    /** Profit is for each period. The others are at each period's start, before that moment's new business. */
    public enum Series {
        PROFIT,
        IN_FORCE,
        RESERVES,
        FUNDS,
        CAPITAL,
        /** For each period: what tax and the movement in capital add to its profit. */
        TAX_AND_CAPITAL,
        /** By the treaties. */
        CAPITAL_FREED
    }

    /** Series that do not run by period. */
    @Internal
    public enum Other {
        /** The distributable earnings of new business, by months from each policy's own issue. */
        NEW_EARNINGS,
        /** By scenario: tax and the cost of capital. */
        DEDUCTIONS
    }

    /** With the fields of release 0.1.0. */
    public Totals(double[] sums, double[][] byPeriod, double[] byScenario) {
        this(sums, byPeriod, byScenario, new double[Other.values().length][0]);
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

    @Internal
    public double[] of(Other series, int length) {
        int place = series.ordinal();
        if (others[place].length < length) {
            others[place] = Arrays.copyOf(others[place], length);
        }
        return others[place];
    }

    public int periods() {
        return Arrays.stream(byPeriod).mapToInt(series -> series.length).max().orElse(0);
    }

    /** Adds all but the scenarios. */
    public void addExpected(Totals other) {
        addTo(sums, 0, other.sums);
        double[] earnings = other.of(Other.NEW_EARNINGS, 0);
        addTo(of(Other.NEW_EARNINGS, earnings.length), 0, earnings);
        for (int place = 0; place < byPeriod.length; place++) {
            addTo(series(place, other.byPeriod[place].length), 0, other.byPeriod[place]);
        }
    }

    /** Adds the values of some scenarios that follow each other. */
    public void addScenarios(int first, double[] values) {
        addTo(byScenario, first, values);
    }

    /** The same, with all that other totals hold by scenario. */
    @Internal
    public void addScenarios(int first, Totals other) {
        addScenarios(first, other.byScenario);
        for (Other series : Other.values()) {
            if (series != Other.NEW_EARNINGS && other.of(series, 0).length > 0) {
                addTo(of(series, byScenario.length), first, other.of(series, 0));
            }
        }
    }

    /** At the end of so many steps from issue, where a product with an annual step leaves the other months empty. */
    void addNewEarnings(int steps, int stepsPerYear, double amount) {
        int month = steps * (12 / stepsPerYear);
        of(Other.NEW_EARNINGS, month + 1)[month] += amount;
    }

    /** The same for each step up to the {@code last}. */
    void addNewEarnings(double scale, double[] byStep, int last, int stepsPerYear) {
        int months = 12 / stepsPerYear;
        double[] byMonth = of(Other.NEW_EARNINGS, last * months + 1);
        for (int step = 0; step <= last; step++) {
            byMonth[step * months] += scale * byStep[step];
        }
    }

    void add(Sum sum, double amount) {
        sums[sum.ordinal()] += amount;
    }

    /** One row, of so many policies with this sum assured. */
    void addRow(double count, double sumAssured) {
        sums[Sum.ROWS.ordinal()]++;
        sums[Sum.POLICIES.ordinal()] += count;
        sums[Sum.SUM_ASSURED.ordinal()] += count * sumAssured;
    }

    void add(double premiums, Worth worth) {
        sums[Sum.PREMIUM.ordinal()] += premiums;
        sums[Sum.NPV.ordinal()] += worth.npv();
        add(Sum.TAX, worth.tax());
        add(Sum.COST_OF_CAPITAL, worth.costOfCapital());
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
