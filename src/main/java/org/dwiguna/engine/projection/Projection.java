package org.dwiguna.engine.projection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.math.Block;

/** One scenario of a schedule, recorded step by step. Series have a value for each step's start, and one for the end. */
public final class Projection {
    private final Schedule schedule;
    private final double[] reserves;
    private final List<StepResult> steps = new ArrayList<>();

    /** The expected scenario, with no reserves held. */
    public static Projection of(Schedule schedule) {
        return of(schedule, new double[schedule.steps().size() + 1]);
    }

    public static Projection of(Schedule schedule, double[] reserves) {
        Projection expected = new Projection(schedule, new Economy.Source(schedule).expected(), reserves);
        if (schedule.steps() instanceof ModelledSteps modelled) {
            modelled.remember(expected);
        }
        return expected;
    }

    /** One of a simulation's scenarios, counted from 0. */
    public static Projection of(Schedule schedule, double[] reserves, long seed, long scenario) {
        return new Projection(schedule, new Economy.Source(schedule).drawn(new Block(seed, scenario, 1)), reserves);
    }

    /** Only the steps from {@code first} on, by a projector that is ready for that step and holds no reserves. */
    public static Projection rest(Schedule schedule, Economy economy, Projector projector, int first) {
        return new Projection(schedule, new double[schedule.steps().size() + 1], projector, first);
    }

    private Projection(Schedule schedule, Economy economy, double[] reserves) {
        this(schedule, reserves, new Projector(schedule, economy, reserves), 0);
    }

    private Projection(Schedule schedule, double[] reserves, Projector projector, int first) {
        this.schedule = schedule;
        this.reserves = reserves;
        boolean begun = true;
        for (int index = first; index < schedule.steps().size(); index++) {
            StepResult result = projector.record(index, begun);
            steps.add(result);
            begun = result.completed();
        }
    }

    public Schedule schedule() {
        return schedule;
    }

    public List<StepResult> steps() {
        return Collections.unmodifiableList(steps);
    }

    public StepResult last() {
        return steps.get(steps.size() - 1);
    }

    /** The reserves that were held. */
    public double[] reserves() {
        return reserves.clone();
    }

    /** The cash flow at issue: its expenses, and the reserve that is set up. */
    public double atIssue(Weights weights) {
        return 0
                - weights.of(Item.ISSUE_EXPENSES) * schedule.issueExpenses()
                - weights.of(Item.CLOSING_RESERVE) * reserves[0];
    }

    /** The chance of being in force. */
    public double[] inForce() {
        double[] inForce = new double[steps.size() + 1];
        inForce[0] = 1;
        for (int step = 0; step < steps.size(); step++) {
            inForce[step + 1] = inForce[step] * steps.get(step).staying();
        }
        return inForce;
    }

    /** What is still to come, valued at the interest earned, for each policy then in force. Issue is left out. */
    public double[] prospective(ToDoubleFunction<StepResult> valueAtStepEnd) {
        double[] values = new double[steps.size() + 1];
        for (int step = steps.size() - 1; step >= 0; step--) {
            StepResult result = steps.get(step);
            values[step] =
                    (valueAtStepEnd.applyAsDouble(result) + result.staying() * values[step + 1]) / result.growth();
        }
        return values;
    }

    /** The same by state and then step, for a policy that is then in that state. With a floor, no value falls below it. */
    @Internal
    public double[][] prospectiveByState(ToDoubleFunction<StepResult> valueAtStepEnd, double floor) {
        double[][] values = new double[last().byState().size()][schedule.steps().size() + 1];
        for (int place = steps.size() - 1; place >= 0; place--) {
            int step = steps.get(place).step().moment().index();
            List<StepResult.InState> states = steps.get(place).byState();
            for (int state = 0; state < values.length; state++) {
                StepResult.InState own = states.get(state);
                double value = valueAtStepEnd.applyAsDouble(own.result());
                for (int next = 0; next < values.length; next++) {
                    value += own.onward()[next] * values[next][step + 1];
                }
                values[state][step] = Math.max(floor, value / own.result().growth());
            }
        }
        return values;
    }

    /** The share of the policies in force that is in each state, by state and then step. It is 0 before the first step projected. */
    @Internal
    public double[][] shares() {
        double[][] shares = new double[last().byState().size()][schedule.steps().size() + 1];
        for (StepResult step : steps) {
            int index = step.step().moment().index();
            for (int state = 0; state < shares.length; state++) {
                shares[state][index] = step.byState().get(state).share();
                shares[state][index + 1] = step.byState().get(state).shareAtEnd();
            }
        }
        return shares;
    }

    /** The expected present value at issue, at the interest earned. */
    public double presentValue(Weights weights) {
        return atIssue(weights) + prospective(step -> step.value(weights))[0];
    }

    /** A value of each step, after {@code first} for the time of issue. */
    public double[] series(double first, ToDoubleFunction<StepResult> atStepEnd) {
        return DoubleStream.concat(DoubleStream.of(first), steps.stream().mapToDouble(atStepEnd))
                .toArray();
    }

    /** A series at t = 0 and at each year's end. */
    public List<Double> yearly(double[] series) {
        return IntStream.rangeClosed(0, schedule.contract().years())
                .mapToObj(t -> series[t * schedule.stepsPerYear()])
                .toList();
    }

    /** The policy year in which the fund first fails to meet the charges. */
    public Optional<Integer> yearFundRunsOut() {
        return steps.stream()
                .filter(step -> !step.solvent())
                .findFirst()
                .map(step -> step.step().moment().year());
    }

    /** The first step in which the treaties cede more of some claim than is at risk. */
    @Internal
    public Optional<StepResult> firstCededTooMuch() {
        return steps.stream()
                .filter(step -> schedule.isModelled()
                        && step.figure(model -> model.ceded().excess()) > 0)
                .findFirst();
    }
}
