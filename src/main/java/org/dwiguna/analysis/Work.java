package org.dwiguna.analysis;

import java.util.List;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.lowering.Uncertainty;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.projection.Progress;
import org.dwiguna.engine.projection.Simulation;
import org.dwiguna.rules.Issuer;
import org.dwiguna.rules.Resolver;
import org.jspecify.annotations.Nullable;

/**
 * The size of a run, counted before anything is priced or projected, so that a request is refused or not on any machine
 * alike. The unit is one step of one fund in one simulated scenario.
 */
public final class Work {
    static final long LIMIT = 3_000_000_000L;

    private static final long RESOLVING = 100_000;
    private static final long RESOLVING_A_ROW = 2_000;
    private static final long PROJECTED_STEP = 80;
    private static final long STEP_OF_A_FIRED_ROW = 2;
    private static final long RANKING_A_SCENARIO = 20;

    /** How many projections a measure costs, with the reserves that it needs. */
    private static final long UNIT_LINKED_MEASURE = 12;

    /** A traditional policy may have to be priced first. */
    private static final long TRADITIONAL_MEASURE = 25;

    /** The search takes about 100 projections, and 500 to learn that no premium will do. */
    private static final long UNIT_LINKED_PRICING = 200;

    private Work() {}

    /** Refuses to price more policies than one run may; {@code field} is what to cut. */
    public static void checkPricing(Resolver resolver, List<Policy> policies, String field) {
        Issuer issuer = new Issuer(resolver);
        checkEach(
                policies.stream()
                        .map(policy -> SalesBook.of(issuer, Sales.of(policy)))
                        .toList(),
                new Gauge(new Yardstick(Measure.GROSS_PREMIUM, null, null), null),
                field);
    }

    /** Refuses to measure more books than one run may, if it can without so much as firing their rules. */
    static void checkEach(List<SalesBook> books, Gauge gauge, String field) {
        long resolving = books.stream()
                .flatMap(book -> book.lines().stream())
                .mapToLong(line -> ofResolving(line.appraisal()))
                .sum();
        refusePast(resolving, null, field);
        check(books.stream().mapToLong(book -> of(book, gauge)).sum(), gauge, field);
    }

    /** Of measuring a book once. */
    static long of(SalesBook book, Gauge gauge) {
        return book.lines().stream()
                .map(SalesBook.Line::appraisal)
                .mapToLong(one -> ofResolving(one)
                        + one.outline(gauge.measure())
                                .map(contract -> ofMeasuring(contract, gauge))
                                .orElse(0L))
                .sum();
    }

    /**
     * Refuses work past the limit; {@code field} is what to cut when nothing is simulated. Only a simulation can be
     * cancelled, so only it may be larger as a job.
     */
    static void check(long work, Gauge gauge, String field) {
        refusePast(work, scenarios(gauge) > 0 ? gauge.simulation() : null, field);
    }

    private static void refusePast(long work, @Nullable Simulation simulation, String field) {
        long most = LIMIT * (simulation == null ? 1 : simulation.progress().allowance());
        if (work > most) {
            Message message = Message.of(
                    "work.too-much",
                    "the run is {times:fixed1} times the most work that one run may do: split it, or use fewer"
                            + " scenarios, policies or cells",
                    Math.ceil(10.0 * work / most) / 10);
            throw simulation != null && work <= LIMIT * Progress.IN_BACKGROUND
                    ? Refusal.tooLong("simulation.scenarios", message)
                    : Refusal.uncalculable(simulation != null ? "simulation.scenarios" : field, message);
        }
    }

    private static long ofResolving(Appraisal one) {
        return RESOLVING + RESOLVING_A_ROW * one.definition().rows().size();
    }

    private static long ofMeasuring(Contract contract, Gauge gauge) {
        Definition definition = contract.definition();
        long unitLinked = gauge.measure().purpose() == Purpose.PRICING ? UNIT_LINKED_PRICING : UNIT_LINKED_MEASURE;
        long projections = definition.isUnitLinked() ? unitLinked : TRADITIONAL_MEASURE;
        long step =
                PROJECTED_STEP + STEP_OF_A_FIRED_ROW * contract.terms().rows().size();
        long funds = Math.max(1, definition.fundNames().size());
        return projections * contract.steps() * step
                + scenarios(gauge) * (funds * contract.simulatedSteps() * costOfRisks(gauge) + RANKING_A_SCENARIO);
    }

    private static int costOfRisks(Gauge gauge) {
        Uncertainty drawn =
                gauge.simulation() == null ? null : gauge.simulation().uncertainty();
        return drawn == null ? 1 : drawn.cost();
    }

    private static long scenarios(Gauge gauge) {
        Simulation simulation = gauge.simulation();
        return simulation != null && gauge.measure().takesSimulation() ? simulation.scenarios() : 0;
    }
}
