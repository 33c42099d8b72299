package org.dwiguna.engine.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.dwiguna.engine.input.Message;
import org.jspecify.annotations.Nullable;

/**
 * A model made ready for blocks of scenarios. Whatever is the same in every scenario has been worked out, once for each
 * step, and what is left is a list of loops. It is safe for many threads; each block has a {@link Run} of its own.
 */
public final class Program {
    /** What a run reads and tells in a step. The arrays hold a value for each scenario, and are only lent. */
    public interface Block {
        /** What 1 becomes over the step in a fund, or at {@link Expression.Market#INTEREST}. */
        double[] growth(int fund);

        /** Posts one of the model's events, by its place: the amount, times each scenario's figure if there are any. */
        void post(int event, double amount, double @Nullable [] byScenario, Growth growth);

        /** The place of one of its scenarios in the simulation, which only a drawn figure asks. */
        default long scenario(int index) {
            return index;
        }

        void keep(double share);

        void keep(double[] shares);
    }

    /** What carries a posting to the step's end: the step's own interest, or else one figure or one for each scenario. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    public record Growth(boolean ofTheStep, double level, double @Nullable [] byScenario) {
        static final Growth OF_THE_STEP = new Growth(true, 1, null);
    }

    /** What no {@link Loop} does, such as a call of the block. */
    interface Action {
        void perform(Run run, double[] out);
    }

    /**
     * A call of a loop, or else an action, and the columns that it reads. Each column is written once, and later shares its
     * room with others.
     *
     * @param out the column that it writes, or {@link #NONE} when it is there for what it tells the block
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    record Instruction(
            int out,
            int[] reads,
            @Nullable Call call,
            @Nullable Action action) {}

    /** A loop with its columns and its figures. Equal calls give equal columns. */
    record Call(Loop loop, int w, int x, int y, int z, double a, double b, double c, double d, double e) {}

    /**
     * A step's instructions in arrays, which a run reads straight through. As objects they would be scattered over more
     * memory than the cache holds.
     *
     * @param doers a loop or an action for each
     * @param places for each, its room to write, and the rooms that a loop reads
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
    private record Step(Object[] doers, int[] places, double[] figures) {}

    private static final int PLACES = 1 + Loop.COLUMNS;

    /** A figure in every scenario: {@code fixed} + {@code rate} x a column, or only the first where that is {@link #NONE}. */
    record Line(double fixed, double rate, int column) {}

    static final int NONE = -1;

    private final Step[] steps;
    private final List<List<Line>> watched;
    private final int[] roomOfColumn;
    private int rooms = 1;

    /**
     * Compiles a model.
     *
     * @param watched the figures that {@link Run#watched} can give after each step
     */
    public static Program of(Model model, List<Expression> watched) {
        return new Compiler(model).compile(watched);
    }

    /** Drops the instructions whose results nothing reads, and lets columns that are never live together share room. */
    Program(List<List<Instruction>> written, List<List<Line>> watched, int columns) {
        this.watched = watched;
        steps = new Step[written.size()];
        roomOfColumn = new int[columns];
        Arrays.fill(roomOfColumn, NONE);
        Deque<Integer> free = new ArrayDeque<>();
        // Backwards: a column takes a room at its last reading, and gives it up where it is written.
        for (int step = written.size() - 1; step >= 0; step--) {
            watched.get(step).forEach(line -> house(line.column, free));
            List<Instruction> kept = new ArrayList<>();
            for (int place = written.get(step).size() - 1; place >= 0; place--) {
                Instruction instruction = written.get(step).get(place);
                if (instruction.out == NONE || roomOfColumn[instruction.out] != NONE) {
                    if (instruction.out != NONE) {
                        free.push(roomOfColumn[instruction.out]);
                    }
                    for (int column : instruction.reads) {
                        house(column, free);
                    }
                    kept.add(instruction);
                }
            }
            Collections.reverse(kept);
            steps[step] = packed(kept);
        }
    }

    private Step packed(List<Instruction> instructions) {
        Object[] doers = new Object[instructions.size()];
        int[] places = new int[PLACES * doers.length];
        double[] figures = new double[Loop.Figures.COUNT * doers.length];
        for (int index = 0; index < doers.length; index++) {
            Instruction one = instructions.get(index);
            Call call = one.call;
            doers[index] = call == null ? requireNonNull(one.action) : call.loop;
            places[PLACES * index] = roomOf(one.out);
            if (call != null) {
                for (int read = 0; read < one.reads.length; read++) {
                    places[PLACES * index + 1 + read] = roomOf(one.reads[read]);
                }
                double[] own = {call.a, call.b, call.c, call.d, call.e};
                System.arraycopy(own, 0, figures, Loop.Figures.COUNT * index, Loop.Figures.COUNT);
            }
        }
        return new Step(doers, places, figures);
    }

    private int roomOf(int column) {
        return column == NONE ? 0 : roomOfColumn[column];
    }

    private void house(int column, Deque<Integer> free) {
        if (column != NONE && roomOfColumn[column] == NONE) {
            roomOfColumn[column] = free.isEmpty() ? rooms++ : free.pop();
        }
    }

    public Run run(int scenarios, Block block) {
        return new Run(scenarios, block);
    }

    /**
     * The program's way through one block of scenarios. A column that turns out to be the same in all of them is kept as
     * one number, and so is whatever follows from such columns alone. While no fund of a block has run short, that spares
     * every loop of its shortfalls, arrears and shares in force.
     */
    public final class Run {
        private final Block block;

        /** The first is all zeros, and stands in for the column of a figure that has none. */
        private final double[][] room;

        /** By room: whether it has one value in all scenarios, that value, and whether its array has yet to be filled with it. */
        private final boolean[] isLevel = new boolean[rooms];

        private final double[] level = new double[rooms];
        private final boolean[] unfilled = new boolean[rooms];
        private final Map<Integer, Message> misses = new HashMap<>();
        private double[][] spare = {};
        private int next;

        private Run(int scenarios, Block block) {
            this.block = block;
            room = new double[rooms][scenarios];
            isLevel[0] = true;
        }

        /** How many steps have been worked out. */
        public int steps() {
            return next;
        }

        /** Works out the next step. */
        public void advance() {
            misses.clear();
            Step step = steps[next];
            for (int index = 0; index < step.doers.length; index++) {
                int out = step.places[PLACES * index];
                if (step.doers[index] instanceof Loop loop) {
                    call(loop, step, index, out);
                } else {
                    ((Action) step.doers[index]).perform(this, room[out]);
                    if (out != 0) {
                        wrote(out, true);
                    }
                }
            }
            next++;
        }

        private void call(Loop loop, Step step, int index, int out) {
            int w = step.places[PLACES * index + 1];
            int x = step.places[PLACES * index + 2];
            int y = step.places[PLACES * index + 3];
            int z = step.places[PLACES * index + 4];
            int at = Loop.Figures.COUNT * index;
            if (isLevel[w] && isLevel[x] && isLevel[y] && isLevel[z]) {
                level[out] = loop.of(Loop.Figures.of(step.figures, at), level[w], level[x], level[y], level[z]);
                isLevel[out] = true;
                unfilled[out] = true;
            } else {
                loop.fill(step.figures, at, filled(w), filled(x), filled(y), filled(z), room[out]);
                wrote(out, loop.flattens());
            }
        }

        private void wrote(int out, boolean mayBeLevel) {
            double[] values = room[out];
            level[out] = values[0];
            isLevel[out] = mayBeLevel && Arrays.equals(values, 0, values.length - 1, values, 1, values.length);
            unfilled[out] = false;
        }

        private double[] filled(int place) {
            if (unfilled[place]) {
                unfilled[place] = false;
                Arrays.fill(room[place], level[place]);
            }
            return room[place];
        }

        /** Fills {@code out} with one of the watched figures, as the latest step left it. */
        public void watched(int place, double[] out) {
            Line line = watched.get(next - 1).get(place);
            Loop.line(line.fixed, line.rate, column(line.column), out);
        }

        /** Whether that figure is known to be 0 in every scenario. */
        public boolean isZero(int place) {
            Line line = watched.get(next - 1).get(place);
            return isLevel(line.column) && line.fixed + line.rate * level(line.column) == 0;
        }

        boolean isLevel(int column) {
            return isLevel[roomOf(column)];
        }

        /** The one value of a level column. */
        double level(int column) {
            return level[roomOf(column)];
        }

        Block block() {
            return block;
        }

        double[] column(int column) {
            return filled(roomOf(column));
        }

        double[] spare(int place) {
            if (spare.length == 0) {
                spare = new double[2][room[0].length];
            }
            return spare[place];
        }

        /** By scenario, why a lookup gave nothing in this step. It matters only if a formula then needs the figure. */
        Map<Integer, Message> misses() {
            return misses;
        }
    }
}
