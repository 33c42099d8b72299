package org.dwiguna.calculation;

import java.util.List;
import org.dwiguna.analysis.Difference;
import org.dwiguna.analysis.Plan;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Tagged;

/** This request lists what differs between two versions or products, and needs no policy. */
@Tagged(field = "type", value = "difference")
public record DifferenceRequest(@Inline Sides sides) implements Request {
    @Override
    public Difference run(Context context) {
        List<Plan> plans = sides.plans(context);
        return Difference.between(plans.get(0), plans.get(1));
    }
}
