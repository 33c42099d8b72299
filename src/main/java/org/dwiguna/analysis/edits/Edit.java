package org.dwiguna.analysis.edits;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A provision that two versions do not share. It was added when there is no {@code before}, removed when no {@code after}. */
public record Edit(@Nullable Provision before, @Nullable Provision after) {
    private static final Set<String> WORDS = Set.of("code", "name", "description");

    public Edit reversed() {
        return new Edit(after, before);
    }

    public Provision either() {
        return after != null ? after : requireNonNull(before);
    }

    public String place() {
        return either().place();
    }

    public boolean isRow() {
        return either().placed() != null;
    }

    /** Whether it changes the product's code, name or description. */
    public boolean isWording() {
        return WORDS.contains(place());
    }

    public boolean isRename() {
        return isRow()
                && before != null
                && after != null
                && before.without("name").equals(after.without("name"));
    }

    /** Whether a row keeps its conditions, years and fields, and changes only numbers. */
    public boolean changesOnlyAmounts() {
        if (!isRow() || before == null || after == null) {
            return false;
        }
        JsonNode old = before.value();
        JsonNode now = after.value();
        // A row that has fired holds its ages in its years, so it cannot be swapped for one as written.
        return !old.has("ages")
                && Stream.of("when", "unless", "years")
                        .allMatch(field -> old.path(field).equals(now.path(field)))
                && form(old).equals(form(now));
    }

    private static Map<String, Object> form(JsonNode object) {
        Map<String, Object> form = new HashMap<>();
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            JsonNode value = field.getValue();
            form.put(field.getKey(), value.isNumber() ? "number" : value.isObject() ? form(value) : value);
        }
        form.remove("name");
        return form;
    }
}
