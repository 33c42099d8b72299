package org.dwiguna.checks.space;

/** The values of one attribute that a set of conditions cannot tell apart. */
public sealed interface Band {
    /** The value that stands for the band. */
    Object sample();

    String describe();

    /** One text, flag or frequency. */
    record Single(Object sample, String describe) implements Band {}

    /** The numbers from {@code lowest} to {@code highest}. An end that a condition leaves out is one bit inside it. */
    record Span(double lowest, double highest, double preferred, String describe) implements Band {
        @Override
        public Double sample() {
            return near(preferred);
        }

        public double near(double wanted) {
            return Math.max(lowest, Math.min(highest, wanted));
        }
    }
}
