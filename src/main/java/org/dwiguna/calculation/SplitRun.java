package org.dwiguna.calculation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.IntFunction;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.projection.Progress;
import org.dwiguna.policies.PolicyList;
import org.dwiguna.policies.Sums;
import org.jspecify.annotations.Nullable;

/**
 * A portfolio request whose chunks may be calculated anywhere.
 *
 * @param request with its seed filled in
 * @param inputs all that it reads, from which another node makes the same plan
 */
public record SplitRun(JsonNode request, Inputs inputs, PortfolioPlan plan, Context context) {
    /** The {@link PortfolioPlan#work} that a caller may wait for. */
    static final long MOST_WHILE_WAITING = 200_000;

    /** The stored list that it values, if it values one. */
    public @Nullable Long policyList() {
        PolicyList list = inputs.policyList();
        return list == null ? null : list.id();
    }

    /** Calculates it here and now, unless it is long enough to need a job. */
    public Calculation ifShort() {
        long most = MOST_WHILE_WAITING * context.allowance();
        if (plan.work() > most) {
            throw tooLong(plan.rows() > most ? "policyList" : "simulation.scenarios");
        }
        plan.checkRows();
        return merged(plan.calculated());
    }

    /** The same as calculating the request directly. It asks for each chunk once, in order. */
    public Calculation merged(IntFunction<Sums> chunks) {
        JsonNode result = context.sets().citing(Trees.of(plan.merge(chunks)));
        return new Calculation(PortfolioRequest.TYPE, request, result, context.rulesFired(), inputs);
    }

    /** For a run that values one list many times. It is not split, so even a job has a limit. */
    static void checkPasses(long passes, long rows, Context context) {
        if (passes * rows > MOST_WHILE_WAITING * context.allowance()) {
            throw context.allowance() < Progress.IN_BACKGROUND
                    ? tooLong("policyList")
                    : Refusal.uncalculable(
                            "policyList",
                            Message.of(
                                    "impact.too-many-rows",
                                    "is too long to value {passes} times in one run: split it",
                                    passes));
        }
    }

    static Refusal tooLong(String field) {
        return Refusal.tooLong(field, Message.of("work.too-long", "makes this run too long to wait for"));
    }
}
