package org.dwiguna.engine.product;

import java.util.List;
import org.dwiguna.engine.input.Bare;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Tagged;
import org.jspecify.annotations.Nullable;

/** Interest is what the insurer's own money earns. */
public sealed interface Interest {
    /** This effective yearly rate holds in every year. */
    @Bare
    record Level(@Is(Quantity.RATE) double rate) implements Interest {}

    /**
     * Each policy year has its own rate.
     *
     * @param rates These are the effective yearly rates of policy year 1, year 2 and so on. The last one continues.
     */
    @Tagged(field = "model", value = "path")
    record ByYear(@Is(Quantity.RATE) List<Double> rates) implements Interest, Checked {
        @Override
        public void check(Problems problems) {
            problems.addIf(rates.isEmpty(), "rates", Message.of("rates.empty", "needs at least one rate"));
        }
    }

    /**
     * A curve of zero-coupon rates discounts each payment.
     *
     * @param rates A payment at time t is discounted by (1 + s)^−t, where s is the entry for the whole years in t,
     *     counted from 0. The last one continues.
     * @param levelForwards If true, the months of a year all earn that year's forward rate. By default the last month
     *     of each year earns the whole move to the next rate, and a monthly result warns of that.
     */
    @Tagged(field = "model", value = "spot")
    record Spot(
            @Is(Quantity.RATE) List<Double> rates, @Nullable Boolean levelForwards) implements Interest, Checked {
        public Spot(List<Double> rates) {
            this(rates, null);
        }

        @Override
        public void check(Problems problems) {
            problems.addIf(rates.isEmpty(), "rates", Message.of("rates.empty", "needs at least one rate"));
        }
    }

    /**
     * Each year's rate is drawn by itself from a normal distribution, cut off at six deviations.
     *
     * @param mean The effective yearly rates have this mean.
     * @param sd The yearly rates have this standard deviation. Six of them below the mean must stay above −100%.
     */
    @Tagged(field = "model", value = "normal")
    record Normal(
            @Is(Quantity.RATE) double mean,
            @Is(Quantity.PROBABILITY) double sd) implements Interest, Checked {
        @Override
        public void check(Problems problems) {
            problems.addIf(
                    mean - 6 * sd <= -1,
                    "sd",
                    Message.of(
                            "interest.too-spread",
                            "is too large: six deviations below the mean must stay above -100%"));
        }
    }

    /**
     * These are the parameters of a continuously compounded short rate, with time in years.
     *
     * @param r0 The short rate starts at this yearly rate, continuously compounded. It cannot be negative in the CIR
     *     model.
     * @param speed The rate is pulled towards its mean at this speed for a year, which may be 0.
     * @param mean The rate is pulled towards this yearly rate, continuously compounded. It cannot be negative in the
     *     CIR model.
     * @param volatility The rate has this yearly volatility. The CIR model multiplies it by the square root of the
     *     rate.
     */
    record ShortRate(
            @Is(Quantity.RATE) double r0,
            @Is(Quantity.MULTIPLE) double speed,
            @Is(Quantity.RATE) double mean,
            @Is(Quantity.PROBABILITY) double volatility) {}

    /** The short rate follows Vasicek's model, in which it may fall below 0. */
    @Tagged(field = "model", value = "vasicek")
    record Vasicek(@Inline ShortRate rate) implements Interest {}

    /** The short rate follows the model of Cox, Ingersoll and Ross, in which it never falls below 0. */
    @Tagged(field = "model", value = "cir")
    record Cir(@Inline ShortRate rate) implements Interest, Checked {
        @Override
        public void check(Problems problems) {
            problems.addIf(
                    rate.r0() < 0, "r0", Message.of("interest.negative-cir", "cannot be negative in the CIR model"));
            problems.addIf(
                    rate.mean() < 0,
                    "mean",
                    Message.of("interest.negative-cir", "cannot be negative in the CIR model"));
        }
    }

    /**
     * The model of interest is the one that a calibration found.
     *
     * @param run The parameters are those that the stored calibration run with this id found.
     */
    @Tagged(field = "model", value = "fitted")
    record Fitted(long run) implements Interest {}
}
