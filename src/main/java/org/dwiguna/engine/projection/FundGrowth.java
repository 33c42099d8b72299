package org.dwiguna.engine.projection;

import java.util.Arrays;

/**
 * What 1 in each fund becomes over a step.
 *
 * @param byFund by fund and scenario; one row when all funds earn the same
 * @param least a factor that none is below; 0 where that is not known
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
public record FundGrowth(double[][] byFund, double least) {
    /** For growth that many policies share, and so repays a search for its least factor. The rows are not copied. */
    public static FundGrowth shared(double[][] byFund) {
        return new FundGrowth(
                byFund, Arrays.stream(byFund).mapToDouble(Columns::least).min().orElse(0));
    }
}
