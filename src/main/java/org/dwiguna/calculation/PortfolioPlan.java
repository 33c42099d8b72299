package org.dwiguna.calculation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.documents.Binder;
import org.dwiguna.engine.explain.Explanation;
import org.dwiguna.engine.explain.PortfolioLines;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.lowering.Uncertainty;
import org.dwiguna.engine.math.Block;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.profit.SimulatedProfit;
import org.dwiguna.engine.profit.VarianceSplit;
import org.dwiguna.engine.projection.Simulation;
import org.dwiguna.policies.BadRows;
import org.dwiguna.policies.Book;
import org.dwiguna.policies.Chunk;
import org.dwiguna.policies.Entry;
import org.dwiguna.policies.Merger;
import org.dwiguna.policies.Outcome;
import org.dwiguna.policies.PartText;
import org.dwiguna.policies.PolicyList;
import org.dwiguna.policies.PortfolioResult;
import org.dwiguna.policies.Rejections;
import org.dwiguna.policies.Screening;
import org.dwiguna.policies.Settings;
import org.dwiguna.policies.Sums;
import org.jspecify.annotations.Nullable;

/**
 * A portfolio run, cut into chunks of rows and scenarios. The cut follows from the request alone, and chunks are merged
 * in order, so the result has the same bits wherever each was calculated. Making a plan reads all that the run needs
 * from the library.
 */
public final class PortfolioPlan {
    private static final int SIMULATED_ROWS = 1000;
    private static final int SCENARIOS = 2000;
    private static final long MOST_CHUNKS = 100_000;

    private final PortfolioRequest request;
    private final Context context;
    private final PolicyRows source;
    private final PortfolioBooks books;
    private final Settings settings;
    private final String currency;
    private final int rows;
    private final int scenarios;

    /** Null when only markets are drawn. Otherwise the run is repeated with each of its sources alone, in further chunks. */
    private final @Nullable Uncertainty uncertainty;

    PortfolioPlan(PortfolioRequest request, Context context) {
        this(request, new PolicyRows(request.policyList(), request.policies(), context), context);
    }

    /** Of some of the request's rows. */
    PortfolioPlan(PortfolioRequest request, PolicyRows source, Context context) {
        this.request = request;
        this.context = context;
        this.source = source;
        rows = source.count();
        scenarios = request.simulation() == null ? 0 : request.simulation().scenarios();
        SimulationRequest simulation = request.simulation();
        uncertainty = simulation == null || simulation.risks() == null
                ? null
                : simulation.risks().ofPortfolio(requireNonNull(simulation.seed()));
        if ((long) pieces(rows, rowsInChunk()) * spans() * passes() > MOST_CHUNKS) {
            throw Refusal.uncalculable(
                    "simulation.scenarios",
                    Message.of(
                            "portfolio.too-many-scenarios",
                            "can be at most {most} for {rows} rows",
                            MOST_CHUNKS / passes() / pieces(rows, rowsInChunk()) * SCENARIOS,
                            rows));
        }
        books = new PortfolioBooks(request, source.products(), source.inParts(), context);
        if (books.all().isEmpty()) {
            throw Refusal.uncalculable(
                    "policies", Message.of("portfolio.no-product-stored", "no row names a product that is stored"));
        }
        currency = books.currency();
        PolicyList list = source.list();
        settings = list != null
                ? books.settings(list.columns(), list.text().fields())
                : books.settings(source.labels(), Set.of());
    }

    public int chunks() {
        return chunksInPass() * passes();
    }

    private int chunksInPass() {
        return pieces(rows, rowsInChunk()) * spans();
    }

    private int passes() {
        return uncertainty == null ? 1 : 1 + uncertainty.sources().size();
    }

    public int rows() {
        return rows;
    }

    /**
     * The run's size, in rows valued without simulation. A row under 100 scenarios costs about as much as one of those.
     * Each chunk draws its scenarios afresh, and each draw in a year of them costs about as much as a row.
     */
    long work() {
        long draws = books.all().stream()
                .mapToLong(book -> book.drawsInAYear(settings.drawsPerYear()))
                .sum();
        long cost = uncertainty == null ? 1 : (long) passes() * uncertainty.cost();
        return cost * (rows + (rows + draws * pieces(rows, rowsInChunk())) * scenarios / 100);
    }

    /** The list's columns, or those that the request's own rows say anything in. */
    @Internal
    public List<String> columns() {
        return source.columns();
    }

    public boolean measuresProfit() {
        return settings.withProfit();
    }

    /** One year of the {@code result} that it gave. */
    Explanation explain(JsonNode result, int year) {
        ObjectNode total = result.withObjectProperty("total").deepCopy();
        total.retain(Fields.of(PortfolioLines.Total.class).stream()
                .map(RecordComponent::getName)
                .toList());
        Set<Double> taxRates = books.all().stream()
                .flatMap(book -> Stream.ofNullable(book.definition().basis(Purpose.PROFIT)))
                .map(basis -> requireNonNullElse(basis.tax(), 0.0))
                .collect(Collectors.toSet());
        return PortfolioLines.of(
                Binder.bind(total, PortfolioLines.Total.class, "total"), settings.periodsPerYear(), taxRates, year);
    }

    /** How often any product's rules have been fired. */
    public int firings() {
        return books.all().stream().mapToInt(Book::firings).sum();
    }

    /** Calculates one chunk, counted from 0. It is safe for many threads. */
    public Sums chunk(int index) {
        int pass = index / chunksInPass();
        return chunk(
                index % chunksInPass(),
                uncertainty == null || pass == 0
                        ? uncertainty
                        : uncertainty.only(uncertainty.sources().get(pass - 1)));
    }

    private Sums chunk(int index, @Nullable Uncertainty drawn) {
        List<Block> blocks = new ArrayList<>();
        int end = Math.min(scenarios, (index % spans() + 1) * SCENARIOS);
        for (int first = index % spans() * SCENARIOS; first < end; first += Simulation.BLOCK_SIZE) {
            long seed = requireNonNull(requireNonNull(request.simulation()).seed());
            blocks.add(new Block(seed, first, Math.min(Simulation.BLOCK_SIZE, end - first)));
        }
        return Chunk.sumsOf(source.rows(index / spans(), rowsInChunk()), settings, blocks, drawn);
    }

    /** Before a simulation that may not skip bad rows, finds them without one. */
    public void checkRows() {
        if (scenarios > 0 && request.badRows() != BadRows.SKIP) {
            // Pricing can refuse a row too, but that is rare, and the merge still reports it.
            Rejections found = new Rejections();
            for (int part = 0; part < pieces(rows, PartText.ROWS); part++) {
                Screening.of(source.rows(part, PartText.ROWS), settings)
                        .values()
                        .forEach(found::add);
            }
            found.refuseIfAny(Refusal.Reason.UNCALCULABLE, source.field(), rows);
        }
    }

    /** What came of every row, in order, without simulation. */
    public Stream<List<Outcome>> outcomes() {
        return IntStream.range(0, pieces(rows, rowsInChunk()))
                .mapToObj(piece -> outcomes(source.entries(piece, rowsInChunk())));
    }

    /** What comes of rows that are already in memory. */
    public List<Outcome> outcomes(List<Entry> entries) {
        return new Chunk(entries, settings, List.of()).outcomes();
    }

    /** Asks for each chunk once, in order. */
    PortfolioResult merge(IntFunction<Sums> chunks) {
        Merger merger = merged(0, chunks);
        merger.check(requireNonNullElse(request.badRows(), BadRows.STOP), source.field(), rows);
        books.all().forEach(book -> context.used(book.definition(), merger.fired(book)));
        Messages warnings = books.warnings();
        warnings.addAll(source.warnings());
        if (uncertainty != null) {
            warnings.add(SimulatedProfit.risk(uncertainty));

        } else if (scenarios > 0) {
            warnings.add(Message.of(
                    "portfolio.market-risk-only",
                    "The distribution is of market risk only: deaths and lapses stay at their expected values."));
        }
        PortfolioResult result = merger.result(currency, warnings);
        return uncertainty == null
                ? result
                : (PortfolioResult) Fields.with(
                        result,
                        "variance",
                        VarianceSplit.of(
                                uncertainty,
                                scenarios,
                                sdOf(result),
                                source -> sdOf(merged(1 + uncertainty.sources().indexOf(source), chunks)
                                        .result(currency, List.of()))));
    }

    private Merger merged(int pass, IntFunction<Sums> chunks) {
        Merger merger = new Merger(settings, scenarios);
        for (int index = 0; index < chunksInPass(); index++) {
            merger.add(chunks.apply(pass * chunksInPass() + index));
        }
        return merger;
    }

    private static double sdOf(PortfolioResult result) {
        return requireNonNull(result.total().distribution()).sd();
    }

    /** Calculates the chunks on this machine, a few ahead of the one that is asked for. */
    IntFunction<Sums> calculated() {
        Simulation threads = new Simulation(1, 0, context.threads());
        int batch = 4 * context.threads();
        List<Sums> ahead = new ArrayList<>();
        return index -> {
            if (index % batch == 0) {
                ahead.clear();
                ahead.addAll(threads.inParallel(Math.min(batch, chunks() - index), next -> chunk(index + next)));
            }
            return ahead.get(index % batch);
        };
    }

    private int rowsInChunk() {
        return scenarios == 0 ? PartText.ROWS : SIMULATED_ROWS;
    }

    private int spans() {
        return pieces(Math.max(1, scenarios), SCENARIOS);
    }

    private static int pieces(int count, int size) {
        return (count - 1) / size + 1;
    }
}
