package org.dwiguna.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the tables in any run's result by its shape alone, so that every value is in exactly one. */
public final class ResultTables {
    /** The table of the values that are in no list. */
    public static final String SUMMARY = "summary";

    private static final String INDEX = "index";
    private static final int LONGEST_NAME = 100;

    private final Map<String, List<Map<String, JsonNode>>> tables = new LinkedHashMap<>();

    private ResultTables() {}

    public static List<ResultTable> of(JsonNode result) {
        ResultTables found = new ResultTables();
        List<Map<String, JsonNode>> summary = found.table(SUMMARY);
        Map<String, JsonNode> single = new LinkedHashMap<>();
        found.walk(result, "", "", Map.of(), single);
        single.forEach((field, value) -> summary.add(row(Map.of("field", TextNode.valueOf(field)), "value", value)));
        Set<String> names = new HashSet<>();
        return found.tables.entrySet().stream()
                .filter(table -> !table.getValue().isEmpty())
                .map(table -> tabulate(safeName(table.getKey(), names), table.getValue()))
                .toList();
    }

    /**
     * Puts an object's single values in {@code cells}, and its lists in tables of their own.
     *
     * @param path names those tables
     * @param prefix names the cells
     * @param keys the places of the list items that the object is inside
     */
    private void walk(
            JsonNode object, String path, String prefix, Map<String, JsonNode> keys, Map<String, JsonNode> cells) {
        Map<Integer, Map<String, JsonNode>> seriesByLength = new LinkedHashMap<>();
        object.properties().forEach(field -> {
            String name = field.getKey();
            JsonNode value = field.getValue();
            if (value.isObject()) {
                walk(value, path + name + ".", prefix + name + ".", keys, cells);
            } else if (!value.isArray()) {
                cells.put(prefix + name, value);
            } else if (value.valueStream().allMatch(item -> item.isNumber() || item.isNull())) {
                seriesByLength
                        .computeIfAbsent(value.size(), length -> new LinkedHashMap<>())
                        .put(name, value);
            } else {
                list(value, path + name, keys);
            }
        });
        seriesByLength.forEach((length, series) -> {
            List<Map<String, JsonNode>> rows =
                    table(path + series.keySet().iterator().next());
            for (int index = 0; index < length; index++) {
                Map<String, JsonNode> row = row(keys, INDEX, IntNode.valueOf(index));
                for (Map.Entry<String, JsonNode> one : series.entrySet()) {
                    row.put(one.getKey(), one.getValue().get(index));
                }
                rows.add(row);
            }
        });
    }

    private void list(JsonNode items, String path, Map<String, JsonNode> keys) {
        List<Map<String, JsonNode>> rows = table(path);
        for (int index = 0; index < items.size(); index++) {
            JsonNode item = items.get(index);
            Map<String, JsonNode> place = row(keys, path + "." + INDEX, IntNode.valueOf(index));
            Map<String, JsonNode> row = new LinkedHashMap<>(keys);
            if (item.isObject()) {
                walk(item, path + ".", "", place, row);
            } else if (!item.isArray()) {
                row.put("value", item);
            } else if (item.valueStream().anyMatch(JsonNode::isContainerNode)) {
                list(item, path + ".items", place);
            } else {
                row.put(INDEX, IntNode.valueOf(index));
                IntStream.range(0, item.size()).forEach(column -> row.put(Integer.toString(column), item.get(column)));
            }
            if (!row.isEmpty()) {
                rows.add(row);
            }
        }
    }

    private List<Map<String, JsonNode>> table(String path) {
        // A list at the top that is itself called "summary" must not mix with the single values.
        String name = path.equals(SUMMARY) && !tables.isEmpty() ? SUMMARY + "-list" : path;
        return tables.computeIfAbsent(name, unused -> new ArrayList<>());
    }

    private static Map<String, JsonNode> row(Map<String, JsonNode> first, String column, JsonNode value) {
        Map<String, JsonNode> row = new LinkedHashMap<>(first);
        row.put(column, value);
        return row;
    }

    private static ResultTable tabulate(String name, List<Map<String, JsonNode>> rows) {
        List<String> columns =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        return new ResultTable(
                name,
                columns,
                rows.stream()
                        .map(row -> columns.stream()
                                .map(column -> row.getOrDefault(column, MissingNode.getInstance()))
                                .toList())
                        .toList());
    }

    private static String safeName(String path, Set<String> taken) {
        String safe = path.replaceAll("[^A-Za-z0-9._-]", "_");
        String cut = safe.substring(0, Math.min(safe.length(), LONGEST_NAME));
        String name = cut;
        for (int copy = 2; !taken.add(name); copy++) {
            name = cut + "-" + copy;
        }
        return name;
    }
}
