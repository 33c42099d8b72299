package org.dwiguna.calculation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.product.AgeBasis;
import org.dwiguna.engine.product.AllocationRow;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Condition;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.EligibilityRow;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.product.Kind;
import org.dwiguna.engine.product.Period;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.RiderRow;
import org.dwiguna.engine.product.Row;
import org.dwiguna.rules.Issuer;
import org.dwiguna.rules.Probe;
import org.jspecify.annotations.Nullable;

/**
 * What a version asks about a policy, so that a form can be built for it. It describes the eligibility rows and decides
 * nothing: a policy within every limit here may still be declined.
 */
@Internal
public record QuoteForm(
        String product,
        int version,
        String name,
        Kind kind,
        @Nullable Boolean sharia,
        String currency,
        LocalDate date,
        AgeBasis ageBasis,
        List<Input> inputs,
        List<Rider> riders) {

    private static final Set<String> BY_SUM_ASSURED = Set.of("sumAssured", "ofSumAssured", "loanBalance", "per");

    /** What an input's value is. {@code movements} is a list of years with amounts, and {@code years} a list of spans. */
    public enum Type {
        DATE,
        WHOLE,
        AMOUNT,
        NUMBER,
        SHARE,
        FLAG,
        TEXT,
        MOVEMENTS,
        YEARS
    }

    /**
     * One field of the policy.
     *
     * @param field its place in the policy, such as {@code attributes.channel}
     * @param insteadOf the field that it may take the place of
     * @param choices the only values that it may have
     * @param min with {@code max}, the limits of the declining rows that test it alone; both count
     * @param limits the reasons of those rows
     */
    public record Input(
            String field,
            Type type,
            boolean required,
            @Nullable String insteadOf,
            @Nullable List<Object> choices,
            @Nullable Object byDefault,
            @Nullable Double min,
            @Nullable Double max,
            @Nullable List<String> limits) {}

    /** A rider, with the declared attributes that choose it or give its sum. With none, it is part of the product. */
    public record Rider(String name, boolean onPayor, List<String> inputs) {}

    static QuoteForm of(Definition definition, int version, LocalDate date) {
        Reader reader = new Reader(definition);
        return new QuoteForm(
                definition.code(),
                version,
                definition.name(),
                definition.kind(),
                definition.sharia() == null ? null : Boolean.TRUE,
                definition.currency(),
                date,
                AgeBasis.of(definition),
                reader.inputs(),
                reader.riders());
    }

    /** Whether anything that the customer gets or pays depends on the sum assured. */
    public static boolean readsSumAssured(Definition definition) {
        Formulas formulas = new Formulas(definition);
        List<String> uses = new ArrayList<>();
        for (PlacedRow<?> placed : definition.rows()) {
            Fields.walk(placed.row(), "", (path, field, value) -> {
                if (BY_SUM_ASSURED.contains(field.getName())) {
                    uses.add(path);
                }
            });
            if (!uses.isEmpty()
                    || formulas.attributesRead(placed.row()).contains("sumAssured")
                    || Probe.tested(placed.row()).contains("sumAssured")) {
                return true;
            }
        }
        return false;
    }

    /** Finds the inputs in a definition's rows. */
    private static final class Reader {
        private final Definition definition;
        private final Formulas formulas;
        private final Set<String> tested = new HashSet<>();
        private final Set<String> used = new HashSet<>();
        private final List<Input> inputs = new ArrayList<>();

        Reader(Definition definition) {
            this.definition = definition;
            formulas = new Formulas(definition);
            for (PlacedRow<?> placed : definition.rows()) {
                Row row = placed.row();
                used.addAll(read(row));
                // What a rider's formula reads is needed only once the rider is chosen.
                tested.addAll(row instanceof RiderRow && row.when() != null ? Probe.tested(row) : read(row));
            }
        }

        private Set<String> read(Row row) {
            Set<String> names = new TreeSet<>(Probe.tested(row));
            names.addAll(formulas.attributesRead(row));
            return names;
        }

        List<Rider> riders() {
            Map<String, List<RiderRow>> byName = requireNonNullElse(definition.riders(), List.<RiderRow>of()).stream()
                    .collect(Collectors.groupingBy(RiderRow::name, LinkedHashMap::new, Collectors.toList()));
            return byName.entrySet().stream()
                    .map(rider -> new Rider(
                            rider.getKey(),
                            rider.getValue().stream().anyMatch(RiderRow::isOnPayor),
                            declared().stream()
                                    .map(Attribute::name)
                                    .filter(name -> rider.getValue().stream()
                                            .anyMatch(row -> read(row).contains(name)))
                                    .map(name -> "attributes." + name)
                                    .toList()))
                    .toList();
        }

        List<Input> inputs() {
            life("", true, EligibilityRow.TestedLife.FIRST);
            if (definition.isJointLife()) {
                life("secondLife.", true, EligibilityRow.TestedLife.SECOND);
            }
            if (definition.coversPayor()) {
                life(
                        "payor.",
                        riders().stream()
                                .anyMatch(rider ->
                                        rider.onPayor() && rider.inputs().isEmpty()),
                        EligibilityRow.TestedLife.PAYOR);
            }
            amounts();
            period("term", definition.term());
            period("premiumTerm", definition.premiumTerm());
            if (!definition.isUnitLinked() || definition.stepsPerYear() > 1) {
                Input any = input("frequency", Type.WHOLE, false, null, null, 1);
                inputs.add(input("frequency", Type.WHOLE, false, null, within(any, IntStream.of(1, 2, 4, 12)), 1));
            }
            for (Attribute attribute : declared()) {
                List<String> values = attribute.values();
                inputs.add(input(
                        "attributes." + attribute.name(),
                        Type.valueOf(attribute.type().name()),
                        attribute.byDefault() == null && tested.contains(attribute.name()),
                        null,
                        values == null ? null : List.<Object>copyOf(values),
                        attribute.byDefault()));
            }
            if (definition.isUnitLinked()) {
                units();
            }
            inputs.add(input("issueDate", Type.DATE, false, null, null, null));
            return inputs;
        }

        private List<Attribute> declared() {
            return requireNonNullElse(definition.attributes(), List.of());
        }

        private void life(String owner, boolean required, EligibilityRow.TestedLife whose) {
            inputs.add(input(owner + "dateOfBirth", Type.DATE, false, owner + "age", null, null));
            inputs.add(limited(input(owner + "age", Type.WHOLE, required, null, null, null), "age", whose));
            if (used.contains("sex")) {
                inputs.add(input(owner + "sex", Type.TEXT, required, null, List.of("male", "female"), null));
            }
            if (used.contains("smoker")) {
                inputs.add(input(owner + "smoker", Type.FLAG, false, null, null, false));
            }
        }

        private void amounts() {
            boolean cover = readsSumAssured(definition);
            boolean given = !Issuer.setsPremium(definition);
            if (cover) {
                inputs.add(input("sumAssured", Type.AMOUNT, true, null, null, null));
            }
            if (cover || given) {
                inputs.add(input("premium", Type.AMOUNT, given, given ? null : "sumAssured", null, null));
            }
        }

        private void period(String field, @Nullable Period period) {
            if (period instanceof Period.Stated stated
                    && stated.offered() != null
                    && !stated.offered().isEmpty()) {
                IntStream years = IntStream.rangeClosed(1, (int) Quantity.YEARS.max())
                        .filter(count -> Objects.equals(stated.years(), count)
                                || requireNonNull(stated.offered()).stream().anyMatch(span -> span.contains(count)));
                boolean required = stated.years() == null && stated.toAge() == null;
                Input any = input(field, Type.WHOLE, required, null, null, null);
                inputs.add(input(field, Type.WHOLE, required, null, within(any, years), stated.years()));
            }
        }

        private void units() {
            if (requireNonNullElse(definition.allocation(), List.<AllocationRow>of()).stream()
                    .anyMatch(row -> row.premium() == AllocationRow.Premium.TOP_UP)) {
                inputs.add(input("topUp", Type.AMOUNT, false, null, null, null));
                inputs.add(input("topUps", Type.MOVEMENTS, false, null, null, null));
            }
            inputs.add(input("withdrawals", Type.MOVEMENTS, false, null, null, null));
            inputs.add(input("premiumHolidays", Type.YEARS, false, null, null, null));
            List<Definition.Fund> funds = requireNonNullElse(definition.funds(), List.of());
            if (funds.size() > 1) {
                funds.forEach(
                        fund -> inputs.add(input("funds." + fund.name(), Type.SHARE, false, null, null, fund.share())));
            }
        }

        private static List<Object> within(Input input, IntStream values) {
            return values.filter(value -> value >= requireNonNullElse(input.min(), 0.0)
                            && value <= requireNonNullElse(input.max(), Double.MAX_VALUE))
                    .<Object>mapToObj(value -> value)
                    .toList();
        }

        private Input input(
                String field,
                Type type,
                boolean required,
                @Nullable String insteadOf,
                @Nullable List<Object> choices,
                @Nullable Object byDefault) {
            Input plain = new Input(field, type, required, insteadOf, choices, byDefault, null, null, null);
            return field.equals("age")
                    ? plain
                    : limited(plain, field.replaceFirst("^attributes\\.", ""), EligibilityRow.TestedLife.FIRST);
        }

        private Input limited(Input input, String attribute, EligibilityRow.TestedLife whose) {
            List<String> reasons = new ArrayList<>();
            List<Double> mins = new ArrayList<>();
            List<Double> maxes = new ArrayList<>();
            for (EligibilityRow row : requireNonNullElse(definition.eligibility(), List.<EligibilityRow>of())) {
                if (row.outcome() == EligibilityRow.Outcome.DECLINE
                        && EligibilityRow.isFor(row, whose)
                        && read(row).equals(Set.of(attribute))) {
                    reasons.add(row.reason());
                    Condition.Range allowed = allowed(row, attribute);
                    boolean whole = input.type() == Type.WHOLE;
                    Stream.ofNullable(allowed.min()).forEach(limit -> mins.add(whole ? Math.ceil(limit) : limit));
                    Stream.ofNullable(allowed.above())
                            .forEach(limit -> mins.add(whole ? Math.floor(limit) + 1 : limit));
                    Stream.ofNullable(allowed.max()).forEach(limit -> maxes.add(whole ? Math.floor(limit) : limit));
                    Stream.ofNullable(allowed.below())
                            .forEach(limit -> maxes.add(whole ? Math.ceil(limit) - 1 : limit));
                }
            }
            return new Input(
                    input.field(),
                    input.type(),
                    input.required(),
                    input.insteadOf(),
                    input.choices(),
                    input.byDefault(),
                    mins.stream().max(Double::compare).orElse(null),
                    maxes.stream().min(Double::compare).orElse(null),
                    reasons.isEmpty() ? null : reasons);
        }

        /** The one range that a declining row leaves open; a range with no ends when it is not so simple. */
        private static Condition.Range allowed(EligibilityRow row, String attribute) {
            Map<String, Condition> when = requireNonNullElse(row.when(), Map.of());
            Map<String, Condition> unless = requireNonNullElse(row.unless(), Map.of());
            if (row.onlyIf() == null && when.isEmpty() && unless.get(attribute) instanceof Condition.Range range) {
                return range;
            }
            if (row.onlyIf() == null
                    && unless.isEmpty()
                    && when.get(attribute) instanceof Condition.Range range
                    && Stream.of(range.min(), range.max(), range.above(), range.below())
                                    .filter(Objects::nonNull)
                                    .count()
                            == 1) {
                return new Condition.Range(
                        /* min= */ range.below(),
                        /* max= */ range.above(),
                        /* above= */ range.max(),
                        /* below= */ range.min());
            }
            return new Condition.Range(null, null, null, null);
        }
    }
}
