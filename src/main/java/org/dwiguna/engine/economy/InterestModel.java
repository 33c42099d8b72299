package org.dwiguna.engine.economy;

import org.dwiguna.engine.math.Block;

/** Interest. Its expected growth over a step is the ratio of the expected discount factors, seen from issue. */
public interface InterestModel extends GrowthModel {
    Paths paths(Block block, int stepsPerYear);
}
