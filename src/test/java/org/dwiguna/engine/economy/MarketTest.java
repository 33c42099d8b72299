package org.dwiguna.engine.economy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.dwiguna.engine.math.Block;
import org.junit.jupiter.api.Test;

class MarketTest {
    private static final int SIZE = 100_000;
    private static final Lognormal STANDARD = new Lognormal(0, 1, 1);
    private static final double[][] THREE = {{1, 0.6, -0.3}, {0.6, 1, 0.2}, {-0.3, 0.2, 1}};

    @Test
    void logReturnsHaveTheGivenCorrelations() {
        double[][] logs = logReturns(new Market(List.of(STANDARD, STANDARD, STANDARD), THREE));
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column <= row; column++) {
                double sum = 0;
                for (int i = 0; i < SIZE; i++) {
                    sum += logs[row][i] * logs[column][i];
                }
                assertThat(sum / SIZE).isCloseTo(THREE[row][column], within(4 * Math.sqrt(2.0 / SIZE)));
            }
        }
    }

    @Test
    void perfectlyCorrelatedFundsShareShocksAndRegimes() {
        Rsln2 fund = new Rsln2(0.01, 0.03, -0.02, 0.08, 0.04, 0.3, 12);
        double[][] logs = logReturns(new Market(List.of(fund, fund), new double[][] {{1, 1}, {1, 1}}));
        assertThat(logs[1]).isEqualTo(logs[0]);
    }

    @Test
    void aFundsShocksDoNotDependOnAnyFundsModel() {
        double[][] before = logReturns(new Market(List.of(STANDARD, STANDARD, STANDARD), THREE));
        Rsln2 sameAsStandard = new Rsln2(0, 1, 0, 1, 0.2, 0.3, 1);
        double[][] after = logReturns(new Market(List.of(YearlyRates.level(0.05), STANDARD, sameAsStandard), THREE));
        assertThat(after[0]).containsOnly(StrictMath.log(1.05));
        assertThat(after[1]).isEqualTo(before[1]).isNotEqualTo(before[2]);
        assertThat(after[2]).isEqualTo(before[2]);
        assertThat(logReturns(Market.of(STANDARD))[0]).isEqualTo(before[0]);
    }

    @Test
    void isRandomIfAnyFundIs() {
        assertThat(Market.of(YearlyRates.level(0.05)).isRandom()).isFalse();
        assertThat(new Market(List.of(YearlyRates.level(0), STANDARD, STANDARD), THREE).isRandom())
                .isTrue();
    }

    @Test
    void acceptsSingularCorrelations() {
        assertThat(Market.isValidCorrelation(new double[][] {{1, -0.5, -0.5}, {-0.5, 1, -0.5}, {-0.5, -0.5, 1}}))
                .isTrue();
        assertThat(Market.isValidCorrelation(new double[][] {{1, -1, 0.3}, {-1, 1, -0.3}, {0.3, -0.3, 1}}))
                .isTrue();
    }

    @Test
    void rejectsImpossibleCorrelations() {
        List<double[][]> impossible = List.of(
                new double[][] {{1, 0.9, -0.9}, {0.9, 1, 0.9}, {-0.9, 0.9, 1}},
                new double[][] {{1, 1, 0}, {1, 1, 0.5}, {0, 0.5, 1}},
                new double[][] {{1, 0.2}, {0.3, 1}},
                new double[][] {{1, 1.01}, {1.01, 1}},
                new double[][] {{1, Double.NaN}, {Double.NaN, 1}},
                new double[][] {{2, 0}, {0, 1}},
                new double[][] {{1, 0}, {0}});
        assertThat(impossible).noneMatch(Market::isValidCorrelation);
    }

    private static double[][] logReturns(Market market) {
        double[][] growth = new double[market.funds().size()][SIZE];
        market.paths(new Block(2, 0, SIZE), 1).next(growth);
        for (double[] fund : growth) {
            Arrays.setAll(fund, i -> StrictMath.log(fund[i]));
        }
        return growth;
    }
}
