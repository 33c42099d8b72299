package org.dwiguna.engine.economy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.dwiguna.engine.math.Block;
import org.dwiguna.engine.math.Draws;
import org.dwiguna.engine.math.Moments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Reference discount factors are the textbook formulas and integrals, worked out by mpmath at 60 digits. */
class InterestModelTest {
    @ParameterizedTest
    @CsvSource({
        "0.0375, 0.83, 0.0424, 0.008, 0.2822994740042471",
        "-0.01, 0.03, 0.05, 0.02, 1.922165374804761",
        "0.03, 1e-9, 0.05, 0.01, 0.6376281394271352"
    })
    void vasicekBond(double r0, double speed, double mean, double volatility, double price) {
        assertThat(discount(new Vasicek(r0, speed, mean, volatility), 360, 12)).isCloseTo(price, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource({
        "0.0375, 0.83, 0.0424, 0.04, 30, 0.2823188630152901",
        "0.03, 0.1, 0.04, 0.3, 30, 0.5965679262219217",
        "0.03, 0.5, 0.05, 1e-9, 30, 0.2322362718880942",
        "0.03, 20, 0.05, 0.1, 100, 0.006745109461360946"
    })
    void cirBond(double r0, double speed, double mean, double volatility, int years, double price) {
        assertThat(discount(new Cir(r0, speed, mean, volatility), years, 1)).isCloseTo(price, within(1e-13));
    }

    @Test
    void normalRatesDiscountByTheMeanOfTheFactor() {
        NormalRates model = new NormalRates(0.06, 0.01);
        assertThat(discount(model, 1, 1)).isCloseTo(0.9434802107649817, within(1e-14));
        assertThat(discount(model, 18, 12)).isCloseTo(0.9434802107649817 * 0.971318285204272, within(1e-14));
        assertThat(discount(new NormalRates(0, 0.16), 1, 1)).isCloseTo(1.027877837634931, within(1e-12));
    }

    @Test
    void normalShocksBeyondTheCutOffAreDrawnAgain() {
        double[] shocks = new double[100_000];
        NormalRates.drawTruncated(new Draws(new Block(1, 0, shocks.length), 0), 0, 1, shocks);
        assertThat(Arrays.stream(shocks).map(Math::abs).max().orElseThrow()).isLessThan(1);
        // A standard normal truncated at ±1 has variance 1 − 2φ(1) ÷ (2Φ(1) − 1).
        assertThat(Moments.of(shocks).sd()).isCloseTo(0.53956, within(0.003));
    }

    @Test
    void theLastYearlyRateContinues() {
        YearlyRates rates = new YearlyRates(new double[] {0.1, -0.02});
        assertThat(rates.expectedGrowth(3, 1)).containsExactly(1.1, 0.98, 0.98);
        assertThat(discount(rates, 36, 12)).isCloseTo(1 / (1.1 * 0.98 * 0.98), within(1e-14));
    }

    static List<InterestModel> certainModels() {
        return List.of(
                new YearlyRates(new double[] {0.1, -0.02}),
                new NormalRates(0.05, 0),
                new Vasicek(0.02, 0.4, 0.06, 0),
                new Vasicek(0.02, 0, 0.06, 0),
                new Cir(0.02, 0.4, 0.06, 0),
                new Cir(0.02, 0, 0.06, 0),
                new Cir(0.02, 1e-12, 0.06, 1e-14),
                new Cir(0.02, 0.4, 0, 1e-14));
    }

    @ParameterizedTest
    @MethodSource("certainModels")
    void withoutVolatilityEveryPathIsTheExpectedOne(InterestModel model) {
        for (int stepsPerYear : new int[] {1, 12}) {
            Paths paths = model.paths(new Block(1, 0, 3), stepsPerYear);
            double[] growth = new double[3];
            for (double expected : model.expectedGrowth(30, stepsPerYear)) {
                paths.next(growth);
                assertThat(growth).containsOnly(new double[] {expected}, within(1e-12));
            }
        }
    }

    static List<InterestModel> randomModels() {
        return List.of(
                new NormalRates(0.06, 0.05),
                new Vasicek(0.0375, 0.83, 0.0424, 0.08),
                new Vasicek(0.03, 1e-9, 0.05, 0.02),
                new Vasicek(0.1, 5, 0.02, 0.3),
                new Cir(0.0375, 0.83, 0.0424, 0.04),
                new Cir(0.03, 0.1, 0.04, 0.3),
                new Cir(0.05, 0.2, 0, 0.1));
    }

    @ParameterizedTest
    @MethodSource("randomModels")
    void simulatedDiscountFactorsAgreeWithClosedForms(InterestModel model) {
        for (int stepsPerYear : new int[] {1, 12}) {
            int steps = stepsPerYear == 1 ? 10 : 30;
            Block block = new Block(7, 0, 40_000);
            Moments simulated = Moments.of(discounts(model.paths(block, stepsPerYear), block.size(), steps));
            assertThat(simulated.mean())
                    .isCloseTo(discount(model, steps, stepsPerYear), within(4 * simulated.standardError()));
        }
    }

    @ParameterizedTest
    @MethodSource("randomModels")
    void aScenarioHasTheSameBitsInAnyBlock(InterestModel model) {
        double[] whole = discounts(model.paths(new Block(3, 0, 600), 12), 600, 30);
        assertThat(discounts(model.paths(new Block(3, 511, 7), 12), 7, 30))
                .isEqualTo(Arrays.copyOfRange(whole, 511, 518));
    }

    @Test
    void aBondValuedFromLaterShortRatesIsWorthItsPriceAtIssue() {
        for (ShortRateModel model : List.of(new Vasicek(0.02, 0.3, 0.06, 0.1), new Cir(0.02, 0.3, 0.06, 0.25))) {
            ShortRatePaths paths = model.paths(new Block(5, 0, 100_000), 1);
            double[] values = discounts(paths, 100_000, 2);
            for (int i = 0; i < values.length; i++) {
                values[i] *= StrictMath.exp(model.logBondLevel(8) - model.bondSlope(8) * paths.shortRates()[i]);
            }
            Moments simulated = Moments.of(values);
            assertThat(simulated.mean()).isCloseTo(discount(model, 10, 1), within(4 * simulated.standardError()));
        }
    }

    private static double discount(InterestModel model, int steps, int stepsPerYear) {
        return Arrays.stream(model.expectedGrowth(steps, stepsPerYear)).reduce(1, (factor, growth) -> factor / growth);
    }

    private static double[] discounts(Paths paths, int size, int steps) {
        double[] discounts = new double[size];
        Arrays.fill(discounts, 1);
        double[] growth = new double[size];
        for (int step = 0; step < steps; step++) {
            paths.next(growth);
            Arrays.setAll(discounts, i -> discounts[i] / growth[i]);
        }
        return discounts;
    }
}
