package org.dwiguna.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.product.AgeBasis;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Condition;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.EligibilityRow;
import org.dwiguna.engine.product.EligibilityRow.TestedLife;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.product.Life;
import org.dwiguna.engine.product.Lookup;
import org.dwiguna.engine.product.MortalityRow;
import org.dwiguna.engine.product.Period;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.References;
import org.dwiguna.engine.product.RiderRow;
import org.dwiguna.engine.product.Row;
import org.dwiguna.engine.product.StateSpace;
import org.dwiguna.engine.product.Terms;
import org.jspecify.annotations.Nullable;

/** Gives policies of one product their contracts, by firing the product's rules. */
public final class Resolver {
    private static final String ELIGIBILITY = "eligibility";
    private static final Set<String> OF_A_LIFE = Set.of("age", "sex", "smoker", "expiryAge");
    private static final Set<String> FROM_TERM = Set.of("term", "premiumTerm", "expiryAge");

    private final RowSource rules;
    private final Definition definition;
    private final References references;
    private final @Nullable Classes classes;
    private final Formulas formulas;

    public Resolver(RowSource rules, References references) {
        this(rules, references, null);
    }

    private Resolver(RowSource rules, References references, @Nullable Classes classes) {
        this.classes = classes;
        this.rules = rules;
        this.definition = rules.definition();
        this.references = references;
        formulas = new Formulas(definition);
    }

    public Definition definition() {
        return definition;
    }

    public References references() {
        return references;
    }

    /** The product's lookups by name, each with its rows. */
    Map<String, Lookup> lookups() {
        Map<String, Lookup> lookups = new HashMap<>();
        for (Lookup named : requireNonNullElse(definition.lookups(), List.<Lookup>of())) {
            lookups.put(named.name(), new Lookup(named.name(), named.keys(), references.rowsOf(named), null, null));
        }
        return lookups;
    }

    RowSource rules() {
        return rules;
    }

    /** The same rules, for asking what they would do. */
    public Probe probe() {
        return new Probe(this);
    }

    /** For many policies: it fires the rules once for each class that their conditions cannot tell apart. */
    public Resolver byClass() {
        return new Resolver(rules, references, new Classes(rules));
    }

    /** Of a resolver {@link #byClass}: a key that is equal only for policies with the same terms, ages and term. */
    public Object cellOf(Policy policy) {
        return requireNonNull(classes).cellOf(policy);
    }

    /**
     * Of a resolver {@link #byClass}: policies that differ only in these amounts are in one cell if this is equal, unless
     * it {@link #readsAmounts}. An amount that is absent is not a number.
     */
    @Internal
    public long bandsOf(double sumAssured, double premium) {
        return requireNonNull(classes).bandsOf(sumAssured, premium);
    }

    /** Of a resolver {@link #byClass}: whether each sum assured or premium is a cell of its own. */
    @Internal
    public boolean readsAmounts() {
        return requireNonNull(classes).readsAmounts();
    }

    /** Of a resolver {@link #byClass}: how often it has fired the product's rules. */
    public int firings() {
        return requireNonNull(classes).firings();
    }

    public Contract resolve(Policy policy) {
        return resolve(policy, Set.of());
    }

    /**
     * Resolves a policy that lacks an amount which is about to be solved for. Eligibility rows that test the amount
     * wait until the policy is resolved again with it; any other row that tests it is a conflict in its table.
     *
     * @param solvedFor {@code premium} or {@code sumAssured}
     * @throws Refusal when the product declines the policy or lacks one of its options
     */
    public Contract resolve(Policy written, Set<String> solvedFor) {
        Policy policy = AgeBasis.of(definition).aged(written, written.issueDate());
        Problems problems = new Problems().at("policy");
        policy.checkAgainst(definition, problems);
        problems.refuseIfAny(Refusal.Reason.UNCALCULABLE);
        int years = years(policy, solvedFor);
        int premiumYears = Durations.premiumYears(definition, policy, years);
        if (years < 1 || premiumYears < 1) {
            fire(policy, TestedLife.FIRST, null, null, solvedFor);
            throw Refusal.uncalculable(
                    "policy.age",
                    years < 1
                            ? Message.of("policy.past-term", "must be below the age at which the term ends")
                            : Message.of("policy.past-premiums", "must be below the age at which the premiums end"));
        }
        checkMovements(policy, years, premiumYears, problems);
        Life second = policy.secondLife();
        return new Contract(
                definition,
                policy,
                years,
                premiumYears,
                withPayor(
                        fire(policy, TestedLife.FIRST, years, premiumYears, solvedFor),
                        policy,
                        years,
                        premiumYears,
                        solvedFor),
                second == null ? null : fire(policy, TestedLife.SECOND, years, premiumYears, solvedFor),
                references);
    }

    /** Whether any row's conditions test the attribute. */
    public boolean tests(String attribute) {
        return rules.writtenRows().stream()
                .anyMatch(placed -> testedBy(placed.row()).contains(attribute));
    }

    private int years(Policy policy, Set<String> solvedFor) {
        if (definition.term() instanceof Period.Stated stated) {
            int years = Durations.of(stated, policy.term(), policy.age(), "policy.term");
            if (years > Quantity.YEARS.max()) {
                throw Refusal.uncalculable("policy.term", Message.of("term.too-long", "is too long"));
            }
            return years;
        }
        Life second = policy.secondLife();
        return Durations.wholeLife(
                definition,
                policy,
                fire(policy, TestedLife.FIRST, null, null, solvedFor),
                second == null ? null : fire(policy, TestedLife.SECOND, null, null, solvedFor),
                references);
    }

    /** Adds the rows that fire for the payor. A policy needs a payor only if it would have a rider on one. */
    private Terms withPayor(Terms insured, Policy policy, int years, int premiumYears, Set<String> solvedFor) {
        if (!definition.coversPayor()) {
            return insured;
        }
        Terms payor = policy.payor() != null
                ? fire(policy, TestedLife.PAYOR, years, premiumYears, solvedFor)
                : new Terms(
                        List.of(),
                        possiblePayors()
                                .flatMap(life -> fired(
                                        Applicant.of(definition, policy.withPayor(life), life, years, premiumYears)
                                                .reading(lookups()))
                                        .stream())
                                .filter(placed -> placed.row() instanceof RiderRow rider && rider.isOnPayor())
                                .flatMap(placed -> forAge(placed, policy.age()))
                                .limit(1)
                                .map(placed -> new Terms.Conflict(
                                        placed.table(),
                                        new Problem(
                                                "policy.payor",
                                                Message.of(
                                                        "policy.needs-payor",
                                                        "is required: {row} is on the payor's life",
                                                        placed.named()))))
                                .toList());
        return new Terms(
                Stream.concat(insured.rows().stream(), payor.rows().stream()).toList(),
                Stream.concat(insured.conflicts().stream(), payor.conflicts().stream())
                        .toList());
    }

    /** A life on each side of every age that a payor's rider tests, of each sex and habit. */
    private Stream<Life> possiblePayors() {
        Set<Integer> ages = new TreeSet<>(Set.of(0));
        for (RiderRow rider : requireNonNull(definition.riders())) {
            Condition age =
                    rider.isOnPayor() && rider.when() != null ? rider.when().get("age") : null;
            if (age != null) {
                Classes.valuesIn(age)
                        .map(value -> ((Double) value).intValue())
                        .forEach(edge -> ages.addAll(List.of(edge, edge + 1)));
            }
        }
        return ages.stream()
                .flatMap(age -> Stream.of(Life.Sex.values())
                        .flatMap(sex -> Stream.of(new Life(age, sex, false), new Life(age, sex, true))));
    }

    private List<PlacedRow<?>> fired(Applicant applicant) {
        return classes == null ? rules.fire(applicant) : classes.fire(applicant);
    }

    private Terms fire(
            Policy policy,
            TestedLife whose,
            @Nullable Integer years,
            @Nullable Integer premiumYears,
            Set<String> solvedFor) {
        Life life = requireNonNull(
                whose == TestedLife.FIRST
                        ? policy.life()
                        : whose == TestedLife.PAYOR ? policy.payor() : policy.secondLife());
        Applicant applicant =
                Applicant.of(definition, policy, life, years, premiumYears).reading(lookups());
        String lifeField = fieldOf(whose) + ".";
        Set<String> undecided = new HashSet<>();
        List<Terms.Conflict> conflicts = new ArrayList<>();
        for (PlacedRow<?> placed : rules.writtenRows()) {
            for (String attribute : testedBy(placed.row())) {
                // Whether a payor is needed is for the riders to say.
                if (!applicant.values().containsKey(attribute)
                        && !attribute.equals(Formulas.PAYOR_AGE)
                        && EligibilityRow.isFor(placed.row(), whose)
                        && (years == null || placed.row().span().first() <= years)) {
                    undecided.add(placed.id());
                    boolean knownLater = solvedFor.contains(attribute) || FROM_TERM.contains(attribute);
                    if (!knownLater || !canWait(placed, attribute)) {
                        conflicts.add(new Terms.Conflict(
                                placed.table(), undecidable(placed, attribute, knownLater, lifeField)));
                    }
                }
            }
        }
        List<PlacedRow<?>> fired = fired(applicant).stream()
                .filter(placed -> !undecided.contains(placed.id()) && EligibilityRow.isFor(placed.row(), whose))
                .flatMap(placed -> forAge(placed, whose == TestedLife.PAYOR ? policy.age() : life.age()))
                .toList();
        fired = StateSpace.withGeneralSources(fired, definition);
        decline(fired, whose);
        if (years != null && premiumYears != null && whose != TestedLife.PAYOR) {
            // A table with an undecided row would also seem to have a gap.
            Terms decided = new Terms(fired, List.copyOf(conflicts));
            List<Terms.Conflict> found = classes == null
                    ? Conflicts.among(fired, definition, policy, years, premiumYears)
                    : classes.conflicts(fired, policy, years, premiumYears);
            found.stream()
                    .filter(conflict -> !decided.hasConflictIn(conflict.table()))
                    .forEach(conflicts::add);
        }
        Terms terms = new Terms(fired, conflicts);
        // Every calculation depends on eligibility, so an undecided row there refuses now.
        terms.of(ELIGIBILITY, EligibilityRow.class);
        return terms;
    }

    private static String fieldOf(TestedLife whose) {
        return whose == TestedLife.SECOND ? "policy.secondLife" : whose == TestedLife.PAYOR ? "policy.payor" : "policy";
    }

    /** Eligibility is decided last. A whole-life term follows only from the rows that choose or shift the rates. */
    private static boolean canWait(PlacedRow<?> placed, String attribute) {
        return placed.table().equals(ELIGIBILITY)
                || (FROM_TERM.contains(attribute)
                        && placed.row() instanceof MortalityRow row
                        && !row.isSource()
                        && row.ageShift() == null);
    }

    private static Problem undecidable(PlacedRow<?> placed, String attribute, boolean knownLater, String lifeField) {
        if (!knownLater) {
            return new Problem(
                    attribute.equals("sex") ? lifeField + attribute : Attribute.fieldOf(attribute),
                    Message.of(
                            "condition.needs-attribute", "is required: {row} has a condition on it", placed.named()));
        }

        return new Problem(
                placed.field() + ".when." + attribute,
                FROM_TERM.contains(attribute)
                        ? Message.of(
                                "condition.follows-from-mortality",
                                "{row} has a condition on the {attribute:field}, which in a whole-life product follows from the mortality rows",
                                placed.named(),
                                attribute)
                        : Message.of(
                                "condition.being-solved",
                                "{row} has a condition on the {attribute:field}, which is itself being solved for",
                                placed.named(),
                                attribute));
    }

    private void decline(List<PlacedRow<?>> fired, TestedLife whose) {
        Problems reasons = new Problems();
        for (PlacedRow<?> placed : fired) {
            if (placed.row() instanceof EligibilityRow row && row.outcome() == EligibilityRow.Outcome.DECLINE) {
                Set<String> tested = testedBy(row);
                String only = tested.size() == 1 ? tested.iterator().next() : "";
                boolean policyField = Attribute.BUILT_IN.containsKey(only) && !only.equals("expiryAge");
                boolean ofLife = (definition.isJointLife() || whose == TestedLife.PAYOR)
                        && !Collections.disjoint(tested, OF_A_LIFE);
                String owner = ofLife ? fieldOf(whose) : "policy";
                reasons.add(
                        policyField ? owner + "." + only : owner,
                        ofLife
                                ? Message.of(
                                        "policy.life-declined",
                                        "is declined by {row}, which tests the {life} life: {reason}",
                                        placed.named(),
                                        whose,
                                        row.reason())
                                : Message.of(
                                        "policy.declined",
                                        "is declined by {row}: {reason}",
                                        placed.named(),
                                        row.reason()));
            }
        }
        reasons.refuseIfAny(Refusal.Reason.DECLINED);
    }

    /** A row's ages as the policy years in which a life has them; no row when it never does. */
    static Stream<PlacedRow<?>> forAge(PlacedRow<?> placed, int issueAge) {
        Years ages = placed.row().ages();
        if (ages == null) {
            return Stream.of(placed);
        }
        Years years = placed.row().span();
        int first = Math.max(years.first(), ages.first() - issueAge + 1);
        int last = ages.last() == Years.OPEN ? years.last() : Math.min(years.last(), ages.last() - issueAge + 1);
        return first > last ? Stream.empty() : Stream.of(placed.with("years", new Years(first, last)));
    }

    /** The attributes that a row's conditions test, its {@code if} included. */
    Set<String> testedBy(Row row) {
        Set<String> attributes = tested(row);
        if (row.onlyIf() != null) {
            attributes.addAll(formulas.attributesRead(row));
        }
        return attributes;
    }

    static Set<String> tested(Row row) {
        Set<String> attributes = new TreeSet<>(
                requireNonNullElse(row.when(), Map.<String, Condition>of()).keySet());
        attributes.addAll(
                requireNonNullElse(row.unless(), Map.<String, Condition>of()).keySet());
        return attributes;
    }

    private static void checkMovements(Policy policy, int years, int premiumYears, Problems problems) {
        Fields.walk(
                policy,
                "",
                (path, field, value) -> problems.addIf(
                        value instanceof Years span && span.first() > years,
                        path,
                        Message.of("policy.starts-after-term", "starts after the term of {years} years", years)));
        for (Years holiday : requireNonNullElse(policy.premiumHolidays(), List.<Years>of())) {
            problems.addIf(
                    holiday.first() > premiumYears,
                    "premiumHolidays",
                    Message.of(
                            "policy.holiday-after-premiums",
                            "{holiday} starts after the premium term of {years} years",
                            holiday,
                            premiumYears));
        }
        problems.refuseIfAny(Refusal.Reason.UNCALCULABLE);
    }
}
