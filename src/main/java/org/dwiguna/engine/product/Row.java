package org.dwiguna.engine.product;

import static java.util.Objects.requireNonNullElse;

import java.util.Map;
import org.dwiguna.engine.input.Years;
import org.jspecify.annotations.Nullable;

/** One row of one of a product's tables. Each becomes one rule. */
public interface Row {
    @Nullable
    String name();

    /** Conditions that must all hold for the row to fire. */
    @Nullable
    Map<String, Condition> when();

    /** Conditions that stop the row from firing when they all hold. */
    default @Nullable Map<String, Condition> unless() {
        return null;
    }

    /** The policy years as written; null stands for all of them. */
    default @Nullable Years years() {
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
