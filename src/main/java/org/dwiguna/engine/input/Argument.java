package org.dwiguna.engine.input;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A value in a {@link Message}, with its kind, so that a screen can write it as its user would.
 *
 * @param text the value as the English has it
 * @param name of a field or a choice, where the English does not spell it as the API does
 * @param value of a number, money or a rate, which is a decimal
 * @param decimals how many the number is rounded to, of a percentage for a rate; absent when it is given in full
 * @param items of a list
 */
@SchemaName("MessageArgument")
public record Argument(
        Type type,
        String text,
        @Nullable String name,
        @Nullable Double value,
        @Nullable Integer decimals,
        @Nullable String currency,
        @Nullable Message message,
        @Nullable List<Argument> items) {

    /** A stored result must stay within the levels of nesting that a document may have. */
    private static final int MOST_LEVELS = 30;

    /** What an argument is. */
    public enum Type {
        NUMBER,
        MONEY,
        RATE,
        /** Written like 2030-01-31. */
        DATE,
        /** A user's own words, or a name. It is shown as it is. */
        TEXT,
        /** The path of a field or a row, such as {@code allocation[1].rate}. */
        FIELD,
        /** One of the values that a field offers, such as {@code unit-linked}. */
        CHOICE,
        MESSAGE,
        /** Items with commas between them. */
        LIST,
        /** Items with "and" between them. */
        ALL,
        /** Items with "or" between them. */
        ANY,
        /** Items with semicolons between them. */
        CLAUSES,
        /** The words and signs of a formula, with nothing between them. */
        TERMS,
        /** The engine's own words for a figure, such as "charge for Accident". They are translated by their English. */
        PHRASE
    }

    /**
     * A value in the style that its place names. With no style, its class decides: a number is given in full, and a
     * string is text.
     *
     * <ul>
     *   <li>{@code quoted}, {@code field}, {@code choice} and {@code text} say what a string is.
     *   <li>{@code count} and {@code money} write 1,234; {@code fixed2} 1234.50; {@code rate} 0.05; {@code percent} 5%.
     *       A last digit, as in {@code money2} or {@code percent1}, is the number of decimals.
     *   <li>A collection's items take its style, and have commas between them. See also {@link #all} and {@link #any}.
     * </ul>
     */
    public static Argument of(@Nullable Object value, String style) {
        if (value instanceof Argument argument) {
            return argument;
        } else if (value instanceof Message message) {
            return new Argument(Type.MESSAGE, message.text(), null, null, null, null, message, null).shallow();
        } else if (value instanceof Messages messages) {
            return list(Type.LIST, ", ", messages.coded(), style);
        } else if (value instanceof Collection<?> items) {
            return list(Type.LIST, ", ", items, style);
        } else if (value instanceof Number number && !style.equals("text")) {
            return number(number, style);
        } else if (value instanceof Enum<?> constant) {
            return words(Type.CHOICE, Wording.of(constant));
        }
        String text = String.valueOf(value);
        return switch (style) {
            case "" -> words(value instanceof LocalDate ? Type.DATE : Type.TEXT, text);
            case "text" -> words(Type.TEXT, text);
            case "quoted" -> words(Type.TEXT, Wording.quoted(text));
            case "field" -> field(text);
            case "choice" -> words(Type.CHOICE, text);
            default -> throw new IllegalArgumentException("Text has no style " + style);
        };
    }

    public static Argument field(String path) {
        return words(Type.FIELD, path);
    }

    public static Argument phrase(String words) {
        return words(Type.PHRASE, words);
    }

    /** An amount after its currency, such as IDR 1,500. */
    public static Argument money(String currency, double amount, int decimals) {
        Argument bare = number(amount, "money" + decimals);
        return new Argument(
                bare.type, currency + " " + bare.text, null, bare.value, bare.decimals, currency, null, null);
    }

    public static Argument all(Collection<?> items, String style) {
        return list(Type.ALL, " and ", items, style);
    }

    public static Argument any(Collection<?> items, String style) {
        return list(Type.ANY, " or ", items, style);
    }

    public static Argument clauses(Collection<?> items) {
        return list(Type.CLAUSES, "; ", items, "");
    }

    public static Argument terms(Collection<?> items) {
        return list(Type.TERMS, "", items, "");
    }

    /** The same value, where the English writes it in a way of its own. */
    public Argument writtenAs(String english) {
        boolean named = name == null && (type == Type.FIELD || type == Type.CHOICE);
        return new Argument(type, english, named ? text : name, value, decimals, currency, message, items);
    }

    private Argument shallow() {
        return levels() > MOST_LEVELS ? words(Type.TEXT, text) : this;
    }

    private int levels() {
        Collection<Argument> inner = message != null ? message.arguments().values() : items != null ? items : List.of();
        int deepest = 0;
        for (Argument argument : inner) {
            deepest = Math.max(deepest, argument.levels());
        }
        return deepest + (message != null ? 3 : items != null ? 2 : 1);
    }

    private static Argument words(Type type, String text) {
        return new Argument(type, text, null, null, null, null, null, null);
    }

    private static Argument list(Type type, String between, Collection<?> values, String style) {
        List<Argument> items = values.stream().map(item -> of(item, style)).toList();
        String text = items.stream().map(Argument::text).collect(Collectors.joining(between));
        return new Argument(type, text, null, null, null, null, null, items).shallow();
    }

    private static Argument number(Number number, String style) {
        double value = number.doubleValue();
        if (!(Math.abs(value) <= Quantity.NUMBER.max())) {
            // No document could carry it as a number.
            return words(Type.TEXT, Double.toString(value));
        }
        boolean rounded = !style.isEmpty() && Character.isDigit(style.charAt(style.length() - 1));
        String kind = rounded ? style.substring(0, style.length() - 1) : style;
        Integer decimals = rounded ? (Integer) (style.charAt(style.length() - 1) - '0') : null;
        if (decimals == null && (kind.equals("count") || kind.equals("money"))) {
            decimals = 0;
        }
        String text = switch (kind) {
            case "count", "money" -> String.format(Locale.ROOT, "%,." + decimals + "f", value);
            case "percent" ->
                decimals == null
                        ? Wording.number(BigDecimal.valueOf(value)
                                        .movePointRight(2)
                                        .doubleValue())
                                + "%"
                        : String.format(Locale.ROOT, "%." + decimals + "f%%", 100 * value);
            case "", "fixed", "rate" ->
                decimals != null
                        ? String.format(Locale.ROOT, "%." + decimals + "f", value)
                        : number instanceof Long ? number.toString() : Wording.number(value);
            default -> throw new IllegalArgumentException("A number has no style " + style);
        };
        Type type = switch (kind) {
            case "money" -> Type.MONEY;
            case "percent", "rate" -> Type.RATE;
            default -> Type.NUMBER;
        };
        return new Argument(type, text, null, value, decimals, null, null, null);
    }
}
