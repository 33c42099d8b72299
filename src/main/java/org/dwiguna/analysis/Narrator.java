package org.dwiguna.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.product.AllocationRow;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Row;

/** Says in words how two versions differ. */
final class Narrator {
    private static final Map<String, String> NOUNS = Map.of(
            "charges", "charge",
            "benefits", "benefit",
            "expenses", "expense",
            "bonuses", "bonus",
            "loyaltyBonuses", "loyalty bonus",
            "riders", "rider",
            "premiumRates", "premium rate",
            "premiumAdjustments", "premium adjustment");

    private final Phrases old;
    private final Phrases now;

    Narrator(Plan from, Plan to) {
        old = new Phrases(from.definition());
        now = new Phrases(to.definition());
    }

    Change describe(Edit edit) {
        Entry before = edit.before();
        Entry after = edit.after();
        Change.Action action;
        String text;
        if (before == null || after == null) {
            action = before == null ? Change.Action.ADDED : Change.Action.REMOVED;
            text = title(edit.either()) + " " + Wording.of(action) + ": "
                    + contents(edit.either(), before == null ? now : old);
        } else if (edit.isRename()) {
            action = Change.Action.RENAMED;
            text = title(before)
                    + (after.value().has("name")
                            ? " renamed to "
                                    + Wording.quoted(after.value().get("name").asText())
                            : " lost its name");
        } else {
            action = Change.Action.CHANGED;
            List<String> parts = new ArrayList<>();
            compare(before.value(), after.value(), before.id(), after.id(), "", parts);
            text = title(before) + ": " + String.join(", ", parts);
        }
        return new Change(
                text,
                action,
                edit.place(),
                before != null && edit.isRow() ? before.id() : null,
                after != null && edit.isRow() ? after.id() : null,
                before == null ? null : before.value(),
                after == null ? null : after.value());
    }

    private void compare(JsonNode was, JsonNode is, String oldPath, String newPath, String label, List<String> parts) {
        boolean conditions = Entry.CONDITIONS.contains(label);
        String lead = label.isEmpty() || label.equals("rate") ? "" : label + " ";
        if (was.equals(is)) {
            return;
        }
        if (!conditions && haveOneForm(was, is, oldPath)) {
            Set<String> fields = new LinkedHashSet<>();
            was.fieldNames().forEachRemaining(fields::add);
            is.fieldNames().forEachRemaining(fields::add);
            for (String field : fields) {
                compare(
                        was.path(field),
                        is.path(field),
                        oldPath + "." + field,
                        newPath + "." + field,
                        lead + Phrases.words(field),
                        parts);
            }
        } else if (was.isArray() && is.isArray() && old.of(was, oldPath).equals(now.of(is, newPath))) {
            long changed = IntStream.range(0, was.size())
                    .filter(index -> !was.get(index).equals(is.get(index)))
                    .count();
            parts.add(lead + changed + " of " + was.size() + " values changed");
        } else if (label.equals("name")) {
            parts.add(is.isTextual() ? "renamed to " + Wording.quoted(is.asText()) : "name removed");
        } else {
            parts.add(lead + enclosed(was, old.of(was, oldPath)) + " to " + enclosed(is, now.of(is, newPath)));
        }
    }

    /** Another model, or a term to an age in place of one in years, is told whole and not field by field. */
    private static boolean haveOneForm(JsonNode was, JsonNode is, String path) {
        boolean otherPeriod = Set.of("term", "premiumTerm").contains(path) && was.has("toAge") != is.has("toAge");
        return was.isObject() && is.isObject() && was.path("model").equals(is.path("model")) && !otherPeriod;
    }

    private static String enclosed(JsonNode value, String text) {
        return value.isObject()
                ? "(" + text + ")"
                : value.isTextual() && text.contains(" ") ? Wording.quoted(text) : text;
    }

    private static String contents(Entry entry, Phrases phrases) {
        if (entry.placed() == null) {
            return entry.value().isArray() && entry.value().isEmpty()
                    ? "its own list"
                    : phrases.of(entry.value(), entry.id());
        }
        return entry.value()
                .propertyStream()
                .filter(field -> !Set.of("name", "years", "event", "premium").contains(field.getKey()))
                .map(field -> (field.getKey().equals("rate") ? "" : Phrases.words(field.getKey()) + " ")
                        + phrases.of(field.getValue(), entry.id() + "." + field.getKey()))
                .collect(Collectors.joining(", "));
    }

    /** Such as "Year 2 allocation", "Commission (years 1-2 expense)" or "Profit basis interest". */
    private static String title(Entry entry) {
        String[] steps = entry.place().split("\\.", -1);
        String last = steps[steps.length - 1];
        String basis = steps[0].equals("bases") ? steps[1] + " basis " : "";
        PlacedRow<?> placed = entry.placed();
        if (placed == null) {
            return Phrases.capitalised(
                    entry.place().startsWith(Entry.ATTRIBUTES) ? "attribute " + last : basis + Phrases.words(last));
        }
        Row row = placed.row();
        Years span = row.span();
        String years = span.equals(Years.ALL) ? "" : (span.first() == span.last() ? "year " : "years ") + span + " ";
        String role = row instanceof BenefitRow benefit
                ? Wording.of(benefit.event()) + " "
                : row instanceof AllocationRow allocation && allocation.premium() == AllocationRow.Premium.TOP_UP
                        ? "top-up "
                        : "";
        String kind = years + basis + role + NOUNS.getOrDefault(last, last);
        String name = row.name();
        return name == null ? Phrases.capitalised(kind) : name + " (" + kind + ")";
    }
}
