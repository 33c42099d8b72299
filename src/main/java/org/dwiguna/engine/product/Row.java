package org.dwiguna.engine.product;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import org.dwiguna.engine.input.Years;
import org.jspecify.annotations.Nullable;

/** One row of one of a product's tables. Each becomes one rule. */
public interface Row {
    /**
     * Null for a row that has none.
     *
     * @return This name stands for the row in rules, messages and explanations. It moves no figure.
     */
    @Nullable
    String name();

    /**
     * Null stands for no condition.
     *
     * @return The row applies only to policies that meet all these conditions at issue. By default it applies to every
     *     policy.
     */
    @Nullable
    Map<String, Condition> when();

    /** Conditions that stop the row from firing when they all hold. */
    default @Nullable Map<String, Condition> unless() {
        return null;
    }

    /**
     * As written; null stands for all of them.
     *
     * @return The row applies in these policy years, which count from 1 and are written {@code 3}, {@code 3-5} or
     *     {@code 6+}. By default it applies in all of them.
     */
    default @Nullable Years years() {
        return null;
    }

    /**
     * As written; null stands for all of them. A row that has fired holds them in its years.
     *
     * @return The row applies only in the policy years that the life begins at these ages, written {@code 17},
     *     {@code 0-69} or {@code 70+}. By default it applies at any age.
     */
    default @Nullable Years ages() {
        return null;
    }

    /**
     * Null stands for all the states.
     *
     * @return The row applies only while the policy is in one of these states. By default it applies in all of them.
     */
    default @Nullable InStates inStates() {
        return null;
    }

    /** What gives the row's amount or rate in place of its fixed fields. */
    default @Nullable String formula() {
        return null;
    }

    /** A formula that must hold, as well as {@link #when}, for the row to fire. */
    default @Nullable String onlyIf() {
        return null;
    }

    default Years span() {
        return requireNonNullElse(years(), Years.ALL);
    }

    /** What the row supplies, where only one row of its table may do so in a year; null for rows that add up. */
    default @Nullable String slot() {
        return null;
    }
}
