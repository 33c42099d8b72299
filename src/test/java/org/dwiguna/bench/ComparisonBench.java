package org.dwiguna.bench;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.Pins;
import org.dwiguna.calculation.Requests;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.math.Moments;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.profit.ProfitTest;
import org.dwiguna.engine.profit.ScenarioProfits;
import org.dwiguna.engine.projection.Simulation;
import org.dwiguna.rules.BorrowedRules;
import org.dwiguna.rules.Resolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.RunnerException;

/** A comparison with eight changed amounts, against the 256 simulations that it cannot do without. */
@State(Scope.Benchmark)
public class ComparisonBench {
    private static final Simulation SIMULATION = new Simulation(1000, 1, 1);
    private static final double MOST_RATIO = 1.5;

    /** Each is raised by a twentieth. */
    private static final List<String> AMOUNTS = List.of(
            "/allocation/0/rate",
            "/allocation/1/rate",
            "/allocation/2/rate",
            "/charges/0/ofFund",
            "/charges/1/perPolicy",
            "/charges/2/costOfInsurance",
            "/expenses/1/ofPremium",
            "/expenses/3/perPolicy");

    private final Calculator calculator = new Calculator(1);
    private final List<Contract> mixtures = new ArrayList<>();
    private ObjectNode request;

    @Setup
    public void prepare() {
        request = Requests.request("""
                type: comparison
                product: SAVER-LINK
                from: 2
                policy: { age: 35, sex: female, sumAssured: 250000000, premium: 9000000 }
                measure: mean
                simulation: { scenarios: %d, seed: %d }
                """.formatted(SIMULATION.scenarios(), SIMULATION.seed()));
        int coalitions = 1 << AMOUNTS.size();
        request.putObject("to").set("definition", Trees.of(mixture(coalitions - 1)));
        Resolver resolver = calculator.context(Requests.LIBRARY).resolver(mixture(0), Pins.NONE);
        BorrowedRules rules = new BorrowedRules(List.of(resolver));
        Policy policy = Binder.bind(request.get("policy"), Policy.class, "policy");
        for (int raised = 0; raised < coalitions; raised++) {
            mixtures.add(rules.resolver(mixture(raised), resolver.references()).resolve(policy));
        }
    }

    @Benchmark
    public JsonNode comparison() {
        return calculator.calculate(request, Requests.LIBRARY).result();
    }

    /** The mean NPV of each mixture, from contracts that are already resolved. */
    @Benchmark
    public double[] projections() {
        return mixtures.stream()
                .mapToDouble(contract -> Moments.of(new ScenarioProfits(new ProfitTest(contract), SIMULATION).npvs())
                        .mean())
                .toArray();
    }

    public static void main(String[] arguments) throws RunnerException {
        Report.title("Comparison: SAVER-LINK with eight changed amounts, 1,000 scenarios of 40 years, one thread");
        Timing bare = Jmh.time(Jmh.options(ComparisonBench.class, "projections"));
        Report.line("256 bare projections", bare.inMilliseconds());
        Timing whole = Jmh.time(Jmh.options(ComparisonBench.class, "comparison"));
        Report.line("The whole request", whole.inMilliseconds());
        double ratio = whole.median() / bare.median();
        Report.line(
                "Request against projections",
                String.format(
                        Locale.ROOT,
                        "%.2fx (at most %.1fx: %s)",
                        ratio,
                        MOST_RATIO,
                        ratio <= MOST_RATIO ? "met" : "MISSED"));
        checkAgreement();
    }

    private static void checkAgreement() {
        ComparisonBench bench = new ComparisonBench();
        bench.prepare();
        JsonNode result = bench.comparison();
        double[] means = bench.projections();
        if (result.get("effects").size() != AMOUNTS.size()
                || Requests.number(result, "from") != means[0]
                || Requests.number(result, "to") != means[means.length - 1]) {
            throw new IllegalStateException("The comparison and the bare projections do not do the same work");
        }
    }

    private static Definition mixture(int raised) {
        JsonNode tree = Trees.of(Requests.LIBRARY.product("SAVER-LINK", 2, null).definition());
        for (int place = 0; place < AMOUNTS.size(); place++) {
            JsonPointer amount = JsonPointer.compile(AMOUNTS.get(place));
            if ((raised & (1 << place)) != 0) {
                tree.withObject(amount.head())
                        .put(
                                amount.last().getMatchingProperty(),
                                1.05 * tree.at(amount).doubleValue());
            }
        }
        return Binder.bind(tree, Definition.class, "definition");
    }
}
