package org.dwiguna.export.papers;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Row;
import org.dwiguna.export.print.Language;

/** One change of a difference run, as a line of the before-and-after matrix. */
record ChangeInWords(String what, String before, String after) {
    private static final int MOST_FIGURES = 12;

    static ChangeInWords of(JsonNode change, Definition earlier, Definition later, Language language) {
        Side from = new Side(change, "from", earlier, Words.of(language, earlier));
        Side to = new Side(change, "to", later, Words.of(language, later));
        String was = from.beside(to);
        String is = to.beside(from);
        // The version of a stored table may differ where the words do not.
        return new ChangeInWords(
                (change.has("to") ? to : from).what(),
                was,
                was.equals(is) ? Words.of(language, later).translator().sentence(change, "change") : is);
    }

    /** What one version has at the place that changes. */
    private static final class Side {
        private final String place;
        private final String rowId;
        private final boolean onlyRenamed;
        private final JsonNode value;
        private final Definition definition;
        private final Words words;
        private final Clauses clauses;

        Side(JsonNode change, String end, Definition definition, Words words) {
            this.definition = definition;
            this.words = words;
            place = change.path("place").asText();
            rowId = change.path(end + "Row").asText();
            onlyRenamed = change.path("action").asText().equals("renamed");
            value = change.path(end);
            clauses = new Clauses(words, definition);
        }

        private String name() {
            return value.path("name").asText();
        }

        String what() {
            if (place.startsWith("lookups.")) {
                return words.say("Table “{0}”", "Tabel “{0}”", Words.spaced(place.substring("lookups.".length())));
            } else if (place.startsWith("attributes.")) {
                return words.say("Asked of each policy", "Data tambahan setiap polis");
            }
            return clauses.basisOf(place)
                    + clauses.kindOf(place)
                    + (rowId.isEmpty() || name().isEmpty() ? "" : ": " + name());
        }

        String beside(Side other) {
            if (value.isMissingNode()) {
                return words.say("None", "Tidak ada");
            }
            List<String> lines = new ArrayList<>();
            for (PlacedRow<?> placed : definition.rows()) {
                if (placed.id().equals(rowId)) {
                    if (!other.value.isMissingNode() && !name().equals(other.name())) {
                        lines.add(words.say("Named “{0}”", "Bernama “{0}”", clauses.title(placed)));
                    }
                    if (!onlyRenamed) {
                        lines.add(clauses.effect(placed.row()));
                        lines.add(
                                words.say("Applies: {0}", "Berlaku: {0}", Words.lowered(clauses.scope(placed.row()))));
                    }
                }
            }
            if (rowId.isEmpty()) {
                lines.add(option());
            }
            if (!other.value.isMissingNode() || place.startsWith("lookups.")) {
                lines.addAll(figuresUnlike(other));
            }
            lines.removeIf(String::isEmpty);
            return lines.isEmpty() ? words.say("Given", "Ada") : String.join("\n", lines);
        }

        private String option() {
            List<String> found = new ArrayList<>();
            Fields.walk(definition, "", (path, field, held) -> {
                if (path.equals(place)
                        && !(held instanceof List<?> list && !list.isEmpty() && list.get(0) instanceof Row)) {
                    found.add(clauses.phrase(null, field, held));
                } else if (place.startsWith(path + ".") && held instanceof List<?> declared) {
                    for (Object one : declared) {
                        if (one instanceof Attribute attribute && place.equals(path + "." + attribute.name())) {
                            found.add(String.join("; ", clauses.parts(attribute, any -> true)));
                        }
                    }
                }
            });
            return found.isEmpty() ? "" : Words.capitalised(found.get(0));
        }

        /** The words sum a long list up, and would hide a change in its middle. */
        private List<String> figuresUnlike(Side other) {
            Map<String, String> theirs = other.figures();
            List<String> unlike = figures().entrySet().stream()
                    .filter(figure -> !figure.getValue().equals(theirs.get(figure.getKey())))
                    .map(figure -> Words.capitalised(figure.getKey()) + ": " + figure.getValue())
                    .collect(Collectors.toCollection(ArrayList::new));
            int more = unlike.size() - MOST_FIGURES;
            if (more > 0) {
                unlike.subList(MOST_FIGURES, unlike.size()).clear();
                unlike.add(words.say("And {0} more", "Dan {0} lainnya", more));
            }
            return unlike;
        }

        /** A lookup's figures or a row's rates by age, each under its key in words. */
        private Map<String, String> figures() {
            Language language = words.language();
            Map<String, String> figures = new LinkedHashMap<>();
            JsonNode keys = value.path("keys");
            for (JsonNode cells : value.path("rows")) {
                List<String> key = new ArrayList<>();
                for (int column = 0; column < keys.size(); column++) {
                    JsonNode cell = cells.path(column);
                    key.add(clauses.formulas().name(keys.path(column).asText()) + " "
                            + (cell.isNumber() ? language.number(cell.asDouble()) : cell.asText()));
                }
                figures.put(
                        String.join(", ", key),
                        language.number(cells.path(keys.size()).asDouble()));
            }
            JsonNode rates = value.path("rates");
            for (int line = 0; value.has("fromAge") && line < rates.size(); line++) {
                JsonNode rate = rates.get(line);
                figures.put(
                        words.say("age {0}", "usia {0}", value.path("fromAge").asInt() + line),
                        rate.isArray()
                                ? rate.valueStream()
                                        .map(cell -> language.number(cell.asDouble()))
                                        .collect(Collectors.joining("; "))
                                : language.percent(rate.asDouble()));
            }
            return figures;
        }
    }
}
