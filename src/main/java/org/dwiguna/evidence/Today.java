package org.dwiguna.evidence;

import java.util.List;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.SchemaName;
import org.jspecify.annotations.Nullable;

/**
 * What today's engine makes of a stored run. It has no bearing on whether the run is authentic or reproduced.
 *
 * @param differs whether it gives another figure, fires other rules or refuses the request
 * @param errors why it refuses the request, if it does
 * @param differences the headline figures first; {@code replayed} is today's figure
 * @param corrections those that move the run, oldest first
 */
@SchemaName("ReplayToday")
@Internal
public record Today(
        boolean differs,
        @Nullable List<Problem> errors,
        int differenceCount,
        List<Difference> differences,
        List<Cause> corrections) {

    /**
     * What one correction does to the run, on top of those before it.
     *
     * @param engineVersion the first that has it
     * @param errors why the request is refused once it is made, if it is
     * @param differences {@code stored} is the figure before it, and {@code replayed} the figure after
     */
    @SchemaName("ReplayCorrection")
    public record Cause(
            String name,
            int engineVersion,
            String change,
            @Nullable List<Problem> errors,
            int differenceCount,
            List<Difference> differences) {}
}
