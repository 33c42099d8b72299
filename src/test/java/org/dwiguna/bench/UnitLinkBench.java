package org.dwiguna.bench;

import com.fasterxml.jackson.databind.JsonNode;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.Requests;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;

/** A whole profit-test request for the unit link of Yunita et al., against NumPy. */
@State(Scope.Thread)
public class UnitLinkBench {
    private static final int SCENARIOS = 1_000_000;
    private static final int PREVIEW_SCENARIOS = 10_000;
    private static final double STEPS = SCENARIOS * (99.0 - 25);

    /** Two right answers are further apart than this many standard errors once in 15,000 seeds. */
    private static final double MOST_ERRORS = 4;

    @Param("1")
    public int threads;

    @Param("" + SCENARIOS)
    public int scenarios;

    private Calculator calculator;
    private JsonNode request;

    @Setup
    public void prepare() {
        calculator = new Calculator(threads);
        request = request(scenarios);
    }

    @Benchmark
    public Calculation profitTest() {
        return calculator.calculate(request, Requests.LIBRARY);
    }

    public static void main(String[] arguments) throws Exception {
        Report.title("W1: YUNITA-LINK at age 25, 1,000,000 lognormal scenarios of 74 years, in a 256 MB heap");
        Baseline numpy = Baseline.run("unit_link.py", String.valueOf(SCENARIOS));
        Report.line(numpy.name(), numpy.timing().perStep(STEPS));
        Timing one = time(1, SCENARIOS);
        Report.line("Dwiguna, one thread", one.perStep(STEPS));
        Timing two = time(2, SCENARIOS);
        Report.line("Dwiguna, two threads", two.perStep(STEPS));
        Report.ratio("One thread against NumPy", numpy.timing().median() / one.median(), 4);
        Report.ratio("Two threads against one", one.median() / two.median(), 1.6);
        // Two virtual cores may be one real one. This is the most that a second thread can give here.
        Timing pair = Jmh.time(options(1, SCENARIOS).threads(2));
        Report.line("Two requests at once", "%.2fx the work of one in the same time", 2 * one.median() / pair.median());
        Report.line("10,000 scenarios, two threads", time(2, PREVIEW_SCENARIOS).inMilliseconds());
        checkAgreement(numpy);
    }

    static JsonNode request(int scenarios) {
        return Requests.request("""
                type: profit-test
                product: YUNITA-LINK
                policy: { age: 25, sumAssured: 560000000, premium: 4000000, topUp: 2000000 }
                simulation: { scenarios: %d, seed: 1 }
                """.formatted(scenarios));
    }

    private static Timing time(int threads, int scenarios) throws RunnerException {
        return Jmh.time(options(threads, scenarios));
    }

    private static ChainedOptionsBuilder options(int threads, int scenarios) {
        return Jmh.options(UnitLinkBench.class, "profitTest")
                .param("threads", String.valueOf(threads))
                .param("scenarios", String.valueOf(scenarios));
    }

    /** The two draw different scenarios, so their figures can agree only within their errors. */
    private static void checkAgreement(Baseline numpy) {
        JsonNode result = Requests.result(request(SCENARIOS));
        double error = Math.hypot(Requests.number(result, "distribution.standardError"), numpy.number("standardError"));
        check("Mean NPV", Requests.number(result, "distribution.mean"), numpy.number("mean"), error);
        checkChance(
                "Chance of loss",
                Requests.number(result, "distribution.lossProbability"),
                numpy.number("lossProbability"));
        checkChance(
                "Chance that the fund runs out",
                Requests.number(result, "simulated.fundRunsOut.chance"),
                numpy.number("runOut"));
    }

    private static void checkChance(String what, double ours, double theirs) {
        check(what, ours, theirs, Math.sqrt((ours * (1 - ours) + theirs * (1 - theirs)) / SCENARIOS));
    }

    private static void check(String what, double ours, double theirs, double standardError) {
        Report.line(what, "%,.7g against NumPy's %,.7g; standard error of the gap %,.2g", ours, theirs, standardError);
        if (!(Math.abs(ours - theirs) <= MOST_ERRORS * standardError)) {
            throw new IllegalStateException(what + " disagrees with NumPy's, so the two do not do the same work");
        }
    }
}
