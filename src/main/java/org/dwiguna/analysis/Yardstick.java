package org.dwiguna.analysis;

import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.product.Interest;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.RiskAdjustment;
import org.jspecify.annotations.Nullable;

/**
 * This is a measure, as a request states it.
 *
 * @param measure The run values this figure. The mean, the deviation, the chance of loss, the percentiles and
 *     {@code cte95} need a simulation, and a rate of return must be the only one.
 * @param at A reserve, a fund or a surrender value is taken at the end of this policy year, with 0 for issue. Those
 *     measures require it, and the others refuse it.
 * @param targetMargin Where the measure is a unit link's premium, that premium reaches this margin on the profit basis.
 *     It is 0 by default.
 * @param of A simulated measure describes the NPV by default. It can instead describe the value of new business.
 * @param discount {@link org.dwiguna.engine.reporting.MarginOptions#discount}
 * @param riskAdjustment {@link org.dwiguna.engine.reporting.MarginOptions#riskAdjustment}
 */
public record Yardstick(
        Measure measure,
        @Nullable Integer at,
        @Is(Quantity.RATE) @Nullable Double targetMargin,
        @Nullable Simulated of,
        @Nullable Interest discount,
        @Nullable RiskAdjustment riskAdjustment)
        implements Checked {

    /** With the fields of release 0.1.0. */
    public Yardstick(Measure measure, @Nullable Integer at, @Nullable Double targetMargin) {
        this(measure, at, targetMargin, null, null, null);
    }

    /** The figure that each scenario gives. */
    public enum Simulated {
        NPV,
        VNB
    }

    @Override
    public void check(Problems problems) {
        if (measure.isAtYearEnd()) {
            problems.require(
                    at,
                    "at",
                    Message.of("measure.needs-time", "is required with {measure}: the year end t, from 0", measure));
            problems.addIf(at != null && at < 0, "at", Message.of("number.below-zero", "cannot be negative"));
        } else {
            problems.forbid(
                    at, "at", Message.of("measure.no-time", "applies only to reserve, fund and `surrenderValue`"));
        }
        problems.addIf(
                of != null && !measure.isSimulated(),
                "of",
                Message.of("measure.only-simulated", "applies only to a simulated measure, such as mean or cte95"));
        Message ofPsak117 = Message.of("measure.only-psak117", "applies only to the measures csm and `lossComponent`");
        problems.addIf(discount != null && !measure.isOfPsak117(), "discount", ofPsak117);
        problems.addIf(riskAdjustment != null && !measure.isOfPsak117(), "riskAdjustment", ofPsak117);
        problems.addIf(
                targetMargin != null && measure.purpose() != Purpose.PRICING,
                "targetMargin",
                Message.of("measure.no-margin", "applies only to the premium of a unit-linked policy"));
    }

    /** Objects to a simulation that is missing, or that the measure would ignore. */
    public void checkSimulation(boolean given, Problems problems) {
        problems.addIf(
                !given && measure.isSimulated(),
                "simulation",
                Message.of("measure.needs-simulation", "is required for the measure {measure}", measure));
        problems.addIf(
                given && !measure.takesSimulation(),
                "simulation",
                Message.of(
                        "measure.not-simulated",
                        "plays no part in {measure}, which is of the expected scenario. The simulated measures"
                                + " are mean, sd, `lossProbability`, p05, p50, p95 and cte95.",
                        measure));
    }
}
