package org.dwiguna.calculation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.lowering.Uncertainty;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.References;
import org.dwiguna.engine.projection.Progress;
import org.dwiguna.engine.projection.Simulation;
import org.dwiguna.engine.version.Engine;
import org.dwiguna.policies.Book;
import org.dwiguna.policies.Parts;
import org.dwiguna.rules.Resolver;
import org.dwiguna.rules.RuleCache;
import org.jspecify.annotations.Nullable;

/** What one calculation works with, and the rules that it has fired. */
public final class Context {
    /** Scenarios times steps in one simulation that a caller waits for. */
    static final long MOST_SCENARIO_STEPS = 1_000_000_000L;

    private final Library library;
    private final RuleCache rules;
    private final int threads;
    private final Parts parts;
    private final Progress progress;
    private final Engine engine;
    private final SetsInUse sets;
    private final Map<Subject, ProductVersion> products = new HashMap<>();
    private Function<ProductVersion, Resolver> ofStored = stored -> resolver(stored.definition(), stored.pins());
    private @Nullable Map<String, Book> sellers;
    private final Set<Calculation.RuleFired> fired = new LinkedHashSet<>();

    Context(Library library, RuleCache rules, int threads, Parts parts, Progress progress, Engine engine) {
        this.engine = engine;
        this.parts = parts;
        this.progress = progress;
        this.library = library;
        this.rules = rules;
        this.threads = threads;
        this.sets = new SetsInUse(library, rules);
    }

    /** Takes the versions of assumption sets that a well-formed request asks for. */
    @Internal
    public Context asking(JsonNode request) {
        sets.ask(request);
        return this;
    }

    /** One whose {@link #book}s have other terms than those stored. What it fires and reads is not noted here. */
    Context substituting(Function<ProductVersion, Resolver> terms) {
        Context other = new Context(library, rules, threads, parts, progress, engine);
        other.ofStored = terms;
        return other;
    }

    /** Has its books charge what the first book of each version did, in any context that was given the same map. */
    Context keeping(Map<String, Book> byVersion) {
        sellers = byVersion;
        return this;
    }

    SetsInUse sets() {
        return sets;
    }

    public Engine engine() {
        return engine;
    }

    public Library library() {
        return library;
    }

    /** The subject's resolver, once the request is known to have no option for the other kind of product. */
    public Resolver resolver(Subject subject, Request request) {
        Resolver resolver = resolver(subject);
        Problems problems = new Problems();
        resolver.definition().kind().checkOptions(request, problems);
        problems.refuseIfAny(Refusal.Reason.UNCALCULABLE);
        return resolver;
    }

    public Resolver resolver(Subject subject) {
        return compiled(sets.noted(assembly(subject)), pinsOf(subject));
    }

    /** Its {@link Resolver#definition} has the assumptions of any sets written into its bases. */
    public Resolver resolver(Definition definition, Pins pins) {
        return resolver(definition, pins, Map.of());
    }

    /** On other versions of some assumption sets, by their codes. */
    @Internal
    public Resolver resolver(Definition definition, Pins pins, Map<String, Integer> setVersions) {
        return compiled(sets.noted(sets.assemble(definition, pins, setVersions)), pins);
    }

    /** A definition with the assumptions of its sets written in. Its own rules are not compiled. */
    @Internal
    public Definition whole(Definition definition, Pins pins) {
        return sets.assemble(definition, pins, Map.of()).definition();
    }

    Assembly assembly(Subject subject) {
        Definition written = subject.definition() != null
                ? subject.definition()
                : stored(subject).definition();
        Map<String, Integer> chosen = sets.versions(subject.assumptionSets(), subject.date());
        for (String code : chosen.keySet()) {
            if (!SetsInUse.uses(written, code)) {
                throw SetsInUse.unused(code);
            }
        }
        return sets.assemble(written, pinsOf(subject), chosen);
    }

    Pins pinsOf(Subject subject) {
        return subject.definition() != null ? Pins.NONE : stored(subject).pins();
    }

    ProductVersion stored(Subject subject) {
        return products.computeIfAbsent(
                subject,
                unseen -> library.product(requireNonNull(subject.product()), subject.version(), subject.date()));
    }

    /** For a definition that uses no set, or has it written in. */
    Resolver compiled(Definition whole, Pins pins) {
        References references = Links.resolve(whole, pins, library).on(engine);
        return new Resolver(rules.of(whole), references);
    }

    /** A stored version, ready for many policies. */
    public Book book(ProductVersion stored) {
        Resolver terms = ofStored.apply(stored);
        return new Book(
                stored.version(),
                terms,
                sellers == null
                        ? null
                        : sellers.computeIfAbsent(
                                References.key(stored.code(), stored.version()),
                                unseen -> new Book(stored.version(), terms)));
    }

    /** Notes a contract's rules as fired, in the order in which the definition has them. */
    public Contract used(Contract contract) {
        Set<String> ids = new HashSet<>();
        contract.rowsOfBothLives().forEach(placed -> ids.add(placed.id()));
        used(contract.definition(), ids);
        return contract;
    }

    void used(Definition definition, Set<String> ids) {
        definition.rows().stream()
                .filter(placed -> ids.contains(placed.id()))
                .forEach(placed -> fired.add(new Calculation.RuleFired(
                        placed.id(), requireNonNullElse(placed.row().name(), placed.id()))));
    }

    public Simulation simulation(SimulationRequest request, Contract contract) {
        return simulation(request, contract.simulatedSteps());
    }

    Simulation simulation(SimulationRequest request, int steps) {
        long most = MOST_SCENARIO_STEPS * allowance() / steps;
        if (request.scenarios() > most) {
            throw Refusal.tooLong(
                    "simulation.scenarios",
                    Message.of(
                            "simulation.too-many-steps",
                            "can be at most {limit} when a scenario takes {steps} steps",
                            most,
                            steps));
        }
        return simulation(request);
    }

    /** For a run that limits its own work. */
    Simulation simulation(SimulationRequest request) {
        if (request.risks() != null) {
            throw Refusal.uncalculable(
                    "simulation.risks",
                    Message.of(
                            "risks.only-profit",
                            "applies only to profit tests, portfolios and the analyses of their simulated measures"));
        }
        return new Simulation(request.scenarios(), requireNonNull(request.seed()), threads, progress);
    }

    /** Of profits, which may be under {@link Risks} too. {@code steps} is the work of one scenario of markets. */
    Simulation ofProfits(SimulationRequest request, int steps) {
        Uncertainty drawn = request.risks() == null ? null : request.risks().ofSales(requireNonNull(request.seed()));
        return simulation(
                        new SimulationRequest(request.scenarios(), request.seed()),
                        drawn == null ? steps : steps * drawn.cost())
                .under(drawn);
    }

    /** For a run that limits its own work. */
    Simulation ofProfits(SimulationRequest request) {
        return ofProfits(request, 1);
    }

    int allowance() {
        return progress.allowance();
    }

    Progress progress() {
        return progress;
    }

    int threads() {
        return threads;
    }

    Parts parts() {
        return parts;
    }

    List<Calculation.RuleFired> rulesFired() {
        return List.copyOf(fired);
    }
}
