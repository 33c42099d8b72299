package org.dwiguna.engine.product;

import java.util.List;
import java.util.Map;
import org.dwiguna.engine.input.Bare;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;

/** A profit test holds reserves that it works out, or that are listed. */
public sealed interface ReservesHeld {
    /** The reserves that the engine can work out. */
    enum Name {
        RESERVING,
        NONE,
        ZEROISED
    }

    /**
     * {@code reserving} holds the reserving basis's, without issue expenses and floored at 0. {@code zeroised} holds
     * the least that remove every loss after issue on the profit basis.
     */
    @Bare
    record Named(Name name) implements ReservesHeld {}

    /**
     * These amounts are held for a policy in force at each year's end from t = 0, on a straight line between them, and
     * 0 where the list stops.
     */
    @Bare
    record Listed(@Is(Quantity.SIGNED_AMOUNT) List<Double> amounts) implements ReservesHeld {}

    /** Each state has such a list under its name. A state that is left out holds nothing. */
    @Bare
    record ByState(@Is(Quantity.SIGNED_AMOUNT) Map<String, List<Double>> states) implements ReservesHeld, Checked {
        @Override
        public void check(Problems problems) {
            problems.addIf(
                    states.isEmpty(), "", Message.of("reserves.no-state", "needs a list for at least one state"));
        }
    }
}
