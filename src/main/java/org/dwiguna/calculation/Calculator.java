package org.dwiguna.calculation;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.SecureRandom;
import java.util.List;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.explain.Explanation;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.rules.RuleCache;

/** Calculates any request. It keeps compiled rules, so share one; it is safe for many threads. */
public final class Calculator {
    private static final SecureRandom SEEDS = new SecureRandom();

    private final RuleCache rules = new RuleCache();
    private final int threads;

    /** Simulates on every processor. */
    public Calculator() {
        this(Runtime.getRuntime().availableProcessors());
    }

    /** The number of threads changes how long a simulation takes, and nothing in its result. */
    public Calculator(int threads) {
        this.threads = threads;
    }

    /**
     * Checks a request and calculates it.
     *
     * @throws Refusal when it is malformed or has no answer
     */
    public Calculation calculate(JsonNode written, Library library) {
        JsonNode seeded = withSeed(written);
        Request request = Links.bind(seeded, Request.class, "", library);
        RecordingLibrary recording = new RecordingLibrary(library);
        Context context = context(recording);
        JsonNode result = Trees.of(request.run(context));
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
            return request.explain(context(library), year);
        }
        throw Refusal.uncalculable(
                "type", "only a pricing, reserve or profit-test run of one policy has years to explain");
    }

    /** For work that is not a request, with this calculator's compiled rules and threads. */
    public Context context(Library library) {
        return new Context(library, rules, threads);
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

    private static JsonNode withSeed(JsonNode request) {
        if (!request.path("simulation").isObject() || request.get("simulation").hasNonNull("seed")) {
            return request;
        }
        JsonNode copy = request.deepCopy();
        copy.withObjectProperty("simulation").put("seed", SEEDS.nextInt(Integer.MAX_VALUE));
        return copy;
    }
}
