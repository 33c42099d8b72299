package org.dwiguna.rules;

import java.util.List;
import java.util.Map;
import org.dwiguna.engine.input.Cancellation;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Life;
import org.dwiguna.engine.product.Lookup;
import org.dwiguna.engine.product.Policy;
import org.jspecify.annotations.Nullable;

/**
 * A policy as the generated rules see it. An attribute that is not known is null, and no condition on it holds.
 *
 * @param values by attribute name: numbers as doubles, flags as booleans, and texts folded and encoded as in the DRL
 * @param lists those that the compiled rules refer to by number
 * @param fn the functions of the rules that an {@code if} became
 */
public record Applicant(Map<String, Object> values, List<Object> lists, RuleFunctions fn) {
    public Applicant(Map<String, Object> values) {
        this(values, List.of(), new RuleFunctions(Map.of()));
    }

    /** The attributes of one of the policy's lives; {@code years} is null until the term is known. */
    static Applicant of(
            Definition definition, Policy policy, Life life, @Nullable Integer years, @Nullable Integer premiumYears) {
        // Rate cards, grids, searches and checks all come here for each policy that they try.
        Cancellation.check();
        Map<String, Object> values = Attribute.valuesOf(definition, policy, life, years, premiumYears);
        values.replaceAll((name, value) -> value instanceof String text ? SafeText.ofValue(text) : value);
        return new Applicant(values);
    }

    @Internal
    public Object list(int number) {
        return lists.get(number);
    }

    /** {@code lookups} are the product's, by name and each with its rows. */
    Applicant reading(Map<String, Lookup> lookups) {
        return new Applicant(values, lists, new RuleFunctions(lookups));
    }

    @Internal
    public RuleFunctions getFn() {
        return fn;
    }

    public @Nullable Double number(String name) {
        return (Double) values.get(name);
    }

    public @Nullable String text(String name) {
        return (String) values.get(name);
    }

    public @Nullable Boolean flag(String name) {
        return (Boolean) values.get(name);
    }

    public @Nullable Double getAge() {
        return number("age");
    }

    public @Nullable String getSex() {
        return text("sex");
    }

    public @Nullable Boolean getSmoker() {
        return flag("smoker");
    }

    public @Nullable Double getSumAssured() {
        return number("sumAssured");
    }

    public @Nullable Double getPremium() {
        return number("premium");
    }

    public @Nullable Double getTopUp() {
        return number("topUp");
    }

    public @Nullable Double getFrequency() {
        return number("frequency");
    }

    public @Nullable Double getTerm() {
        return number("term");
    }

    public @Nullable Double getPremiumTerm() {
        return number("premiumTerm");
    }

    public @Nullable Double getExpiryAge() {
        return number("expiryAge");
    }
}
