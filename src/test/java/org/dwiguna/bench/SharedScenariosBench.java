package org.dwiguna.bench;

import com.fasterxml.jackson.databind.JsonNode;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.Requests;
import org.dwiguna.policies.Lists;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** W2: a whole portfolio request for monthly unit links under shared scenarios, against NumPy. */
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
        double expected = Requests.number(total, "npv");
        double mean = Requests.number(total, "distribution.mean");
        double error = Math.hypot(Requests.number(total, "distribution.standardError"), numpy.number("standardError"));
        Report.line("NPV at expected returns", "%,.2f against NumPy's %,.2f", expected, numpy.number("expected"));
        Report.line(
                "Mean NPV",
                "%,.0f against NumPy's %,.0f; standard error of the gap %,.0f",
                mean,
                numpy.number("mean"),
                error);
        if (!(Math.abs(expected / numpy.number("expected") - 1) < 1e-10
                && Math.abs(mean - numpy.number("mean")) < 4 * error)) {
            throw new IllegalStateException("The NPV disagrees with NumPy's, so the two do not do the same work");
        }
    }
}
