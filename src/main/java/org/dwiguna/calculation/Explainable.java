package org.dwiguna.calculation;

import org.dwiguna.engine.explain.Explanation;

/** A request whose result rests on one projection. */
interface Explainable {
    Explanation explain(Context context, int year);
}
