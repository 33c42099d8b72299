package org.dwiguna.rules;

import static java.util.Objects.requireNonNullElse;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Condition;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.product.Life;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Sorts policies into classes that no condition of a product can tell apart, so that the rules fire once for each. It
 * evaluates no condition: it only sees on which side of each value that they mention a policy lies.
 */
final class Classes {
    private static final int MOST_REMEMBERED = 20_000;
    private static final double[] NO_BOUNDARIES = {};

    /** Policies with the same cell have the same terms, the same term and the same chances of dying. */
    private record Cell(
            int age,
            Life.@Nullable Sex sex,
            boolean smoker,
            @Nullable Integer term,
            @Nullable Integer premiumTerm,
            int instalments,
            int issueYear,
            long bands,
            int topUp,
            @Nullable Object rest,
            List<Object> readByFormulas) {}

    private record Check(List<String> fired, List<Years> spans, List<Need> needs) {}

    private final RowSource rules;
    private final Map<String, Set<Object>> mentioned = new TreeMap<>();
    private final Map<String, double[]> boundaries = new HashMap<>();
    private final Map<String, Attribute> declared = new HashMap<>();

    /** A formula has no boundaries to sort by, so each value of an attribute that it reads is a class of its own. */
    private final Set<String> readByIfs = new TreeSet<>();

    private final Set<String> readByAny = new TreeSet<>();
    private final double[] ofSumAssured;
    private final double[] ofPremium;
    private final boolean testsSex;
    private final boolean testsSmoker;
    private final Cache<Object, List<PlacedRow<?>>> firings =
            Caffeine.newBuilder().maximumSize(MOST_REMEMBERED).build();
    private final Cache<Check, List<Terms.Conflict>> checks =
            Caffeine.newBuilder().maximumSize(MOST_REMEMBERED).build();
    private final AtomicInteger fired = new AtomicInteger();

    Classes(RowSource rules) {
        this.rules = rules;
        Formulas formulas = new Formulas(rules.definition());
        for (PlacedRow<?> placed : rules.writtenRows()) {
            (placed.row().onlyIf() == null ? readByAny : readByIfs).addAll(formulas.attributesRead(placed.row()));
            Stream.of(placed.row().when(), placed.row().unless())
                    .filter(Objects::nonNull)
                    .forEach(conditions -> conditions.forEach(this::note));
        }
        mentioned.forEach((name, values) -> boundaries.put(
                name,
                values.stream()
                        .filter(Double.class::isInstance)
                        .mapToDouble(value -> (Double) value + 0.0)
                        .sorted()
                        .toArray()));
        requireNonNullElse(rules.definition().attributes(), List.<Attribute>of())
                .forEach(one -> declared.put(one.name(), one));
        // Whether policies with other amounts can share their cash flows is for the model to say.
        readByAny.removeAll(Set.of("sumAssured", "premium"));
        readByAny.addAll(readByIfs);
        ofSumAssured = boundariesOf("sumAssured");
        ofPremium = boundariesOf("premium");
        testsSex = mentioned.containsKey("sex");
        testsSmoker = mentioned.containsKey("smoker");
    }

    Object cellOf(Policy policy) {
        Life life = policy.life();
        LocalDate issued = policy.issueDate();
        return new Cell(
                life.age(),
                testsSex ? life.sex() : null,
                testsSmoker && Boolean.TRUE.equals(life.smoker()),
                policy.term(),
                policy.premiumTerm(),
                policy.instalments(),
                issued == null ? 0 : issued.getYear(),
                bandsOf(
                        requireNonNullElse(policy.sumAssured(), Double.NaN),
                        requireNonNullElse(policy.premium(), Double.NaN)),
                amountBand(boundariesOf("topUp"), requireNonNullElse(policy.topUp(), Double.NaN)),
                rest(policy),
                readByAny.isEmpty()
                        ? List.of()
                        : exactly(readByAny, Attribute.valuesOf(rules.definition(), policy, life, null, null)));
    }

    /** All that a cell takes from these amounts, unless it {@link #readsAmounts}. One that is absent is not a number. */
    long bandsOf(double sumAssured, double premium) {
        return (long) amountBand(ofSumAssured, sumAssured) << Integer.SIZE
                | Integer.toUnsignedLong(amountBand(ofPremium, premium));
    }

    boolean readsAmounts() {
        return readByAny.contains("sumAssured") || readByAny.contains("premium");
    }

    List<PlacedRow<?>> fire(Applicant applicant) {
        List<Object> key = mentioned.keySet().stream()
                .map(name -> classOf(name, applicant.values().get(name)))
                .toList();
        return firings.get(List.of(key, exactly(readByIfs, applicant.values())), unseen -> {
            fired.incrementAndGet();
            return rules.fire(applicant);
        });
    }

    List<Terms.Conflict> conflicts(List<PlacedRow<?>> rows, Policy policy, int years, int premiumYears) {
        Definition definition = rules.definition();
        var key = new Check(
                rows.stream().map(PlacedRow::id).toList(),
                rows.stream().map(placed -> placed.row().span()).toList(),
                Need.of(definition, policy, years, premiumYears));
        return checks.get(key, unseen -> Conflicts.among(rows, definition, policy, years, premiumYears));
    }

    int firings() {
        return fired.get();
    }

    private static List<Object> exactly(Set<String> attributes, Map<String, Object> values) {
        return attributes.stream()
                .<Object>map(name -> Optional.ofNullable(values.get(name)))
                .toList();
    }

    /** The values that a condition mentions. */
    static Stream<?> valuesIn(Condition condition) {
        return condition instanceof Condition.Range range
                ? Stream.of(range.min(), range.max(), range.above(), range.below())
                        .filter(Objects::nonNull)
                : condition instanceof Condition.OneOf oneOf
                        ? oneOf.values().stream()
                        : Stream.of(((Condition.Equals) condition).value());
    }

    private void note(String attribute, Condition condition) {
        Set<Object> known = mentioned.computeIfAbsent(attribute, name -> new HashSet<>());
        valuesIn(condition).forEach(value -> known.add(value instanceof String text ? SafeText.ofValue(text) : value));
    }

    /** For a value as an {@link Applicant} holds it. All texts that no condition mentions are one class. */
    private Object classOf(String attribute, @Nullable Object value) {
        if (value instanceof Double number) {
            return band(boundariesOf(attribute), number);
        }
        boolean other = value instanceof String
                && !mentioned.getOrDefault(attribute, Set.of()).contains(value);
        return other ? List.of() : Optional.ofNullable(value);
    }

    /** Which boundary the number equals or, when negative, which two it lies between. */
    private static int band(double[] boundaries, double number) {
        return Arrays.binarySearch(boundaries, number + 0.0);
    }

    private double[] boundariesOf(String attribute) {
        return boundaries.getOrDefault(attribute, NO_BOUNDARIES);
    }

    /** An amount of 0 needs no allocation row, so it stands apart as well. */
    private static int amountBand(double[] boundaries, double amount) {
        return Double.isNaN(amount) ? Integer.MAX_VALUE : 2 * band(boundaries, amount) + (amount > 0 ? 1 : 0);
    }

    private @Nullable Object rest(Policy policy) {
        Map<String, Object> attributes = policy.attributes();
        if (attributes == null
                && policy.secondLife() == null
                && policy.payor() == null
                && policy.funds() == null
                && policy.topUps() == null
                && policy.withdrawals() == null
                && policy.premiumHolidays() == null) {
            return null;
        }
        Map<String, Object> classes = new HashMap<>();
        requireNonNullElse(attributes, Map.<String, Object>of()).forEach((name, value) -> {
            Attribute attribute = declared.get(name);
            // A value that may be refused keeps its own cell, so that the refusal quotes it.
            boolean free = attribute != null && attribute.values() == null && attribute.type() == Attribute.Type.TEXT;
            boolean number = attribute != null && attribute.type() == Attribute.Type.NUMBER && value instanceof Double;
            classes.put(
                    name,
                    free && value instanceof String text
                            ? classOf(name, SafeText.ofValue(text))
                            : number ? classOf(name, value) : value);
        });
        return Arrays.asList(
                classes,
                policy.secondLife(),
                policy.payor(),
                policy.funds(),
                policy.topUps(),
                policy.withdrawals(),
                policy.premiumHolidays());
    }
}
