package org.dwiguna.calculation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.util.List;
import org.dwiguna.analysis.OperatorChecks;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.explain.Explanation;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.projection.Progress;
import org.dwiguna.engine.version.Engine;
import org.dwiguna.policies.Parts;
import org.dwiguna.rules.RuleCache;

/** Calculates any request. It keeps compiled rules, so share one; it is safe for many threads. */
public final class Calculator {
    private static final SecureRandom SEEDS = new SecureRandom();

    private final RuleCache rules;
    private final int threads;
    private final Parts parts;
    private final Progress progress;
    private final Engine engine;

    /** Simulates on every processor. */
    public Calculator() {
        this(Runtime.getRuntime().availableProcessors());
    }

    /** The number of threads changes how long a simulation takes, and nothing in its result. */
    public Calculator(int threads) {
        this(new RuleCache(), threads, Parts.NONE, Progress.UNWATCHED, Engine.CURRENT);
    }

    private Calculator(RuleCache rules, int threads, Parts parts, Progress progress, Engine engine) {
        this.engine = engine;
        this.rules = rules;
        this.threads = threads;
        this.parts = parts;
        this.progress = progress;
    }

    /** One that can read the rows of stored policy lists. It shares this one's compiled rules. */
    public Calculator reading(Parts listParts) {
        return new Calculator(rules, threads, listParts, progress, engine);
    }

    /** One with that caller's limits of work. It shares this one's compiled rules. */
    public Calculator askedBy(Progress caller) {
        return new Calculator(rules, threads, parts, caller, engine);
    }

    /** One that calculates as that engine does. It shares this one's compiled rules. */
    public Calculator as(Engine other) {
        return new Calculator(rules, threads, parts, progress, other);
    }

    /** One that takes a single thread, and reports on its simulations. It shares this one's compiled rules. */
    public Calculator inBackground(Progress watcher) {
        return new Calculator(rules, 1, parts, watcher, engine);
    }

    /**
     * Checks a portfolio request and reads its inputs, but calculates nothing yet.
     *
     * @throws Refusal when it is malformed, or names something that is not there
     */
    public SplitRun split(JsonNode written, Library library) {
        JsonNode seeded = withSeed(written);
        PortfolioRequest request = (PortfolioRequest) Links.bind(seeded, Request.class, "", library);
        RecordingLibrary recording = new RecordingLibrary(library, library);
        Context context = context(recording).asking(seeded);
        PortfolioPlan plan = new PortfolioPlan(request, context);
        context.sets().requireAllMet();
        return new SplitRun(seeded, recording.inputs(), plan, context);
    }

    /**
     * Checks a request and calculates it.
     *
     * @throws Refusal when it is malformed or has no answer
     */
    public Calculation calculate(JsonNode written, Library library) {
        return calculate(written, library, library);
    }

    /** The same, for inputs that were pinned before the {@code checks} could judge a goal seek's answer. */
    @Internal
    public Calculation calculate(JsonNode written, Library library, OperatorChecks checks) {
        JsonNode seeded = QuoteRequest.dated(GoalSeekRequest.dated(withSeed(written)));
        Request request = Links.bind(seeded, Request.class, "", library);
        RecordingLibrary recording = new RecordingLibrary(library, checks);
        Context context = context(recording).asking(seeded);
        JsonNode result = context.sets().citing(Trees.of(request.run(context)));
        return new Calculation(
                request.getClass().getAnnotation(Tagged.class).value(),
                seeded,
                result,
                context.rulesFired(),
                recording.inputs());
    }

    /**
     * Explains one policy year of a request's result, or with year 0 its issue and its headline figures.
     *
     * @throws Refusal when the request's type has no single projection, or the year is outside the term
     */
    public Explanation explain(JsonNode written, Library library, int year) {
        if (Binder.bind(written, Request.class, "") instanceof Explainable request) {
            return request.explain(context(library).asking(written), year);
        }
        throw Refusal.uncalculable(
                "type",
                Message.of(
                        "explain.no-years",
                        "only a pricing, reserve, profit-test, asset-share, psak117, business-plan or portfolio run has years to explain"));
    }

    /** The same for a run that gave this {@code result}. A portfolio's is explained from that, with no row valued again. */
    @Internal
    public Explanation explain(JsonNode written, JsonNode result, Library library, int year) {
        return written.path("type").asText().equals(PortfolioRequest.TYPE)
                ? split(written, library).plan().explain(result, year)
                : explain(written, library, year);
    }

    /** For work that is not a request, with this calculator's compiled rules and threads. */
    public Context context(Library library) {
        return new Context(library, rules, threads, parts, progress, engine);
    }

    /** Runs a few examples, so that the first user does not wait for Drools to load and the JIT compiler to start. */
    public void warmUp() {
        for (String example : List.of("endowment-price", "unit-link-profit")) {
            try (InputStream file =
                    requireNonNull(Calculator.class.getResourceAsStream("/examples/requests/" + example + ".yaml"))) {
                calculate(Documents.parse(file.readAllBytes()), new BundledLibrary());
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    /** The request, with a seed chosen if its simulation has none. */
    public static JsonNode withSeed(JsonNode request) {
        if (!request.path("simulation").isObject() || request.get("simulation").hasNonNull("seed")) {
            return request;
        }
        JsonNode copy = request.deepCopy();
        copy.withObjectProperty("simulation").put("seed", SEEDS.nextInt(Integer.MAX_VALUE));
        return copy;
    }
}
