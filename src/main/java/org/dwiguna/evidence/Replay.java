package org.dwiguna.evidence;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.projection.Progress;

/**
 * What came of calculating a stored run again, from its own inputs and through freshly generated rules.
 *
 * @param identical whether the result, bit for bit, and the rules that fired are the same
 * @param differenceCount how many values differ
 * @param differences the largest of them
 */
public record Replay(
        boolean identical,
        String storedEngineVersion,
        String engineVersion,
        String message,
        int differenceCount,
        List<Difference> differences) {
    private static final int MOST_DIFFERENCES = 20;

    /** However long it takes. */
    public static Replay of(RunRecord run, Calculator calculator) {
        Calculator patient = calculator.askedBy(Progress.allowing(Progress.IN_BACKGROUND));
        return of(run, () -> patient.calculate(Documents.parse(run.request()), run.boundInputs()));
    }

    /**
     * Compares a run with what comes of calculating it again.
     *
     * @throws Refusal when that is too long to wait for, which says nothing about the run
     */
    public static Replay of(RunRecord run, Supplier<Calculation> recalculation) {
        String storedEngine = run.summary().engineVersion();
        String engines = storedEngine.equals(Calculation.ENGINE_VERSION)
                ? ""
                : " The run was made by engine version " + storedEngine + ", and this is version "
                        + Calculation.ENGINE_VERSION + ".";
        Calculation again;
        try {
            again = recalculation.get();
        } catch (Refusal refusal) {
            if (refusal.reason() == Refusal.Reason.TOO_LONG) {
                throw refusal;
            }
            String message = "The request is now refused: " + refusal.getMessage() + "." + engines;
            return new Replay(false, storedEngine, Calculation.ENGINE_VERSION, message, 0, List.of());
        }
        List<Difference> all = new ArrayList<>();
        Difference.collect("result", Documents.parse(run.result()), reread(again.result()), all);
        Difference.collect("rulesFired", Documents.parse(run.rulesFired()), reread(again.rulesFired()), all);
        all.sort(Difference.LARGEST_FIRST);
        return new Replay(
                all.isEmpty(),
                storedEngine,
                Calculation.ENGINE_VERSION,
                (all.isEmpty() ? "The result is the same, bit for bit." : "Values that differ: " + all.size() + ".")
                        + engines,
                all.size(),
                all.stream().limit(MOST_DIFFERENCES).toList());
    }

    /** Through text like the stored one, which keeps every bit of a double. */
    private static JsonNode reread(Object value) {
        return Documents.parse(Documents.toJson(value));
    }
}
