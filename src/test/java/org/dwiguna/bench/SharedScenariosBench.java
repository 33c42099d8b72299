package org.dwiguna.bench;

import com.fasterxml.jackson.databind.JsonNode;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.policies.Lists;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** W2: a whole portfolio request for monthly unit links under shared scenarios, against NumPy and Numba. */
@State(Scope.Benchmark)
public class SharedScenariosBench {
    private static final int POLICIES = 1000;
    private static final int SCENARIOS = 1000;
    private static final double STEPS = (double) POLICIES * SCENARIOS * MonthlyLinks.MONTHS;

    private final Lists list = Lists.of(MonthlyLinks.list(POLICIES));
    private final Calculator calculator = new Calculator(1);
    private final JsonNode request = Lists.request(
            "simulation: {scenarios: " + SCENARIOS + ", seed: 1}\ndefinition:\n" + MonthlyLinks.DEFINITION.indent(2));

    @Benchmark
    public Calculation portfolio() {
        return list.calculate(request, calculator);
    }

    public static void main(String[] arguments) throws Exception {
        Report.title("W2: 1,000 unit links, 1,000 shared scenarios of 480 months, on one thread");
        Baseline numpy = Baseline.run("shared_scenarios.py", String.valueOf(POLICIES), String.valueOf(SCENARIOS));
        Report.line(numpy.name(), numpy.timing().perStep(STEPS));
        Timing ours = Jmh.time(Jmh.options(SharedScenariosBench.class, "portfolio"));
        Report.line("Dwiguna", ours.perStep(STEPS));
        Report.ratio("Against NumPy", numpy.timing().median() / ours.median(), 4);

        JsonNode total = new SharedScenariosBench().portfolio().result().get("total");
        numpy.checkSimulation(total);
        Baseline numba = Baseline.ifInstalled(
                "numba", "shared_scenarios_numba.py", String.valueOf(POLICIES), String.valueOf(SCENARIOS));
        if (numba != null) {
            Report.line(numba.name(), numba.timing().perStep(STEPS));
            Report.ratio("Against Numba", numba.timing().median() / ours.median(), 1);
            numba.checkSimulation(total);
        }
    }
}
