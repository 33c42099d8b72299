package org.dwiguna.analysis.edits;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Argument;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Definition;
import org.jspecify.annotations.Nullable;

/** Writes the values of one definition in words, with rates as percentages. */
public final class Phrases {
    private static final int LONGEST_LIST = 6;

    private final Set<String> percentages = new HashSet<>();
    private final Set<String> choices = new HashSet<>();

    public Phrases(Definition definition) {
        Fields.walk(definition, "", (path, field, value) -> {
            Is kind = field.getAnnotation(Is.class);
            if (kind != null && kind.value().isPercentage()) {
                percentages.add(path);
            } else if (value instanceof Enum) {
                choices.add(path);
            }
        });
    }

    /** A field, which the English writes as words. */
    public static Argument field(String name) {
        return Argument.field(name)
                .writtenAs(name.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT));
    }

    public static Argument capitalised(Object words) {
        Argument argument = Argument.of(words, "");
        String text = argument.text();
        return argument.writtenAs(text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1));
    }

    /** Two phrases with a space between them, or the second alone. */
    public static Argument after(@Nullable Object first, Object second) {
        return Argument.of(first == null ? second : Message.of("words", "{first} {second}", first, second), "");
    }

    /** A noun with what narrows it, if anything does. Indonesian has them in the other order. */
    public static Argument qualified(@Nullable Object qualifier, Object noun) {
        return Argument.of(
                qualifier == null ? noun : Message.of("change.qualified", "{qualifier} {noun}", qualifier, noun), "");
    }

    /** To ten significant digits. */
    public static Argument number(double value, boolean percentage) {
        BigDecimal digits = new BigDecimal(value, new MathContext(10))
                .movePointRight(percentage ? 2 : 0)
                .stripTrailingZeros();
        String plain = digits.toPlainString();
        String grouped = Math.abs(value) < 10_000
                ? plain
                : String.format(Locale.ROOT, "%,." + Math.max(0, digits.scale()) + "f", digits);
        return Argument.of(digits.movePointLeft(percentage ? 2 : 0).doubleValue(), percentage ? "percent" : "")
                .writtenAs(percentage ? plain + "%" : grouped);
    }

    public boolean isPercentage(String path) {
        return percentages.contains(path);
    }

    /** The value that stands at a path. */
    public Argument of(JsonNode value, String path) {
        if (value.isMissingNode()) {
            return Argument.of(
                    path.endsWith("].years") || path.endsWith("].ages")
                            ? Message.of("change.all-years", "all")
                            : path.endsWith(".when")
                                    ? Message.of("change.always", "always")
                                    : Message.of("change.none", "none"),
                    "");
        } else if (value.isNumber()) {
            return number(value.doubleValue(), isPercentage(path));
        } else if (value.isObject()) {
            boolean conditions = path.endsWith("].when") || path.endsWith("].unless");
            List<Argument> fields = value.propertyStream()
                    .map(field -> conditions
                            ? after(
                                    Attribute.inMessage(field.getKey())
                                            .writtenAs(field(field.getKey()).text()),
                                    condition(field.getKey(), field.getValue()))
                            : after(field(field.getKey()), of(field.getValue(), path + "." + field.getKey())))
                    .toList();
            return conditions ? Argument.all(fields, "") : Argument.of(fields, "");
        } else if (value.isArray() && value.size() > LONGEST_LIST) {
            return Argument.of(Message.of("change.values", "{count} values", value.size()), "");
        } else if (value.isArray()) {
            List<Argument> items = IntStream.range(0, value.size())
                    .mapToObj(index ->
                            of(value.get(index), value.get(index).isObject() ? path + "[" + index + "]" : path))
                    .toList();
            return Argument.of(Message.of("change.list", "[{items}]", Argument.clauses(items)), "");
        } else if (value.isBoolean() || choices.contains(path)) {
            return Argument.of(value.asText(), "choice");
        }
        boolean isFormula = FieldPath.isFormula(path) || path.endsWith("].if");
        return Argument.of(isFormula ? value.asText().strip().replaceAll("\\s+", " ") : value.asText(), "");
    }

    private Message condition(String attribute, JsonNode test) {
        if (test.isObject()) {
            return test.propertyStream()
                    .map(bound -> bound(bound.getKey(), of(bound.getValue(), "")))
                    .reduce(Message::then)
                    .orElseThrow();
        }
        Function<JsonNode, Argument> tested =
                one -> one.isTextual() ? Attribute.inMessage(attribute, one.asText()) : of(one, "");
        return Message.of(
                "condition.is",
                "is {value}",
                test.isArray() ? Argument.any(test.valueStream().map(tested).toList(), "") : tested.apply(test));
    }

    private static Message bound(String name, Argument limit) {
        return switch (name) {
            case "min" -> Message.of("bound.from", "from {limit}", limit);
            case "max" -> Message.of("bound.up-to", "up to {limit}", limit);
            case "above" -> Message.of("bound.above", "above {limit}", limit);
            default -> Message.of("bound.below", "below {limit}", limit);
        };
    }
}
