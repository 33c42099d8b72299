package org.dwiguna.analysis;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.dwiguna.checks.Checks;
import org.dwiguna.checks.Finding;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.rules.Resolver;

/**
 * The checks before launch, as they judge a changed definition. Only the packs that Dwiguna ships are run, so that a
 * replay depends on nothing that an operator installed.
 */
public record LaunchChecks(Function<Definition, Resolver> compiler, LocalDate date) {
    /** Compiled on first use. */
    private static final class Shipped {
        static final Checks CHECKS = new Checks();
    }

    /** The findings of the changed definition, but for those that the change leaves just as they were. */
    List<Breach> brokenBy(Definition changed, Plan plan) {
        try {
            List<Finding> known = Shipped.CHECKS.of(plan.resolver(), date);
            return Shipped.CHECKS.of(compiler.apply(changed), date).stream()
                    .filter(finding -> !known.contains(finding))
                    .map(finding ->
                            new Breach(finding.code(), Problems.path("definition", finding.row()), finding.message()))
                    .toList();
        } catch (Refusal refusal) {
            return refusal.problems().stream()
                    .map(problem -> new Breach(
                            "unchecked",
                            problem.field(),
                            "The checks before launch were not run: save the draft to see its findings."))
                    .toList();
        }
    }
}
