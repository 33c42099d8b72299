package org.dwiguna.engine.product;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.dwiguna.engine.input.Bare;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Wording;
import org.jspecify.annotations.Nullable;

/**
 * A condition tests one attribute of a policy.
 *
 * <p>It is only ever evaluated by the rule engine.
 */
public sealed interface Condition {
    /** The attribute has this value. Texts match in any letter case. */
    @Bare
    record Equals(Object value) implements Condition {}

    /** The attribute has any of these values, of which there may be 200. */
    @Bare
    record OneOf(List<Object> values) implements Condition, Checked {
        private static final int MOST_VALUES = 200;

        /** A definition's lists can hold 400,000 wrong values, and each objection searches for the nearest right one. */
        private static final int MOST_OBJECTIONS = 1000;

        private void checkValues(Attribute attribute, Problems problems) {
            Set<String> allowed = requireNonNullElse(attribute.values(), List.<String>of()).stream()
                    .map(Attribute::folded)
                    .collect(Collectors.toSet());
            for (Object value : values) {
                boolean listed = value instanceof String text && allowed.contains(Attribute.folded(text));
                if (!listed && problems.count() < MOST_OBJECTIONS) {
                    attribute.checkValue(value, problems);
                }
            }
        }

        @Override
        public void check(Problems problems) {
            problems.addIf(
                    values.isEmpty() || values.size() > MOST_VALUES,
                    "",
                    Message.of("condition.list-size", "a list of values must hold 1 to {limit}", MOST_VALUES));
        }
    }

    /**
     * The attribute is a number within all the bounds that are given. There must be at least one.
     *
     * @param min The number is at least this.
     * @param max The number is at most this.
     * @param above The number is more than this.
     * @param below The number is less than this.
     */
    record Range(
            @Nullable Double min,
            @Nullable Double max,
            @Nullable Double above,
            @Nullable Double below) implements Condition, Checked {
        @Override
        public void check(Problems problems) {
            problems.addIf(
                    min == null && max == null && above == null && below == null,
                    "",
                    Message.of("condition.empty-range", "a range needs min, max, above or below"));
        }
    }

    /** Objects to conditions on unknown attributes, or on values that an attribute cannot have. */
    static void checkAll(@Nullable Map<String, Condition> conditions, Map<String, Attribute> known, Problems problems) {
        requireNonNullElse(conditions, Map.<String, Condition>of()).forEach((name, condition) -> {
            Attribute attribute = known.get(name);
            Problems place = problems.at(name);
            if (attribute == null) {
                place.add(Message.of(
                        "condition.unknown-attribute",
                        "unknown attribute. {suggestion}",
                        Wording.suggest(name, known.keySet())));
            } else if (condition instanceof Equals equals) {
                attribute.checkValue(equals.value(), place);
            } else if (condition instanceof OneOf oneOf) {
                oneOf.checkValues(attribute, place);
            } else if (attribute.type() != Attribute.Type.NUMBER) {
                place.add(Message.of("condition.not-number", "{name} is not a number, so it has no range", name));
            }
        });
    }
}
