package org.dwiguna.calculation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.IntFunction;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.policies.Sums;

/**
 * A portfolio request whose chunks may be calculated anywhere.
 *
 * @param request with its seed filled in
 * @param inputs all that it reads, from which another node makes the same plan
 */
public record SplitRun(JsonNode request, Inputs inputs, PortfolioPlan plan, Context context) {
    /** Rows, each counted once more for every 100 scenarios, that a caller may wait for. */
    private static final long MOST_WHILE_WAITING = 200_000;

    /** Calculates it here and now, unless it is long enough to need a job. */
    public Calculation ifShort() {
        if ((long) plan.rows() * (100 + plan.scenarios()) > 100 * MOST_WHILE_WAITING) {
            throw Refusal.uncalculable(
                    plan.rows() > MOST_WHILE_WAITING ? "policyList" : "simulation.scenarios",
                    "makes this run too long to wait for. Send the same request to POST /api/v1/jobs.");
        }
        plan.checkRows();
        return merged(plan.calculated());
    }

    /** The same as calculating the request directly. It asks for each chunk once, in order. */
    public Calculation merged(IntFunction<Sums> chunks) {
        JsonNode result = Trees.of(plan.merge(chunks));
        return new Calculation(PortfolioRequest.TYPE, request, result, context.rulesFired(), inputs);
    }
}
