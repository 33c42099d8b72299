package org.dwiguna.analysis;

import java.util.List;
import java.util.Locale;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.projection.Progress;
import org.dwiguna.engine.projection.Simulation;

/**
 * The size of an analysis, counted before it starts, so that a request is refused or not on any machine alike. The
 * unit is one step of one simulated scenario.
 */
final class Work {
    static final long LIMIT = 3_000_000_000L;

    private static final long RESOLVING = 100_000;
    private static final long FOR_EACH_ROW = 2_000;
    private static final long EXPECTED_STEP = 1_000;

    /** A unit-linked premium is a search over about this many projections. */
    private static final long UNIT_LINKED_PRICING = 80;

    private Work() {}

    /** Of measuring each contract once. */
    static long of(List<Contract> contracts, Gauge gauge) {
        Simulation simulation = gauge.simulation();
        long scenarios = simulation != null && gauge.measure().isSimulated() ? simulation.scenarios() : 0;
        long total = 0;
        for (Contract contract : contracts) {
            boolean searches =
                    contract.definition().isUnitLinked() && gauge.measure().purpose() == Purpose.PRICING;
            total += RESOLVING
                    + FOR_EACH_ROW * contract.definition().rows().size()
                    + contract.simulatedSteps() * scenarios
                    + contract.steps() * EXPECTED_STEP * (searches ? UNIT_LINKED_PRICING : 1);
        }
        return total;
    }

    /**
     * Refuses work past the limit; {@code field} is what to cut when nothing is simulated. Only a simulation can be
     * cancelled, so only it may be larger as a job.
     */
    static void check(long work, Gauge gauge, String field) {
        Simulation simulation = gauge.measure().isSimulated() ? gauge.simulation() : null;
        long most = LIMIT * (simulation == null ? 1 : simulation.progress().allowance());
        if (work > most) {
            String message = String.format(
                    Locale.ROOT,
                    "the run is %.1f times the most work that one run may do: use fewer scenarios, policies or cells",
                    Math.ceil(10.0 * work / most) / 10);
            throw simulation != null && work <= LIMIT * Progress.IN_BACKGROUND
                    ? Refusal.tooLong("simulation.scenarios", message)
                    : Refusal.uncalculable(gauge.simulation() != null ? "simulation.scenarios" : field, message);
        }
    }
}
