package org.dwiguna.engine.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.dwiguna.engine.economy.Rsln2;
import org.dwiguna.engine.math.Gaussian;
import org.junit.jupiter.api.Test;

class ReturnFitTest {
    private static final double[] YUNITA = {0.1039, -0.0254, 0.2697, -0.194, 0.081};

    private long lehmerState = 1;

    @Test
    void lognormalReproducesYunitaTable3() {
        LognormalFit fit = LognormalFit.of(History.of(YUNITA, "returns", 1));
        assertThat(fit.parameters().mu()).isCloseTo(0.0348, within(5e-5));
        assertThat(fit.parameters().sigma()).isCloseTo(0.1688, within(5e-5));
        double log = -2.5 * StrictMath.log(2 * Math.PI * 0.1688 * 0.1688) - 2;
        assertThat(new double[] {fit.logLikelihood(), fit.aic(), fit.bic()})
                .containsExactly(new double[] {log, 4 - 2 * log, 2 * StrictMath.log(5) - 2 * log}, within(1e-3));
        assertThat(fit.warnings()).singleElement().asString().contains("too short");
    }

    @Test
    void pricesAndBothKindsOfReturnAgree() {
        double[] logs = {StrictMath.log(1.1), StrictMath.log(0.9), StrictMath.log(2)};
        for (History history : List.of(
                History.of(new double[] {7, 100, 110, 99, 198}, "prices", 1).last(3),
                History.of(new double[] {0.1, -0.1, 1}, "returns", 1).last(25),
                History.of(logs, "log-returns", 1))) {
            assertThat(history.logReturns(2)).containsExactly(logs, within(1e-14));
        }
    }

    /** The expected figures are SciPy's SLSQP on a forward recursion written apart, for the same series. */
    @Test
    void rsln2FindsTheMaximumLikelihood() {
        Rsln2Fit fit = Rsln2Fit.of(History.of(switchingSeries(600), "log-returns", 12));
        Rsln2 model = fit.toModel();
        assertThat(new double[] {model.mu1(), model.sigma1(), model.mu2(), model.sigma2(), model.p12(), model.p21()})
                .containsExactly(
                        new double[] {0.0127413, 0.0304921, -0.0186733, 0.0884614, 0.0382546, 0.267829}, within(1e-5));
        assertThat(fit.logLikelihood()).isCloseTo(1109.8701556, within(1e-6));
        assertThat(fit.aic()).isCloseTo(12 - 2 * 1109.8701556, within(1e-5));
        assertThat(fit.warnings()).isEmpty();
    }

    @Test
    void theFilterAgreesWithListingEveryPath() {
        double[] returns = {0.02, -0.15, 0.09, 0.01, 0.0, -0.04};
        double[][] moves = {{0.9, 0.1}, {0.3, 0.7}};
        double total = 0;
        double[] inRegime2 = new double[returns.length];
        for (int path = 0; path < 1 << returns.length; path++) {
            double weight = (path & 1) == 0 ? 0.75 : 0.25;
            for (int period = 0; period < returns.length; period++) {
                int regime = (path >> period) & 1;
                double sigma = regime == 0 ? 0.03 : 0.08;
                weight *= Gaussian.density((returns[period] - (regime == 0 ? 0.01 : -0.02)) / sigma) / sigma;
                weight *= period == 0 ? 1 : moves[(path >> (period - 1)) & 1][regime];
            }
            total += weight;
            for (int period = 0; period < returns.length; period++) {
                inRegime2[period] += ((path >> period) & 1) * weight;
            }
        }
        HamiltonFilter filter = new HamiltonFilter(new Rsln2(0.01, 0.03, -0.02, 0.08, 0.1, 0.3, 12), returns);
        assertThat(filter.logLikelihood()).isCloseTo(StrictMath.log(total), within(1e-12));
        for (int period = 0; period < returns.length; period++) {
            assertThat(filter.smoothed()[period]).isCloseTo(inRegime2[period] / total, within(1e-12));
        }
        assertThat(filter.filtered()[5]).isCloseTo(inRegime2[5] / total, within(1e-12));
    }

    @Test
    void stalePricesCannotCollapseASigma() {
        double[] returns = switchingSeries(200);
        Arrays.fill(returns, 0, 150, 0);
        Rsln2Fit fit = Rsln2Fit.of(History.of(returns, "log-returns", 12));
        assertThat(fit.parameters().sigma1() / fit.lognormal().parameters().sigma())
                .isCloseTo(0.05, within(1e-3));
        assertThat(fit.warnings()).anyMatch(warning -> warning.contains("floor"));
    }

    @Test
    void shortHistoriesGiveOrderedRegimesAndAWarning() {
        for (int periods = 10; periods <= 75; periods += 5) {
            Rsln2Fit fit = Rsln2Fit.of(History.of(switchingSeries(periods), "log-returns", 12));
            assertThat(fit.parameters().sigma1())
                    .isPositive()
                    .isLessThanOrEqualTo(fit.parameters().sigma2());
            assertThat(fit.logLikelihood()).isGreaterThan(fit.lognormal().logLikelihood());
            assertThat(fit.regime2Probabilities().smoothed()).hasSize(periods).allMatch(p -> p >= 0 && p <= 1);
            assertThat(fit.warnings().get(0)).contains("too short");
        }
    }

    @Test
    void refusesUnfitData() {
        assertThatThrownBy(() -> History.of(new double[] {1, 0, Double.NaN}, "prices", 0))
                .hasMessageContainingAll("values[1]:", "values[2]:", "periodsPerYear:");
        assertThatThrownBy(() -> History.of(new double[] {-1, 7000}, "returns", 1))
                .hasMessageContainingAll("values[0]:", "values[1]:");
        assertThatThrownBy(() -> History.of(YUNITA, "yields", 1)).hasMessageStartingWith("valuesAre:");
        assertThatThrownBy(() -> LognormalFit.of(History.of(YUNITA, "rates", 1)))
                .hasMessageStartingWith("valuesAre:");
        assertThatThrownBy(() -> Rsln2Fit.of(History.of(YUNITA, "returns", 1))).hasMessageContaining("at least 10");
        assertThatThrownBy(() -> LognormalFit.of(History.of(new double[0], "prices", 1)))
                .hasMessageContaining("at least 3 prices");
        assertThatThrownBy(() -> LognormalFit.of(History.of(new double[] {100, 110, 121}, "prices", 1)))
                .hasMessageContaining("no volatility");
    }

    /** Made by a generator simple enough to repeat in another language. */
    private double[] switchingSeries(int periods) {
        double[] series = new double[periods];
        boolean turbulent = false;
        for (int period = 0; period < periods; period++) {
            turbulent = uniform() < (turbulent ? 0.8 : 0.05);
            double shock = DoubleStream.generate(this::uniform).limit(12).sum() - 6;
            series[period] = turbulent ? -0.02 + 0.08 * shock : 0.012 + 0.03 * shock;
        }
        return series;
    }

    private double uniform() {
        lehmerState = lehmerState * 48271 % Integer.MAX_VALUE;
        return (double) lehmerState / Integer.MAX_VALUE;
    }
}
