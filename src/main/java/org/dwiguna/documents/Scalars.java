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
            return whole == whole.intValue() ? whole.intValue() : reject(problems, "is too large");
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
        } else if (type == Object.class) {
            return node.isNumber()
                    ? number(node, quantity, problems)
                    : node.isBoolean() ? flag(node, problems) : text(node, problems);
        }
        throw new IllegalArgumentException("No reader for " + type);
    }

    static String shown(JsonNode node) {
        return node.isArray()
                ? "a list"
                : node.isObject() ? "an object" : node.isTextual() ? Wording.quoted(node.asText()) : node.asText();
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
                    problems, "must be text, not " + shown(node) + (node.isValueNode() ? ": put it in quotes" : ""));
        }
        if (node.asText().length() > LONGEST_TEXT) {
            return reject(problems, "is longer than " + LONGEST_TEXT + " characters");
        }
        return isStorable(node.asText())
                ? node.asText()
                : reject(problems, "holds a character that is not text (NUL, or half of a surrogate pair)");
    }

    private static @Nullable Double number(JsonNode node, Quantity quantity, Problems problems) {
        double value = node.doubleValue();
        if (!node.isNumber()) {
            Matcher percent = PERCENT.matcher(node.asText().strip());
            if (!percent.matches()
                    || !(quantity.isPercentage() || quantity == Quantity.MULTIPLE || quantity == Quantity.NUMBER)) {
                return reject(
                        problems,
                        "must be a number, with a decimal point and no quotes or separators, not " + shown(node));
            }
            value = new BigDecimal(percent.group(1)).movePointLeft(2).doubleValue();
        }
        String objection = quantity.objection(value);
        // Adding 0 turns -0.0 into 0.0, which is what storage would give back.
        return objection == null ? (Double) (value + 0.0) : reject(problems, objection);
    }

    private static @Nullable Long whole(JsonNode node, Quantity quantity, Problems problems) {
        if (!node.isNumber() || node.doubleValue() != Math.rint(node.doubleValue())) {
            return reject(problems, "must be a whole number, not " + shown(node));
        }
        Double value = number(node, quantity, problems);
        return value == null ? null : (Long) value.longValue();
    }

    private static @Nullable Boolean flag(JsonNode node, Problems problems) {
        return switch (node.asText().toLowerCase(Locale.ROOT)) {
            case "true", "yes" -> Boolean.TRUE;
            case "false", "no" -> Boolean.FALSE;
            default -> reject(problems, "must be true or false, not " + shown(node));
        };
    }

    private static @Nullable Years years(JsonNode node, Quantity quantity, Problems problems) {
        Years years = Years.parse(node.isNumber() ? Wording.number(node.doubleValue()) : node.asText());
        if (years == null) {
            return reject(problems, "must be written like 3, 3-5 or 6+, not " + shown(node));
        }
        return years.first() == 0 && quantity != Quantity.AGE ? reject(problems, "policy years count from 1") : years;
    }

    private static @Nullable LocalDate date(JsonNode node, Problems problems) {
        try {
            LocalDate date = LocalDate.parse(node.asText());
            return date.getYear() >= 1900 && date.getYear() <= 2300
                    ? date
                    : reject(problems, "must be in the years 1900 to 2300");
        } catch (DateTimeParseException failure) {
            return reject(problems, "must be a date written like 2030-01-31, not " + shown(node));
        }
    }

    private static @Nullable Instant time(JsonNode node, Problems problems) {
        try {
            return Instant.parse(node.asText());
        } catch (DateTimeParseException failure) {
            return reject(problems, "must be a time written like 2030-01-31T09:00:00Z, not " + shown(node));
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
        return reject(problems, "cannot be " + shown(node) + ". " + Wording.suggestion(node.asText(), names));
    }

    // It only ever gives null, which suits any type.
    @SuppressWarnings("TypeParameterUnusedInFormals")
    private static <T> @Nullable T reject(Problems problems, String message) {
        problems.add(message);
        return null;
    }
}
