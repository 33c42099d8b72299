package org.dwiguna.policies;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.math.Distribution;
import org.dwiguna.engine.math.Irr;
import org.dwiguna.engine.portfolio.Totals;
import org.dwiguna.engine.profit.ValueMeasures;
import org.jspecify.annotations.Nullable;

/**
 * What some rows are worth to shareholders. Capital that is held at the valuation date is theirs already, and is no part
 * of it.
 *
 * @param value the NPV less {@code tax} and {@code costOfCapital}
 * @param valueInForce the part of it that comes from policies issued before the valuation date
 * @param newBusiness the measures of the others; absent when there are none
 * @param capital required at each period's start and at the end; absent when there is none
 * @param grossCapital the same without the treaties; absent when they free none
 * @param distributable the earnings of each period; absent when they are the profits
 * @param valueDistribution across scenarios; absent when it is that of the NPV
 */
@Internal
public record PortfolioValue(
        double value,
        double valueInForce,
        double tax,
        double costOfCapital,
        @Inline @Nullable ValueMeasures newBusiness,
        @Nullable List<Double> capital,
        @Nullable List<Double> grossCapital,
        @Nullable List<Double> distributable,
        @Nullable Distribution valueDistribution) {

    static PortfolioValue of(Totals totals, int periods) {
        double value = totals.of(Totals.Sum.NPV) - totals.of(Totals.Sum.TAX) - totals.of(Totals.Sum.COST_OF_CAPITAL);
        double[] capital = totals.of(Totals.Series.CAPITAL, periods + 1);
        double[] freed = totals.of(Totals.Series.CAPITAL_FREED, periods + 1);
        double[] added = totals.of(Totals.Series.TAX_AND_CAPITAL, periods);
        double[] profits = totals.of(Totals.Series.PROFIT, periods);
        double[] deductions = totals.of(Totals.Other.DEDUCTIONS, 0);
        return new PortfolioValue(
                value,
                totals.of(Totals.Sum.VALUE_IN_FORCE),
                totals.of(Totals.Sum.TAX),
                totals.of(Totals.Sum.COST_OF_CAPITAL),
                newBusiness(totals),
                PortfolioFigures.isZero(capital) ? null : PortfolioFigures.boxed(capital),
                PortfolioFigures.isZero(freed)
                        ? null
                        : IntStream.range(0, capital.length)
                                .mapToObj(period -> capital[period] + freed[period])
                                .toList(),
                PortfolioFigures.isZero(added)
                        ? null
                        : IntStream.range(0, periods)
                                .mapToObj(period -> profits[period] + added[period])
                                .toList(),
                deductions.length == 0
                        ? null
                        : Distribution.of(IntStream.range(0, deductions.length)
                                .mapToDouble(scenario -> totals.byScenario()[scenario] - deductions[scenario])
                                .toArray()));
    }

    private static @Nullable ValueMeasures newBusiness(Totals totals) {
        double[] earnings = totals.of(Totals.Other.NEW_EARNINGS, 0);
        if (earnings.length == 0) {
            return null;
        }
        double vnb = totals.of(Totals.Sum.VNB);
        double premiums = totals.of(Totals.Sum.NEW_PREMIUMS);
        return ValueMeasures.of(
                vnb,
                premiums == 0 ? Optional.empty() : Optional.of(vnb / premiums),
                List.of(earnings[0], totals.of(Totals.Sum.NEW_FIRST_YEAR)),
                PortfolioFigures.boxed(ratesOfReturn(earnings)));
    }

    /** Where every step is a year, the search has a twelfth of the terms. */
    private static double[] ratesOfReturn(double[] byMonth) {
        return IntStream.range(0, byMonth.length).allMatch(month -> month % 12 == 0 || byMonth[month] == 0)
                ? Irr.roots(
                        IntStream.rangeClosed(0, (byMonth.length - 1) / 12)
                                .mapToDouble(year -> byMonth[12 * year])
                                .toArray(),
                        1)
                : Irr.roots(byMonth, 12);
    }
}
