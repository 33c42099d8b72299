package org.dwiguna.rules;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.EligibilityRow;
import org.dwiguna.engine.product.PlacedRow;

/** A product's rules, for policies of which only a part is known. */
@Internal
public final class PartialRules {
    private PartialRules() {}

    /** A resolver for which some rows are not there. It fires the same compiled rules. */
    public static Resolver without(Resolver resolver, Predicate<PlacedRow<?>> leftOut) {
        RowSource all = resolver.rules();
        List<PlacedRow<?>> kept =
                all.writtenRows().stream().filter(leftOut.negate()).toList();
        Set<String> ids = kept.stream().map(PlacedRow::id).collect(Collectors.toSet());
        RowSource some = new RowSource() {
            @Override
            public Definition definition() {
                return all.definition();
            }

            @Override
            public Collection<PlacedRow<?>> writtenRows() {
                return kept;
            }

            @Override
            public List<PlacedRow<?>> fire(Applicant applicant) {
                // A row that is left out must not refuse the policy, as an if with no answer would.
                var lenient =
                        new Applicant(applicant.values(), List.of(), new RuleFunctions(resolver.lookups(), false));
                return all.fire(lenient).stream()
                        .filter(placed -> ids.contains(placed.id()))
                        .toList();
            }
        };
        return new Resolver(some, resolver.references());
    }

    /** Whether a row that tests nothing but the age declines a life of this one. */
    public static boolean declinesAge(Resolver resolver, int age, EligibilityRow.TestedLife whose) {
        var applicant =
                new Applicant(Map.of("age", (double) age), List.of(), new RuleFunctions(resolver.lookups(), false));
        return resolver.rules().fire(applicant).stream()
                .anyMatch(placed -> placed.row() instanceof EligibilityRow row
                        && row.outcome() == EligibilityRow.Outcome.DECLINE
                        && EligibilityRow.isFor(row, whose)
                        && resolver.testedBy(row).equals(Set.of("age")));
    }
}
