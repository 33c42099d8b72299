package org.dwiguna.analysis.edits;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.ExpenseRow;
import org.dwiguna.engine.product.PlacedRow;
import org.jspecify.annotations.Nullable;

/**
 * One row of a definition, or one of its options.
 *
 * @param place the row's table, or the option's path
 * @param placed null for an option
 * @param value without what is only a way of writing the default
 */
public record Provision(String place, @Nullable PlacedRow<?> placed, JsonNode value) {
    public static final Set<String> CONDITIONS = Set.of("when", "unless");

    /** The lists of things that rows use by name. Each of them is an option of its own, such as {@code lookups.lien}. */
    private static final List<String> DECLARED = List.of("attributes", "lookups");

    /** An empty list here still replaces the product's rows, so having the table at all is an option. */
    public static final Set<String> OWN_TABLES = Set.of("mortality", "expenses");

    /** In an order that follows from their contents. It takes the tree apart. */
    public static List<Provision> allOf(ObjectNode tree) {
        List<Provision> provisions = new ArrayList<>();
        Set<String> tables = new HashSet<>();
        for (PlacedRow<?> placed :
                Binder.bind(tree, Definition.class, "definition").rows()) {
            ObjectNode row = (ObjectNode) Trees.of(placed.row());
            if (placed.row().span().equals(Years.ALL)) {
                row.remove("years");
            }
            if (row.path("when").isEmpty()) {
                row.remove("when");
            }
            if (placed.row() instanceof ExpenseRow expense && expense.paidAt() == ExpenseRow.Timing.START) {
                row.remove("timing");
            }
            provisions.add(new Provision(placed.table(), placed, row));
            tables.add(placed.table());
        }
        for (String list : DECLARED) {
            tree.path(list)
                    .forEach(one -> provisions.add(
                            new Provision(list + "." + one.get("name").asText(), null, one)));
        }
        tree.path("bases")
                .properties()
                .forEach(basis -> addOptions("bases." + basis.getKey(), basis.getValue(), tables, provisions));
        addOptions("", tree.remove(DECLARED).without("bases"), tables, provisions);
        return provisions.stream()
                .map(provision -> Map.entry(provision.key(), provision))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue)
                .toList();
    }

    private static void addOptions(String owner, JsonNode fields, Set<String> tables, List<Provision> provisions) {
        for (Map.Entry<String, JsonNode> field : fields.properties()) {
            String path = Problems.path(owner, field.getKey());
            JsonNode value = field.getValue();
            if (!owner.isEmpty() && OWN_TABLES.contains(field.getKey())) {
                provisions.add(new Provision(path, null, JsonNodeFactory.instance.arrayNode()));
            } else if (!tables.contains(path)
                    && !(value.isArray() && value.isEmpty() && !field.getKey().equals("reserves"))) {
                provisions.add(new Provision(path, null, value));
            }
        }
    }

    /** The list of attributes or of lookups that it is one of; null for anything else. */
    public @Nullable String declaredIn() {
        return DECLARED.stream()
                .filter(list -> place.startsWith(list + "."))
                .findFirst()
                .orElse(null);
    }

    /** Its path in the definition, such as {@code charges[1]} or {@code bases.profit.interest}. */
    public String id() {
        return placed == null ? place : placed.id();
    }

    /** Equal for provisions that say the same, wherever they stand. */
    public String key() {
        if ("lookups".equals(declaredIn()) && value.has("rows")) {
            return place + " = " + without("rows")
                    + value.get("rows")
                            .valueStream()
                            .map(Documents::toJson)
                            .sorted()
                            .toList();
        }
        return place + (placed == null ? " = " : " + ") + canonical(value);
    }

    /** A row's text without some fields. */
    public String without(String... fields) {
        ObjectNode copy = value.deepCopy();
        return canonical(copy.remove(List.of(fields)));
    }

    /** The order of an object's fields means nothing, nor that of the values which a condition lists. */
    public static String canonical(JsonNode node) {
        return canonical(node, false);
    }

    private static String canonical(JsonNode node, boolean inCondition) {
        if (node.isArray() && inCondition) {
            return node.valueStream().map(Documents::toJson).sorted().toList().toString();
        } else if (!node.isObject()) {
            return node.isMissingNode() ? "" : Documents.toJson(node);
        }
        Map<String, String> fields = new TreeMap<>();
        node.properties()
                .forEach(field -> fields.put(
                        field.getKey(),
                        canonical(field.getValue(), inCondition || CONDITIONS.contains(field.getKey()))));
        return fields.toString();
    }
}
