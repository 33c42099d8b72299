package org.dwiguna.calculation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.IntFunction;
import org.dwiguna.documents.Trees;
import org.dwiguna.policies.Sums;

/**
 * A portfolio request whose chunks may be calculated anywhere.
 *
 * @param request with its seed filled in
 * @param inputs all that it reads, from which another node makes the same plan
 */
public record SplitRun(JsonNode request, Inputs inputs, PortfolioPlan plan, Context context) {
    /** The same as calculating the request directly. It asks for each chunk once, in order. */
    public Calculation merged(IntFunction<Sums> chunks) {
        JsonNode result = Trees.of(plan.merge(chunks));
        return new Calculation(PortfolioRequest.TYPE, request, result, context.rulesFired(), inputs);
    }
}
