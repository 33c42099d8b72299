package org.dwiguna.engine.product;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dwiguna.engine.formula.Formula;
import org.dwiguna.engine.formula.Syntax;
import org.dwiguna.engine.formula.Vocabulary;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.jspecify.annotations.Nullable;

/** The formulas of one definition: which names each row may use, and what its text means. */
@Internal
public final class Formulas {
    /** The fields that hold formulas, beside an eligibility row's {@code if}. */
    public static final String FORMULA = "formula";

    public static final String CHARGE = "charge";

    public static final String PAYOR_AGE = "payorAge";
    public static final String YEAR = "year";
    public static final String MONTH = "month";
    public static final String ATTAINED_AGE = "attainedAge";
    public static final String PREMIUMS_PAID = "premiumsPaid";
    public static final String Q = "q";
    public static final String FUND = "fund";
    public static final String BASIC_FUND = "basicFund";
    public static final String TOP_UP_FUND = "topUpFund";
    public static final String WITHDRAWN = "withdrawn";
    public static final String RESERVE = "reserve";
    public static final String SUM_AT_RISK = "sumAtRisk";
    public static final String WITHDRAWAL = "withdrawal";

    private static final List<String> OF_THE_STEP = List.of(YEAR, MONTH, ATTAINED_AGE, PREMIUMS_PAID, Q);
    private static final List<String> OF_THE_UNITS = List.of(FUND, BASIC_FUND, TOP_UP_FUND, WITHDRAWN, WITHDRAWAL);
    private static final List<String> OF_CAPITAL = List.of(RESERVE, SUM_AT_RISK);
    private static final List<String> ALSO_IN_CAPITAL = List.of(YEAR, MONTH, ATTAINED_AGE, FUND);
    private static final int MOST_LOOKUPS = 100;

    /** Of all of a definition's formulas together, since each is worked out in every step. */
    private static final int MOST_CHARACTERS = 40_000;

    private final Definition definition;
    private final Map<String, Attribute> attributes = new LinkedHashMap<>();
    private final Map<String, Lookup> lookups = new LinkedHashMap<>();

    public Formulas(Definition definition) {
        this.definition = definition;
        requireNonNullElse(definition.attributes(), List.<Attribute>of())
                .forEach(declared -> attributes.putIfAbsent(declared.name(), declared));
        Attribute.BUILT_IN.forEach(attributes::putIfAbsent);
        if (definition.coversPayor()) {
            attributes.putIfAbsent(PAYOR_AGE, new Attribute(PAYOR_AGE, Attribute.Type.NUMBER, null, null));
        }
        requireNonNullElse(definition.lookups(), List.<Lookup>of())
                .forEach(lookup -> lookups.putIfAbsent(lookup.name(), lookup));
    }

    /** The field that holds a row's formula: {@code if} on an eligibility row, and otherwise {@code formula}. */
    public static String fieldOf(Row row) {
        return row instanceof EligibilityRow ? "if" : "formula";
    }

    /** Whether a calculation was refused because a formula had no answer for its amounts. */
    public static boolean isFailure(Refusal refusal) {
        return refusal.problems().stream()
                .allMatch(problem -> problem.field().endsWith("." + FORMULA)
                        || problem.field().endsWith("." + CHARGE));
    }

    /** A row's {@code formula} or {@code if}, or null when it has neither. */
    public static @Nullable String textOf(Row row) {
        return row.onlyIf() != null ? row.onlyIf() : row.formula();
    }

    /**
     * Reads a row's {@code formula} or {@code if}; null when it has neither.
     *
     * @throws Formula.Unreadable never for a row of a definition that has been checked
     */
    public @Nullable Formula of(Row row) {
        String text = textOf(row);
        return text == null ? null : Formula.read(text, vocabulary(row));
    }

    /** The texts of a row's formulas, by the field that holds each. Only a rider can have two. */
    public static Map<String, String> textsOf(Row row) {
        Map<String, String> texts = new LinkedHashMap<>();
        String own = textOf(row);
        if (own != null) {
            texts.put(fieldOf(row), own);
        }
        if (row instanceof RiderRow rider && rider.charge() != null) {
            texts.put(CHARGE, rider.charge());
        }
        return texts;
    }

    /** Reads the formula in one of a row's fields; null when that is empty. */
    public @Nullable Formula of(Row row, String field) {
        String text = textsOf(row).get(field);
        return text == null ? null : Formula.read(text, vocabulary(row));
    }

    /** Reads all of a row's formulas. */
    public List<Formula> allOf(Row row) {
        return textsOf(row).values().stream()
                .map(text -> Formula.read(text, vocabulary(row)))
                .toList();
    }

    /** The riders that a row's formulas ask about with {@code claimed}. */
    public List<String> ridersRead(Row row) {
        return allOf(row).stream()
                .flatMap(formula -> formula.calls().stream())
                .filter(call -> call.name().equals(Vocabulary.CLAIMED))
                .map(call -> ((Syntax.Text) call.arguments().get(0)).value())
                .toList();
    }

    /** Null for a name that is no attribute, such as {@code year}. */
    public @Nullable Attribute attribute(String name) {
        return attributes.get(name);
    }

    public Lookup lookup(String name) {
        return requireNonNull(lookups.get(name), name);
    }

    /** The attributes that a row's {@code formula} or {@code if} reads. */
    public Set<String> attributesRead(Row row) {
        Set<String> names = new TreeSet<>();
        allOf(row).forEach(formula -> names.addAll(formula.names()));
        names.retainAll(attributes.keySet());
        return names;
    }

    /**
     * Whether a declared number is a sum of its own: a rider's or a benefit's formula gives it, or a multiple of it. A
     * loading such as the one in {@code 1 + loading} is not, and may be negative.
     */
    public boolean isSum(String attribute) {
        return Stream.<List<? extends Row>>of(definition.riders(), definition.benefits())
                .filter(Objects::nonNull)
                .flatMap(List::stream)
                .flatMap(row -> allOf(row).stream())
                .anyMatch(formula -> scalesWith(formula.tree(), attribute));
    }

    private static boolean scalesWith(Syntax formula, String attribute) {
        if (!(formula instanceof Syntax.Applied applied)) {
            return formula instanceof Syntax.Name name && name.name().equals(attribute);
        }
        List<Syntax> all = applied.arguments();
        List<Syntax> amounts = switch (applied.operation()) {
            case MULTIPLY, MIN, MAX -> all;
            case DIVIDE, ROUND, ROUNDUP, ROUNDDOWN -> all.subList(0, 1);
            case IF -> all.subList(1, 3);
            default -> List.of();
        };
        return amounts.stream().anyMatch(amount -> scalesWith(amount, attribute));
    }

    /** Whether a row's formula reads any of these built-in names, where no attribute hides them. */
    public boolean reads(Row row, String... builtIn) {
        return allOf(row).stream()
                .anyMatch(formula -> Stream.of(builtIn)
                        .filter(name -> !attributes.containsKey(name))
                        .anyMatch(formula.names()::contains));
    }

    /** Whether a row's formula reads what became of the units in earlier steps, beyond their value. */
    public boolean readsPast(Row row) {
        return reads(row, BASIC_FUND, TOP_UP_FUND, WITHDRAWN)
                || allOf(row).stream()
                        .flatMap(formula -> formula.calls().stream())
                        .anyMatch(call -> call.name().equals(Vocabulary.AVERAGE_FUND));
    }

    public Vocabulary vocabulary(Row row) {
        List<Vocabulary.Word> words = new ArrayList<>();
        Map<String, Message> barred = new LinkedHashMap<>();
        attributes.forEach((name, attribute) -> {
            if (row instanceof PremiumRateRow && name.equals("premium")) {
                barred.put(name, Message.of("formula.premium-in-tariff", "the tariff is what gives the premium"));
            } else {
                words.add(new Vocabulary.Word(
                        name,
                        Vocabulary.Type.valueOf(attribute.type().name()),
                        attribute.values(),
                        !Attribute.BUILT_IN.containsKey(name)));
            }
        });
        for (List<String> names : List.of(OF_THE_STEP, OF_THE_UNITS, OF_CAPITAL, Vocabulary.FUNCTIONS)) {
            for (String name : names) {
                Message why = whyNot(name, row);
                if (why != null) {
                    barred.put(name, why);
                } else if (!Vocabulary.FUNCTIONS.contains(name)) {
                    words.add(new Vocabulary.Word(name, Vocabulary.Type.NUMBER, null, false));
                }
            }
        }
        Map<String, List<String>> keys = new LinkedHashMap<>();
        lookups.forEach((name, lookup) -> keys.put(name, lookup.keys()));
        List<String> paidOnce = requireNonNullElse(definition.riders(), List.<RiderRow>of()).stream()
                .filter(RiderRow::endsOnClaim)
                .map(RiderRow::name)
                .distinct()
                .toList();
        return new Vocabulary(words, keys, barred, paidOnce);
    }

    private @Nullable Message whyNot(String name, Row row) {
        if (row instanceof EligibilityRow || row instanceof PremiumRateRow) {
            return Message.of("formula.at-issue", "this row sees the policy only as it is at issue");
        } else if (OF_CAPITAL.contains(name)) {
            return row instanceof CapitalFormula
                    ? null
                    : Message.of("formula.only-capital", "it is for required capital only");
        } else if (row instanceof CapitalFormula && !ALSO_IN_CAPITAL.contains(name)) {
            return Message.of(
                    "formula.not-in-capital",
                    "capital sees only the policy, the time, `reserve`, `sumAtRisk` and `fund`");
        } else if (name.equals(Vocabulary.AVERAGE_FUND) && !(row instanceof LoyaltyBonusRow)) {
            return Message.of("formula.only-loyalty", "it is for loyalty bonuses only");
        } else if (OF_THE_UNITS.contains(name) && !definition.isUnitLinked()) {
            return Message.of("formula.no-units", "a traditional product has no units");
        } else if (name.equals(WITHDRAWAL) && !(row instanceof WithdrawalFeeRow)) {
            return Message.of("formula.only-withdrawal-fee", "it is for withdrawal fees only");
        } else if (name.equals(Q)
                && (row instanceof BenefitRow
                        || row instanceof RiderRow
                        || row instanceof ChargeRow
                        || row instanceof WithdrawalFeeRow)) {
            return Message.of("formula.no-basis", "benefits and charges know no basis. Put their rates in a lookup.");
        }
        return null;
    }

    /** Objects to each of the fields that a row gives beside the formula that stands in their place. */
    static void forbidBeside(Record row, Problems problems, String... fields) {
        for (String field : fields) {
            problems.forbid(
                    Fields.value(row, field),
                    field,
                    Message.of("formula.in-place", "does not go with a `formula`, which stands in its place"));
        }
    }

    /** Objects to each formula that cannot be read, and to lookups that share a name. */
    void check(List<PlacedRow<?>> ofTables, Problems problems) {
        List<PlacedRow<?>> rows = new ArrayList<>(ofTables);
        CapitalFormula.in(definition).ifPresent(rows::add);
        List<Lookup> listed = requireNonNullElse(definition.lookups(), List.of());
        problems.limit(listed, MOST_LOOKUPS, "lookups");
        Set<String> names = new HashSet<>();
        for (int index = 0; index < listed.size(); index++) {
            String name = listed.get(index).name();
            problems.addIf(
                    !names.add(Attribute.folded(name)),
                    "lookups[" + index + "].name",
                    Message.of("lookup.named-twice", "{name} is already a lookup", name));
        }
        int length = rows.stream()
                .flatMap(placed -> textsOf(placed.row()).values().stream())
                .mapToInt(String::length)
                .sum();
        if (length > MOST_CHARACTERS) {
            problems.add(Message.of(
                    "formula.too-much",
                    "its formulas have {length:count} characters in all, and the limit is {limit:count}. Put figures in lookups.",
                    length,
                    MOST_CHARACTERS));
            return;
        }
        for (PlacedRow<?> placed : rows) {
            for (String field : textsOf(placed.row()).keySet()) {
                try {
                    of(placed.row(), field);
                } catch (Formula.Unreadable unreadable) {
                    problems.at(placed.id()).add(field, unreadable.said());
                }
            }
        }
    }
}
