package org.dwiguna.engine.economy;

import org.dwiguna.engine.math.Block;

/** A fund's returns. It is simulated through a {@link Market}, which draws and correlates the shocks. */
public interface ReturnModel extends GrowthModel {
    /** Whether its paths are driven by a normal shock in each step. */
    boolean takesShocks();

    FundPaths fundPaths(Block block, int stepsPerYear);
}
