package org.dwiguna.evidence;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.dwiguna.engine.input.SchemaName;
import org.jspecify.annotations.Nullable;

/**
 * One value that a replay did not reproduce. A side that lacks the field is left out.
 *
 * @param amount replayed minus stored, where both are numbers
 */
@SchemaName("ReplayDifference")
public record Difference(
        String field,
        @Nullable JsonNode stored,
        @Nullable JsonNode replayed,
        @Nullable Double amount) {
    /** Those with no amount, such as a field that only one side has, come last. */
    static final Comparator<Difference> LARGEST_FIRST =
            Comparator.comparingDouble(difference -> -Math.abs(requireNonNullElse(difference.amount, 0.0)));

    static void collect(String field, @Nullable JsonNode stored, @Nullable JsonNode replayed, List<Difference> found) {
        if (stored instanceof ObjectNode && replayed instanceof ObjectNode) {
            Set<String> names = new LinkedHashSet<>();
            stored.fieldNames().forEachRemaining(names::add);
            replayed.fieldNames().forEachRemaining(names::add);
            names.forEach(name -> collect(field + "." + name, stored.get(name), replayed.get(name), found));
        } else if (stored instanceof ArrayNode && replayed instanceof ArrayNode) {
            for (int index = 0; index < Math.max(stored.size(), replayed.size()); index++) {
                collect(field + "[" + index + "]", stored.get(index), replayed.get(index), found);
            }
        } else if (!Objects.equals(stored, replayed)) {
            Double amount = stored != null && stored.isNumber() && replayed != null && replayed.isNumber()
                    ? replayed.doubleValue() - stored.doubleValue()
                    : null;
            found.add(new Difference(field, stored, replayed, amount));
        }
    }
}
