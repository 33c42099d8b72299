package org.dwiguna.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.dwiguna.checks.Checks;
import org.dwiguna.engine.product.Definition;

/**
 * The packs of checks that an operator has installed. Their DRL is on that server alone, so what they find is kept
 * among a run's inputs, and a replay reads it from there.
 */
public interface OperatorChecks {
    /** What the installed checks find, when the definition names one of the operator's packs; otherwise empty. */
    default Optional<List<Breach>> judge(Definition definition, Function<Checks, List<Breach>> findings) {
        return Optional.empty();
    }
}
