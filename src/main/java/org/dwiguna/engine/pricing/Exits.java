package org.dwiguna.engine.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dwiguna.engine.projection.Schedule;
import org.dwiguna.engine.projection.Step;

/** The ways in which one traditional policy can end, in order of time, each with its chance. */
final class Exits {
    /** Why a policy ends. */
    enum Cause {
        DEATH,
        RIDER_CLAIM,
        /** By surrender or, in the last step, by maturity. */
        SURVIVED
    }

    /** One way to end. {@code before} is the chance of all the earlier ones. */
    record Exit(int step, Cause cause, double chance, double before) {}

    private final List<Exit> exits = new ArrayList<>();
    private final double[] starts;

    Exits(Schedule schedule) {
        double inForce = 1;
        for (Step step : schedule.steps()) {
            inForce = add(step, Cause.DEATH, inForce, step.q());
            inForce = add(step, Cause.RIDER_CLAIM, inForce, step.riders().exit());
            inForce = add(
                    step,
                    Cause.SURVIVED,
                    inForce,
                    step.benefits().maturity() != null ? 1 : step.lapse().rate());
        }
        starts = exits.stream().mapToDouble(Exit::before).toArray();
    }

    List<Exit> all() {
        return exits;
    }

    /** The inverse transform: the exit within whose span of the distribution a uniform draw lies. */
    Exit at(double uniform) {
        int place = Arrays.binarySearch(starts, uniform);
        return exits.get(place >= 0 ? place : -place - 2);
    }

    private double add(Step step, Cause cause, double inForce, double share) {
        if (inForce * share > 0) {
            exits.add(new Exit(step.moment().index(), cause, inForce * share, 1 - inForce));
        }
        return inForce * (1 - share);
    }
}
