package org.dwiguna.engine.profit;

import java.util.List;
import java.util.Optional;
import org.dwiguna.engine.input.Internal;

/**
 * This is what new business is worth to shareholders, after tax and the cost of capital.
 *
 * @param vnb The value of new business is the distributable earnings at the risk discount rate, for each policy sold.
 * @param vnbMargin This is the value of new business over the present value of premiums. It is null when there are
 *     none.
 * @param strain This is the most that shareholders have put in, at issue or by the first year's end.
 * @param returnOnCapital This is the yearly rate of return of the distributable earnings. It is null unless they have
 *     exactly one.
 */
@Internal
public record ValueMeasures(double vnb, Optional<Double> vnbMargin, double strain, Optional<Double> returnOnCapital) {

    /** From the measures of distributable earnings. */
    @Internal
    public static ValueMeasures of(Measures distributable) {
        return of(distributable.npv(), distributable.margin(), distributable.profitSignature(), distributable.irrs());
    }

    /** {@code signature} is the distributable earnings from t = 0 to at least 1, and {@code irrs} their rates of return. */
    @Internal
    public static ValueMeasures of(double vnb, Optional<Double> margin, List<Double> signature, List<Double> irrs) {
        double atIssue = signature.get(0);
        return new ValueMeasures(
                vnb,
                margin,
                Math.max(0, 0 - Math.min(atIssue, atIssue + signature.get(1))),
                irrs.size() == 1 ? Optional.of(irrs.get(0)) : Optional.empty());
    }
}
