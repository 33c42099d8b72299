package org.dwiguna.documents;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dwiguna.engine.input.Argument;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.input.Years;
import org.jspecify.annotations.Nullable;

/** Reads single values as people write them. Each method gives null after it has reported a problem. */
final class Scalars {
    private static final int LONGEST_TEXT = 4000;
    private static final Pattern PERCENT = Pattern.compile("([-+]?\\d{1,9}(?:\\.\\d{1,20})?) ?%");

    private Scalars() {}

    static @Nullable Object read(JsonNode node, Class<?> type, Quantity quantity, Problems problems) {
        if (type == String.class) {
            return text(node, problems);
        } else if (type == double.class || type == Double.class) {
            return number(node, quantity, problems);
        } else if (type == int.class || type == Integer.class) {
            Long whole = whole(node, quantity, problems);
            if (whole == null) {
                return null;
            }
            return whole == whole.intValue()
                    ? whole.intValue()
                    : reject(problems, Message.of("number.too-large", "is too large"));
        } else if (type == long.class || type == Long.class) {
            return node.isIntegralNumber() && node.canConvertToLong()
                    ? (Object) node.longValue()
                    : whole(node, quantity, problems);
        } else if (type == boolean.class || type == Boolean.class) {
            return flag(node, problems);
        } else if (type == Years.class) {
            return years(node, quantity, problems);
        } else if (type == LocalDate.class) {
            return date(node, problems);
        } else if (type == Instant.class) {
            return time(node, problems);
        } else if (type.isEnum()) {
            return choice(node, type.getEnumConstants(), problems);
        } else if (type == Object.class && node.isNull()) {
            return reject(problems, Message.of("value.empty-cell", "is empty: give a number, a text or a flag"));
        } else if (type == Object.class) {
            return node.isNumber()
                    ? number(node, quantity, problems)
                    : node.isBoolean() ? flag(node, problems) : text(node, problems);
        }
        throw new IllegalArgumentException("No reader for " + type);
    }

    static Argument shown(JsonNode node) {
        return node.isArray()
                ? Argument.of(Message.of("value.list", "a list"), "")
                : node.isObject()
                        ? Argument.of(Message.of("value.object", "an object"), "")
                        : Argument.of(node.asText(), node.isTextual() ? "quoted" : "");
    }

    /** Whether PostgreSQL and UTF-8 can both hold the text. */
    static boolean isStorable(String text) {
        return text.codePoints().noneMatch(point -> point == 0 || Character.getType(point) == Character.SURROGATE);
    }

    /** Ignores letter case, spaces, hyphens and underscores. */
    static boolean spells(String written, String name) {
        return written.equals(name) || written.replaceAll("[-_ ]", "").equalsIgnoreCase(name.replace("-", ""));
    }

    private static @Nullable String text(JsonNode node, Problems problems) {
        if (!node.isTextual()) {
            return reject(
                    problems,
                    node.isValueNode()
                            ? Message.of("value.not-quoted", "must be text, not {value}: put it in quotes", shown(node))
                            : Message.of("value.not-text", "must be text, not {value}", shown(node)));
        }
        if (node.asText().length() > LONGEST_TEXT) {
            return reject(problems, Message.of("text.too-long", "is longer than {limit} characters", LONGEST_TEXT));
        }
        return isStorable(node.asText())
                ? node.asText()
                : reject(
                        problems,
                        Message.of(
                                "text.bad-character",
                                "holds a character that is not text (NUL, or half of a surrogate pair)"));
    }

    private static @Nullable Double number(JsonNode node, Quantity quantity, Problems problems) {
        if (node.isNull() || (node.isObject() && node.isEmpty())) {
            return reject(problems, Message.of("value.empty-number", "is empty: give a number"));
        }
        double value = node.doubleValue();
        if (!node.isNumber()) {
            Matcher percent = PERCENT.matcher(node.asText().strip());
            if (!percent.matches()
                    || !(quantity.isPercentage() || quantity == Quantity.MULTIPLE || quantity == Quantity.NUMBER)) {
                return reject(
                        problems,
                        Message.of(
                                "value.not-number",
                                "must be a number, with a decimal point and no quotes or separators, not {value}",
                                shown(node)));
            }
            value = new BigDecimal(percent.group(1)).movePointLeft(2).doubleValue();
        }
        Message objection = quantity.fault(value);
        // Adding 0 turns -0.0 into 0.0, which is what storage would give back.
        return objection == null ? (Double) (value + 0.0) : reject(problems, objection);
    }

    private static @Nullable Long whole(JsonNode node, Quantity quantity, Problems problems) {
        if (!node.isNumber() || node.doubleValue() != Math.rint(node.doubleValue())) {
            return reject(problems, Message.of("value.not-whole", "must be a whole number, not {value}", shown(node)));
        }
        Double value = number(node, quantity, problems);
        return value == null ? null : (Long) value.longValue();
    }

    private static @Nullable Boolean flag(JsonNode node, Problems problems) {
        return switch (node.asText().toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> Boolean.TRUE;
            case "false", "no" -> Boolean.FALSE;
            default ->
                reject(problems, Message.of("value.not-flag", "must be true or false, not {value}", shown(node)));
        };
    }

    private static @Nullable Years years(JsonNode node, Quantity quantity, Problems problems) {
        Years years = Years.parse(node.isNumber() ? Wording.number(node.doubleValue()) : node.asText());
        if (years == null) {
            return reject(
                    problems,
                    Message.of("value.not-years", "must be written like 3, 3-5 or 6+, not {value}", shown(node)));
        }
        return years.first() == 0 && quantity != Quantity.AGE
                ? reject(problems, Message.of("value.year-zero", "policy years count from 1"))
                : years;
    }

    private static @Nullable LocalDate date(JsonNode node, Problems problems) {
        try {
            LocalDate date = LocalDate.parse(node.asText());
            return date.getYear() >= 1900 && date.getYear() <= 2300
                    ? date
                    : reject(problems, Message.of("value.date-outside", "must be in the years 1900 to 2300"));
        } catch (DateTimeParseException failure) {
            return reject(
                    problems,
                    Message.of("value.not-date", "must be a date written like 2030-01-31, not {value}", shown(node)));
        }
    }

    private static @Nullable Instant time(JsonNode node, Problems problems) {
        try {
            return Instant.parse(node.asText());
        } catch (DateTimeParseException failure) {
            return reject(
                    problems,
                    Message.of(
                            "value.not-time",
                            "must be a time written like 2030-01-31T09:00:00Z, not {value}",
                            shown(node)));
        }
    }

    private static @Nullable Object choice(JsonNode node, Object[] constants, Problems problems) {
        List<String> names = new ArrayList<>();
        for (Object constant : constants) {
            names.add(Wording.of((Enum<?>) constant));
            if (node.isTextual() && spells(node.asText(), names.get(names.size() - 1))) {
                return constant;
            }
        }
        return reject(
                problems,
                Message.of(
                        "value.not-among",
                        "cannot be {value}. {suggestion}",
                        shown(node),
                        Wording.suggest(node.asText(), names)));
    }

    // It only ever gives null, which suits any type.
    @SuppressWarnings("TypeParameterUnusedInFormals")
    private static <T> @Nullable T reject(Problems problems, Message message) {
        problems.add(message);
        return null;
    }
}
