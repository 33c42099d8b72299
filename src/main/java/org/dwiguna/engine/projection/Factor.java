package org.dwiguna.engine.projection;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A growth factor: one for all scenarios, or one for each. */
public final class Factor {
    static final Factor ONE = new Factor(1, null);

    private final double level;
    private final double @Nullable [] byScenario;

    private Factor(double level, double @Nullable [] byScenario) {
        this.level = level;
        this.byScenario = byScenario;
    }

    public static Factor of(double level) {
        return new Factor(level, null);
    }

    /** The array is not copied. */
    public static Factor of(double[] byScenario) {
        return new Factor(1, byScenario);
    }

    /** The factor of every scenario; 1 when they differ. */
    double level() {
        return level;
    }

    double @Nullable [] byScenario() {
        return byScenario;
    }

    public double in(int scenario) {
        return byScenario == null ? level : byScenario[scenario];
    }

    Factor map(DoubleUnaryOperator function) {
        return byScenario == null
                ? of(function.applyAsDouble(level))
                : of(Arrays.stream(byScenario).map(function).toArray());
    }
}
