package org.dwiguna.export.papers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.lang.reflect.RecordComponent;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Bare;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Tagged;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.product.AllocationRow;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.Condition;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.EligibilityRow;
import org.dwiguna.engine.product.ExpenseRow;
import org.dwiguna.engine.product.InStates;
import org.dwiguna.engine.product.Life;
import org.dwiguna.engine.product.Lookup;
import org.dwiguna.engine.product.LookupRow;
import org.dwiguna.engine.product.LoyaltyBonusRow;
import org.dwiguna.engine.product.Multiples;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.RiderRow;
import org.dwiguna.engine.product.RoundingRow;
import org.dwiguna.engine.product.Row;
import org.dwiguna.export.print.Language;
import org.dwiguna.export.print.Paper;
import org.dwiguna.export.print.Paper.Column;
import org.jspecify.annotations.Nullable;

/**
 * A definition's rows and options in words. It reads them field by field, so none can be left out unseen: one that has no
 * line in papers/terms.txt is printed under its own name.
 */
final class Clauses {
    private static final int LONGEST_LIST = 12;

    /** The fields that say what a row is called and where it applies. The others say what it does. */
    private static final Set<String> SCOPE = Set.of("name", "years", "ages", "when", "unless", "if", "in");

    /** A sentence has these fields first, in this order. */
    private static final List<String> FIRST = List.of("event", "from", "to", "pays", "formula", "less", "atLeast");

    private static final Set<String> MONEY = Set.of("sumAssured", "premium", "topUp");

    /** These have the range of an amount, and are not money. */
    private static final Set<String> COUNTS = Set.of("policies", "weight");

    private final Words words;
    private final Language language;
    private final FormulaInWords formulas;

    Clauses(Words words, Definition definition) {
        this.words = words;
        language = words.language();
        formulas = new FormulaInWords(words, definition);
    }

    FormulaInWords formulas() {
        return formulas;
    }

    /** Such as "Charge", for a row of {@code charges}. An option is called by its own phrase, without the value. */
    String kindOf(String table) {
        String last = table.substring(table.lastIndexOf('.') + 1);
        String option = requireNonNullElse(words.term(last, "…"), Words.spaced(last));
        return requireNonNullElse(words.term("table." + last), Words.capitalised(option.replace(": …", "")));
    }

    /** What goes before the name of a place that is in a basis. */
    String basisOf(String place) {
        return place.startsWith("bases.") ? words.term("basis." + place.split("\\.", -1)[1]) + " · " : "";
    }

    String title(PlacedRow<?> placed) {
        return requireNonNullElse(placed.row().name(), kindOf(placed.table()));
    }

    /** What a row does. */
    String effect(Row row) {
        return effect(row, field -> true);
    }

    String effect(Row row, Predicate<String> shown) {
        List<String> parts = parts(row, field -> !SCOPE.contains(field) && shown.test(field));
        if (row instanceof AllocationRow allocation && allocation.rate() < 1) {
            parts.add(
                    2,
                    words.say(
                            "the other {0} is taken as a charge",
                            "sisanya {0} dipotong sebagai biaya", language.percent(1 - allocation.rate())));
        }
        if (row instanceof ExpenseRow expense && expense.timing() == null) {
            parts.add(0, requireNonNull(words.term("ExpenseRow.timing=start")));
        }
        if (row instanceof LoyaltyBonusRow) {
            parts.add(
                    0,
                    words.say(
                            "a bonus added to the fund at the year's end",
                            "bonus yang ditambahkan ke nilai dana pada akhir tahun"));
        }
        // In these rows the first part says what the others are about.
        boolean led = parts.size() > 1
                && (row instanceof BenefitRow
                        || row instanceof AllocationRow
                        || row instanceof ExpenseRow
                        || row instanceof EligibilityRow
                        || row instanceof LoyaltyBonusRow
                        || row instanceof RoundingRow);
        return Words.capitalised(
                led
                        ? parts.get(0) + ": " + String.join("; ", parts.subList(1, parts.size()))
                        : String.join("; ", parts));
    }

    /** When, and to whom, a row applies. */
    String scope(Row row) {
        List<String> parts = new ArrayList<>();
        Years years = row.years();
        if (years != null && !years.equals(Years.ALL)) {
            parts.add(years(years));
        }
        Years ages = row.ages();
        if (ages != null) {
            parts.add(words.say("at ages {0}", "pada usia {0}", span(ages)));
        }
        parts.addAll(states(row));
        String when = conditions(row.when());
        String formula = row.onlyIf();
        if (!when.isEmpty() || formula != null) {
            parts.add(words.say(
                    "if {0}",
                    "jika {0}",
                    language.all(Stream.of(when, formula == null ? "" : formulas.of(formula, row))
                            .filter(part -> !part.isEmpty())
                            .toList())));
        }
        if (row.unless() != null) {
            parts.add(words.say("unless {0}", "kecuali jika {0}", conditions(row.unless())));
        }
        return parts.isEmpty() ? words.say("Always", "Selalu") : Words.capitalised(String.join("; ", parts));
    }

    /** The same for a row that has fired for a policy, and so has met its conditions. */
    String scope(Row row, int term) {
        boolean matures = row instanceof BenefitRow benefit
                && benefit.event() == BenefitRow.Event.MATURITY
                && row.span().contains(term);
        Years years = new Years(
                matures ? term : row.span().first(), Math.min(term, row.span().last()));
        List<String> parts = new ArrayList<>(List.of(
                years.equals(new Years(1, term)) ? words.say("whole term", "selama masa asuransi") : years(years)));
        parts.addAll(states(row));
        return Words.capitalised(String.join("; ", parts));
    }

    private List<String> states(Row row) {
        return Fields.of(row.getClass()).stream()
                .map(field -> Fields.value(row, field))
                .filter(InStates.class::isInstance)
                .map(states -> words.say(
                        "in the state {0}",
                        "dalam status {0}", language.any(((InStates) requireNonNull(states)).names())))
                .toList();
    }

    String years(Years years) {
        return years.first() == years.last()
                ? words.say("year {0}", "tahun ke-{0}", years.first())
                : years.last() == Years.OPEN
                        ? words.say("from year {0}", "mulai tahun ke-{0}", years.first())
                        : words.say("years {0}–{1}", "tahun ke-{0} s.d. {1}", years.first(), years.last());
    }

    private static String span(Years span) {
        return span.toString().replace('-', '–');
    }

    /** Each of a record's fields that has a value and is wanted, as a phrase. */
    List<String> parts(Object owner, Predicate<String> shown) {
        List<String> parts = new ArrayList<>();
        Tagged tag = owner.getClass().getAnnotation(Tagged.class);
        if (tag != null) {
            parts.add(requireNonNullElse(words.term(tag.field() + "=" + tag.value()), tag.value()));
        }
        List<RecordComponent> fields = new ArrayList<>(Fields.of(owner.getClass()));
        if (fields.stream().anyMatch(field -> field.getName().equals("pays"))) {
            fields.sort(Comparator.comparingInt(field -> Math.floorMod(FIRST.indexOf(Fields.name(field)), 100)));
        }
        for (RecordComponent field : fields) {
            Object value = Fields.value(owner, field);
            if (value != null && shown.test(Fields.name(field))) {
                if (!field.isAnnotationPresent(Inline.class)) {
                    parts.add(phrase(owner, field, value));
                } else {
                    List<String> inner = parts(value, shown);
                    String whole =
                            inner.isEmpty() ? null : words.term("group." + field.getName(), String.join(", ", inner));
                    parts.addAll(whole == null ? inner : List.of(whole));
                }
            }
        }
        parts.removeIf(String::isEmpty);
        return parts;
    }

    /** One field of a record, with its value. */
    String phrase(@Nullable Object owner, RecordComponent field, Object value) {
        String name = Fields.name(field);
        String own = field.getDeclaringRecord().getSimpleName() + "." + name;
        String choice = "=" + (value instanceof Enum<?> one ? Wording.of(one) : value instanceof Boolean ? value : "");
        String text = owner instanceof Row row
                        && value instanceof String written
                        && Set.of("formula", "charge").contains(name)
                ? formulas.of(written, row)
                : owner instanceof Attribute && name.equals("name")
                        ? formulas.name(value.toString())
                        : value(value, field);
        for (String key : List.of(own + choice, own, name + choice, name)) {
            String said = words.term(key, text);
            if (said != null) {
                return said;
            }
        }
        return field.getDeclaringRecord().isAnnotationPresent(Bare.class) ? text : Words.spaced(name) + " " + text;
    }

    private String value(Object value, RecordComponent field) {
        if (value instanceof Number number) {
            Is kind = field.getAnnotation(Is.class);
            if (value instanceof Double amount && kind != null && kind.value().isPercentage()) {
                return language.percent(amount);
            }
            String figure = value instanceof Double amount ? language.number(amount) : number.toString();
            return kind != null
                            && (kind.value() == Quantity.AMOUNT || kind.value() == Quantity.SIGNED_AMOUNT)
                            && !COUNTS.contains(field.getName())
                    ? words.withCurrency(figure)
                    : figure;
        } else if (value instanceof LocalDate date) {
            return language.date(date);
        } else if (value instanceof Years years) {
            return span(years);
        } else if (value instanceof Multiples || value instanceof RiderRow.Pays) {
            return multiples(value);
        } else if (value instanceof Record) {
            return String.join(", ", parts(value, any -> true));
        } else if (value instanceof List<?> list) {
            return list(list, field);
        } else if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> (field.getName().equals("attributes")
                                    ? Words.spaced(entry.getKey().toString())
                                    : entry.getKey())
                            + " (" + value(requireNonNull(entry.getValue()), field) + ")")
                    .collect(Collectors.joining("; "));
        }
        return value instanceof Enum<?> choice ? Wording.of(choice) : plain(value);
    }

    private String list(List<?> list, RecordComponent field) {
        List<?> flat = list.stream()
                .flatMap(item -> item instanceof List<?> inner ? inner.stream() : Stream.of(item))
                .toList();
        if (flat.size() > LONGEST_LIST && flat.get(0) instanceof Double) {
            return words.say(
                    "{0} values, from {1} to {2}",
                    "{0} nilai, dari {1} sampai {2}",
                    flat.size(),
                    value(flat.get(0), field),
                    value(flat.get(flat.size() - 1), field));
        }
        // A comma may be a decimal mark, or stand inside an item.
        return flat.stream()
                .map(item -> value(item, field))
                .collect(Collectors.joining(
                        flat.stream()
                                        .allMatch(item -> item instanceof String
                                                || item instanceof Years
                                                || item instanceof Integer)
                                ? ", "
                                : "; "));
    }

    private String multiples(Object sum) {
        List<String> parts = new ArrayList<>();
        for (RecordComponent field : Fields.of(sum.getClass())) {
            if (Fields.value(sum, field) instanceof Double multiple) {
                String size = field.getName().equals("amount") ? value(multiple, field) : language.percent(multiple);
                parts.add(requireNonNullElse(
                        words.term("part." + field.getName(), size), size + " × " + Words.spaced(field.getName())));
            }
        }
        return String.join(" + ", parts);
    }

    /** A number, a flag or a text, as a policy or a lookup holds it. */
    String plain(Object value) {
        return value instanceof Double number
                ? language.number(number)
                : value instanceof Boolean flag ? words.flag(flag) : value.toString();
    }

    /** A lookup as a table. One with a single key runs across the page, where it takes less room. */
    void lookup(Lookup lookup, List<LookupRow> rows, Paper.Body body) {
        String title = words.say("Table “{0}”", "Tabel “{0}”", Words.spaced(lookup.name()));
        List<Column> columns = new ArrayList<>();
        lookup.keys().forEach(key -> columns.add(Column.ofWords(Words.capitalised(formulas.name(key)))));
        List<List<String>> cells = rows.stream()
                .map(row -> row.cells().stream().map(this::plain).toList())
                .toList();
        if (columns.size() == 1) {
            cells.forEach(row -> columns.add(Column.ofFigures(row.get(0))));
            body.table(
                    columns,
                    1,
                    List.of(Stream.concat(Stream.of(title), cells.stream().map(row -> row.get(1)))
                            .toList()));
        } else {
            columns.add(Column.ofFigures(title));
            body.table(columns, 0, cells);
        }
    }

    String life(Life life) {
        return String.join(", ", parts(life, any -> true));
    }

    private String conditions(@Nullable Map<String, Condition> conditions) {
        return language.all(requireNonNullElse(conditions, Map.<String, Condition>of()).entrySet().stream()
                .map(test -> formulas.name(test.getKey()) + " " + condition(test.getKey(), test.getValue()))
                .toList());
    }

    private String condition(String attribute, Condition condition) {
        if (condition instanceof Condition.Range range) {
            List<String> bounds = new ArrayList<>();
            bound(bounds, "at least {0}", "paling sedikit {0}", attribute, range.min());
            bound(bounds, "above {0}", "di atas {0}", attribute, range.above());
            bound(bounds, "at most {0}", "paling banyak {0}", attribute, range.max());
            bound(bounds, "below {0}", "di bawah {0}", attribute, range.below());
            return words.say("is {0}", "{0}", language.all(bounds));
        }
        List<Object> values = condition instanceof Condition.OneOf several
                ? several.values()
                : List.of(((Condition.Equals) condition).value());
        return words.say(
                "is {0}",
                "adalah {0}",
                language.any(values.stream().map(one -> tested(attribute, one)).toList()));
    }

    private void bound(
            List<String> bounds, String english, String indonesian, String attribute, @Nullable Double limit) {
        if (limit != null) {
            bounds.add(words.say(english, indonesian, tested(attribute, limit)));
        }
    }

    private String tested(String attribute, Object value) {
        return MONEY.contains(attribute)
                ? words.withCurrency(plain(value))
                : requireNonNullElse(
                        attribute.equals("sex") ? words.term("value." + Attribute.folded(value.toString())) : null,
                        plain(value));
    }
}
