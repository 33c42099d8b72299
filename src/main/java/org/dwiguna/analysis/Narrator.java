package org.dwiguna.analysis;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.analysis.edits.Edit;
import org.dwiguna.analysis.edits.FieldPath;
import org.dwiguna.analysis.edits.LookupChanges;
import org.dwiguna.analysis.edits.Phrases;
import org.dwiguna.analysis.edits.Provision;
import org.dwiguna.documents.Binder;
import org.dwiguna.engine.input.Argument;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.product.AllocationRow;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.Lookup;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Row;
import org.dwiguna.engine.product.TransitionRow;

/** Says in words how two versions differ. */
final class Narrator {
    private static final Map<String, Message> NOUNS = Map.ofEntries(
            Map.entry("charges", Message.of("row.charge", "charge")),
            Map.entry("benefits", Message.of("row.benefit", "benefit")),
            Map.entry("expenses", Message.of("row.expense", "expense")),
            Map.entry("bonuses", Message.of("row.bonus", "bonus")),
            Map.entry("loyaltyBonuses", Message.of("row.loyalty-bonus", "loyalty bonus")),
            Map.entry("riders", Message.of("row.rider", "rider")),
            Map.entry("withdrawals", Message.of("row.withdrawal", "withdrawal")),
            Map.entry("withdrawalFees", Message.of("row.withdrawal-fee", "withdrawal fee")),
            Map.entry("premiumRates", Message.of("row.premium-rate", "premium rate")),
            Map.entry("premiumAdjustments", Message.of("row.premium-adjustment", "premium adjustment")),
            Map.entry("reinsurance", Message.of("row.treaty", "treaty")));

    private final Plan from;
    private final Plan to;
    private final Phrases old;
    private final Phrases now;

    Narrator(Plan from, Plan to) {
        this.from = from;
        this.to = to;
        old = new Phrases(from.definition());
        now = new Phrases(to.definition());
    }

    Change describe(Edit edit) {
        Provision before = edit.before();
        Provision after = edit.after();
        Change.Action action;
        Message text;
        if (before == null || after == null) {
            action = before == null ? Change.Action.ADDED : Change.Action.REMOVED;
            Argument contents = contents(edit.either(), before == null ? now : old);
            text = before == null
                    ? Message.of("change.added", "{title} added: {contents}", title(edit.either()), contents)
                    : Message.of("change.removed", "{title} removed: {contents}", title(edit.either()), contents);
        } else if (edit.isRename()) {
            action = Change.Action.RENAMED;
            text = after.value().has("name")
                    ? Message.of(
                            "change.renamed",
                            "{title} renamed to {name:quoted}",
                            title(before),
                            after.value().get("name").asText())
                    : Message.of("change.unnamed", "{title} lost its name", title(before));
        } else {
            action = Change.Action.CHANGED;
            List<Argument> parts = new ArrayList<>();
            if (isLookup(before)) {
                compareLookups(before, after, parts);
            } else {
                compare(before.value(), after.value(), before.id(), after.id(), List.of(), parts);
            }
            text = Message.of("change.changed", "{title}: {parts}", title(before), parts);
        }
        return new Change(
                text.text(),
                action,
                edit.place(),
                before != null && edit.isRow() ? before.id() : null,
                after != null && edit.isRow() ? after.id() : null,
                before == null ? null : before.value(),
                after == null ? null : after.value(),
                text);
    }

    private static boolean isLookup(Provision provision) {
        return "lookups".equals(provision.declaredIn());
    }

    /** The figures are compared wherever they are kept, so another version of a stored lookup says what it changes. */
    private void compareLookups(Provision before, Provision after, List<Argument> parts) {
        compare(withoutRows(before), withoutRows(after), before.id(), after.id(), List.of(), parts);
        Lookup was = Binder.bind(before.value(), Lookup.class, "");
        Lookup is = Binder.bind(after.value(), Lookup.class, "");
        parts.addAll(LookupChanges.between(
                is.keys(), from.references().rowsOf(was), to.references().rowsOf(is)));
        if (parts.isEmpty()) {
            parts.add(Argument.of(Message.of("change.lookup-rewritten", "the same figures, written another way"), ""));
        }
    }

    private static JsonNode withoutRows(Provision lookup) {
        return lookup.value().<ObjectNode>deepCopy().without("rows");
    }

    private void compare(
            JsonNode was, JsonNode is, String oldPath, String newPath, List<String> fields, List<Argument> parts) {
        String only = fields.size() == 1 ? fields.get(0) : "";
        boolean conditions = Provision.CONDITIONS.contains(only);
        List<String> named = only.equals("rate") ? List.of() : fields;
        Argument lead =
                named.stream().map(Phrases::field).reduce(Phrases::after).orElse(null);
        if (was.equals(is)) {
            return;
        }
        if (!conditions && haveOneForm(was, is, oldPath)) {
            Set<String> inner = new LinkedHashSet<>();
            was.fieldNames().forEachRemaining(inner::add);
            is.fieldNames().forEachRemaining(inner::add);
            for (String field : inner) {
                compare(
                        was.path(field),
                        is.path(field),
                        oldPath + "." + field,
                        newPath + "." + field,
                        Stream.concat(named.stream(), Stream.of(field)).toList(),
                        parts);
            }
        } else if (oldPath.equals("states") && namesIn(was).equals(namesIn(is))) {
            for (int state = 0; state < was.size(); state++) {
                String before = was.get(state).path("premiums").asText("paid");
                String after = is.get(state).path("premiums").asText("paid");
                if (!was.get(state).equals(is.get(state))) {
                    parts.add(Argument.of(
                            Message.of(
                                    "change.state-premiums",
                                    "premiums in {state:quoted} from {was:choice} to {now:choice}",
                                    namesIn(was).get(state),
                                    before,
                                    after),
                            ""));
                }
            }
        } else if (was.isArray() && is.isArray() && old.of(was, oldPath).equals(now.of(is, newPath))) {
            long changed = IntStream.range(0, was.size())
                    .filter(index -> !was.get(index).equals(is.get(index)))
                    .count();
            parts.add(Phrases.after(
                    lead,
                    Message.of("change.values-changed", "{changed} of {count} values changed", changed, was.size())));
        } else if (FieldPath.isFormula(oldPath) || only.equals("if")) {
            // In full, since the change may be at the end of a long one.
            parts.add(Phrases.after(
                    lead,
                    Message.of("change.formula", "({was}) to ({now})", old.of(was, oldPath), now.of(is, newPath))));
        } else if (only.equals("name")) {
            parts.add(Argument.of(
                    is.isTextual()
                            ? Message.of("change.new-name", "renamed to {name:quoted}", is.asText())
                            : Message.of("change.name-removed", "name removed"),
                    ""));
        } else {
            parts.add(Phrases.after(
                    lead,
                    Message.of(
                            "change.from-to",
                            "{was} to {now}",
                            enclosed(was, old.of(was, oldPath)),
                            enclosed(is, now.of(is, newPath)))));
        }
    }

    private static List<String> namesIn(JsonNode states) {
        return states.valueStream().map(state -> state.path("name").asText()).toList();
    }

    /** Another model, or a term to an age in place of one in years, is told whole and not field by field. */
    private static boolean haveOneForm(JsonNode was, JsonNode is, String path) {
        boolean otherPeriod = Set.of("term", "premiumTerm").contains(path) && was.has("toAge") != is.has("toAge");
        return was.isObject() && is.isObject() && was.path("model").equals(is.path("model")) && !otherPeriod;
    }

    private static Argument enclosed(JsonNode value, Argument words) {
        return value.isObject()
                ? Argument.of(Message.of("change.enclosed", "({contents})", words), "")
                : value.isTextual() && value.asText().contains(" ") ? Argument.of(value.asText(), "quoted") : words;
    }

    private static Argument contents(Provision provision, Phrases phrases) {
        if (isLookup(provision) && provision.value().has("rows")) {
            return Argument.of(
                    Message.of(
                            "change.lookup-size",
                            "{count:count} rows by {keys}",
                            provision.value().get("rows").size(),
                            Argument.all(
                                    provision
                                            .value()
                                            .get("keys")
                                            .valueStream()
                                            .map(JsonNode::asText)
                                            .toList(),
                                    "")),
                    "");
        } else if (provision.placed() == null) {
            return provision.value().isArray() && provision.value().isEmpty()
                    ? Argument.of(Message.of("change.own-list", "its own list"), "")
                    : phrases.of(provision.value(), provision.id());
        }
        return Argument.of(
                provision
                        .value()
                        .propertyStream()
                        .filter(field ->
                                !Set.of("name", "years", "event", "premium").contains(field.getKey()))
                        .map(field -> Phrases.after(
                                field.getKey().equals("rate") ? null : Phrases.field(field.getKey()),
                                phrases.of(field.getValue(), provision.id() + "." + field.getKey())))
                        .toList(),
                "");
    }

    /** Such as "Year 2 allocation", "Commission (years 1-2 expense)" or "Profit basis interest". */
    private static Argument title(Provision provision) {
        String[] steps = provision.place().split("\\.", -1);
        String last = steps[steps.length - 1];
        Message basis = steps[0].equals("bases") ? Message.of("change.basis", "{basis:choice} basis", steps[1]) : null;
        PlacedRow<?> placed = provision.placed();
        if (placed == null) {
            return Phrases.capitalised(
                    provision.declaredIn() == null
                            ? Phrases.qualified(basis, Phrases.field(last))
                            : isLookup(provision)
                                    ? Message.of("change.lookup", "lookup {name}", last)
                                    : Message.of("change.attribute", "attribute {name}", last));
        }
        Row row = placed.row();
        Years span = row.span();
        Argument role = row instanceof BenefitRow benefit
                ? Argument.of(benefit.event(), "")
                : row instanceof AllocationRow allocation && allocation.premium() == AllocationRow.Premium.TOP_UP
                        ? Argument.field("topUp").writtenAs("top-up")
                        : null;
        Object noun = row instanceof TransitionRow move
                ? Message.of("row.transition", "move from {from} to {to}", move.fromState(), move.toState())
                : NOUNS.containsKey(last) ? NOUNS.get(last) : Argument.field(last);
        Argument kind = Phrases.qualified(
                span.equals(Years.ALL) ? null : span.inWords(),
                Phrases.qualified(basis, Phrases.qualified(role, noun)));
        String name = row.name();
        return name == null
                ? Phrases.capitalised(kind)
                : Argument.of(Message.of("change.named-row", "{name} ({kind})", name, kind), "");
    }
}
