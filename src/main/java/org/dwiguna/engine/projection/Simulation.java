package org.dwiguna.engine.projection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Cancellation;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.lowering.Uncertainty;
import org.dwiguna.engine.math.Block;
import org.jspecify.annotations.Nullable;

/**
 * A number of scenarios under one seed. They are worked in blocks that depend on nothing else, so the result has the
 * same bits with any number of threads.
 *
 * @param uncertainty null when only markets are drawn
 */
public record Simulation(
        int scenarios,
        long seed,
        int threads,
        Progress progress,
        @Nullable Uncertainty uncertainty) {
    /** Long enough to repay starting each loop, and short enough that a block's arrays stay in a core's cache. */
    public static final int BLOCK_SIZE = 1000;

    /** Figures that need every year of every scenario come from this many of the first scenarios. */
    public static final int MOST_IN_DETAIL = 10_000;

    private static final ExecutorService WORKERS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "simulation");
        thread.setDaemon(true);
        return thread;
    });

    public Simulation(int scenarios, long seed, int threads) {
        this(scenarios, seed, threads, Progress.UNWATCHED, null);
    }

    /** With the fields of release 0.1.0. */
    public Simulation(int scenarios, long seed, int threads, Progress progress) {
        this(scenarios, seed, threads, progress, null);
    }

    @Internal
    public Simulation under(@Nullable Uncertainty drawn) {
        return new Simulation(scenarios, seed, threads, progress, drawn);
    }

    /** For one policy of a mix, which has its share of the book and its own claims. */
    @Internal
    public Simulation forPart(int place, double weight) {
        return uncertainty == null ? this : under(uncertainty.forPart(place, weight));
    }

    /** The first scenarios, up to {@link #MOST_IN_DETAIL}. */
    public Simulation inDetail() {
        return new Simulation(Math.min(scenarios, MOST_IN_DETAIL), seed, threads, progress, uncertainty);
    }

    /** Works on every block, and gives the results in the order of the blocks. */
    public <T> List<T> map(Function<Block, T> work) {
        return map(scenarios, (first, size) -> new Block(seed, first, size), work);
    }

    /** The same for only these scenarios. */
    @Internal
    public <T> List<T> map(List<Integer> chosen, Function<Block, T> work) {
        return map(chosen.size(), (first, size) -> Block.of(seed, chosen.subList(first, first + size)), work);
    }

    private <T> List<T> map(int count, BiFunction<Integer, Integer, Block> blocks, Function<Block, T> work) {
        progress.expect(count);
        return inParallel((count + BLOCK_SIZE - 1) / BLOCK_SIZE, index -> {
            int first = index * BLOCK_SIZE;
            Block block = blocks.apply(first, Math.min(BLOCK_SIZE, count - first));
            T result = work.apply(block);
            progress.completed(block.size());
            return result;
        });
    }

    /** Shares numbered pieces of work among the threads, and gives the results in order. */
    public <T> List<T> inParallel(int pieces, IntFunction<T> work) {
        List<T> results = new ArrayList<>(Collections.nCopies(pieces, null));
        AtomicInteger next = new AtomicInteger();
        Runnable worker = () -> {
            try {
                for (int index = next.getAndIncrement(); index < pieces; index = next.getAndIncrement()) {
                    Cancellation.check();
                    results.set(index, work.apply(index));
                }
            } finally {
                // After a failure, the other threads stop too.
                next.set(pieces);
            }
        };
        List<Future<?>> helpers = IntStream.range(1, Math.min(threads, pieces))
                .<Future<?>>mapToObj(thread -> WORKERS.submit(worker))
                .toList();
        worker.run();
        helpers.forEach(Simulation::await);
        return results;
    }

    private static void await(Future<?> helper) {
        try {
            helper.get();
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(interruption);
        } catch (ExecutionException failure) {
            throw failure.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(failure);
        }
    }
}
