package org.dwiguna.rules;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.formula.Formula;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Condition;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.product.InStates;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Row;
import org.jspecify.annotations.Nullable;

/** Writes a validated definition as DRL: one rule for each row. */
public final class Drl {
    private static final String HEADER = """
            // One rule for each row of the product's definition.
            // In names and texts, ~ and four hex digits stand for a character by its Unicode number.
            package org.dwiguna.rules.generated;

            import org.dwiguna.rules.Applicant;
            import org.dwiguna.rules.Term;
            """;
    private static final int NUMBERS_IN_A_LINE = 8;

    private static final int LONGEST_TEXT_IN_PLACE = 100;

    /**
     * The rules as they are compiled. Drools holds about a kilobyte for each value that is written in a rule, so the
     * rules refer to their lists by number, and read them from the applicant. They read the amounts that they assert in the
     * same way, so that only an edited condition needs new rules.
     *
     * @param lists a set for each condition on a list of values, and for each rule the fields that it asserts
     * @param tests the comparisons in all of the conditions
     */
    record Source(String text, List<Object> lists, int rules, int tests) {}

    private final Map<String, Attribute.Type> declared = new HashMap<>();
    private final StringBuilder text = new StringBuilder(HEADER);

    private final boolean listsApart;
    private final Formulas formulas;
    private final List<Object> lists = new ArrayList<>();
    private int testCount;

    private Drl(Definition definition, List<PlacedRow<?>> rows, boolean listsApart) {
        this.listsApart = listsApart;
        formulas = new Formulas(definition);

        requireNonNullElse(definition.attributes(), List.<Attribute>of())
                .forEach(attribute -> declared.put(attribute.name(), attribute.type()));
        // So that no Java compiler is started, and a rule makes no class.
        text.append(listsApart ? "dialect \"mvel\"\n" : "");
        rows.forEach(this::write);
    }

    /** The rules as they are read and stored, with every list in its place. */
    public static String of(Definition definition) {
        return of(definition, definition.rows());
    }

    /** Of other rows, which are read against the definition's attributes and lookups. */
    static String of(Definition definition, List<PlacedRow<?>> rows) {
        return new Drl(definition, rows, false).text.toString();
    }

    static Source source(Definition definition, List<PlacedRow<?>> rows) {
        Drl drl = new Drl(definition, rows, true);
        return new Source(drl.text.toString(), List.copyOf(drl.lists), rows.size(), drl.testCount);
    }

    private void write(PlacedRow<?> placed) {
        Row row = placed.row();
        String name = listsApart ? null : row.name();
        text.append("\nrule \"")
                .append(placed.id())
                .append(name == null ? "" : " " + SafeText.ofName(name))
                .append("\"\nwhen\n");
        if (row.onlyIf() != null) {
            text.append("    // if: ")
                    .append(FormulaDrl.shown(requireNonNull(formulas.of(row)).tree()))
                    .append('\n');
        }
        text.append(listsApart ? "    $applicant : " : "    ")
                .append(pattern(
                        row.when(), row.onlyIf() == null ? List.of() : FormulaDrl.constraints(placed, formulas)))
                .append('\n');
        if (row.unless() != null) {
            text.append("    not ").append(pattern(row.unless(), List.of())).append('\n');
        }
        text.append("then\n");
        if (listsApart) {
            text.append("    insert(Term.of(\"%s\").withAll($applicant.%s)"
                    .formatted(placed.id(), apart(RowParts.of(row).asserted())));
        } else {
            writeAmounts(placed);
        }
        text.append(");\nend\n");
    }

    private void writeAmounts(PlacedRow<?> placed) {
        Row row = placed.row();
        RowParts parts = RowParts.of(row);
        for (String field : List.of("reason", "fund", "from", "to", "rates", "select", "improvement")) {
            JsonNode kept = parts.kept().get(field);
            if (kept != null) {
                String shown =
                        kept.isTextual() ? '"' + SafeText.ofName(kept.asText()) + '"' : "as listed in the definition";
                text.append("    // ").append(field).append(": ").append(shown).append('\n');
            }
        }
        InStates limited = row.inStates();
        if (limited != null) {
            text.append("    // in: ")
                    .append(limited.names().stream()
                            .map(state -> '"' + SafeText.ofName(state) + '"')
                            .collect(Collectors.joining(", ")))
                    .append('\n');
        }
        Formula charge = formulas.of(row, Formulas.CHARGE);
        if (charge != null) {
            text.append("    // charge: ")
                    .append(FormulaDrl.shown(charge.tree()))
                    .append('\n');
        }
        if (row.formula() != null) {
            text.append("    // formula: ")
                    .append(FormulaDrl.shown(requireNonNull(formulas.of(row)).tree()))
                    .append('\n');
        }
        text.append("    insert(Term.of(\"").append(placed.id()).append("\")");
        parts.asserted()
                .forEach((field, value) -> text.append("\n        ")
                        .append(value.isArray() ? ".withList(\"" : ".with(\"")
                        .append(field)
                        .append("\", ")
                        .append(amount(value))
                        .append(')'));
    }

    /** Texts here are keywords, spans of years and table codes, none of which can hold a special character. */
    private String amount(JsonNode value) {
        if (value.isArray()) {
            StringJoiner list = new StringJoiner(",");
            for (int index = 0; index < value.size(); index++) {
                list.add((index == 0 ? "" : index % NUMBERS_IN_A_LINE == 0 ? "\n            " : " ")
                        + amount(value.get(index)));
            }
            return list.toString();
        }
        return value.isNumber()
                ? number(value.doubleValue())
                : value.isTextual() ? '"' + value.asText() + '"' : value.asText();
    }

    private String pattern(@Nullable Map<String, Condition> conditions, List<String> ofFormula) {
        List<String> tests = new ArrayList<>();
        new TreeMap<>(requireNonNullElse(conditions, Map.<String, Condition>of())).forEach((name, condition) -> {
            String attribute = attribute(name, declared.get(name));
            if (condition instanceof Condition.Equals equals) {
                String literal = literal(equals.value());
                boolean lengthy = equals.value() instanceof String && literal.length() > LONGEST_TEXT_IN_PLACE;
                tests.add(attribute + (listsApart && lengthy ? oneOf(List.of(equals.value())) : " == " + literal));
            } else if (condition instanceof Condition.OneOf oneOf) {
                tests.add(attribute + oneOf(oneOf.values()));
            } else if (condition instanceof Condition.Range range) {
                bound(tests, attribute + " >= ", range.min());
                bound(tests, attribute + " > ", range.above());
                bound(tests, attribute + " <= ", range.max());
                bound(tests, attribute + " < ", range.below());
            }
        });
        tests.addAll(ofFormula);
        testCount += tests.size();
        return "Applicant(" + String.join(", ", tests) + ")";
    }

    /** {@code declared} is null for a built-in attribute. */
    static String attribute(String name, Attribute.@Nullable Type declared) {
        return declared == null ? name : Wording.of(declared) + "(\"" + name + "\")";
    }

    private String oneOf(List<Object> values) {
        if (!listsApart) {
            return values.stream().map(Drl::literal).collect(Collectors.joining(", ", " in (", ")"));
        }
        Set<Object> members = new HashSet<>();
        for (Object value : values) {
            members.add(value instanceof String written ? SafeText.ofValue(written) : value);
            // A set tells the two zeros apart, and a comparison of numbers does not.
            if (value instanceof Double number && number == 0) {
                members.add(-number);
            }
        }
        return " memberOf " + apart(members);
    }

    private String apart(Object list) {
        lists.add(list);
        return "list(" + (lists.size() - 1) + ")";
    }

    private static void bound(List<String> tests, String comparison, @Nullable Double limit) {
        if (limit != null) {
            tests.add(comparison + literal(limit));
        }
    }

    private static String literal(Object value) {
        return value instanceof Double number
                ? number(number)
                : value instanceof String written ? '"' + SafeText.ofValue(written) + '"' : value.toString();
    }

    /** The shortest digits that give the number back, with no exponent, and a decimal point where an int would not do. */
    static String number(double value) {
        String digits =
                new BigDecimal(Documents.toJson(value)).stripTrailingZeros().toPlainString();
        return value == (int) value || digits.contains(".") ? digits : digits + ".0";
    }
}
