package org.dwiguna.catalog;

import org.dwiguna.calculation.Calculation;
import org.dwiguna.engine.input.Internal;
import org.jspecify.annotations.Nullable;

/** The jobs that show what a version of an assumption set would do to the policies in force. */
@Internal
public interface ImpactJobs {
    /** Sends one that adds them to this impact on new business, unless a stored run has them or no list is known to. */
    void addPoliciesInForce(Calculation impact, String actor);

    /** The newest on a stored list that leaves no product out, however it stands. */
    @Nullable
    Long leadingTo(String set, int version);
}
