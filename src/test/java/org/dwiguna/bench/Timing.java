package org.dwiguna.bench;

import java.util.Locale;
import org.dwiguna.engine.math.Percentiles;

/** Seconds for one piece of work: the median of several rounds, and their range. */
record Timing(double median, double fastest, double slowest) {
    static Timing of(double[] seconds) {
        double[] ranked = Percentiles.of(seconds, 0.5, 0, 1);
        return new Timing(ranked[0], ranked[1], ranked[2]);
    }

    /** In milliseconds. A wide range means that the machine was busy. */
    String inMilliseconds() {
        return String.format(Locale.ROOT, "%,.1f ms (%,.1f to %,.1f)", 1e3 * median, 1e3 * fastest, 1e3 * slowest);
    }

    /** With the nanoseconds for each of the work's steps. */
    String perStep(double steps) {
        return String.format(Locale.ROOT, "%.2f ns a step, %s", 1e9 * median / steps, inMilliseconds());
    }
}
