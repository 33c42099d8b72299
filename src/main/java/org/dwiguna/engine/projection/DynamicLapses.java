package org.dwiguna.engine.projection;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import org.dwiguna.engine.math.Elementary;
import org.dwiguna.engine.product.LapseRow;

/** Lapse rates that follow the fund; see {@link LapseRow.Dynamic}. */
final class DynamicLapses {
    /** Keeps the logarithm finite when everyone lapses; its twelfth root is still 0 to sixteen places. */
    private static final double NOBODY = 1e-300;

    private DynamicLapses() {}

    /** Fills {@code out} with the step's rate in each scenario. */
    static void rates(Step step, double[] fund, double[] out) {
        LapseRow row = requireNonNull(step.lapse().row()).row();
        LapseRow.Dynamic dynamic = requireNonNull(row.dynamic());
        double paid = step.premiums().paidToDate();
        double response = paid == 0 ? 0 : row.rate() * dynamic.sensitivity();
        Columns.boundedLine(
                row.rate() + response,
                paid == 0 ? 0 : -response / paid,
                fund,
                requireNonNullElse(dynamic.min(), 0.0),
                requireNonNullElse(dynamic.max(), 1.0),
                out);
        if (step.moment().stepsPerYear() > 1) {
            double[] logStaying = new double[out.length];
            Columns.boundedLine(1, -1, out, NOBODY, 1, out);
            Elementary.log(out, logStaying, out.length);
            Columns.line(0, step.moment().length(), logStaying, logStaying);
            Elementary.exp(logStaying, out, out.length);
            Columns.line(1, -1, out, out);
        }
    }
}
