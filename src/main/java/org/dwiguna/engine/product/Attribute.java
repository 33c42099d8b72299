package org.dwiguna.engine.product;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import org.dwiguna.engine.input.Argument;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Wording;
import org.jspecify.annotations.Nullable;

/**
 * An attribute is a fact about a policy that conditions can test and formulas can read.
 *
 * @param name Conditions, formulas and policies use this name. It has up to 40 letters, digits and underscores, starts
 *     with a letter, and is not that of a built-in attribute.
 * @param type Its values are texts, numbers, or flags that are true or false.
 * @param values A text attribute may have only these values, in any letter case, of which there may be 1,000. By
 *     default it may have any.
 * @param byDefault A policy that gives no value has this one. Without it, a policy must give a value wherever a row
 *     reads it.
 */
public record Attribute(
        String name,
        Type type,
        @Nullable List<String> values,
        @Nullable Object byDefault) implements Checked {

    private static final int MOST_VALUES = 1000;

    /** The attributes that every product has. */
    public static final Map<String, Attribute> BUILT_IN = builtIn();

    /** What an attribute's values are. */
    public enum Type {
        TEXT,
        NUMBER,
        FLAG
    }

    private static Map<String, Attribute> builtIn() {
        Map<String, Attribute> all = new LinkedHashMap<>();
        all.put("sex", new Attribute("sex", Type.TEXT, List.of("male", "female"), null));
        all.put("smoker", new Attribute("smoker", Type.FLAG, null, null));
        for (String name :
                List.of("age", "sumAssured", "premium", "topUp", "term", "premiumTerm", "expiryAge", "frequency")) {
            all.put(name, new Attribute(name, Type.NUMBER, null, null));
        }
        return Collections.unmodifiableMap(all);
    }

    /**
     * The attributes that a policy has, for one of its lives, as doubles, flags and texts.
     *
     * @param years null until the term is known
     */
    @Internal
    public static Map<String, Object> valuesOf(
            Definition definition, Policy policy, Life life, @Nullable Integer years, @Nullable Integer premiumYears) {
        Map<String, Object> values = new HashMap<>();
        BiConsumer<String, @Nullable Object> put = (name, value) -> {
            if (value != null) {
                values.put(name, value instanceof Number number ? (Object) number.doubleValue() : value);
            }
        };
        put.accept("age", life.age());
        put.accept("sex", life.sex() == null ? null : Wording.of(life.sex()));
        put.accept("smoker", Boolean.TRUE.equals(life.smoker()));
        put.accept("sumAssured", policy.sumAssured());
        put.accept("premium", policy.premium());
        put.accept("topUp", policy.regularTopUp());
        put.accept("frequency", policy.instalments());
        put.accept(
                Formulas.PAYOR_AGE,
                policy.payor() == null ? null : (Object) policy.payor().age());
        put.accept("term", years);
        put.accept("premiumTerm", premiumYears);
        put.accept("expiryAge", years == null ? null : (Object) (life.age() + years));
        requireNonNullElse(definition.attributes(), List.<Attribute>of())
                .forEach(declared -> put.accept(declared.name(), declared.byDefault()));
        requireNonNullElse(policy.attributes(), Map.<String, Object>of()).forEach(put);
        return values;
    }

    /** The field of a request that gives an attribute of the policy or of its first life. */
    @Internal
    public static String fieldOf(String name) {
        return name.equals(Formulas.PAYOR_AGE)
                ? "policy.payor"
                : (BUILT_IN.containsKey(name) ? "policy." : "policy.attributes.") + name;
    }

    /** An attribute in a message. One that a product declares is marked as such, since its name is a user's. */
    @Internal
    public static Argument inMessage(String name) {
        return fieldOf(name).startsWith("policy.attributes.")
                ? Argument.field("attributes." + name).writtenAs(name)
                : Argument.field(name);
    }

    /** One of its values in a message. A flag's and the sex's are ours to translate, and other texts are a user's. */
    @Internal
    public static Argument inMessage(String name, Object value) {
        boolean ours = value instanceof Boolean || (value instanceof String && name.equals("sex"));
        return Argument.of(value, ours ? "choice" : "");
    }

    /** The form in which texts are compared. */
    public static String folded(String text) {
        return text.toLowerCase(Locale.ROOT);
    }

    /** Objects to a name that a formula could not use. */
    static void checkName(String name, Problems problems) {
        problems.addIf(
                !name.matches("[A-Za-z][A-Za-z0-9_]{0,39}"),
                "name",
                Message.of(
                        "attribute.bad-name",
                        "must be 1 to 40 letters, digits or underscores, starting with a letter"));
    }

    /** Objects to a value that this attribute cannot have. */
    public void checkValue(Object value, Problems problems) {
        if (type == Type.NUMBER && !(value instanceof Double)) {
            problems.add(Message.of(
                    "attribute.is-number", "{name} is a number, not {value:quoted}", name, value.toString()));
        } else if (type == Type.FLAG && !(value instanceof Boolean)) {
            problems.add(Message.of(
                    "attribute.is-flag", "{name} is true or false, not {value:quoted}", name, value.toString()));
        } else if (type == Type.TEXT && !(value instanceof String)) {
            problems.add(Message.of("attribute.is-text", "{name} is text: put the value in quotes", name));
        } else if (value instanceof String text
                && values != null
                && values.stream().map(Attribute::folded).noneMatch(folded(text)::equals)) {
            problems.add(Message.of(
                    "attribute.not-among",
                    "{name} cannot be {value:quoted}. {suggestion}",
                    name,
                    text,
                    Wording.suggest(text, values)));
        }
    }

    @Override
    public void check(Problems problems) {
        checkName(name, problems);
        problems.addIf(
                values != null && type != Type.TEXT,
                "values",
                Message.of("attribute.only-text", "applies only to a text attribute"));
        problems.limit(values, MOST_VALUES, "values");
        if (byDefault != null) {
            checkValue(byDefault, problems.at("byDefault"));
        }
    }
}
