package org.dwiguna.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.product.Definition;

/** Writes the values of one definition in words, with rates as percentages. */
final class Phrases {
    private static final int LONGEST_LIST = 6;
    private static final Map<String, String> BOUNDS =
            Map.of("min", "from", "max", "up to", "above", "above", "below", "below");

    private final Set<String> percentages = new HashSet<>();

    Phrases(Definition definition) {
        Fields.walk(definition, "", (path, field, value) -> {
            Is kind = field.getAnnotation(Is.class);
            if (kind != null && kind.value().isPercentage()) {
                percentages.add(path);
            }
        });
    }

    /** {@code perPolicy} as "per policy". */
    static String words(String field) {
        return field.replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
    }

    static String capitalised(String text) {
        return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** To ten digits, with thousands set apart. */
    static String number(double value, boolean percentage) {
        BigDecimal digits = new BigDecimal(value, new MathContext(10))
                .movePointRight(percentage ? 2 : 0)
                .stripTrailingZeros();
        String plain = digits.toPlainString();
        String grouped = Math.abs(value) < 10_000
                ? plain
                : String.format(Locale.ROOT, "%,." + Math.max(0, digits.scale()) + "f", digits);
        return percentage ? plain + "%" : grouped;
    }

    boolean isPercentage(String path) {
        return percentages.contains(path);
    }

    /** The value that stands at a path. */
    String of(JsonNode value, String path) {
        if (value.isMissingNode()) {
            return path.endsWith("].years") ? "all" : path.endsWith(".when") ? "always" : "none";
        } else if (value.isNumber()) {
            return number(value.doubleValue(), isPercentage(path));
        } else if (value.isObject()) {
            boolean conditions = path.endsWith("].when") || path.endsWith("].unless");
            return value.propertyStream()
                    .map(field -> words(field.getKey()) + " "
                            + (conditions
                                    ? condition(field.getValue())
                                    : of(field.getValue(), path + "." + field.getKey())))
                    .collect(Collectors.joining(conditions ? " and " : ", "));
        } else if (value.isArray()) {
            return value.size() > LONGEST_LIST
                    ? value.size() + " values"
                    : IntStream.range(0, value.size())
                            .mapToObj(index ->
                                    of(value.get(index), value.get(index).isObject() ? path + "[" + index + "]" : path))
                            .collect(Collectors.joining("; ", "[", "]"));
        }
        return value.asText();
    }

    private String condition(JsonNode test) {
        if (test.isObject()) {
            return test.propertyStream()
                    .map(bound -> BOUNDS.get(bound.getKey()) + " " + of(bound.getValue(), ""))
                    .collect(Collectors.joining(" "));
        }
        return "is "
                + (test.isArray()
                        ? test.valueStream().map(one -> of(one, "")).collect(Collectors.joining(" or "))
                        : of(test, ""));
    }
}
