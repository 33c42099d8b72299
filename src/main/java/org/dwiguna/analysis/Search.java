package org.dwiguna.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.engine.math.Roots;

/**
 * Looks between two bounds for the values at which a function is 0. The function may jump, turn, or have no value (NaN)
 * in places. It is asked at most {@link #MOST_TRIALS} times.
 */
final class Search {
    static final int MOST_TRIALS = 500;

    private static final int INTERVALS = 16;
    private static final int NEAR_LOW_END = 6;
    private static final int MOST_JUMPS = 40;
    private static final int HALVINGS = 40;
    private static final int FINE_INTERVALS = 128;
    private static final int RUNGS = 20;

    /** As a share of the distance between the bounds. */
    private static final double BESIDE = 1e-6;

    /** Enough to close in on a change of sign, so the hunt for one stops this far short of the limit. */
    private static final int TRIALS_KEPT = 60;

    private final DoubleUnaryOperator function;
    private final double tolerance;
    private final NavigableMap<Double, Double> tried = new TreeMap<>();

    /** A value within {@code tolerance} of 0 counts as 0. */
    Search(DoubleUnaryOperator function, double tolerance) {
        this.function = function;
        this.tolerance = tolerance;
    }

    int trials() {
        return tried.size();
    }

    /**
     * Of the solutions found, the one nearest to {@code start} that is acceptable, or else the nearest; with none, the
     * point that comes nearest to one; NaN when the function has no value anywhere.
     *
     * @param jumps where the function is known to be able to jump
     */
    double find(double low, double high, double start, Collection<Double> jumps, DoublePredicate acceptable) {
        Comparator<Double> byDistance = Comparator.comparingDouble(x -> Math.abs(x - start));
        spread(low, high, INTERVALS);
        // Bounds are often generous, with the answer close to the lower one.
        IntStream.rangeClosed(1, NEAR_LOW_END).forEach(step -> at(low + (high - low) / INTERVALS / (1 << (2 * step))));
        Stream.concat(
                        Stream.of(start),
                        jumps.stream()
                                .filter(x -> x >= low && x <= high)
                                .sorted(byDistance)
                                .limit(MOST_JUMPS)
                                .flatMap(x -> Stream.of(Math.nextDown(x), x, Math.nextUp(x))))
                .filter(x -> x >= low && x <= high)
                .forEach(this::at);
        List<Double> solutions = solutions(byDistance, acceptable);
        List<Runnable> hunts = List.of(
                this::closeInOnEdges,
                () -> closeInOnDips(1),
                () -> {
                    spread(low, high, FINE_INTERVALS);
                    ladder(low, high, Math.max(low, Math.min(high, start)));
                },
                () -> closeInOnDips(MOST_TRIALS));
        for (Runnable hunt : hunts) {
            if (solutions.isEmpty()) {
                hunt.run();
                solutions = solutions(byDistance, acceptable);
            }
        }
        return solutions.stream()
                .min(Comparator.<Double, Boolean>comparing(x -> !acceptable.test(x))
                        .thenComparing(byDistance))
                .orElseGet(() -> nearest(byDistance));
    }

    /**
     * The bound that a point which is no solution lies beside, or else the point. Closing in on a bound ends among points
     * that differ only by rounding, and any of those may be the nearest.
     */
    double boundBeside(double point, double low, double high) {
        double bound = point - low < high - point ? low : high;
        boolean isBeside = Math.abs(point - bound) <= BESIDE * (high - low);
        return isBeside && size(point) > tolerance && size(bound) <= size(point) + tolerance ? bound : point;
    }

    private List<Double> solutions(Comparator<Double> byDistance, DoublePredicate acceptable) {
        List<Double> solutions = new ArrayList<>();
        List<Double> points = tried.keySet().stream().sorted(byDistance).toList();
        for (double point : points) {
            if (at(point) == 0) {
                // Where the function stays at 0, the solution wanted is the edge that faces the start.
                Double toward = neighbours(point)
                        .filter(x -> byDistance.compare(x, point) < 0)
                        .findFirst()
                        .orElse(null);
                solutions.add(toward == null ? point : lastWhere(x -> at(x) == 0, point, toward));
            } else {
                for (double next : neighbours(point).toList()) {
                    if (at(point) * at(next) < 0) {
                        double root = root(point, next);
                        if (Math.abs(at(root)) <= tolerance) {
                            solutions.add(root);
                        }
                    }
                }
            }
            if (solutions.stream().anyMatch(acceptable::test)) {
                break;
            }
        }
        return solutions;
    }

    private double root(double one, double other) {
        // A point with no value ends the solver there, and is then seen not to be a solution.
        return Roots.solve(x -> Double.isNaN(at(x)) ? 0 : at(x), Math.min(one, other), Math.max(one, other));
    }

    /** A solution may lie between the last point that had a value and the first that had none. */
    private void closeInOnEdges() {
        List<Double> points = List.copyOf(tried.keySet());
        for (int index = 1; index < points.size(); index++) {
            double left = points.get(index - 1);
            double right = points.get(index);
            if (Double.isNaN(at(left)) != Double.isNaN(at(right))) {
                boolean leftHas = !Double.isNaN(at(left));
                lastWhere(x -> !Double.isNaN(at(x)), leftHas ? left : right, leftHas ? right : left);
            }
        }
    }

    private void spread(double low, double high, int intervals) {
        IntStream.rangeClosed(0, intervals)
                .forEach(step -> explore(step == intervals ? high : low + (high - low) * step / intervals));
    }

    /** Steps away from the start that double, since wide bounds leave nothing else near it. */
    private void ladder(double low, double high, double start) {
        for (int rung = 1; rung <= RUNGS; rung++) {
            double distance = (high - low) / FINE_INTERVALS / (1 << rung);
            explore(Math.max(low, start - distance));
            explore(Math.min(high, start + distance));
        }
    }

    /** A trial that is nearer to 0 than both of its neighbours may lie beside a turning point that passes 0. */
    private void closeInOnDips(int most) {
        List<Double> dips = tried.keySet().stream()
                .filter(x -> !Double.isNaN(at(x))
                        && neighbours(x).noneMatch(next -> size(next) < size(x))
                        && neighbours(x).anyMatch(next -> size(next) > size(x)))
                .sorted(Comparator.comparingDouble(this::size))
                .limit(most)
                .toList();
        for (double dip : dips) {
            double best = dip;
            for (int round = 0; round < HALVINGS / 2; round++) {
                double middle = best;
                neighbours(middle).toList().forEach(next -> explore((middle + next) / 2));
                best = Stream.concat(Stream.of(middle), neighbours(middle))
                        .min(Comparator.comparingDouble(this::size))
                        .orElseThrow();
            }
        }
    }

    private Stream<Double> neighbours(double x) {
        return Stream.of(tried.lowerKey(x), tried.higherKey(x)).filter(Objects::nonNull);
    }

    private double size(double x) {
        return Math.abs(at(x));
    }

    private void explore(double x) {
        if (tried.size() < MOST_TRIALS - TRIALS_KEPT) {
            at(x);
        }
    }

    private double lastWhere(DoublePredicate holds, double inside, double outside) {
        double yes = inside;
        double no = outside;
        for (int halving = 0; halving < HALVINGS; halving++) {
            double middle = (yes + no) / 2;
            if (holds.test(middle)) {
                yes = middle;
            } else {
                no = middle;
            }
        }
        return yes;
    }

    private double nearest(Comparator<Double> ties) {
        return tried.keySet().stream()
                .filter(x -> !Double.isNaN(at(x)))
                .min(Comparator.<Double>comparingDouble(this::size).thenComparing(ties))
                .orElse(Double.NaN);
    }

    private double at(double x) {
        return tried.size() < MOST_TRIALS
                ? tried.computeIfAbsent(x, function::applyAsDouble)
                : tried.getOrDefault(x, Double.NaN);
    }
}
