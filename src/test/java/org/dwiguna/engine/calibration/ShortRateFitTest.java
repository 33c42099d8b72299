package org.dwiguna.engine.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dwiguna.engine.economy.Cir;
import org.dwiguna.engine.economy.ShortRatePaths;
import org.dwiguna.engine.math.Block;
import org.dwiguna.engine.math.Gaussian;
import org.junit.jupiter.api.Test;

class ShortRateFitTest {
    /** Bank Indonesia's rate by month, 2016-2020, from table 1 of Anita, Rosita and Arsita. */
    private static final double[] BANK_INDONESIA = {
        0.0725, 0.07, 0.0675, 0.0675, 0.0675, 0.065, 0.065, 0.0525, 0.05, 0.0475, 0.0475, 0.0475, 0.0475, 0.0475,
        0.0475, 0.0475, 0.0475, 0.0475, 0.0475, 0.045, 0.0425, 0.0425, 0.0425, 0.0425, 0.0425, 0.0425, 0.0425, 0.0425,
        0.045, 0.0525, 0.0525, 0.055, 0.0575, 0.0575, 0.06, 0.06, 0.06, 0.06, 0.06, 0.06, 0.06, 0.06, 0.0575, 0.055,
        0.0525, 0.05, 0.05, 0.05, 0.05, 0.0475, 0.045, 0.045, 0.045, 0.0425, 0.04, 0.04, 0.04, 0.04, 0.0375, 0.0375
    };

    @Test
    void vasicekByExactMaximumLikelihood() {
        ShortRateFit fit = ShortRateFit.vasicek(monthly(BANK_INDONESIA));
        ShortRateFit.Parameters found = fit.parameters();
        assertThat(new double[] {found.r0(), found.speed(), found.mean(), found.volatility()})
                .containsExactly(new double[] {0.0375, 0.829678, 0.0423912, 0.0080389}, within(1e-6));

        double persistence = StrictMath.exp(-0.829678 / 12);
        double sd = 0.0080389 * Math.sqrt((1 - persistence * persistence) / (2 * 0.829678));
        double log = IntStream.range(1, 60)
                .mapToDouble(t -> BANK_INDONESIA[t] - 0.0423912 - persistence * (BANK_INDONESIA[t - 1] - 0.0423912))
                .map(error -> StrictMath.log(Gaussian.density(error / sd) / sd))
                .sum();
        assertThat(fit.logLikelihood()).isCloseTo(log, within(1e-6));
        assertThat(fit.warnings()).singleElement().asString().contains("too short");
    }

    @Test
    void cirReproducesThePapersEstimates() {
        ShortRateFit fit = ShortRateFit.cir(monthly(BANK_INDONESIA));
        assertThat(fit.parameters().speed() / 12).isCloseTo(0.06173, within(5e-6));
        assertThat(fit.parameters().mean()).isCloseTo(0.04166166, within(1e-7));
        assertThat(fit.logLikelihood()).isNull();
    }

    @Test
    void cirRecoversTheVolatilityOfASimulatedHistory() {
        ShortRatePaths paths = new Cir(0.05, 0.3, 0.05, 0.06).paths(new Block(1, 0, 1), 12);
        double[] rates = new double[20_000];
        for (int month = 0; month < rates.length; month++) {
            paths.next(new double[1]);
            rates[month] = paths.shortRates()[0];
        }
        assertThat(ShortRateFit.cir(monthly(rates)).parameters().volatility()).isCloseTo(0.06, within(0.002));
    }

    @Test
    void refusesHistoriesThatTheModelsCannotDescribe() {
        assertRefused("do not move", 0.05, 0.05, 0.05, 0.05, 0.06);
        assertRefused("no pull", 0.01, 0.02, 0.03, 0.04, 0.05);
        assertRefused("opposed", 0.01, 0.05, 0.02, 0.06, 0.01);
        assertRefused("exact curve", 0.08, 0.04, 0.02, 0.01);
        assertRefused("at least 4", 0.05, 0.04, 0.045);
        assertThatThrownBy(() -> ShortRateFit.cir(monthly(0.02, 0, 0.01, -0.01)))
                .hasMessageContainingAll("values[1]:", "values[3]:");
        assertThatThrownBy(() -> ShortRateFit.cir(History.of(BANK_INDONESIA, "prices", 12)))
                .hasMessageStartingWith("valuesAre:");
    }

    @Test
    void warnsOfPercentages() {
        double[] percentages =
                Arrays.stream(BANK_INDONESIA).map(rate -> 100 * rate).toArray();
        assertThat(ShortRateFit.vasicek(monthly(percentages)).warnings()).anyMatch(text -> text.contains("decimals"));
    }

    private static void assertRefused(String reason, double... rates) {
        assertThatThrownBy(() -> ShortRateFit.vasicek(monthly(rates)))
                .hasMessageStartingWith("values:")
                .hasMessageContaining(reason);
    }

    private static History monthly(double... rates) {
        return History.of(rates, "rates", 12);
    }
}
