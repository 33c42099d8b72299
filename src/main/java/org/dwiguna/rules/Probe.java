package org.dwiguna.rules;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.EligibilityRow;
import org.dwiguna.engine.product.Life;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.References;
import org.dwiguna.engine.product.Row;
import org.dwiguna.engine.product.StateSpace;
import org.dwiguna.engine.product.Terms;
import org.jspecify.annotations.Nullable;

/** Asks a product's rules what they would do with a policy. Unlike {@link Resolver}, it refuses nothing. */
public final class Probe {
    private final Resolver resolver;
    private final RowSource rules;
    private final References references;

    Probe(Resolver resolver) {
        this.resolver = resolver;
        rules = resolver.rules();
        references = resolver.references();
    }

    /** The attributes that a row's {@code when} and {@code unless} test. */
    public static Set<String> tested(Row row) {
        return Resolver.tested(row);
    }

    /** Those, and the ones that its {@code if} reads. */
    @Internal
    public Set<String> testedBy(Row row) {
        return resolver.testedBy(row);
    }

    public Definition definition() {
        return rules.definition();
    }

    public References references() {
        return references;
    }

    /** The rows that fire for the first life, and for any payor. The years are null while a whole-life term is still unknown. */
    public List<PlacedRow<?>> fire(Policy policy, @Nullable Integer years, @Nullable Integer premiumYears) {
        return fired(
                policy,
                life -> Applicant.of(definition(), policy, life, years, premiumYears)
                        .reading(resolver.lookups()));
    }

    /** The same, but for the rows with an {@code if}, which here cannot fail. */
    @Internal
    public List<PlacedRow<?>> fireWithoutIfs(Policy policy, @Nullable Integer years, @Nullable Integer premiumYears) {
        return fired(
                        policy,
                        life -> new Applicant(
                                Applicant.of(definition(), policy, life, years, premiumYears)
                                        .values(),
                                List.of(),
                                new RuleFunctions(resolver.lookups(), false)))
                .stream()
                .filter(placed -> placed.row().onlyIf() == null)
                .toList();
    }

    private List<PlacedRow<?>> fired(Policy policy, Function<Life, Applicant> applicant) {
        Life payor = policy.payor();
        Stream<PlacedRow<?>> rows = Stream.concat(
                firedFor(applicant.apply(policy.life()), EligibilityRow.TestedLife.FIRST),
                payor == null ? Stream.empty() : firedFor(applicant.apply(payor), EligibilityRow.TestedLife.PAYOR));
        return StateSpace.withGeneralSources(
                rows.flatMap(placed -> Resolver.forAge(placed, policy.age())).toList(), definition());
    }

    private Stream<PlacedRow<?>> firedFor(Applicant applicant, EligibilityRow.TestedLife whose) {
        return rules.fire(applicant).stream().filter(placed -> EligibilityRow.isFor(placed.row(), whose));
    }

    /** The term of a whole-life policy, given the rows that fired for it. A second life takes the same rows. */
    public int wholeLifeYears(Policy policy, List<PlacedRow<?>> fired) {
        Terms terms = new Terms(fired, List.of());
        return Durations.wholeLife(definition(), policy, terms, terms, references);
    }

    /** What a policy needs of one table. */
    public List<Need> needs(String table, Policy policy, int years, int premiumYears) {
        return Need.of(definition(), policy, years, premiumYears).stream()
                .filter(need -> need.table().equals(table))
                .toList();
    }

    /** The gaps and overlaps that the rows leave, by the rules that every calculation uses. */
    public static List<Need.Fault> faults(List<PlacedRow<?>> fired, List<Need> needs) {
        return Conflicts.faults(fired, needs);
    }
}
