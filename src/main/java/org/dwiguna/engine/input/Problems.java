package org.dwiguna.engine.input;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects the problems of one input, so that the user sees them all at once. */
public final class Problems {
    private final Set<Problem> found;
    private final String place;

    public Problems() {
        this(new LinkedHashSet<>(), "");
    }

    private Problems(Set<Problem> found, String place) {
        this.found = found;
        this.place = place;
    }

    /** The path of a field or an index below a place; either may be empty. */
    public static String path(String place, String field) {
        return place.isEmpty() || field.isEmpty() || field.startsWith("[") ? place + field : place + "." + field;
    }

    /** A view that adds to the same collection, for the fields below {@code field}. */
    public Problems at(String field) {
        return new Problems(found, path(place, field));
    }

    public Problems at(int index) {
        return at("[" + index + "]");
    }

    public void add(String field, String message) {
        add(new Problem(field, message));
    }

    public void add(String field, Message message) {
        add(new Problem(field, message));
    }

    /** Adds a problem whose field is below this place. */
    public void add(Problem problem) {
        String path = path(place, problem.field());
        found.add(problem.at(path.isEmpty() ? "body" : path));
    }

    /** Adds a problem with this place itself. */
    public void add(Message message) {
        add("", message);
    }

    /** Adds a problem with this place itself. */
    public void add(String message) {
        add("", message);
    }

    public void addIf(boolean wrong, String field, String message) {
        if (wrong) {
            add(field, message);
        }
    }

    public void addIf(boolean wrong, String field, Message message) {
        if (wrong) {
            add(field, message);
        }
    }

    /** Objects to an option that was given where it has no meaning. */
    public void forbid(@Nullable Object value, String field, Message message) {
        addIf(value != null, field, message);
    }

    /** Objects to a field that is missing. */
    public void require(@Nullable Object value, String field, Message message) {
        addIf(value == null, field, message);
    }

    /** Objects to an option that was given where it has no meaning. */
    public void forbid(@Nullable Object value, String field, String message) {
        addIf(value != null, field, message);
    }

    /** Objects to a field that is missing. */
    public void require(@Nullable Object value, String field, String message) {
        addIf(value == null, field, message);
    }

    /** Objects to a list whose length alone would make the work unbounded. */
    public void limit(@Nullable Collection<?> items, int most, String field) {
        if (items != null && items.size() > most) {
            add(field, Message.of("list.too-long", "has {count} items, and the limit is {limit}", items.size(), most));
        }
    }

    public int count() {
        return found.size();
    }

    public void refuseIfAny(Refusal.Reason reason) {
        if (!found.isEmpty()) {
            throw new Refusal(reason, List.copyOf(found));
        }
    }

    /** Objects to a text that is given and says nothing. */
    @Internal
    public void notBlank(@Nullable String text, String field) {
        addIf(text != null && text.isBlank(), field, Message.of("text.blank", "cannot be blank"));
    }

    /** Objects to a number that is given and is outside a range, both of whose ends are allowed. */
    @Internal
    public void between(@Nullable Number value, int min, int max, String field) {
        if (value != null && (value.doubleValue() < min || value.doubleValue() > max)) {
            add(field, Message.of("number.between", "must be from {min} to {max}", min, max));
        }
    }
}
