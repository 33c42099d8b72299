package org.dwiguna.engine.calibration;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;

/** Nelder and Mead's search for a minimum, in plain arithmetic so that it takes the same steps on any machine. */
final class Simplex {
    private static final int MOST_MOVES = 3000;
    private static final int MOST_RESTARTS = 10;
    private static final double FIRST_STEP = 0.5;

    /** A point and the function's value there. */
    @SuppressWarnings("ArrayRecordComponent")
    record Vertex(double[] point, double value) {}

    private final ToDoubleFunction<double[]> function;

    /** The function's arguments should be scaled so that 1 is a large change in each. */
    Simplex(ToDoubleFunction<double[]> function) {
        this.function = function;
    }

    /** Searches again from each result until that gains nothing, since a simplex can go flat short of the minimum. */
    Vertex minimum(double[] start, double tolerance) {
        Vertex best = search(start, tolerance);
        for (int restart = 0; restart < MOST_RESTARTS; restart++) {
            Vertex again = search(best.point, tolerance);
            if (best.value - again.value <= tolerance) {
                return again;
            }
            best = again;
        }
        return best;
    }

    /** One search, which ends when the values at all vertices are within the tolerance. */
    Vertex search(double[] start, double tolerance) {
        int last = start.length;
        Vertex[] vertices = new Vertex[last + 1];
        vertices[0] = at(start);
        for (int axis = 0; axis < last; axis++) {
            double[] point = start.clone();
            point[axis] += FIRST_STEP;
            vertices[axis + 1] = at(point);
        }
        for (int moves = 0; ; moves++) {
            Arrays.sort(vertices, Comparator.comparingDouble(Vertex::value));
            if (moves == MOST_MOVES || vertices[last].value - vertices[0].value <= tolerance) {
                return vertices[0];
            }
            replaceWorst(vertices);
        }
    }

    private void replaceWorst(Vertex[] vertices) {
        int last = vertices.length - 1;
        Vertex worst = vertices[last];
        double[] centre = new double[last];
        for (int vertex = 0; vertex < last; vertex++) {
            for (int axis = 0; axis < last; axis++) {
                centre[axis] += vertices[vertex].point[axis] / last;
            }
        }
        Vertex reflected = along(centre, worst, -1);
        if (reflected.value < vertices[0].value) {
            Vertex expanded = along(centre, worst, -2);
            vertices[last] = expanded.value < reflected.value ? expanded : reflected;
        } else if (reflected.value < vertices[last - 1].value) {
            vertices[last] = reflected;
        } else {
            Vertex better = reflected.value < worst.value ? reflected : worst;
            Vertex contracted = along(centre, better, 0.5);
            if (contracted.value < better.value) {
                vertices[last] = contracted;
            } else {
                for (int vertex = 1; vertex <= last; vertex++) {
                    vertices[vertex] = along(vertices[0].point, vertices[vertex], 0.5);
                }
            }
        }
    }

    private Vertex along(double[] from, Vertex toward, double share) {
        double[] point = new double[from.length];
        Arrays.setAll(point, axis -> from[axis] + share * (toward.point[axis] - from[axis]));
        return at(point);
    }

    private Vertex at(double[] point) {
        double value = function.applyAsDouble(point);
        return new Vertex(point, Double.isNaN(value) ? Double.POSITIVE_INFINITY : value);
    }
}
